export { convertNode, withUnit } from './convert.js';
export { dotNode } from './dot.js';
export { allCloseNode, equalsNode } from './equality.js';
export { frameOfNode } from './frame.js';
export { operateOnGroupsNode, reduceBlocksNode, reduceGroupsNode } from './group.js';
export {
  arrayNode,
  expectNode,
  mapRecords,
  mapScalars,
  mapValues,
  nodeOf,
  nominalOf,
  recordIn,
  scalarsOf,
  unitless,
  unitOf,
} from './nest.js';
export { operateNodes, OUTER, roundNode } from './operate.js';
export { formatNode } from './print.js';
export { checkNodeWeights, quantileNode, reduceNode, weightedNode } from './reduce.js';
export { renameNode, rollingNode, transposeNode } from './reshape.js';
export { acrossSamples, jointSampling } from './samples.js';
export { accumulateNode, diffNode, extremeNode, rollNode, shiftNode } from './scan.js';
export { selectNode } from './select.js';
