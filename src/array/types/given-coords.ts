// Coordinates as users give them, to `array` and to `assignCoords`.
import type { IsUnion, TypedArray } from 'type-fest';
import type { BlameIn, Checked } from '../../dims/checked.js';
import type { SameProblem } from '../../dims/combine.js';
import type { HasKnownKeys, IsAny, IsExact, IsName, NamesOf } from '../../dims/exact.js';
import type { NameProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { Value } from '../../values/dtype.js';
import type { Collect, Except, Spot, Spots } from './coords.js';
import type { InMemory } from './typed.js';
import type { AsLabel } from './values.js';

/** The labels of one dim. */
export type LabelList = readonly (Value | bigint)[] | TypedArray;

/** A coordinate: a list for the dim of its name, a single value, or a named array. */
export type CoordData = LabelList | Value | InMemory;

export type GivenCoords<G, D extends Dims> = Checked<
  G,
  CoordsProblem<G, D>,
  { readonly [K in D[number]]?: CoordData }
>;

export type CoordsProblem<G, D extends Dims> = G extends undefined
  ? never
  : G extends readonly unknown[] | Value | null
    ? { readonly [name: string]: CoordData }
    : EntryProblem<G, keyof G, D>;

export type EntryProblem<G, K extends keyof G, D extends Dims> = K extends unknown
  ? // Tests for `any`. A half-typed key holds an error type, which `IsAny` would pass on.
    [G[K]] extends [{ '~any': 1 }]
    ? never
    : BlameIn<G, K, CoordProblem<G[K], K, D>>
  : never;

export type CoordProblem<V, K, D extends Dims> = V extends undefined
  ? never
  : V extends CoordData
    ? IsName<K> extends true
      ? [IsExact<D>, K] extends [true, D[number]]
        ? SameProblem<[K], Over<V, K>>
        : NameProblem<NamesOf<Over<V, K>>, D>
      : never
    : CoordData;

export type Over<V, K> = V extends InMemory<infer D> ? D : V extends LabelList ? [K] : [];

export type LabelsIn<V> =
  V extends InMemory<unknown, infer T>
    ? T
    : V extends readonly unknown[]
      ? AsLabel<V[number]>
      : V extends TypedArray
        ? number
        : V extends undefined
          ? undefined
          : AsLabel<V>;

export type GivenSpots<G, K extends keyof G, Names> = K extends unknown
  ? IsAny<G[K]> extends true
    ? Spot<K, K extends Names ? [K] : string[], Value>
    : Spot<K, Over<NonNullable<G[K]>, K>, LabelsIn<G[K]>>
  : never;

export type Surely<G, K extends keyof G = keyof G> = K extends unknown
  ? [G[K]] extends [{}]
    ? K
    : never
  : never;

/** The coordinates `C` of an array with the dims `D`, with `G` added or in their place. */
export type AssignedCoords<D extends Dims, C, G> = unknown extends C
  ? unknown
  : [G] extends [undefined]
    ? IsAny<G> extends true
      ? unknown
      : C
    : [IsUnion<G>, HasKnownKeys<G>] extends [false, true]
      ? Collect<Except<Spots<D, C>, Surely<G>> | GivenSpots<G, keyof G, D[number]>, D>
      : unknown;
