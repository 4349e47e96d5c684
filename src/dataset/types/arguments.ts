// What the methods of a dataset accept.
import type { AnyArray } from '../../array/named-array.js';
import type { NameOf } from '../../array/types/reducing.js';
import type { NewNameProblem } from '../../array/types/reshaping.js';
import type { DimsOf, InMemory, Typed, ValueOf } from '../../array/types/typed.js';
import type { Kind } from '../../array/types/values.js';
import type { BlameIn, Checked, Or } from '../../dims/checked.js';
import type { HasKnownKeys, IsExact, IsName, Literals } from '../../dims/exact.js';
import type { NameHints, NameProblem, NamesProblem, RepeatProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { InVariable, NameShared, NoName } from '../../errors/dataset-wording.js';
import type { Offer, Quote } from '../../errors/wording.js';
import type { IfHas } from './effects.js';
import type {
  AreExact,
  DimNames,
  Holder,
  Members,
  Names,
  SharedDims,
  SharedSpots,
  VariablesOf,
} from './variables.js';

/** Named arrays by name. */
export type GivenVariables<G> = Checked<
  G,
  G extends InMemory | readonly unknown[] | string | number | boolean | null | undefined
    ? { readonly [name: string]: AnyArray }
    : ArrayProblem<G, keyof G>
>;

export type ArrayProblem<G, K extends keyof G> = K extends unknown
  ? BlameIn<G, K, [G[K]] extends [InMemory | undefined] ? never : AnyArray>
  : never;

export type SharedOrder<Order, V> = Checked<
  Order,
  Order extends undefined
    ? never
    : Order extends Dims
      ? Or<
          Or<NameProblem<Exclude<Order[number], '...'>, DimNames<V>[]>, RepeatProblem<Order>>,
          [IsExact<Order>, HasKnownKeys<V>, AreExact<Members<V>>] extends [true, true, true]
            ? '...' extends Order[number]
              ? never
              : LeftOutProblem<Exclude<DimNames<V>, Order[number]>, DimNames<V>>
            : never
        >
      : readonly (DimNames<V> | '...')[],
  readonly (DimNames<V> | '...')[]
>;

export type LeftOutProblem<K, All> = K extends unknown
  ? Offer<`The order leaves out ${Quote<K>}; the dims are`, All>
  : never;

export type CoordNames<V> = unknown extends SharedSpots<V> ? string : NameOf<SharedSpots<V>>;
export type FrameNames<V> = DimNames<V> | CoordNames<V>;

/** New names for variables, dims and coordinates. */
export type SharedRenaming<M, V> = Checked<
  M,
  M extends object ? RenamingProblem<M, keyof M, V> : { readonly [name: string]: string },
  { readonly [K in Literals<Names<V>> | Literals<DimNames<V>> | Literals<CoordNames<V>>]?: string }
>;

export type RenamingProblem<M, K extends keyof M, V> = K extends unknown
  ? BlameIn<
      M,
      K,
      K extends Names<V> | FrameNames<V>
        ? Or<
            SharedProblem<
              Exclude<Literals<M[K]>, keyof M> &
                (Literals<Names<V>> | (K extends Names<V> ? Literals<FrameNames<V>> : never))
            >,
            Or<
              NewNameProblem<M[K], M, K, [], {}>,
              TakenByFrame<Exclude<Literals<M[K]>, keyof M> & Literals<FrameNames<V>>>
            >
          >
        : IsName<K> extends true
          ? NoName<K, Names<V> | FrameNames<V>>
          : never
    >
  : never;

export type SharedProblem<K> = K extends unknown ? NameShared<K> : never;
export type TakenByFrame<K> = K extends unknown ? Offer<`The name ${Quote<K>} is taken`, K> : never;

/** Refuses to compute over the dims `K` where a variable that has one holds `Refused` values. */
export type ComputeProblem<V, K, Refused, Name = keyof V> = Name extends keyof V
  ? V[Name] extends infer A extends Typed
    ? Kind<ValueOf<A>> extends Refused
      ? [IfHas<DimsOf<A>, K, true, false>] extends [true]
        ? InVariable<`No arithmetic on ${Kind<ValueOf<A>>}s`, Name>
        : never
      : never
    : never
  : never;

/** The `this` of a method that computes over every dim. */
export type AllComputable<Self extends Holder, Refused> = Checked<
  Self,
  ComputeProblem<VariablesOf<Self>, undefined, Refused>
>;

/** One dim to compute over, a list of them, or `undefined` for all. */
export type ComputedDims<K, Self extends Holder, Refused> = Checked<
  K,
  Or<
    K extends undefined ? never : NamesProblem<K, SharedDims<Self>>,
    ComputeProblem<VariablesOf<Self>, K, Refused>
  >,
  NameHints<SharedDims<Self>>
>;
