import { defineMethods } from '../../array/methods.js';
import { planCoarsen } from '../../labeled/coarsen.js';
import { planBins, planGroups, planResample } from '../../labeled/groups.js';
import { planSort } from '../../labeled/sort.js';
import {
  accumulateNode,
  diffNode,
  extremeNode,
  frameOfNode,
  rollNode,
  selectNode,
  shiftNode,
} from '../engine/index.js';
import { NODE, type Node } from '../nodes.js';
import { CoarsenedPhysical, GroupedPhysical } from './grouped.js';
import { Physical } from './physical.js';
import type { Grouping } from './signatures/grouping.js';
import type { Scanning } from './signatures/scanning.js';

const MOVES = { diff: diffNode, shift: shiftNode, roll: rollNode };
const PLANS = { groupBy: planGroups, groupByBins: planBins, resample: planResample };

export interface Analysing extends Scanning, Grouping {}

/** The methods of every family that work along a dim, or that group its points. */
export abstract class Analysing extends Physical {
  static {
    const { prototype } = this;
    const defineScans = <Name extends string>(
      names: Name[],
      run: (name: Name, node: Node, dim: unknown, options: unknown) => Node,
    ): void =>
      defineMethods(prototype, names, (name) => {
        return function (dim, options) {
          return this.deliver(run(name, this[NODE], dim, options), options);
        };
      });
    defineScans(['cumsum', 'cumprod'], accumulateNode);
    defineScans(['argmin', 'argmax', 'idxmin', 'idxmax'], extremeNode);
    defineScans(['diff', 'shift', 'roll'], (name, ...given) => MOVES[name](...given));
    defineScans(['sortBy'], (_, node, keys, options) =>
      selectNode(node, planSort(frameOfNode(node), keys, options)),
    );
    defineMethods(prototype, ['groupBy', 'groupByBins', 'resample'] as const, (name) => {
      return function (keys, second, third) {
        const groups = PLANS[name](frameOfNode(this[NODE]), keys, second, third);
        return new GroupedPhysical(this[NODE], groups, this.deliver.bind(this));
      };
    });
    defineMethods(prototype, ['coarsen'], () => {
      return function (widths, options) {
        const blocks = planCoarsen(frameOfNode(this[NODE]), widths, options);
        return new CoarsenedPhysical(this[NODE], blocks, this.deliver.bind(this));
      };
    });
  }
}
