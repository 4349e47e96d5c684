// The properties of an array. Each is `Deferred`, which lets the compiler accept the classes'
// declared variance, and gives generic functions a plain type to work with.
import type { Deferred } from '../../dims/checked.js';
import type { AsDims, IsExact } from '../../dims/exact.js';
import type { Dims } from '../../dims/names.js';
import type { Value } from '../../values/dtype.js';
import type { AnyArray, NamedArray } from '../named-array.js';
import type { CoordsWithin, Defined, Spot, Spots } from './coords.js';
import type { Trusted } from './typed.js';

export type Shape<D extends Dims> = { readonly [I in keyof D]: number };

export type Sizes<D extends Dims> = Deferred<
  D extends unknown
    ? IsExact<D> extends true
      ? { readonly [K in D[number]]: number }
      : AnySizes
    : never,
  AnySizes
>;

export type AnySizes = { readonly [dim: string]: number };

export type CoordArrays<D extends Dims, C> = Deferred<
  unknown extends Trusted<D, C>
    ? IsExact<D> extends true
      ? { readonly [K in D[number]]: NamedArray<[K], Value> } & AnyCoords
      : AnyCoords
    : undefined extends Spots<D, C>['label']
      ? ArraysOf<D, C, Exclude<keyof C, Doubtful<Spots<D, C>>>> &
          Partial<ArraysOf<D, C, Doubtful<Spots<D, C>>>>
      : { readonly [K in keyof C]: CoordArray<Spots<D, C, K>, D, C> },
  AnyCoords
>;

export type ArraysOf<D extends Dims, C, Names> = {
  readonly [K in Names & string]: CoordArray<Spots<D, C, K>, D, C>;
};

export type Doubtful<S> = S extends Spot
  ? undefined extends S['label']
    ? S['name']
    : never
  : never;

export type AnyCoords = { readonly [name: string]: AnyArray };

export type CoordArray<S, D extends Dims, C> =
  S extends Spot<string, infer Own, infer L>
    ? NamedArray<AsDims<Own>, AsValues<L>, CoordsWithin<D, C, Own>>
    : never;

export type AsValues<L> = Defined<L> extends infer Labels extends Value ? Labels : never;
