import { LabelError } from '../errors/errors.js';
import { show, showList } from '../errors/show.js';
import { cached } from '../indexes/cached.js';
import { locate, type Located } from '../indexes/locate.js';
import { listOf } from '../indexes/positions.js';
import { Between, Inexact } from '../indexes/selectors.js';
import { isList } from '../values/ingest.js';
import { pointsIndexer } from '../variable/indexer.js';
import { offsetAt } from '../variable/nested.js';
import { recut } from '../variable/recut.js';
import { type Variable, variableOf, viewOf } from '../variable/variable.js';
import type { Frame } from './labeled.js';
import { levelOf, levelsOf } from './levels.js';
import type { SelectionRequest } from './selection.js';

/** Each level as a dim of its own name, kept so that its index is built once. */
const axes = /* @__PURE__ */ new WeakMap<Variable, Variable>();

/** Adds the points of a stacked dim that match every selector. A single label drops its level. */
export function addLevels(
  request: SelectionRequest,
  frame: Frame,
  axis: number,
  selectors: ReadonlyMap<string, unknown>,
): void {
  const dim = frame.dims[axis];
  const levels = new Map(levelsOf(frame.coords, dim));
  let positions!: Int32Array;
  for (const [name, selector] of selectors) {
    const coord = levels.get(name)!;
    const variable = cached(axes, coord.variable, (own) => viewOf(own, [name], own));
    const labelled = { variable, index: levelOf(coord)!.origin.index };
    const how = selector instanceof Inexact ? selector : undefined;
    const target: unknown = how ? how.target : selector;
    const single = !isList(target) && !(target instanceof Between);
    // Only a list finds every match of a label.
    const asList = how ? new Inexact([target], how.method, how.tolerance) : [target];
    const found = locate(labelled, single ? asList : selector) as Exclude<Located, { kind: 'one' }>;
    const own = listOf(found.kind === 'run' ? found.run : found.positions);
    const matching = positions && new Set(own);
    positions = matching ? positions.filter((at) => matching.has(at)) : own;
    if (!single) continue;
    const stored = (at: number): unknown => variable.data[offsetAt(variable, at)];
    // A partial date that covers several labels throws here.
    if (own.some((at) => stored(at) !== stored(own[0])) && typeof target === 'string')
      locate(labelled, selector);
    (request.relabelled ??= new Map()).set(name, recut(variable, name, own[0]));
    levels.delete(name);
  }
  const count = positions.length;
  const left = [...levels.keys()];
  if (left.length ? !count && !left.some((name) => selectors.has(name)) : count !== 1) {
    const value = [...selectors.values()];
    const message = `${count} points of ${show(dim)} have the labels ${showList(value)}`;
    throw new LabelError(message, { dim, value });
  }
  const extent = { dims: left.length > 1 ? [dim] : left, shape: left.length ? [count] : [] };
  request.indexers.set(dim, pointsIndexer(variableOf(positions, 'int32', extent), dim));
}
