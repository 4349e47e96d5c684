import { sizeOf } from '../../strided/storage.js';
import type { RawVariable } from '../raw.js';
import { elementOf } from './describe.js';

const TARGET_BYTES = 2 ** 22;
const MOST_INHERITED_BYTES = 2 ** 26;
const BYTES_OF_A_STRING = 32;

/**
 * The `given` sizes, with the other dims grown from the last to the first up to about 4 MiB. They
 * grow by whole chunks of the source, so that none of those is read twice.
 */
export function chooseChunks(variable: RawVariable, given: ReadonlyMap<string, number>): number[] {
  const { dims, values } = variable;
  const bytesOf = (shape: readonly number[]): number =>
    sizeOf(shape) * (elementOf(variable).size || BYTES_OF_A_STRING);
  const full = values.shape.map((size) => Math.max(size, 1));
  const startFrom = (source?: readonly number[]): number[] =>
    dims.map((dim, axis) => Math.min(given.get(dim) ?? source?.[axis] ?? 1, full[axis]) || 1);
  const inherited = startFrom(values.chunks);
  const chunks = bytesOf(inherited) > MOST_INHERITED_BYTES ? startFrom() : inherited;
  for (let axis = dims.length - 1; axis >= 0; axis--) {
    if (given.has(dims[axis])) continue;
    const room = Math.max(1, Math.floor(TARGET_BYTES / bytesOf(chunks)));
    const units = Math.ceil(full[axis] / chunks[axis]);
    // Even parts leave the last chunk little padding.
    const factor = Math.ceil(units / Math.ceil(units / room));
    chunks[axis] = Math.min(full[axis], chunks[axis] * factor);
  }
  return chunks;
}
