import type { NumericStrided } from '../strided/layout.js';
import { forEachOuter, type LoopPlan, planLoop } from '../strided/plan.js';
import { sizeOf } from '../strided/storage.js';
import { transfer } from '../strided/transfer.js';
import { BLOCK, BLOCK_DEPTH, BLOCK_PITCH, LEFT, PRODUCTS, RIGHT } from './reducing/memory.js';
import { last, otherAxes, pickAxes, worthwhile } from './reducing/panels.js';
import { workspace } from './reducing/workspace.js';
import { reduceWeighted } from './weighted.js';

// Below this many products, copying a pair of matrices costs more than it saves.
const SMALL_PRODUCT = 128;

/** Sums the products of `a` and `b`, which have one shape, over `axes`. `out` has the other axes. */
export function contract(
  a: NumericStrided,
  b: NumericStrided,
  axes: readonly number[],
  out: NumericStrided,
): void {
  const others = otherAxes(a, axes);
  const kept = planLoop([out, pickAxes(a, others), pickAxes(b, others)]);
  const summed = worthwhile(planLoop([pickAxes(a, axes, 0), pickAxes(b, axes, 0)]), 1);
  const rowLoop = longestStill(kept, 2, -1);
  const columnLoop = longestStill(kept, 1, rowLoop);
  const { shape, strides, offsets } = kept;
  if (
    rowLoop < 0 ||
    columnLoop < 0 ||
    shape[rowLoop] * shape[columnLoop] * sizeOf(summed.shape) < SMALL_PRODUCT
  ) {
    return reduceWeighted('sum', a, b, axes, { skipNaN: false, minCount: 0, ddof: 0 }, out);
  }

  const { t, multiply } = workspace();
  const [outRow, aRow] = strides.map((list) => list[rowLoop]);
  const [outColumn, , bColumn] = strides.map((list) => list[columnLoop]);
  const [aStep, bStep] = summed.strides.map(last);
  const run = last(summed.shape);

  const multiplyBlock = (
    to: number,
    aFrom: number,
    bFrom: number,
    rows: number,
    columns: number,
  ): void => {
    let first = true;
    forEachOuter(summed, 1, (starts) => {
      for (let done = 0; done < run; done += BLOCK_DEPTH, first = false) {
        const depth = Math.min(BLOCK_DEPTH, run - done);
        const left = aFrom + starts[0] + done * aStep;
        const right = bFrom + starts[1] + done * bStep;
        transfer(t, LEFT, BLOCK_PITCH, 1, a.data, left, aRow, aStep, rows, depth);
        transfer(t, RIGHT, BLOCK_PITCH, 1, b.data, right, bStep, bColumn, depth, columns);
        multiply(rows, columns, depth, first);
      }
    });
    transfer(out.data, to, outRow, outColumn, t, PRODUCTS, BLOCK_PITCH, 1, rows, columns);
  };

  const batches = shape.map((size, loop) => (loop === rowLoop || loop === columnLoop ? 1 : size));
  forEachOuter({ shape: batches, strides, offsets }, 0, ([to, aFrom, bFrom]) => {
    for (let row = 0; row < shape[rowLoop]; row += BLOCK) {
      for (let column = 0; column < shape[columnLoop]; column += BLOCK) {
        multiplyBlock(
          to + row * outRow + column * outColumn,
          aFrom + row * aRow,
          bFrom + column * bColumn,
          Math.min(BLOCK, shape[rowLoop] - row),
          Math.min(BLOCK, shape[columnLoop] - column),
        );
      }
    }
  });
}

/** The longest loop but `taken` in which `operand` stands still, or -1. */
function longestStill({ shape, strides }: LoopPlan, operand: number, taken: number): number {
  let longest = -1;
  shape.forEach((size, loop) => {
    if (loop !== taken && strides[operand][loop] === 0 && (longest < 0 || size > shape[longest]))
      longest = loop;
  });
  return longest;
}
