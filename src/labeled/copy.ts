import { readOption } from '../errors/options.js';
import { copyInto } from '../strided/copy.js';
import { derive, frameOf, type Labeled } from './labeled.js';
import { produce } from './output.js';

/** A row-major copy in the same storage, or in `out`, where any numbers may also go as float64. */
export function copyLabeled(source: Labeled, options?: unknown): Labeled {
  const out = readOption(options, 'out');
  const { variable } = source;
  const copy = produce(frameOf(source), variable.dtype, out, [variable], (target) =>
    copyInto(target, variable),
  );
  return derive(source, copy);
}
