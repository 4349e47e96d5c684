import { isRowMajor, type Layout } from './layout.js';
import { forEachOuter, type LoopPlan, planLoop } from './plan.js';
import { sizeOf } from './storage.js';

/** `rows` rows of `count` elements. The lists have one entry for each operand. */
export interface Block {
  rows: number;
  count: number;
  readonly offsets: number[];
  readonly rowStrides: readonly number[];
  readonly steps: readonly number[];
}

const SHORT_BLOCK = 128;
// A transposed operand is read down the rows, so a block spans several cache lines of them.
const TRANSPOSED_ROWS = 32;

/**
 * Cuts operands of one shape into blocks of at most `most` elements, shaped to suit the cache.
 * With `inOrder` they follow the first operand's memory exactly. The block object is reused.
 */
export function forEachBlock(
  operands: readonly Layout[],
  most: number,
  visit: (block: Readonly<Block>) => void,
  inOrder = false,
): void {
  const size = sizeOf(operands[0].shape);
  if (size === 0) return;
  if (size <= most && operands.every(isRowMajor)) {
    const steps = operands.map(() => 1);
    const offsets = operands.map((operand) => operand.offset);
    return visit({ rows: 1, count: size, offsets, rowStrides: steps, steps });
  }

  const plan = planLoop(operands);
  const inner = plan.shape.length - 1;
  const transposed = inOrder ? -1 : transposedLoop(plan);
  const across = transposed >= 0 ? transposed : inOrder ? inner - 1 : fillingLoop(plan.shape);
  const width = plan.shape[inner];
  const height = across < 0 ? 1 : plan.shape[across];
  const leastRows = transposed < 0 ? 1 : Math.min(height, TRANSPOSED_ROWS, most);
  const count = Math.min(width, Math.floor(most / leastRows));
  const rows = count < width ? leastRows : Math.floor(most / count);

  const steps = plan.strides.map((strides) => strides[inner]);
  const rowStrides = plan.strides.map((strides) => (across < 0 ? 0 : strides[across]));
  const block: Block = { rows, count, offsets: steps.slice(), rowStrides, steps };
  const shape = plan.shape.map((length, loop) => (loop === across ? 1 : length));
  // Where an operand repeats from row to row, going down first meets the same piece of it again.
  const repeats = !inOrder && rowStrides.some((stride, k) => stride === 0 && steps[k] !== 0);
  const band = repeats ? height : rows;
  forEachOuter({ shape, strides: plan.strides, offsets: plan.offsets }, 1, (starts) => {
    for (let top = 0; top < height; top += band) {
      for (let column = 0; column < width; column += count) {
        block.count = Math.min(count, width - column);
        for (let row = top; row < top + band; row += rows) {
          block.rows = Math.min(rows, height - row);
          for (let k = 0; k < starts.length; k++) {
            block.offsets[k] = starts[k] + row * rowStrides[k] + column * steps[k];
          }
          visit(block);
        }
      }
    }
  });
}

/** The outer loop along which some operand lies closer than along the innermost, or -1. */
function transposedLoop({ shape, strides }: LoopPlan): number {
  const inner = shape.length - 1;
  for (const operand of strides) {
    let closest = inner;
    for (let loop = 0; loop < inner; loop++) {
      if (operand[loop] !== 0 && Math.abs(operand[loop]) < Math.abs(operand[closest])) {
        closest = loop;
      }
    }
    if (closest !== inner && shape[closest] * shape[inner] >= SHORT_BLOCK) return closest;
  }
  return -1;
}

/** The nearest outer loop that makes a block worth its overhead, or else the longest, or -1. */
function fillingLoop(shape: readonly number[]): number {
  const inner = shape.length - 1;
  let longest = inner - 1;
  for (let loop = longest; loop >= 0 && shape[longest] * shape[inner] < SHORT_BLOCK; loop--) {
    if (shape[loop] > shape[longest]) longest = loop;
  }
  return longest;
}
