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

type AnySizes = { readonly [dim: string]: number };

export type CoordArrays<D extends Dims, C> = Deferred<
  unknown extends Trusted<D, C>
    ? IsExact<D> extends true
      ? { readonly [K in D[number]]: NamedArray<[K], Value> } & AnyCoords
      : AnyCoords
    : { readonly [K in keyof C]: CoordArray<Spots<D, C, K>, D, C> },
  AnyCoords
>;

type AnyCoords = { readonly [name: string]: AnyArray };

type CoordArray<S, D extends Dims, C> =
  S extends Spot<string, infer Own, infer L>
    ? | NamedArray<AsDims<Own>, AsValues<L>, CoordsWithin<D, C, Own>>
      | (undefined extends L ? undefined : never)
    : never;

type AsValues<L> = Defined<L> extends infer Labels extends Value ? Labels : never;
