import { axisOf } from '../dims/names.js';
import { mustBe, readEntries, readFlag, readOptions } from '../errors/options.js';
import { show } from '../errors/show.js';
import { copyInto, fillWith } from '../strided/copy.js';
import { dtypeWithGaps, gapValue } from '../values/gaps.js';
import { type Slice, slice } from '../variable/slice.js';
import { copyVariable, emptyVariable, type Extent, type Variable } from '../variable/variable.js';
import { iselLabeled } from './isel.js';
import { bare, derive, type Labeled } from './labeled.js';

type Move = [dim: string, by: number, size: number];

function readMoves({ dims, shape }: Extent, shifts: unknown): Move[] {
  return readEntries('The shifts', shifts).map(([dim, by]) => {
    const size = shape[axisOf(dims, dim)];
    if (!Number.isInteger(by)) throw mustBe(`The shift of ${show(dim)}`, 'a whole number', by);
    return [dim, by as number, size];
  });
}

function part(whole: Variable, dim: string, run: Slice): Variable {
  return iselLabeled(bare(whole), { [dim]: run }).variable;
}

/** Moves the values, and leaves the coordinates where they are. */
export function shiftLabeled(source: Labeled, shifts: unknown, options: unknown): Labeled {
  let from = source.variable;
  const moves = readMoves(from, shifts);
  const { fill } = readOptions(options, ['fill']);
  const dtype = dtypeWithGaps(from.dtype, fill);
  const gap = gapValue(dtype, fill, 'A shift leaves a gap');
  const variable = emptyVariable(dtype, from);
  let to = variable;
  for (const [dim, by] of moves) {
    if (!by) continue;
    const [head, tail] = [slice(0, by), slice(by, null)];
    fillWith(part(to, dim, by > 0 ? head : tail), gap);
    to = part(to, dim, by > 0 ? tail : head);
    from = part(from, dim, by > 0 ? slice(0, -by) : slice(-by, null));
  }
  copyInto(to, from);
  return derive(source, variable);
}

/** Moves the values round, so that those that leave one end come in at the other. */
export function rollLabeled(source: Labeled, shifts: unknown, options: unknown): Labeled {
  const lists = readMoves(source.variable, shifts).map(([dim, by, size]) => [
    dim,
    new Int32Array(size).map((_, at) => (at + size - (by % size)) % size),
  ]);
  const rollCoords = readFlag('rollCoords', readOptions(options, ['rollCoords']).rollCoords);
  if (!lists.length) return derive(source, copyVariable(source.variable));
  const rolled = iselLabeled(source, Object.fromEntries(lists));
  return rollCoords ? rolled : derive(source, rolled.variable);
}
