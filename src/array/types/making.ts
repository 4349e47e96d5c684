import type { TypedArray } from 'type-fest';
import type { Blame, BlameIn, Checked, Deferred, Or } from '../../dims/checked.js';
import type { SameProblem } from '../../dims/combine.js';
import type { IsAny } from '../../dims/exact.js';
import type { NameProblem, RepeatProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { WrongDepth } from '../../errors/wording.js';
import type { Attrs } from '../../labeled/labeled.js';
import type { Value } from '../../values/dtype.js';
import type { AssignedCoords, CoordData, CoordsProblem, GivenCoords } from './given-coords.js';
import type { Option } from './options.js';
import type { ArrayOf } from './typed.js';
import type { AsValue } from './values.js';

/** A list of names, none of them twice. */
export type DimNames<D> = Checked<D, [D] extends [Dims] ? RepeatProblem<D> : Dims>;

/** Such a list, refused if it can't be the dims `Own` in another order. */
export type ExpectedDims<D, Own extends Dims> = Checked<
  D,
  [D] extends [Dims] ? Or<RepeatProblem<D>, SameProblem<D, Own>> : Dims,
  readonly Own[number][]
>;

/** A copy of the list `D` that is not `readonly`, as users spell it. */
export type Plain<D> = IsAny<D> extends true ? string[] : D extends Dims ? [...D] : string[];

export interface ArrayOptions<D, G, O> {
  /** The name of each dim, outermost first. */
  readonly dims: DimNames<D>;
  /** Labels by dim, and any other coordinates. They are copied. */
  readonly coords?: GivenCoords<G, Plain<D>>;
  /** The size of each dim. It is needed where the data and the coordinates don't give it. */
  readonly shape?: Or<
    ShapeProblem<O, Plain<D>>,
    readonly number[] | { readonly [K in Plain<D>[number]]?: number } | undefined
  >;
  readonly name?: string | undefined;
  readonly attrs?: Attrs | undefined;
}

/**
 * The options of a constructor. `D` and `G` serve the checks, and `O`, the whole, the result. It
 * spells out `Inferring`, because the compiler infers nothing from that alias inside itself.
 */
export type Blueprint<D, G, O, Extra = unknown> = [O, 0] extends [unknown, 1]
  ? O
  : Deferred<Or<BlueprintProblem<D, G, O>, unknown>> & ArrayOptions<D, G, O> & Extra;

/** Repeats a problem of the options in front, so that it shows where they are in a variable. */
export type BlueprintProblem<D, G, O> =
  | Blame<'dims', RepeatProblem<D>>
  | Blame<'coords', CoordsProblem<G, Plain<D>>>
  | Blame<'shape', ShapeProblem<O, Plain<D>>>;

/** The array made from the options `O`. */
export type Made<O, T extends Value> = ArrayOf<
  DimsGiven<O>,
  T,
  AssignedCoords<DimsGiven<O>, {}, Option<O, 'coords', Record<string, CoordData>>>
>;

export type DimsGiven<O> = Plain<Option<O, 'dims', string[]>>;

/** A single value, a typed array, or lists of them to any depth. */
export type ArrayData = Value | bigint | TypedArray | readonly ArrayData[];

// Deeper than this, a type is taken to be recursive.
export type Deepest = 12;

/** The values in nested data. */
export type Leaf<Data, Levels extends 0[] = []> = Levels['length'] extends Deepest
  ? Value
  : IsAny<Data> extends true
    ? Value
    : Data extends readonly (infer Item)[]
      ? Leaf<Item, [...Levels, 0]>
      : Data extends TypedArray
        ? number
        : Data;

export type DataValue<Data> = AsValue<Leaf<Data>>;

/** How deep data is nested; `number` where its type doesn't say. */
export type Depth<Data, Levels extends 0[] = []> = [Data] extends [never]
  ? number
  : IsAny<Data> extends true
    ? number
    : Levels['length'] extends Deepest
      ? number
      : Data extends readonly (infer Item)[]
        ? Depth<Item, [...Levels, 0]>
        : Data extends TypedArray
          ? [...Levels, 0]['length']
          : Levels['length'];

export type DataProblem<Data, D extends Dims, O> = [Data] extends [ArrayData]
  ? number extends D['length']
    ? never
    : [Fits<Depth<Data>, D, O>] extends [false]
      ? WrongDepth<Depth<Data>, D>
      : never
  : ArrayData;

/** Flat data fits any dims, if the options can give their sizes. */
export type Fits<Deep, D extends Dims, O> = Deep extends unknown
  ? D['length'] extends Deep
    ? true
    : Deep extends 1
      ? [keyof O & ('shape' | 'coords'), D] extends [never, readonly [string, ...string[]]]
        ? false
        : true
      : false
  : never;

export type ShapeProblem<O, D extends Dims> = O extends { readonly shape: infer S }
  ? S extends readonly unknown[] | undefined
    ? never
    : SizeProblem<S, keyof S, D>
  : never;

export type SizeProblem<S, K extends keyof S, D extends Dims> = K extends string
  ? BlameIn<S, K, NameProblem<K, D>>
  : never;
