import fc from 'fast-check';
import { expect } from 'vitest';
import { FileError } from '../../../src/io/file-error.js';

export const whole = (shape) => shape.map((count) => ({ start: 0, step: 1, count }));

export const readAll = async ({ values }) =>
  values.shape.includes(0) ? [] : [...(await values.readBasic(whole(values.shape), {}))];

export const counting = (length, from = 0) => Array.from({ length }, (_, i) => from + i);

const partOf = (size) =>
  fc.oneof(
    fc.subarray(counting(size), { minLength: 1 }).map((list) => Int32Array.from(list)),
    fc
      .tuple(fc.nat(size - 1), fc.integer({ min: 1, max: 3 }), fc.nat(size))
      .map(([start, step, n]) => ({
        start,
        step,
        count: Math.min(n + 1, Math.ceil((size - start) / step)),
      })),
  );

export const keysOf = (shape, numRuns) =>
  fc.sample(fc.tuple(...shape.map(partOf)), { seed: 5, numRuns });

/** The row-major positions that a key selects. */
export function positionsOf(key, shape) {
  return key.reduce(
    (outer, part, axis) => {
      const own = part.count ? counting(part.count).map((i) => part.start + i * part.step) : part;
      return outer.flatMap((position) => [...own].map((i) => position * shape[axis] + i));
    },
    [0],
  );
}

/** Damaged copies of `bytes` must read to their declared sizes, or fail with a `FileError`. */
export async function fuzz(bytes, open, { within = bytes.length, numRuns, alphabet = [] }) {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 127, 128, 255, ...alphabet));
  const at = fc.noBias(fc.nat(within - 1));
  const edits = fc.array(fc.tuple(at, byte), { minLength: 1, maxLength: 3 });
  const outcomes = { read: 0, refused: 0 };
  for (const changes of fc.sample(edits, { seed: 11, numRuns })) {
    const damaged = new Uint8Array(bytes);
    for (const [position, value] of changes) damaged[position] = value;
    try {
      for (const variable of (await open(damaged)).variables.values()) {
        const size = variable.values.shape.reduce((a, b) => a * b, 1);
        expect((await readAll(variable)).length).toBe(size);
      }
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      outcomes.refused++;
    }
  }
  return outcomes;
}
