// A schema is plain data that tells the compiler what a file holds.
import type { Collect, Spot } from '../array/types/coords.js';
import type { Within } from '../dataset/types/variables.js';
import type { AsDims, HasKnownKeys, NamesOf } from '../dims/exact.js';
import type { LazyArray } from '../lazy/lazy-array.js';
import type { KindName, ValuesByKind } from '../values/expect.js';

export { applySchema } from './schema-check.js';
export { printSchema } from './schema-print.js';

/** What a `Schema` says of one variable. */
export interface VariableSchema {
  /** In the file's order. */
  readonly dims: readonly string[];
  readonly kind: KindName;
}

/** What a `Schema` says of one coordinate. */
export interface CoordSchema extends VariableSchema {
  /** Every label of a coordinate of strings, in any order. */
  readonly labels?: readonly string[] | undefined;
}

/**
 * What `open(path, { schema })` expects of a file; `dimwise types FILE` prints one. The dataset has
 * the listed variables alone. `coords` lists every coordinate that they have; without it,
 * coordinates are neither checked nor typed. Sizes are free, so one schema fits a series of files.
 *
 * @example
 * const schema = { variables: { tas: { dims: ['time', 'lat', 'lon'], kind: 'number' } } } as const;
 */
export interface Schema {
  readonly variables: Readonly<Record<string, VariableSchema>>;
  readonly coords?: Readonly<Record<string, CoordSchema>> | undefined;
}

export type SchemaDims<One extends VariableSchema> = AsDims<[...One['dims']]>;

export type SchemaLabel<One extends CoordSchema> = One extends {
  readonly kind: 'string';
  readonly labels: readonly (infer L)[];
}
  ? L
  : ValuesByKind[One['kind']];

export type SchemaSpots<Coords, K = keyof Coords> = K extends keyof Coords & (string | number)
  ? Coords[K] extends infer One extends CoordSchema
    ? Spot<`${K}`, SchemaDims<One>, SchemaLabel<One>>
    : never
  : never;

export type SchemaCoords<S, D> = S extends { readonly coords: infer Coords extends {} }
  ? [HasKnownKeys<Coords>, Coords] extends [true, Required<Coords>]
    ? Collect<Within<SchemaSpots<Coords>, NamesOf<D>, never>, D>
    : unknown
  : unknown;

export type SchemaArray<S, One> = One extends VariableSchema
  ? LazyArray<SchemaDims<One>, ValuesByKind[One['kind']], SchemaCoords<S, SchemaDims<One>>>
  : never;

/** The variables of the dataset that a file with the schema `S` opens as. */
export type FromSchema<S extends Schema> = S extends { readonly variables: infer V }
  ? { -readonly [K in keyof V as `${K & (string | number)}`]: SchemaArray<S, V[K]> }
  : never;
