import { axisOf, readName } from '../dims/names.js';
import { isWhole, mustBe, readChoice, readOptions } from '../errors/options.js';
import { show } from '../errors/show.js';
import { listIndexer } from '../variable/indexer.js';
import { recut } from '../variable/recut.js';
import { indexVariable } from '../variable/select.js';
import { slice } from '../variable/slice.js';
import { sizeAlong, type Variable, viewOf } from '../variable/variable.js';
import { checkUnused, labelsOrPositions } from './coords.js';
import { iselLabeled } from './isel.js';
import { derive, type Labeled } from './labeled.js';
import { copyPadded, type Span } from './pad.js';

const LABELS = ['start', 'center', 'end'] as const;
const PADS = ['nan', 'wrap'] as const;

/** A read-only view of the windows along one dim, with a new dim for the points of one window. */
export function rollingLabeled(
  source: Labeled,
  along: unknown,
  window: unknown,
  options: unknown,
): Labeled {
  const { dims, shape } = source.variable;
  const axis = axisOf(dims, along);
  const dim = dims[axis];
  const width = readWidth(window, dim, shape[axis]);
  const given = readOptions(options, ['as', 'label', 'pad']);
  const label = readChoice('label', given.label, LABELS);
  const pad = readChoice('pad', given.pad, PADS);
  if (pad && !label) throw mustBe('With pad, label', "'start', 'center' or 'end'", label);
  const name = given.as === undefined ? 'window' : readName('as', given.as);
  checkUnused(name, dims, source.coords);

  // The points of a window that come before the one that labels it.
  const before = label === 'end' ? width - 1 : label === 'center' ? Math.floor(width / 2) : 0;
  const base = pad
    ? padded(source.variable, [dim, -before, shape[axis] + width - 1], pad)
    : source.variable;
  const count = base.shape[axis] - width + 1;
  const { coords } = pad ? source : iselLabeled(source, { [dim]: slice(before, before + count) });
  const windows = recut(base, dim, 0, [dim, count, 1], [name, width, 1]);
  const windowCoord = labelsOrPositions({ ...windows, coords }, name);
  const view = viewOf(windows, windows.dims, windows, 'a rolling view');
  return derive(source, view, new Map(coords).set(name, windowCoord));
}

function readWidth(value: unknown, dim: string, size: number): number {
  if (isWhole(value) && value >= 1 && value <= size) {
    return value;
  }
  throw mustBe(
    `A window on ${show(dim)}`,
    `a whole number from 1 to its size, ${size}`,
    value,
    dim,
  );
}

/** A copy of a span that reaches beyond both ends. Storage that has no NaN widens to float64. */
function padded(source: Variable, span: Span, pad: (typeof PADS)[number]): Variable {
  if (pad === 'nan') {
    if (source.dtype === 'string') throw mustBe('For strings, pad', "'wrap'", pad);
    return copyPadded(source, [span]);
  }
  const [dim, start, count] = span;
  const size = sizeAlong(source, dim);
  const positions = new Int32Array(count).map((_, k) => (size + start + k) % size);
  return indexVariable(source, new Map([[dim, listIndexer(positions)]]));
}
