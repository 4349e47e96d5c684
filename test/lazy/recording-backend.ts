import { lazyArray } from '../../src/lazy/index.js';

export const listed = (part) =>
  part instanceof Int32Array
    ? [...part]
    : Array.from({ length: part.count }, (_, i) => part.start + i * part.step);

const product = (lists) =>
  lists.reduce((points, list) => points.flatMap((point) => list.map((p) => [...point, p])), [[]]);

const zip = (lists) =>
  lists.length === 0 ? [[]] : Array.from(lists[0], (_, i) => lists.map((list) => list[i]));

/** The points that a key visits. It throws if the key breaks a promise of the interface. */
function pointsOf(kind, key, shape) {
  const lists = key.map(listed);
  const sound = lists.every(
    (list, axis) =>
      list.length > 0 &&
      list.every((p) => Number.isInteger(p) && p >= 0 && p < shape[axis]) &&
      (kind === 'Vectorized'
        ? key[axis] instanceof Int32Array && list.length === lists[0].length
        : list.every((p, i) => i === 0 || p > list[i - 1])) &&
      (kind !== 'Basic' || key[axis].step >= 1),
  );
  if (!sound || key.length !== shape.length) throw new Error(`A bad key: ${JSON.stringify(key)}`);
  return kind === 'Vectorized' ? zip(lists) : product(lists);
}

/** A back end of naive loops that notes each request. Until written to, a value is its own offset. */
export function recordingBackend({ shape, chunks, reads = ['Basic'], writes = reads }) {
  const written = new Map();
  const requests = [];
  const offsetOf = (point) => point.reduce((offset, p, axis) => offset * shape[axis] + p, 0);
  const note = (method, kind, key) => {
    const points = pointsOf(kind, key, shape);
    requests.push({ method, key, points });
    return points.map(offsetOf);
  };
  const backend = { shape, chunks, dtype: 'float64', requests, written };
  for (const kind of reads) {
    backend[`read${kind}`] = async (key) =>
      Float64Array.from(note(`read${kind}`, kind, key), (at) => written.get(at) ?? at);
  }
  for (const kind of writes) {
    backend[`write${kind}`] = async (key, values) => {
      const offsets = note(`write${kind}`, kind, key);
      if (offsets.length !== values.length) throw new Error('The values do not fit the key');
      offsets.forEach((at, i) => written.set(at, values[i]));
    };
  }
  return backend;
}

/** A lazy array over such a back end, with the dims x, y and z, or the first of them. */
export function recorded(options) {
  const backend = recordingBackend(options);
  const lazy = lazyArray(backend, { dims: ['x', 'y', 'z'].slice(0, options.shape.length) });
  return { lazy, backend, requests: backend.requests };
}
