import type { Blame, Checked, Or } from '../../dims/checked.js';
import type { IsAny, IsExact, IsName, Literals } from '../../dims/exact.js';
import type { RepeatProblem, TakenProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { NoColumn } from '../../errors/records.js';
import type { Value } from '../../values/dtype.js';
import type { CoordOn, Gather } from './coords.js';
import type { Plain } from './making.js';
import type { Option, Options } from './options.js';
import type { FreeProblem } from './reshaping.js';
import type { WithGaps } from './scanning.js';
import type { ArrayOf, CoordsOf, DimsOf, Typed, ValueOf } from './typed.js';
import type { AsLabel } from './values.js';
import type { OrDefault } from './windows.js';

/** The names of the columns of rows `R`. */
export type Columns<R> = R extends unknown ? keyof R & string : never;

export type ColumnProblem<K, R> = [Columns<R>] extends [never]
  ? never
  : Unknown<Exclude<Literals<K>, Columns<R>>, Columns<R>>;

export type Unknown<K, Names> = K extends unknown ? NoColumn<K, Names> : never;

/** What the column `K` holds, where it is not missing. */
export type Cell<R, K> =
  IsAny<R | K> extends true
    ? Value
    : R extends unknown
      ? K extends keyof R
        ? unknown extends R[K]
          ? Value
          : R[K] & {}
        : IsName<K> extends true
          ? never
          : Value
      : never;

export interface FromRecordsOptions<R, D, V, F> {
  /** The columns that become dims. */
  readonly dims: Checked<
    D,
    [D] extends [Dims] ? Or<ColumnProblem<D[number], R>, RepeatProblem<D>> : Dims,
    readonly Columns<R>[]
  >;
  /** The column that holds the values. It names the array. */
  readonly value: Checked<
    V,
    [V] extends [string] ? Or<ColumnProblem<V, R>, TakenProblem<V, Plain<D>>> : string,
    Columns<R>
  >;
  /** What stands for a missing value; NaN by default. */
  readonly fill?: F;
  /** With `false`, labels come in the order in which they first appear. */
  readonly sort?: boolean | undefined;
}

/** The labels that the columns `D` of rows `R` give. */
export type RecordCoords<R, D extends Dims> =
  IsExact<D> extends true ? { [K in D[number]]: AsLabel<Cell<R, K>> } : unknown;

export type Pivoted<R, D extends Dims, V, F> = ArrayOf<
  D,
  [Cell<R, V>] extends [never] ? number : WithGaps<Cell<R, V>, F>,
  RecordCoords<R, D>
>;

/** The options of `toRecords`. */
export interface ToRecordsOptions {
  /** The key of the values; `'value'` by default. */
  readonly value?: string | undefined;
}

export type RowSettings<S extends Typed, O> = Options<
  O,
  ToRecordsOptions,
  O extends { readonly value: infer Key }
    ? Blame<'value', FreeProblem<Key, DimsOf<S>, CoordsOf<S>>>
    : never
>;

/** A pair of key and type for each dim and coordinate. An unlabelled dim gives positions. */
export type RowLabels<D extends Dims, C, K = D[number] | keyof C> = K extends keyof C
  ? C[K] extends CoordOn<unknown, infer L>
    ? [K, L]
    : [K, K extends D[number] ? (undefined extends C[K] ? (C[K] & {}) | number : C[K]) : C[K]]
  : [K, unknown extends C ? Value : number];

export type Row<D extends Dims, C, T, Key> = Key extends unknown
  ? D extends unknown
    ? [IsExact<D>, IsName<Key>] extends [true, true]
      ? Gather<RowLabels<D, C> | [Key, T]>
      : Record<string, Value | undefined> & (IsName<Key> extends true ? Gather<[Key, T]> : unknown)
    : never
  : never;

// Indexing keeps the alias's name out of hovers.
export type Rows<S extends Typed, O = undefined> = [
  Row<DimsOf<S>, CoordsOf<S>, ValueOf<S>, OrDefault<Option<O, 'value', string>, 'value'>>[],
][0];
