import type { Blame, BlameIn, Checked, Or } from '../../dims/checked.js';
import type { Without } from '../../dims/drop.js';
import type { AsDims, IsAny, IsExact, NamesOf, SomeOf } from '../../dims/exact.js';
import type { Joined } from '../../dims/insert.js';
import type { NameProblem, TakenProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { WhichDim } from '../../errors/scanning.js';
import type { Unlabelled } from '../../errors/wording.js';
import type { Value } from '../../values/dtype.js';
import type { Collect, CoordsWithin, Doubted, Except, LabelOf, Spot, Spots } from './coords.js';
import type { Option, Options, OutOption, OutProblem } from './options.js';
import type { NameOf, Reduced, ReducedSpots, ReduceOptions } from './reducing.js';
import type {
  ArrayOf,
  CoordsIn,
  CoordsOf,
  DimsIn,
  DimsOf,
  InMemory,
  Rebuilt,
  Typed,
  ValueIn,
  ValueOf,
} from './typed.js';
import type { ArithmeticProblem, AsValue } from './values.js';
import type { OneDim } from './windows.js';
import type { StoreProblem } from './writing.js';

/** The options of `cumsum` and `cumprod`. */
export interface CumulativeOptions extends OutOption {
  /** Passes over NaN, which otherwise makes the rest of its lane NaN. */
  readonly skipNaN?: boolean | undefined;
}

/** The options of `diff`. */
export interface DiffOptions {
  /** How many times to take the difference; 1 by default. */
  readonly n?: number | undefined;
  /** Which of the two points labels a difference; `'upper'`, the later one, by default. */
  readonly label?: 'upper' | 'lower' | undefined;
}

/** The options of `shift`. */
export interface ShiftOptions {
  /** What fills the gap; NaN by default. Strings need one. */
  readonly fill?: Value | undefined;
}

/** The options of `roll`. */
export interface RollOptions {
  /** Moves the coordinates with the values. */
  readonly rollCoords?: boolean | undefined;
}

/** The options of `idxmin` and `idxmax`. */
export interface IdxOptions extends ReduceOptions {
  /** The result for a slice that has no extreme; NaN by default. */
  readonly fill?: Value | undefined;
}

/** `S` with values `T`. */
export type Holding<S extends Typed, T extends Value> = Rebuilt<
  S,
  DimsOf<S>,
  T,
  S['~types']['coords']
>;

/** The `this` of a call that names no dim. */
export type Line<S extends Typed, Refused = 'string' | 'date', Problem = never> = Checked<
  S,
  Or<
    ArithmeticProblem<ValueOf<S>, Refused>,
    1 extends DimsOf<S>['length'] ? Problem : WhichDim<DimsOf<S>>
  >
>;

export type UnlabelledProblem<K, C> = unknown extends C
  ? never
  : string extends K
    ? never
    : K extends keyof C
      ? never
      : Unlabelled<K>;

/** The `this` of `idxmin()`. */
export type LabelledLine<S extends Typed> = Line<
  S,
  'string',
  UnlabelledProblem<DimsOf<S>[number], CoordsOf<S>>
>;

/** One dim of `S` that has labels. */
export type LabelledDim<K, S extends Typed> = OneDim<
  K,
  DimsOf<S>,
  UnlabelledProblem<K, CoordsOf<S>>
>;

/** The labels of the dim `K`, as values. */
export type Found<S extends Typed, K = DimsOf<S>[number]> = AsValue<
  LabelOf<CoordsOf<S>, IsAny<K> extends true ? string : K>
>;

export type GapProblem<O, T> = O extends { readonly fill: infer Fill extends Value }
  ? Blame<'fill', StoreProblem<T, Fill>>
  : never;

export type IdxSettings<S extends Typed, K, O> = Options<
  O,
  IdxOptions,
  Or<GapProblem<O, Found<S, K>>, OutProblem<O, Reduced<DimsOf<S>, K, O>, Found<S, K>>>
>;

/** A whole number for each of some dims. */
export type Shifts<I, D extends Dims> = Checked<
  I,
  I extends readonly unknown[] | Value | null | void
    ? { readonly [K in D[number]]?: number } & object
    : ShiftProblem<I, keyof I, D>,
  { readonly [K in D[number]]?: number }
>;

export type ShiftProblem<I, K extends keyof I, D extends Dims> = K extends string
  ? BlameIn<I, K, Or<NameProblem<K, D>, [I[K]] extends [number | undefined] ? never : number>>
  : never;

/** Twin of `dtypeWithGaps`. */
export type WithGaps<T, Fill = undefined> = T extends boolean
  ? Fill extends boolean
    ? boolean
    : number
  : AsValue<T>;

export type Shifted<S extends Typed, O = undefined> = Holding<
  S,
  WithGaps<ValueOf<S>, Option<O, 'fill', Value>>
>;

export type ShiftSettings<S extends Typed, O> = Options<
  O,
  ShiftOptions,
  GapProblem<O, ValueOf<S> extends boolean ? number : ValueOf<S>>
>;

export type LaneDims<D extends Dims, K> =
  IsAny<K> extends true
    ? SomeOf<D[number]>
    : AsDims<K extends Dims ? [...K] : K extends string ? [K] : D>;

/** What the function of `along` gets. */
export type Lane<S extends Typed, K> = ArrayOf<
  LaneDims<DimsOf<S>, K>,
  ValueOf<S>,
  CoordsWithin<DimsOf<S>, CoordsOf<S>, LaneDims<DimsOf<S>, K>>
>;

/** What that function returns. */
export type LaneResult<R, S extends Typed, K> = Checked<
  R,
  [R] extends [Value | InMemory]
    ? TakenProblem<NamesOf<DimsIn<R>>, Without<DimsOf<S>, K>>
    : Value | InMemory
>;

/** Of a result's coordinates, the 0-d ones go, and so do any others that differ between lanes. */
export type Shared<One, Names, Outer> = One extends Spot
  ? One['name'] extends Names
    ? One
    : One['dims'] extends []
      ? never
      : Doubted<Except<One, Outer>>
  : never;

export type LiftedCoords<Outer, R, D> = Collect<
  | Except<Outer, NamesOf<DimsIn<R>>>
  | Shared<Spots<DimsIn<R>, CoordsIn<R>>, NamesOf<DimsIn<R>>, NameOf<Outer> | NamesOf<D>>,
  D
>;

export type Lifted<
  S extends Typed,
  K,
  R,
  D extends Dims = Joined<Without<DimsOf<S>, K>, DimsIn<R>>,
> = ArrayOf<
  D,
  AsValue<ValueIn<R>>,
  unknown extends CoordsOf<S> | CoordsIn<R>
    ? unknown
    : IsExact<D> extends true
      ? LiftedCoords<ReducedSpots<DimsOf<S>, CoordsOf<S>, K>, R, D>
      : unknown
>;
