import { checkFree } from '../../dims/names.js';
import { frameOf, type Labeled } from '../../labeled/labeled.js';
import { uniteFrames } from '../../labeled/match.js';
import { planSpace, type SpaceKind, type SpacePlan } from '../../labeled/spaces.js';
import { allocate } from '../../strided/storage.js';
import { broadcastTo } from '../../variable/broadcast.js';
import { numeric } from '../../variable/numeric.js';
import { copyVariable, deferredVariable } from '../../variable/variable.js';
import { frameOfNode, operateNodes, OUTER } from '../engine/index.js';
import type { ScalarNode, ValueNode } from '../nodes.js';
import { inUnitOf, jointly, withUnitOf } from './magnitudes.js';
import { componentsLike, mapComponents, readValue, spreadNode } from './parts.js';

/** A space between ends of any family, checked but not yet computed. */
export interface SpreadPlan {
  readonly num: number;
  readonly endpoint: boolean;
  /** Its records compute their values on first use. */
  readonly node: ValueNode;
}

/** Checks each pair of ends now, and lays the values between them when they are first read. */
function between(
  plan: (start: number, stop: number) => SpacePlan,
  ends: readonly Labeled[],
): Labeled {
  const { variable: line, name, attrs } = plan(1, 1).record;
  const [[dim], [num]] = [line.dims, line.shape];
  const own = uniteFrames(ends.map(frameOf), 'outer');
  const [starts, stops] = ends.map(
    ({ variable }) =>
      copyVariable(broadcastTo(numeric(variable), own), 'float64').data as Float64Array,
  );
  starts.forEach((start, at) => plan(start, stops[at]));
  const extent = { dims: [dim, ...own.dims], shape: [num, ...own.shape] };
  function compute(): Float64Array {
    const data = allocate(Float64Array, extent.shape);
    starts.forEach((start, at) => {
      const lane = plan(start, stops[at]).record.variable.data as Float64Array;
      for (let i = 0; i < num; i++) data[i * starts.length + at] = lane[i];
    });
    return data;
  }
  const variable = deferredVariable(compute, 'float64', extent);
  return { variable, coords: own.coords, name, attrs };
}

/** Exponents are pure numbers, and ratios mean nothing on a scale with an offset. */
function comparable(kind: SpaceKind, start: ScalarNode, stop: ScalarNode): ScalarNode[] {
  if (kind === 'logspace') return [start, stop].map((end) => inUnitOf(undefined, end));
  if (kind === 'geomspace') operateNodes('div', [stop, start], OUTER);
  return [start, inUnitOf(start, stop)];
}

/** Plans the space `kind`: its own dim, then the union of the dims of its ends. */
export function planBetween(
  kind: SpaceKind,
  from: unknown,
  to: unknown,
  options: unknown,
): SpreadPlan {
  const plan = (start: number, stop: number): SpacePlan => planSpace(kind, start, stop, options);
  const { record, spacing } = plan(1, 1);
  const { num, endpoint } = spacing;
  const [dim] = record.variable.dims;
  const ends = [readValue('start', from), readValue('stop', to)];
  const frame = uniteFrames(ends.map(frameOfNode), 'outer');
  checkFree(dim, [...frame.dims, ...frame.coords.keys()]);
  const model = ends.find((end) => end.kind === 'vector') ?? ends[0];
  const node = mapComponents(model, (_, at) => {
    const [start, stop] = ends.map((end) =>
      spreadNode(end.kind === 'vector' ? componentsLike(model, end)[at] : end, frame),
    );
    const pair = comparable(kind, start, stop);
    return withUnitOf(
      pair[0],
      jointly(pair, (records) => between(plan, records)),
    );
  });
  return { num, endpoint, node };
}
