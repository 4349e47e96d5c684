// A dataset's type is that of its variables, `V`. Its dims and coordinates are read from theirs.
import type { Collect, Doubted, Gather, Kept, Spot, Spots } from '../../array/types/coords.js';
import type { CoordArray, AnyCoords, AnySizes } from '../../array/types/properties.js';
import type { RowLabels } from '../../array/types/records.js';
import type { CoordsOf, DimsOf, Rebuilt, Typed, ValueOf } from '../../array/types/typed.js';
import type { Checked, Deferred } from '../../dims/checked.js';
import type { AsDims, HasKnownKeys, IsAny, IsExact, IsName, NamesOf } from '../../dims/exact.js';
import type { NoVariable } from '../../errors/dataset-wording.js';
import type { Value } from '../../values/dtype.js';
import type { Dataset } from '../dataset.js';
import type { Effects } from './effects.js';

/** What the compiler knows of a dataset. It doesn't exist at run time. */
export interface DatasetTypes<out V, out Family> {
  readonly variables: V;
  readonly family: Family;
}

/** What each family of datasets gives when the variables change. Other entry points add theirs. */
export interface DatasetFamilies<V> {
  memory: Dataset<V>;
}

/** A dataset of any family. */
export interface Holder {
  readonly '~dataset': DatasetTypes<unknown, keyof DatasetFamilies<unknown>>;
}

/** The variables of a dataset type. */
export type VariablesOf<Self extends Holder> = Self['~dataset']['variables'];

export type Holding<Self extends Holder, V> = DatasetFamilies<V>[Self['~dataset']['family']];

export type Names<V> = V extends unknown ? keyof V & string : never;

/** The union of the variables. */
export type Members<V> = V extends unknown ? V[keyof V] : never;

/** The names of the dims. They have no order that the compiler could know. */
export type DimNames<V> = DimNamesOf<Members<V>>;
export type DimNamesOf<A> = A extends Typed ? DimsOf<A>[number] : never;
export type SharedDims<Self extends Holder> = DimNames<VariablesOf<Self>>[];

/** Every coordinate as a `Spot`, or `unknown`. */
export type SharedSpots<V, All = V> = V extends unknown
  ? [HasKnownKeys<V>, All] extends [true, V]
    ? SpotsOf<V[keyof V]>
    : unknown
  : never;

export type SpotsOf<A> = A extends Typed
  ? unknown extends CoordsOf<A>
    ? unknown
    : Spots<DimsOf<A>, CoordsOf<A>>
  : never;

/** The coordinates, written as those of an array. */
export type SharedCoords<V> =
  unknown extends SharedSpots<V> ? unknown : Gather<Kept<SharedSpots<V>, DimNames<V>>>;

export type CoordsAmong<Self extends Holder> = SharedCoords<VariablesOf<Self>>;

/** Those of `S` that lie within the dims `Own`. In a dataset, only its labels bear a dim's name. */
export type Within<S, Own, All> = S extends Spot
  ? [S['name'], S['dims']] extends [All, []]
    ? never
    : [NamesOf<S['dims']>] extends [Own]
      ? S
      : IsExact<S['dims']> extends true
        ? never
        : Doubted<S>
  : never;

/** The variables after the effect `E` with the arguments `X`, among the coordinates `S`. */
export type Changed<V, S, E extends EffectName = 'none', X = unknown> = V extends unknown
  ? Refitted<Effect<V, keyof V & string, E, X>, S>
  : never;

export type EffectName = keyof Effects<string, [], Value, unknown>;

/** The old type of each variable, then its new name, dims and values. */
export type Effect<V, K, E extends EffectName, X> = K extends keyof V
  ? V[K] extends infer A extends Typed
    ? [A, Effects<K, DimsOf<A>, ValueOf<A>, X>[E]]
    : never
  : never;

export type Refitted<Each, S> = Gather<
  Refit<Each, S, Each extends [unknown, [unknown, infer D, unknown]] ? NamesOf<D> : never>
>;

export type Refit<One, S, All> = One extends [
  infer A extends Typed,
  [infer K, infer D, infer T extends Value],
]
  ? [
      K,
      Rebuilt<
        A,
        AsDims<D>,
        T,
        unknown extends S ? unknown : Collect<Within<S, NamesOf<D>, All>, D>
      >,
    ]
  : never;

export type SharedSizes<V> = Deferred<
  V extends unknown
    ? [HasKnownKeys<V>, AreExact<V[keyof V]>] extends [true, true]
      ? { readonly [K in DimNames<V>]: number }
      : AnySizes
    : never,
  AnySizes
>;

export type AreExact<A> = A extends Typed ? IsExact<DimsOf<A>> : never;

export type SharedCoordArrays<V> = Deferred<
  unknown extends SharedSpots<V> ? AnyCoords : ArraysAt<SharedSpots<V>>,
  AnyCoords
>;

export type ArraysAt<S, All = S> = Gather<
  S extends Spot<infer K, infer D, infer L>
    ? [
        K,
        (
          | CoordArray<S, AsDims<D>, Collect<Within<All, NamesOf<D>, never>, D>>
          | (undefined extends L ? undefined : never)
        ),
      ]
    : never
>;

export type VariableProblem<K, V> =
  IsAny<K> extends true
    ? never
    : K extends Names<V>
      ? never
      : K extends string
        ? IsName<K> extends true
          ? NoVariable<K, Names<V>>
          : never
        : Names<V>;

export type VariableName<K, V> = Checked<K, VariableProblem<K, V>, Names<V>>;

/** The name of one variable, or a list of names. */
export type VariableList<K, V> = Checked<
  K,
  VariableProblem<K extends readonly unknown[] ? K[number] : K, V>,
  Names<V> | readonly Names<V>[]
>;

export type Got<V, K> = V extends unknown ? (K extends keyof V ? V[K] : V[keyof V]) : never;

export type Cells<V, K = keyof V> = K extends keyof V
  ? V[K] extends Typed
    ? [K, ValueOf<V[K]>]
    : never
  : never;

/** One of the rows of `toRecords`. */
export type DatasetRow<V> = V extends unknown
  ? [HasKnownKeys<V>, AreExact<V[keyof V]>] extends [true, true]
    ? Gather<RowLabels<DimNames<V>[], SharedCoords<V>> | Cells<V>>
    : Record<string, Value | undefined> & Gather<Cells<V>>
  : never;
