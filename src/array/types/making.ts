import type { IsAny, TypedArray } from 'type-fest';
import type { Checked, Or } from '../../dims/checked.js';
import type { SameProblem } from '../../dims/combine.js';
import type { RepeatProblem } from '../../dims/lookup.js';
import type { Dims } from '../../dims/names.js';
import type { WrongDepth } from '../../errors/wording.js';
import type { Attrs } from '../../labeled/labeled.js';
import type { Value } from '../../values/dtype.js';
import type { AssignedCoords, CoordData, GivenCoords } from './given-coords.js';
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

export interface ArrayOptions<D, G> {
  /** The name of each dim, outermost first. */
  readonly dims: DimNames<D>;
  /** Labels by dim, and any other coordinates. They are copied. */
  readonly coords?: GivenCoords<G, Plain<D>>;
  /** The size of each dim. It is needed where the data and the coordinates don't give it. */
  readonly shape?: readonly number[] | { readonly [K in Plain<D>[number]]?: number } | undefined;
  readonly name?: string | undefined;
  readonly attrs?: Attrs | undefined;
}

/**
 * The options of a constructor. `D` and `G` serve the checks, and `O`, the whole, the result. It
 * spells out `Inferring`, because the compiler infers nothing from that alias inside itself.
 */
export type Blueprint<D, G, O, Extra = unknown> = [O, 0] extends [unknown, 1]
  ? O
  : ArrayOptions<D, G> & Extra;

/** The array made from the options `O`. */
export type Made<O, T extends Value> = ArrayOf<
  DimsGiven<O>,
  T,
  AssignedCoords<DimsGiven<O>, {}, Option<O, 'coords', Record<string, CoordData>>>
>;

type DimsGiven<O> = Plain<Option<O, 'dims', string[]>>;

/** A single value, a typed array, or lists of them to any depth. */
export type ArrayData = Value | bigint | TypedArray | readonly ArrayData[];

// Deeper than this, a type is taken to be recursive.
type Deepest = 12;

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
type Depth<Data, Levels extends 0[] = []> = [Data] extends [never]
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
type Fits<Deep, D extends Dims, O> = Deep extends unknown
  ? D['length'] extends Deep
    ? true
    : Deep extends 1
      ? [keyof O & ('shape' | 'coords'), D] extends [never, readonly [string, ...string[]]]
        ? false
        : true
      : false
  : never;
