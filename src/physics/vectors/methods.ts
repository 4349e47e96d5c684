import { present } from '../core/classes.js';
import type { Methods } from '../core/holder.js';
import type { SizeOf } from '../core/types/operating.js';
import { NODE, type VectorNode } from '../nodes.js';
import { crossProduct, dotProduct, normalize, normOf } from './geometry.js';
import type {
  Conformed,
  Cross,
  Dot,
  Measurable,
  Normalized,
  ProductOptions,
  VectorOperand,
} from './types.js';

/** The methods that only a vector has. */
export interface VectorMethods {
  /**
   * The length at each point, as a copy with the dims and the unit of the vector. NaN propagates.
   *
   * @example
   * vector({ x: t, y: 1 }).norm();
   */
  norm<S>(this: Measurable<S>): Conformed<S>;

  /**
   * The vector divided by its length, as a copy in which each component has all the dims. A unit
   * cancels. A vector of length 0 gives NaN.
   *
   * @example
   * vector({ x: t, y: 1 }).normalized().x;
   */
  normalized<S>(this: Measurable<S>): Normalized<S>;

  /**
   * The scalar product at each point, as a copy. The dims of the two wholes match as in `mul`, and
   * the units multiply. Throws if one vector is 2-D and the other 3-D.
   *
   * @example
   * vector({ x: t, y: 1 }).dot(vector({ x: 0.6, y: 0.8 }));
   */
  dot<S, B>(this: S, other: VectorOperand<B, SizeOf<S>, S>): Dot<S, B>;
  dot<S, B, const O>(
    this: S,
    other: VectorOperand<B, SizeOf<S>, S, O>,
    options: ProductOptions<O>,
  ): Dot<S, B, O>;

  /**
   * The right-handed cross product, with the rules of `dot`. In 3-D it is a vector in which each
   * component has all the dims; in 2-D it is the scalar `x * other.y - y * other.x`.
   *
   * @example
   * vector({ x: t, y: 0, z: 0 }).cross(vector({ x: 0, y: 1, z: 0 })).z;
   */
  cross<S, B>(this: S, other: VectorOperand<B, SizeOf<S>, S>): Cross<S, B>;
  cross<S, B, const O>(
    this: S,
    other: VectorOperand<B, SizeOf<S>, S, O>,
    options: ProductOptions<O>,
  ): Cross<S, B, O>;
}

export const VECTOR_METHODS: Methods<VectorMethods, VectorNode> = {
  norm(): unknown {
    return present(normOf(this[NODE]));
  },
  normalized(): unknown {
    return present(normalize(this[NODE]));
  },
  dot(other: unknown, options: unknown): unknown {
    return present(dotProduct(this[NODE], other, options));
  },
  cross(other: unknown, options: unknown): unknown {
    return present(crossProduct(this[NODE], other, options));
  },
};
