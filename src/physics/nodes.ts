// The plain records behind the families. They always nest in one order, whichever way a user
// builds them: function, vector, quantity, uncertain, array.
import type { Labeled } from '../labeled/labeled.js';
import type { Unit } from './units/unit.js';

export interface ArrayNode {
  readonly kind: 'array';
  readonly record: Labeled;
}

/** The dim of the samples. No user's dim can have this name. */
export const SAMPLE = ':';

/** The identity of each seeded source that samples come from, by seed. */
export type Sources = ReadonlyMap<number, object>;

export interface UncertainNode {
  readonly kind: 'uncertain';
  readonly nominal: Labeled;
  /** The dims and coordinates of `nominal`, and `SAMPLE` last. */
  readonly samples: Labeled;
  readonly sources: Sources;
}

export type UnitlessNode = ArrayNode | UncertainNode;

export interface QuantityNode {
  readonly kind: 'quantity';
  readonly value: UnitlessNode;
  readonly unit: Unit;
}

export type ScalarNode = UnitlessNode | QuantityNode;

/** The order of a whole's dims, where its members can't tell it, as after a transposition. */
type Order = readonly string[] | undefined;

/** Two or three components. Each keeps its own dims, and the whole has their union. */
export interface VectorNode {
  readonly kind: 'vector';
  readonly components: readonly ScalarNode[];
  readonly order?: Order;
}

export type ValueNode = ScalarNode | VectorNode;

/** The whole has the dims of the outputs, then any others of the inputs. */
export interface FunctionNode {
  readonly kind: 'function';
  readonly inputs: ValueNode;
  readonly outputs: ValueNode;
  /** The dims along which the inputs are bin edges, and so one longer than the outputs. */
  readonly edges: readonly string[];
  readonly order?: Order;
}

export type Node = ValueNode | FunctionNode;

/** The key under which an array of any family offers its node. */
export const NODE: unique symbol = Symbol('node');
