import type { Layout } from './layout.js';
import { sizeOf } from './storage.js';

/** Nested loops that visit every element of some operands of one shape, in step. */
export interface LoopPlan {
  /** Loop lengths, outermost first. There is always at least one loop. */
  readonly shape: readonly number[];
  /** `strides[operand][loop]` */
  readonly strides: readonly (readonly number[])[];
  /** Where each operand starts. */
  readonly offsets: readonly number[];
}

/**
 * The cheapest loops over `operands`, for work whose order doesn't matter. The first operand
 * leads: its memory is walked forwards, smallest stride innermost, and later operands break ties.
 * Axes of size 1 vanish, and neighbours that are one run in every operand merge.
 */
export function planLoop(operands: readonly Layout[]): LoopPlan {
  const lead = operands[0];
  const offsets = operands.map((operand) => operand.offset);
  const size = sizeOf(lead.shape);
  if (size < 2) return { shape: [size], strides: operands.map(() => [1]), offsets };

  // Sorted by insertion: for so few, the built-in sort costs more than the rest of the plan.
  const axes: number[] = [];
  for (let axis = 0; axis < lead.shape.length; axis++) {
    if (lead.shape[axis] === 1) continue;
    let at = axes.length;
    for (; at > 0 && widerFirst(operands, axes[at - 1], axis) > 0; at--) axes[at] = axes[at - 1];
    axes[at] = axis;
  }

  const shape: number[] = [];
  const strides: number[][] = operands.map(() => []);
  for (const axis of axes) {
    const length = lead.shape[axis];
    const sign = lead.strides[axis] < 0 ? -1 : 1;
    const last = shape.length - 1;
    let merges = last >= 0;
    for (let k = 0; merges && k < operands.length; k++) {
      merges = strides[k][last] === sign * operands[k].strides[axis] * length;
    }
    const loop = merges ? last : last + 1;
    shape[loop] = merges ? shape[last] * length : length;
    for (let k = 0; k < operands.length; k++) {
      const stride = operands[k].strides[axis];
      if (sign < 0) offsets[k] += stride * (length - 1);
      strides[k][loop] = sign < 0 ? 0 - stride : stride;
    }
  }
  return { shape, strides, offsets };
}

function widerFirst(operands: readonly Layout[], a: number, b: number): number {
  for (const { strides } of operands) {
    const difference = Math.abs(strides[b]) - Math.abs(strides[a]);
    if (difference !== 0) return difference;
  }
  return 0;
}

/**
 * Runs all but the `inner` innermost loops of `plan`, and calls `visit` with the operands' offsets
 * at each step. The list of offsets is reused between calls.
 */
export function forEachOuter(
  plan: LoopPlan,
  inner: number,
  visit: (offsets: readonly number[]) => void,
): void {
  const { shape, strides } = plan;
  if (shape.includes(0)) return;
  const offsets = plan.offsets.slice();
  const outer = Math.max(shape.length - inner, 0);
  const counters = new Array<number>(outer).fill(0);
  for (;;) {
    visit(offsets);
    let loop = outer - 1;
    for (; loop >= 0 && ++counters[loop] === shape[loop]; loop--) {
      counters[loop] = 0;
      for (let k = 0; k < offsets.length; k++) offsets[k] -= strides[k][loop] * (shape[loop] - 1);
    }
    if (loop < 0) return;
    for (let k = 0; k < offsets.length; k++) offsets[k] += strides[k][loop];
  }
}
