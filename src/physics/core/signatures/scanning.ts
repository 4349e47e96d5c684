import type { Option } from '../../../array/types/options.js';
import type { ReduceOptions } from '../../../array/types/reducing.js';
import type { SortKeys, SortOptions } from '../../../array/types/reindexing.js';
import type {
  CumulativeOptions,
  DiffOptions,
  Found,
  GapProblem,
  IdxOptions,
  LabelledDim,
  LabelledLine,
  Line,
  RollOptions,
  Shifts,
  ShiftSettings,
} from '../../../array/types/scanning.js';
import type { CoordsOf, DimsOf, Typed } from '../../../array/types/typed.js';
import type { OneDim } from '../../../array/types/windows.js';
import type { Scans } from '../../../array/signatures/scans.js';
import type { Checked, Or } from '../../../dims/checked.js';
import type { Value } from '../../../values/dtype.js';
import type { Delivered, PhysicalOptions, PhysicalOut, SettingsProblem } from '../types/output.js';
import type { Filling, Located, Moving, RemakeProblem, Scanned } from '../types/remaking.js';
import type { Picked } from '../types/selecting.js';

/** The `this` of the method `Name`. */
export type Scannable<Name extends string, S extends Typed> = Checked<S, RemakeProblem<Name, S>>;

/** `cumprod` takes only pure numbers, so that both keep the unit. */
export interface Accumulation<Name extends string> {
  <S extends Typed>(this: Line<S, never, RemakeProblem<Name, S>>): Scanned<S, 'cumsum'>;
  <S extends Typed, const K>(
    this: Scannable<Name, S>,
    dim: OneDim<K, DimsOf<S>>,
  ): Scanned<S, 'cumsum'>;
  <S extends Typed, const K, const O>(
    this: Scannable<Name, S>,
    dim: OneDim<K, DimsOf<S>>,
    options: PhysicalOptions<O, CumulativeOptions, Scanned<S, 'cumsum'>>,
  ): Delivered<O, Scanned<S, 'cumsum'>>;
}

export interface ExtremePosition {
  <S extends Typed>(this: Line<S, 'string'>): Located<S, number>;
  <S extends Typed, const K>(
    this: Scannable<'min', S>,
    dim: OneDim<K, DimsOf<S>>,
  ): Located<S, number, K>;
  <S extends Typed, const K, const O>(
    this: Scannable<'min', S>,
    dim: OneDim<K, DimsOf<S>>,
    options: PhysicalOptions<O, ReduceOptions, Located<S, number, K, O>>,
  ): Delivered<O, Located<S, number, K, O>>;
}

export interface ExtremeLabel {
  <S extends Typed>(this: LabelledLine<S>): Located<S, Found<S>>;
  <S extends Typed, const K>(
    this: Scannable<'min', S>,
    dim: LabelledDim<K, S>,
  ): Located<S, Found<S, K>, K>;
  <S extends Typed, const K, const O>(
    this: Scannable<'min', S>,
    dim: LabelledDim<K, S>,
    options: Checked<
      O,
      Or<GapProblem<O, Found<S, K>>, SettingsProblem<O, IdxOptions, Located<S, Found<S, K>, K, O>>>,
      Omit<IdxOptions, 'out'> & PhysicalOut
    >,
  ): Delivered<O, Located<S, Found<S, K>, K, O>>;
}

// Mapping the core's methods keeps their docs.
export type EachScan = {
  readonly [Name in keyof Scans]: Name extends `cum${string}`
    ? Accumulation<Name>
    : Name extends `arg${string}`
      ? ExtremePosition
      : ExtremeLabel;
};

export interface Scanning extends EachScan {
  /** Each value less the one before it along a dim, as of a named array. `degC` gives `delta_degC`. */
  diff<S extends Typed, const K>(
    this: Scannable<'diff', S>,
    dim: OneDim<K, DimsOf<S>>,
    options?: DiffOptions,
  ): Scanned<S, 'diff'>;

  /** A copy with the values moved, as of a named array. `fill` is in this array's unit. */
  shift<S extends Typed, const I>(
    this: S,
    shifts: Shifts<I, DimsOf<S>>,
  ): Scanned<S, 'shift', Filling<undefined>>;
  shift<S extends Typed, const I, const O>(
    this: S,
    shifts: Shifts<I, DimsOf<S>>,
    options: ShiftSettings<S, O>,
  ): Scanned<S, 'shift', Filling<Option<O, 'fill', Value>>>;

  /** Like `shift`, with the ends joined. Labels and inputs move only with `rollCoords`. */
  roll<S extends Typed, const I>(
    this: S,
    shifts: Shifts<I, DimsOf<S>>,
    options?: RollOptions,
  ): Scanned<S, 'shift', Moving>;

  /** A copy sorted by a 1-D coordinate, a 1-D named array or a list of them. */
  sortBy<S extends Typed, const K>(
    this: S,
    keys: SortKeys<K, DimsOf<S>, CoordsOf<S>>,
    options?: SortOptions,
  ): Picked<S, {}>;
}
