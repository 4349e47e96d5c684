import type { IsUnion } from 'type-fest';
import type { Append } from './combine.js';
import type { AsDims, At, IsAny, IsExact, NamesOf, SomeOf } from './exact.js';
import type { Dims } from './names.js';

/** Anything with dims in its type. */
export interface Dimensioned<D = unknown> {
  readonly '~types': { readonly dims: D };
}

export type Scalar = number | string | boolean | { toISOString(): string };

/** The dims that an indexer of the dim `K` puts in the result. */
export type Contribution<Indexer, K> =
  IsAny<Indexer> extends true
    ? string[]
    : Indexer extends Scalar
      ? []
      : Indexer extends Dimensioned<infer D>
        ? D
        : Indexer extends { readonly target: infer Target }
          ? Contribution<Target, K>
          : [K];

/** The dims that remain of `D` after `isel` or `sel` with the indexers `I`. */
export type Selected<D extends Dims, I> = AsDims<
  IsAny<I> extends true ? string[] : SelectEach<D, I>
>;

export type SelectEach<D extends Dims, I> = D extends unknown
  ? I extends unknown
    ? IsExact<D> extends true
      ? // Each dim in doubt doubles the union, so only one is followed.
        IsUnion<InDoubt<I, D[number] & keyof I>> extends true
        ? Widened<D, I>
        : Walk<D, I, [], Widened<D, I>>
      : Widened<D, I>
    : never
  : never;

export type InDoubt<I, K> = K extends unknown
  ? IsExact<Contribution<At<I, K>, K>> extends true
    ? never
    : K
  : never;

export type Widened<D extends Dims, I> = SomeOf<
  Contributed<I, D[number]> | NamesOf<Contribution<I[keyof I], never>>
>;

export type Contributed<I, K> = K extends keyof I ? NamesOf<Contribution<At<I, K>, K>> : K;

export type Walk<D, I, Done extends Dims, Wide> = D extends readonly [
  infer K extends string,
  ...infer Rest,
]
  ? K extends keyof I
    ? Step<Contribution<At<I, K>, K>, Rest, I, Done, Wide>
    : Walk<Rest, I, K extends Done[number] ? Done : [...Done, K], Wide>
  : Done;

export type Step<Part, Rest, I, Done extends Dims, Wide> = Part extends unknown
  ? IsExact<Part> extends true
    ? Walk<Rest, I, Append<Done, Part>, Wide>
    : Wide
  : never;
