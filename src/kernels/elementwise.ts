import type { NumericStrided } from '../strided/layout.js';
import { sizeOf } from '../strided/storage.js';
import { addDirectly } from './direct.js';
import type { OperationName } from './operations.js';
import { runProgram } from './program.js';

const FIRST_SLOTS = [0, 1, 2];
// A smaller sum doesn't repay a look at its layouts.
const LARGE = 4096;

/**
 * Writes one operation of `inputs`, which have the shape of `out`, into `out`. Where they overlap,
 * it is as if the inputs were read first.
 */
export function applyOperation(
  name: OperationName,
  inputs: readonly (NumericStrided | number)[],
  out: NumericStrided,
): void {
  const isLargeSum = (name === 'add' || name === 'sub') && sizeOf(out.shape) >= LARGE;
  if (isLargeSum && addDirectly(out, inputs, name === 'add' ? 1 : -1)) return;
  // Reusing an array's slot keeps the tiles in cache; a constant's must last for every tile, and a
  // broadcast array's may.
  const reusable = inputs.findIndex(
    (input) => typeof input !== 'number' && !input.strides.includes(0),
  );
  const result = reusable < 0 ? inputs.length : reusable;
  const steps = [{ operation: name, to: result, from: FIRST_SLOTS }];
  runProgram({ sources: inputs, steps, result, slots: inputs.length + 1 }, out);
}
