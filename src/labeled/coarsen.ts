import { axisOf } from '../dims/names.js';
import { ShapeError } from '../errors/errors.js';
import { readChoice, readCount, readEntries, readOptions } from '../errors/options.js';
import { show } from '../errors/show.js';
import type { ReductionName } from '../kernels/reduce.js';
import { isDateDType } from '../values/dtype.js';
import { listIndexer } from '../variable/indexer.js';
import { numeric } from '../variable/numeric.js';
import { recut } from '../variable/recut.js';
import { indexVariable } from '../variable/select.js';
import type { Variable } from '../variable/variable.js';
import { mapCoords } from './coords.js';
import { GROUP } from './group-fold.js';
import { bare, derive, type Frame, type Labeled } from './labeled.js';
import { copyPadded } from './pad.js';
import { reduceLabeled } from './reduce.js';

/** One dim cut into `count` blocks of `width` points, the first from `start`: negative if padded. */
interface Cut {
  readonly dim: string;
  readonly width: number;
  readonly count: number;
  readonly start: number;
}

/** Blocks of neighbouring points, planned without any values. */
export interface Blocks {
  readonly cuts: readonly Cut[];
  /** The frame of a reduced result. */
  readonly frame: Frame;
}

export function planCoarsen(source: Frame, widths: unknown, options?: unknown): Blocks {
  const given = readOptions(options, ['boundary', 'side']);
  const boundary = readChoice('boundary', given.boundary, ['exact', 'trim', 'pad']) ?? 'exact';
  const side = readChoice('side', given.side, ['left', 'right']);
  const shape = [...source.shape];
  const cuts = readEntries('The widths', widths).map(([dim, value]) => {
    const axis = axisOf(source.dims, dim);
    const size = shape[axis];
    const width = readCount(`A block on ${show(dim)}`, value, 1);
    if (boundary === 'exact' && size % width) {
      const message = `Blocks of ${width} don't fill ${show(dim)}, of size ${size}; set boundary to 'trim' or 'pad'`;
      throw new ShapeError(message, { dim, value, allowed: size });
    }
    const count = (shape[axis] = Math[boundary === 'pad' ? 'ceil' : 'floor'](size / width));
    return { dim, width, count, start: side === 'right' ? size - count * width : 0 };
  });
  const dims = cuts.map(({ dim }) => dim);
  const coords = mapCoords(source.coords, dims, (labels) => blockLabels(labels, cuts));
  return { cuts, frame: { dims: source.dims, shape, coords } };
}

/** Reduces each block of an array that has some or all of the planned dims. */
export function reduceBlocks(
  name: ReductionName,
  source: Labeled,
  { cuts, frame }: Blocks,
  options?: unknown,
): Labeled {
  readOptions(options, [
    ...(name === 'var' || name === 'std' ? ['ddof'] : []),
    'skipNaN',
    'minCount',
    'out',
  ]);
  const [blocks, within] = splitBlocks(source.variable, cuts);
  const coords = new Map([...frame.coords].filter(([key]) => source.coords.has(key)));
  return reduceLabeled(name, derive(source, blocks, coords), within, options);
}

/** The mean of the numbers or dates in each block, and the first of its strings or booleans. */
function blockLabels(labels: Variable, cuts: readonly Cut[]): Variable {
  const { dtype } = labels;
  if (dtype !== 'string' && dtype !== 'bool') {
    const [blocks, within] = splitBlocks(labels, cuts);
    const { variable } = reduceLabeled('mean', bare({ ...blocks, dtype: 'float64' }), within, {
      skipNaN: true,
    });
    return isDateDType(dtype)
      ? { ...variable, dtype, data: (variable.data as Float64Array).map(Math.floor) }
      : variable;
  }
  const firsts = cuts.map(({ dim, width, count, start }) => {
    const positions = new Int32Array(count).map((_, k) => Math.max(start + k * width, 0));
    return [dim, listIndexer(positions)] as const;
  });
  return indexVariable(labels, new Map(firsts));
}

/** `source` with a further dim for the points of a block after each cut one, and those dims. */
export function splitBlocks(source: Variable, cuts: readonly Cut[]): [Variable, string[]] {
  const within: string[] = [];
  for (const { dim, width, count, start } of cuts) {
    const { dims, shape, dtype } = source;
    const size = shape[dims.indexOf(dim)];
    if (size === undefined) continue;
    if (count * width > size) {
      if (!isDateDType(dtype)) numeric(source);
      source = copyPadded(source, [[dim, start, count * width]]);
    }
    within.push(GROUP + dim);
    source = recut(source, dim, Math.max(start, 0), [dim, count, width], [GROUP + dim, width, 1]);
  }
  return [source, within];
}
