import { axesOf, checkFree } from '../../dims/names.js';
import { mustBe, readCount, readFlag, readOptions } from '../../errors/options.js';
import { bare, type Frame, frameOf, type Labeled } from '../../labeled/labeled.js';
import { uniteFrames } from '../../labeled/match.js';
import { planSpace } from '../../labeled/spaces.js';
import { allocate, sizeOf } from '../../strided/storage.js';
import { broadcastTo } from '../../variable/broadcast.js';
import { numeric } from '../../variable/numeric.js';
import { flatValues, variableOf } from '../../variable/variable.js';
import { sizeIn } from '../engine/frame.js';
import {
  frameOfNode,
  operateNodes,
  OUTER,
  recordIn,
  reduceNode,
  unitless,
} from '../engine/index.js';
import { type FunctionNode, SAMPLE, type ScalarNode, type ValueNode } from '../nodes.js';
import { snapped } from './brackets.js';
import { differInUnit, inUnitOf, jointly, withUnitOf } from './magnitudes.js';
import {
  componentsLike,
  componentsOf,
  frameWithout,
  gridDims,
  mapComponents,
  readValue,
  spreadRecord,
  widthsAlong,
} from './parts.js';

const valuesOf = ({ variable }: Labeled): Float64Array =>
  flatValues(numeric(variable)) as Float64Array;

/** `count` equal bins over the finite values of `x`, as NumPy lays them. */
function evenBins(x: ValueNode, count: number): ScalarNode {
  if (x.kind === 'vector') throw mustBe('The bins of a vector', 'a vector of edges', count);
  let [least, most] = [Infinity, -Infinity];
  for (const value of valuesOf(recordIn(x))) {
    if (!Number.isFinite(value)) continue;
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  if (least > most) [least, most] = [0, 1];
  if (least === most) [least, most] = [least - 0.5, most + 0.5];
  const num = readCount('bins', count, 1) + 1;
  const { record } = planSpace('linspace', least, most, { dim: 'bin', num });
  return withUnitOf(x, { kind: 'array', record });
}

function readEdges(bins: ScalarNode): Float64Array {
  if (unitless(bins).kind === 'uncertain') {
    throw mustBe('The edges of bins', 'certain', 'uncertain');
  }
  const edges = valuesOf(recordIn(bins));
  if (edges.length > 1 && edges.every((edge, at) => !at || edge > edges[at - 1])) return edges;
  throw mustBe('The edges of bins', 'two or more increasing numbers', [...edges]);
}

/** The bin that holds `value`, or -1. The last bin has both its edges. */
function binOf(edges: Float64Array, value: number): number {
  let [low, high] = [0, edges.length - 1];
  if (!(value >= edges[low] && value <= edges[high])) return -1;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (value >= edges[middle]) low = middle;
    else high = middle;
  }
  return low;
}

/** Adds each weight to the cell of its point. Each run of `length` points has cells of its own. */
function tally(
  cells: Float64Array,
  edges: readonly Float64Array[],
  [weights, ...points]: readonly Float64Array[],
  length: number,
): void {
  for (let at = 0; at < weights.length; at++) {
    let cell = Math.floor(at / length);
    for (let k = 0; k < edges.length && cell >= 0; k++) {
      const bin = binOf(edges[k], points[k][at]);
      cell = bin < 0 ? -1 : cell * (edges[k].length - 1) + bin;
    }
    if (cell >= 0) cells[cell] += weights[at];
  }
}

/** Counts `x` in bins. The result has the dims that are not counted over, then those of the bins. */
export function histogramOf(values: unknown, options: unknown): FunctionNode {
  const given = readOptions(options, ['bins', 'dims', 'weights', 'density']);
  const density = readFlag('density', given.density);
  const x = readValue('The values of a histogram', values);
  const bins =
    typeof given.bins === 'number' ? evenBins(x, given.bins) : readValue('bins', given.bins);
  const axes = componentsOf(bins);
  const parts = componentsLike(bins, x);
  const points = parts.map((part, k) => inUnitOf(axes[k], part));
  const binDims = gridDims(bins);
  const edges = axes.map(readEdges);
  const weights = readValue('weights', given.weights === undefined ? 1 : given.weights);

  const own = frameOfNode(x);
  axesOf(own.dims, frameOfNode(weights).dims);
  const source = uniteFrames([own, frameOfNode(weights)], 'outer');
  const counted = axesOf(source.dims, given.dims).map((axis) => source.dims[axis]);
  const kept = frameWithout(source, counted);
  binDims.forEach((dim) => checkFree(dim, kept.dims));
  const binShape = edges.map(({ length }) => length - 1);
  const frame: Frame = {
    dims: [...kept.dims, ...binDims],
    shape: [...kept.shape, ...binShape],
    coords: new Map([...kept.coords].filter(([name]) => !binDims.includes(name))),
  };

  function count(records: readonly Labeled[]): Labeled {
    const sampled = records.map(frameOf).find(({ dims }) => dims.includes(SAMPLE));
    const dims = sampled ? [...kept.dims, SAMPLE] : kept.dims;
    const shape = sampled ? [...kept.shape, sizeIn(sampled, SAMPLE)] : kept.shape;
    const lane = counted.map((dim) => sizeIn(source, dim));
    const extent = { dims: [...dims, ...counted], shape: [...shape, ...lane] };
    const columns = records.map(({ variable }, k) => {
      const column = valuesOf(bare(broadcastTo(variable, extent)));
      const rounded = k > 0 && differInUnit(parts[k - 1], axes[k - 1]);
      return rounded ? snapped(column, edges[k - 1]) : column;
    });
    const result = { dims: [...dims, ...binDims], shape: [...shape, ...binShape] };
    const cells = allocate(Float64Array, result.shape);
    tally(cells, edges, columns, sizeOf(lane));
    return spreadRecord(bare(variableOf(cells, 'float64', result)), frame);
  }

  const outputs = mapComponents(weights, (weight) => {
    const counts = withUnitOf(weight, jointly([weight, ...points], count));
    if (!density) return counts;
    const total = reduceNode('sum', counts, binDims, undefined);
    const shares = operateNodes('div', [counts, total], OUTER);
    return axes.reduce(
      (rest, axis, k) => operateNodes('div', [rest, widthsAlong(axis, binDims[k])], OUTER),
      shares,
    ) as ScalarNode;
  });
  return { kind: 'function', inputs: bins, outputs, edges: binDims };
}
