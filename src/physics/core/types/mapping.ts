// Mapping over the members of a nest. Twin of `mapScalars`, `mapValues` and `mapRecords`.
import type { Typed } from '../../../array/types/typed.js';
import type {
  ArrayIn,
  AsPlain,
  Components,
  FunctionOf,
  MemberDims,
  OfFunction,
  OfVector,
  VectorOf,
  WithArray,
  ZOf,
} from './nest.js';

/** A function on types. Extend it, and compute `output` from `this['input']`, as `Unchanged` does. */
export interface Mapper {
  readonly input: unknown;
  readonly output: unknown;
}

export type Apply<F extends Mapper, X> = X extends undefined
  ? undefined
  : (F & { readonly input: X })['output'];

export interface Unchanged extends Mapper {
  readonly output: this['input'];
}

/**
 * `X` with `F` applied to each scalar. The inputs of a function array get `G`. Each whole keeps its
 * dims, or gets those that `W` gives a named array over them.
 */
export type MapScalars<X, F extends Mapper, G extends Mapper = F, W extends Mapper = Unchanged> =
  X extends OfFunction<infer I, infer O>
    ? FunctionOf<MapScalars<I, G, G, W>, MapScalars<O, F, F, W>, WholeAfter<X, W>>
    : X extends OfVector<infer P extends Components>
      ? VectorOf<Apply<F, P['x']>, Apply<F, P['y']>, Apply<F, ZOf<P>>, WholeAfter<X, W>>
      : Apply<F, X>;

export type WholeAfter<X, W extends Mapper> = X extends Typed
  ? MemberDims<Apply<W, AsPlain<X>>>
  : never;

/** `X` with `F` applied to each scalar, but for the inputs of a function array. */
export type MapOutputs<X, F extends Mapper> = MapScalars<X, F, Unchanged>;

/** Applies `F` to the named array in a scalar. */
export interface Inside<F extends Mapper> extends Mapper {
  readonly output: WithArray<this['input'], Apply<F, ArrayIn<this['input']>>>;
}

/** `X` with `F` applied to each named array in it, and to the dims of each whole. */
export type MapArrays<X, F extends Mapper> = MapScalars<X, Inside<F>, Inside<F>, F>;
