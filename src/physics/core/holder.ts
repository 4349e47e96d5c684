import { Selectable } from '../../array/selectable.js';
import type { Frame } from '../../labeled/labeled.js';
import type { RenamePlan } from '../../labeled/rename.js';
import type { Selection } from '../../labeled/selection.js';
import { frameOfNode, renameNode, selectNode, transposeNode } from '../engine/index.js';
import { NODE, type Node } from '../nodes.js';

/** What an array of any family is to the code behind its methods. */
export interface Holder<N extends Node = Node> {
  readonly [NODE]: N;
}

/** The methods and getters behind the members of `Typed`. Each reads its node from `this[NODE]`. */
export type Methods<Typed, N extends Node = Node> = {
  readonly [K in keyof Typed]: unknown;
} & ThisType<Holder<N>>;

/** Gives a class the methods and getters of a table, as if they were written in its body. */
export function mixIn(prototype: object, table: object): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(table))) {
    Object.defineProperty(prototype, name, { ...member, enumerable: false });
  }
}

abstract class SelectableNode extends Selectable {
  declare readonly [NODE]: Node;

  constructor(node: Node) {
    super();
    this[NODE] = node;
  }

  protected abstract wrap(node: Node): unknown;

  protected get frame(): Frame {
    return frameOfNode(this[NODE]);
  }

  protected selected(selection: Selection): unknown {
    return this.wrap(selectNode(this[NODE], selection));
  }

  protected transposed(dims: readonly string[]): unknown {
    return this.wrap(transposeNode(this[NODE], dims));
  }

  protected renamed(plan: RenamePlan): unknown {
    return this.wrap(renameNode(this[NODE], plan));
  }
}

/**
 * Holds a node, and selects from it as a named array does. The signatures of `Selectable` are
 * hidden: they follow the dims of the whole, and not those of each member.
 */
export const NodeHolder: abstract new (node: Node) => Holder = SelectableNode;
