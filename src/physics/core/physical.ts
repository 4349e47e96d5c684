import { defineMethods, INSPECT } from '../../array/methods.js';
import { coordArraysOf, sizesOf } from '../../array/named-array.js';
import type { AllCloseOptions } from '../../array/reshaping.js';
import type { CoordArrays, Shape, Sizes } from '../../array/types/properties.js';
import type { DimsOf, Typed } from '../../array/types/typed.js';
import { mustBe } from '../../errors/options.js';
import { type OperationName, OPERATIONS } from '../../kernels/operations.js';
import { REDUCTIONS } from '../../kernels/reducing/settings.js';
import { sizeOf } from '../../strided/storage.js';
import {
  allCloseNode,
  checkNodeWeights,
  equalsNode,
  expectNode,
  formatNode,
  frameOfNode,
  nodeOf,
  operateNodes,
  quantileNode,
  reduceNode,
  rollingNode,
  roundNode,
} from '../engine/index.js';
import type { Operand } from '../engine/operate.js';
import { NODE, type Node } from '../nodes.js';
import type { UncertainMethods } from '../uncertain/methods.js';
import { parseUnit } from '../units/unit.js';
import { NodeHolder } from './holder.js';
import type { Operations } from './signatures/operations.js';
import type { Reducing } from './signatures/reducing.js';
import type { Selecting } from './signatures/selecting.js';
import type { UnitMethods } from './signatures/units.js';
import type { Member } from './types/nest.js';
import { convertTo, expectDimension } from './units.js';
import { WeightedPhysical } from './weighted.js';

export interface Physical extends Selecting, Operations, Reducing, UnitMethods, UncertainMethods {}

/** What quantities, uncertain arrays, vectors and function arrays have in common. */
export abstract class Physical extends NodeHolder {
  /** Only for the compiler. */
  declare readonly '~types': Typed['~types'];

  protected abstract wrap(node: Node): unknown;

  /** The user's own `out`, if the options have one, or else an array of `node`. */
  protected deliver(node: Node, options: unknown): unknown {
    return (options as { out?: unknown } | undefined)?.out ?? this.wrap(node);
  }

  /** The names of the dims, outermost first. The samples of an uncertain array are not a dim. */
  get dims(): Readonly<DimsOf<this>> {
    return Object.freeze([...frameOfNode(this[NODE]).dims]) as never;
  }

  /** The size of each dim, in the order of `dims`. */
  get shape(): Shape<DimsOf<this>> {
    return Object.freeze([...frameOfNode(this[NODE]).shape]) as never;
  }

  /** The size of each dim, by name. */
  get sizes(): Sizes<DimsOf<this>> {
    return sizesOf(frameOfNode(this[NODE])) as never;
  }

  /** Each coordinate as a read-only named array. A dim without labels has no key here. */
  get coords(): CoordArrays<DimsOf<this>, this['~types']['coords']> {
    return coordArraysOf(frameOfNode(this[NODE])) as never;
  }

  /** The number of points: the product of `shape`. */
  get size(): number {
    return sizeOf(frameOfNode(this[NODE]).shape);
  }

  /** The number of dims. */
  get ndim(): number {
    return frameOfNode(this[NODE]).dims.length;
  }

  /**
   * Whether the family, the dims and their order, the values, the samples and the coordinates are
   * the same. Units are converted, so 1 km equals 1000 m. NaN equals NaN.
   *
   * @example
   * quantity(1, 'km').equals(quantity(1000, 'm')); // true
   */
  equals(other: Member): boolean {
    return equalsNode(this[NODE], nodeOf(other));
  }

  /** Like `equals`, within `atol + rtol * abs(other)`. `atol` is in this array's unit. */
  allClose(other: Member, options?: AllCloseOptions): boolean {
    return allCloseNode(this[NODE], expectNode('The operand of allClose', other), options);
  }

  /** A summary: dims and sizes, units, the values cut down, and coordinates. */
  override toString(): string {
    return formatNode(this[NODE]);
  }

  [INSPECT](): string {
    return this.toString();
  }

  static {
    const { prototype } = this;
    defineMethods(prototype, Object.keys(OPERATIONS) as OperationName[], (name) => {
      const { arity } = OPERATIONS[name];
      return function (...given) {
        const operands = given.slice(0, arity - 1).map((value) => readOperand(name, value));
        const options = given[arity - 1];
        return this.deliver(operateNodes(name, [this[NODE], ...operands], options), options);
      };
    });
    defineMethods(prototype, ['round'], () => {
      return function (decimals, options) {
        return this.deliver(roundNode(this[NODE], decimals, options), options ?? decimals);
      };
    });
    defineMethods(prototype, REDUCTIONS, (name) => {
      return function (dims, options) {
        return this.deliver(reduceNode(name, this[NODE], dims, options), options);
      };
    });
    defineMethods(prototype, ['quantile', 'percentile'] as const, (kind) => {
      return function (q, dims, options) {
        return this.deliver(quantileNode(kind, this[NODE], q, dims, options), options);
      };
    });
    defineMethods(prototype, ['rolling'], () => {
      return function (dim, window, options) {
        return this.wrap(rollingNode(this[NODE], dim, window, options));
      };
    });
    defineMethods(prototype, ['weighted'], () => {
      return function (weights) {
        const checked = checkNodeWeights(this[NODE], expectNode('The weights', weights));
        return new WeightedPhysical(this[NODE], checked, this.deliver.bind(this));
      };
    });
    defineMethods(prototype, ['to'], () => {
      return function (unit) {
        return this.wrap(convertTo(this[NODE], parseUnit(unit)));
      };
    });
    defineMethods(prototype, ['expectDimension'], () => {
      return function (unit) {
        return this.wrap(expectDimension(this[NODE], parseUnit(unit)));
      };
    });
  }
}

/** An array of any family as its node. An object that only looks like a node is refused. */
function readOperand(name: OperationName, value: unknown): Operand {
  if (typeof value !== 'object' || value === null) return value as Operand;
  const node = nodeOf(value);
  if (!node) throw mustBe(`The operand of ${name}`, 'a number or an array with named dims', value);
  return node;
}
