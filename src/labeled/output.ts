import { ReadOnlyError, ValueError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { otherSize } from '../errors/sizes.js';
import { wrongValueKind } from '../errors/wording.js';
import { copyInto } from '../strided/copy.js';
import type { Strided } from '../strided/layout.js';
import { mayOverlap } from '../strided/overlap.js';
import { type DType, kindOf } from '../values/dtype.js';
import { broadcastTo } from '../variable/broadcast.js';
import { emptyVariable, sizeAlong, type Variable } from '../variable/variable.js';
import { type Frame, readArray } from './labeled.js';
import { checkSameDims, checkSharedLabels } from './match.js';

/**
 * The values of a result: new memory, or a view of the user's `out` in the order of `frame`.
 * `write` sets every element of its target, which shares no memory with `inputs`. Whatever can
 * fail must be checked before it starts to write.
 */
export function produce(
  frame: Frame,
  dtype: DType,
  out: unknown,
  inputs: readonly Strided[],
  write: (target: Variable) => void,
): Variable {
  const target = out === undefined ? emptyVariable(dtype, frame) : checkOut(frame, dtype, out);
  if (out !== undefined && inputs.some((input) => mayOverlap(target, input))) {
    const apart = emptyVariable(dtype, frame);
    write(apart);
    copyInto(target, apart);
  } else {
    write(target);
  }
  return target;
}

/** A view of `out` in the order of `frame`, once it is known to fit the result. */
export function checkOut(frame: Frame, dtype: DType, out: unknown): Variable {
  const { variable, coords } = readArray('out', out);
  const { readOnly } = variable;
  if (readOnly) {
    throw new ReadOnlyError(`out is ${readOnly}, which is read-only`, { value: readOnly });
  }
  checkSameDims(frame, variable);
  const holds = variable.dtype === 'float64' && kindOf(dtype) === 'number';
  if (variable.dtype !== dtype && !holds) {
    const [wanted, given] = [dtype, variable.dtype].map(kindOf);
    const message =
      wanted === given
        ? `out must have the dtype ${show(dtype)}, not ${show(variable.dtype)}`
        : wrongValueKind(wanted, given);
    throw new ValueError(message, { value: variable.dtype, allowed: dtype });
  }
  frame.dims.forEach((dim, axis) => {
    const allowed = frame.shape[axis];
    const value = sizeAlong(variable, dim);
    if (value !== allowed) throw otherSize(dim, allowed, value, 'out', 'the result');
    checkSharedLabels(dim, frame.coords, coords, "out must have the result's labels");
  });
  return broadcastTo(variable, frame);
}
