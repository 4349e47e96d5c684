import type { Layout } from './layout.js';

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
  const axes: number[] = [];
  for (let axis = 0; axis < lead.shape.length; axis++) {
    if (lead.shape[axis] === 0) return { shape: [0], strides: operands.map(() => [1]), offsets };
    if (lead.shape[axis] > 1) axes.push(axis);
  }
  if (axes.length === 0) return { shape: [1], strides: operands.map(() => [1]), offsets };
  if (axes.length > 1) axes.sort((a, b) => widerFirst(operands, a, b));

  const shape: number[] = [];
  const strides: number[][] = operands.map(() => []);
  for (const axis of axes) {
    const size = lead.shape[axis];
    const backwards = lead.strides[axis] < 0;
    const steps = operands.map((operand, k) => {
      const stride = operand.strides[axis];
      if (backwards) offsets[k] += stride * (size - 1);
      return backwards ? 0 - stride : stride;
    });
    const last = shape.length - 1;
    const merges = last >= 0 && steps.every((step, k) => strides[k][last] === step * size);
    const loop = merges ? last : last + 1;
    shape[loop] = merges ? shape[last] * size : size;
    for (let k = 0; k < steps.length; k++) strides[k][loop] = steps[k];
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
