// The four classes stand in one file because each gives the others as results.
/* eslint-disable @typescript-eslint/no-unused-vars -- a merged interface repeats its class's parameters */
import { arrayOf, type AnyArray, type NamedArray } from '../../array/named-array.js';
import { type Constructor, defineMethods } from '../../array/methods.js';
import type { Dims } from '../../dims/names.js';
import type { Deferred } from '../../dims/checked.js';
import type { Value } from '../../values/dtype.js';
import { dotNode, expectNode } from '../engine/index.js';
import { FUNCTION_METHODS, type FunctionMethods } from '../functions/methods.js';
import {
  type FunctionNode,
  NODE,
  type Node,
  type QuantityNode,
  type UncertainNode,
  type VectorNode,
} from '../nodes.js';
import { UNCERTAIN_METHODS } from '../uncertain/methods.js';
import type { Unit } from '../units/unit.js';
import { VECTOR_METHODS, type VectorMethods } from '../vectors/methods.js';
import { Analysing } from './analysing.js';
import { mixIn } from './holder.js';
import type { Physical } from './physical.js';
import type { Contracting } from './signatures/reducing.js';
import type {
  Components,
  CountOf,
  Magnitude,
  PlainLike,
  ScalarLike,
  ValueLike,
  ZOf,
} from './types/nest.js';
import type { AnyComponents, AnyScalar } from './types/any.js';
import type { Reframed } from './types/selecting.js';
import type { TypesOf, UsualDims, WholeFunction, WholeVector } from './types/wholes.js';

declare module '../../array/types/typed.js' {
  interface Families<Self, D extends Dims, T extends Value, C> {
    uncertain: Reframed<Self, D, T, C>;
    quantity: Reframed<Self, D, T, C>;
    vector: Reframed<Self, D, T, C>;
    function: Reframed<Self, D, T, C>;
  }
}

/** A node as an instance of its class. */
export function present(node: Node): AnyArray | Physical {
  if (node.kind === 'array') return arrayOf(node.record);
  return new (CLASSES[node.kind] as unknown as Constructor<[Node], Physical>)(node);
}

/** `Physical`, with results in the class of their family. */
export abstract class Presented extends Analysing {
  protected constructor(node: Node) {
    super(node);
  }

  protected wrap(node: Node): unknown {
    return present(node);
  }

  static {
    mixIn(this.prototype, UNCERTAIN_METHODS);
  }
}

export interface Contractible extends Contracting {}

/** The families whose `dot` contracts a dim, as that of a named array does. */
export abstract class Contractible extends Presented {
  static {
    defineMethods(this.prototype, ['dot'], () => {
      return function (other, dims, options) {
        return this.deliver(
          dotNode(this[NODE], expectNode('The operand of dot', other), dims, options),
          options,
        );
      };
    });
  }
}

/**
 * A nominal named array `A` with Monte Carlo samples, which follow it through every operation. Make
 * one with `normal` or `uniform`.
 */
export class Uncertain<out A extends PlainLike = NamedArray> extends Contractible {
  /** Only for the compiler. */
  declare readonly '~types': TypesOf<A, 'uncertain'>;
  declare readonly '~nest': { readonly nominal: A };
  declare readonly [NODE]: UncertainNode;
}

/**
 * Values `V`, a named or an uncertain array, with a unit. `U` is the unit's dimension in base units,
 * such as `'m s-1'`, or `string` where only the run knows it. Make one with `quantity`.
 *
 * @example
 * const speed: Quantity<NamedArray<['time']>, 'm s-1'> = quantity(t.coords.time, 'km/h');
 */
export class Quantity<
  out V extends Magnitude = NamedArray,
  out U extends string = string,
> extends Contractible {
  /** Only for the compiler. */
  declare readonly '~types': TypesOf<V, 'quantity'>;
  declare readonly '~nest': { readonly value: V; readonly dimension: U };
  declare readonly [NODE]: QuantityNode;

  /** The values in `unit`, with no copy. */
  get value(): V {
    return present(this[NODE].value) as never;
  }

  /** The unit. `String(unit)` spells it. */
  get unit(): Unit {
    return this[NODE].unit;
  }
}

export interface Vector<
  out P extends Components,
  out D extends Dims,
  out N extends 2 | 3,
> extends VectorMethods {}

/**
 * A 2-D or 3-D vector at each point. Each of the components `P` keeps its own dims, and the whole
 * has their union `D`. `N` counts them, so that a 3-D vector doesn't pass for a 2-D one. Make one
 * with `vector`.
 */
export class Vector<
  out P extends Components = AnyComponents,
  out D extends Dims = UsualDims<WholeVector<P>>,
  out N extends 2 | 3 = CountOf<P>,
> extends Presented {
  /** Only for the compiler. */
  declare readonly '~types': TypesOf<WholeVector<P>, 'vector', D>;
  declare readonly '~nest': { readonly components: P; readonly count: N };
  declare readonly [NODE]: VectorNode;

  /** The first component, with no copy. */
  get x(): P['x'] {
    return present(this[NODE].components[0]) as never;
  }

  /** The second component, with no copy. */
  get y(): P['y'] {
    return present(this[NODE].components[1]) as never;
  }

  /** The third component, with no copy; `undefined` for a 2-D vector. */
  get z(): Deferred<ZOf<P>, ScalarLike | undefined> {
    const z = this[NODE].components.at(2);
    return (z && present(z)) as never;
  }

  static {
    mixIn(this.prototype, VECTOR_METHODS);
  }
}

export interface FunctionArray<
  out I extends ValueLike,
  out O extends ValueLike,
  out D extends Dims,
> extends FunctionMethods {}

/**
 * Outputs `O` as a function of inputs `I`, selected together. The whole has the dims `D`: those of the
 * outputs, then any others of the inputs. Make one with `functionArray`.
 */
export class FunctionArray<
  out I extends ValueLike = AnyScalar | Vector,
  out O extends ValueLike = AnyScalar | Vector,
  out D extends Dims = UsualDims<WholeFunction<I, O>>,
> extends Contractible {
  /** Only for the compiler. */
  declare readonly '~types': TypesOf<WholeFunction<I, O>, 'function', D>;
  declare readonly '~nest': { readonly inputs: I; readonly outputs: O };
  declare readonly [NODE]: FunctionNode;

  /** Where the function is known, with no copy. */
  get inputs(): I {
    return present(this[NODE].inputs) as never;
  }

  /** Its values there, with no copy. */
  get outputs(): O {
    return present(this[NODE].outputs) as never;
  }

  static {
    mixIn(this.prototype, FUNCTION_METHODS);
  }
}

const CLASSES = {
  uncertain: Uncertain,
  quantity: Quantity,
  vector: Vector,
  function: FunctionArray,
};
