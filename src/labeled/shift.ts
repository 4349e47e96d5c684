import { isWhole, mustBe, readEntries, readFlag, readOption } from '../errors/options.js';
import { show } from '../errors/show.js';
import { copyVariable, type Extent, sizeAlong } from '../variable/variable.js';
import { iselLabeled } from './isel.js';
import { derive, type Labeled } from './labeled.js';
import { copyPadded, type Span } from './pad.js';

/** For each shifted dim, the positions that the result reads. */
function readShifts(extent: Extent, shifts: unknown): Span[] {
  return readEntries('The shifts', shifts).map(([dim, by]) => {
    const size = sizeAlong(extent, dim);
    if (!isWhole(by)) throw mustBe(`The shift of ${show(dim)}`, 'a whole number', by);
    return [dim, -by, size];
  });
}

/** Moves the values, and leaves the coordinates where they are. */
export function shiftLabeled(source: Labeled, shifts: unknown, options: unknown): Labeled {
  const spans = readShifts(source.variable, shifts);
  return derive(source, copyPadded(source.variable, spans, readOption(options, 'fill')));
}

/** Moves the values round, so that those that leave one end come in at the other. */
export function rollLabeled(source: Labeled, shifts: unknown, options: unknown): Labeled {
  const lists = readShifts(source.variable, shifts).map(([dim, start, size]) => [
    dim,
    new Int32Array(size).map((_, at) => (at + size + (start % size)) % size),
  ]);
  const rollCoords = readFlag('rollCoords', readOption(options, 'rollCoords'));
  if (!lists.length) return derive(source, copyVariable(source.variable));
  const rolled = iselLabeled(source, Object.fromEntries(lists));
  return rollCoords ? rolled : derive(source, rolled.variable);
}
