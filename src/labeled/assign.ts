import { mustBe } from '../errors/options.js';
import type { DType } from '../values/dtype.js';
import { isList } from '../values/ingest.js';
import { assignVariable, checkWritable, storedScalar } from '../variable/assign.js';
import type { Variable } from '../variable/variable.js';
import { checkSizes } from './assign-coords.js';
import { type Frame, frameOf, type Labeled, recordOf } from './labeled.js';
import { checkSharedLabels } from './match.js';
import type { Selection } from './selection.js';

/** Writes a scalar, or a named array whose dims are among the target's, to all of `target`. */
export function fillLabeled(target: Labeled, value: unknown): void {
  assignSelection(target, { frame: frameOf(target), indexers: new Map() }, value);
}

/** Writes to a selection that was planned on the frame of `target`. All or nothing. */
export function assignSelection(target: Labeled, selection: Selection, value: unknown): void {
  const { variable } = target;
  checkWritable(variable);
  const values = readAssigned(value, selection.frame, variable.dtype);
  assignVariable(variable, selection.indexers, values);
}

/** The values to write to a selection with this frame, their dims, sizes and labels checked. */
export function readAssigned(value: unknown, frame: Frame, dtype: DType): Variable {
  if (isList(value)) throw mustBe('The value to write', 'a single value or a named array', value);
  const named = recordOf(value);
  if (!named) return storedScalar(value, dtype);
  // As in arithmetic, an unlabelled dim of size 1 stretches.
  checkSizes(frame, named.variable, 'the value to write', (dim) => !named.coords.has(dim));
  for (const dim of named.variable.dims) {
    checkSharedLabels(
      dim,
      frame.coords,
      named.coords,
      'use align to match the value to the selection',
    );
  }
  return named.variable;
}
