// The widest type of each level of the nest.
import type { AnyArray } from '../../../array/named-array.js';
import type { FunctionArray, Quantity, Uncertain, Vector } from '../classes.js';

/** Any array with one value at a point: plain, uncertain or with a unit. */
export type AnyScalar = AnyArray | Uncertain<AnyArray> | Quantity<AnyArray | Uncertain<AnyArray>>;

/** The components of any vector. */
export interface AnyComponents {
  readonly x: AnyScalar;
  readonly y: AnyScalar;
  readonly z?: AnyScalar;
}

/** Any quantity, uncertain array, vector or function array. */
export type AnyPhysical =
  Uncertain<AnyArray> | Quantity<AnyArray | Uncertain<AnyArray>> | Vector | FunctionArray;
