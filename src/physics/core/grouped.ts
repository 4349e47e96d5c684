/* eslint-disable @typescript-eslint/no-unused-vars -- a merged interface repeats its class's parameters */
import { dimsAndOptions } from '../../array/grouped.js';
import { defineMethods } from '../../array/methods.js';
import { defineStatistics } from '../../array/statistics.js';
import type { GroupTypes } from '../../array/types/grouped.js';
import type { Typed } from '../../array/types/typed.js';
import { REDUCTIONS } from '../../kernels/reducing/settings.js';
import type { Blocks } from '../../labeled/coarsen.js';
import { GROUP_OPERATORS, type Groups } from '../../labeled/groups.js';
import type { Value } from '../../values/dtype.js';
import {
  expectNode,
  operateOnGroupsNode,
  reduceBlocksNode,
  reduceGroupsNode,
} from '../engine/index.js';
import type { Node } from '../nodes.js';
import type { BlockMethods, GroupMethods } from './signatures/grouped.js';
import type { TypesOf } from './types/wholes.js';

type Deliver = (node: Node, options: unknown) => unknown;

export interface GroupedPhysical<
  out S extends Typed,
  out Dim extends string,
  out Name extends string,
  out L,
> extends GroupMethods {}

/** An array `S` of any family, whose dim `Dim` is sorted into groups: the dim `Name`, with labels `L`. */
export class GroupedPhysical<
  out S extends Typed = Typed,
  out Dim extends string = string,
  out Name extends string = string,
  out L = Value,
> {
  /** Only for the compiler. */
  declare readonly '~types': TypesOf<S, 'pending'>;
  declare readonly '~groups': GroupTypes<Dim, Name, L>;
  declare readonly '~source': S;

  constructor(
    private readonly source: Node,
    private readonly groups: Groups,
    private readonly deliver: Deliver,
  ) {}

  static {
    defineStatistics(this.prototype, ({ source, groups, deliver }, name, first, second, levels) => {
      const [dims, options] = dimsAndOptions([first, second]);
      return deliver(reduceGroupsNode(name, source, groups, dims, options, levels), options);
    });
    defineMethods(this.prototype, GROUP_OPERATORS, (name) => {
      return function (given, options) {
        const other = expectNode(`An operand of ${name} on groups`, given);
        const result = operateOnGroupsNode(name, this.source, this.groups, other, options);
        return this.deliver(result, options);
      };
    });
  }
}

export interface CoarsenedPhysical<out S extends Typed> extends BlockMethods {}

/** An array `S` of any family, cut into blocks of neighbouring points by `coarsen`. */
export class CoarsenedPhysical<out S extends Typed = Typed> {
  /** Only for the compiler. */
  declare readonly '~source': S;

  constructor(
    private readonly source: Node,
    private readonly blocks: Blocks,
    private readonly deliver: Deliver,
  ) {}

  static {
    defineMethods(this.prototype, REDUCTIONS, (name) => {
      return function (options) {
        return this.deliver(reduceBlocksNode(name, this.source, this.blocks, options), options);
      };
    });
  }
}
