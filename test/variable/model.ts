// Random views and keys, and a naive model of indexing that lists where each result lies.
import fc from 'fast-check';
import { storageType } from '../../src/values/dtype.js';
import { readIndexer, readNamedIndexer } from '../../src/variable/indexer.js';
import { slice } from '../../src/variable/slice.js';
import { variableOf } from '../../src/variable/variable.js';

const product = (shape) => shape.reduce((a, b) => a * b, 1);
const upTo = (count) => Array.from({ length: count }, (_, i) => i);

/** Every place in an extent, in row-major order, as positions by name. */
export function placesIn({ dims, shape }) {
  return dims.reduce(
    (places, dim, axis) =>
      places.flatMap((place) => upTo(shape[axis]).map((i) => ({ ...place, [dim]: i }))),
    [{}],
  );
}

export const addressOf = ({ dims, strides, offset }, place) =>
  dims.reduce((sum, dim, axis) => sum + strides[axis] * place[dim], offset);

export const valuesOf = (view) => placesIn(view).map((place) => view.data[addressOf(view, place)]);

/** A transposed, reversed and stepped view; `steps` of 0 broadcast. */
export function drawView(g, extent, dtype, steps = [1, 1, -1, 2, -2]) {
  const { shape } = extent;
  const strides = shape.map(() => 0);
  let offset = g(fc.nat, 2);
  let span = 1;
  for (const axis of g(fc.shuffledSubarray, upTo(shape.length), { minLength: shape.length })) {
    const step = g(fc.constantFrom, ...steps);
    strides[axis] = step * span;
    if (step < 0) offset -= strides[axis] * Math.max(shape[axis] - 1, 0);
    span *= Math.max(Math.abs(step) * shape[axis], 1);
  }
  const first = g(fc.nat, 1000);
  const stored = upTo(span + 2).map((i) => (dtype === 'string' ? `s${first + i}` : first + i));
  const data = storageType(dtype).from(stored);
  return { ...extent, data, dtype, strides, offset, readOnly: undefined };
}

export function drawExtent(g) {
  const dims = ['a', 'b', 'c', 'd'].slice(0, g(fc.constantFrom, 2, 3, 1, 4, 0));
  const sizes = dims.length > 2 ? [3, 7, 6, 2, 1, 0] : [3, 20, 1, 45, 0];
  return { dims, shape: dims.map(() => g(fc.constantFrom, ...sizes)) };
}

export const CHOICES = {
  basic: ['whole', 'one', 'slice'],
  outer: ['list', 'mask', 'whole', 'one', 'slice'],
  vectorized: ['points', 'points', 'points', 'list', 'mask', 'whole', 'one', 'slice'],
};

/** Indexers, the extent that they give, and `sourceOf`, which maps a result's place back. */
export function drawKey(g, source, choices) {
  const sizes = { p: g(fc.constantFrom, 3, 1, 30, 0), q: 2 };
  const indexers = new Map();
  const along = {};
  const lookUp = {};
  const pointed = [];
  source.dims.forEach((dim, axis) => {
    const size = source.shape[axis];
    const choice = size === 0 ? 'whole' : g(fc.constantFrom, ...choices);
    const position = () => g(fc.integer, { min: -size, max: size - 1 });
    const keep = (given, positions) => {
      if (given) indexers.set(dim, readIndexer(given, dim, size));
      sizes[dim] = positions.length;
      along[dim] = [dim];
      lookUp[dim] = (place) => (positions[place[dim]] + size) % size;
    };
    if (choice === 'whole') keep(undefined, upTo(size));
    if (choice === 'points') pointed.push([dim, size]);
    if (choice === 'one') {
      const given = position();
      indexers.set(dim, readIndexer(given, dim, size));
      along[dim] = [];
      lookUp[dim] = () => (given + size) % size;
    }
    if (choice === 'slice') {
      const [start, step] = [g(fc.nat, size - 1), g(fc.constantFrom, 1, -1, 2, -3)];
      const positions = upTo(size).map((i) => start + i * step);
      keep(
        slice(start, null, step),
        positions.filter((i) => i >= 0 && i < size),
      );
    }
    if (choice === 'list') {
      const positions = upTo(g(fc.nat, 5)).map(position);
      keep(positions, positions);
    }
    if (choice === 'mask') {
      const mask = upTo(size).map(() => g(fc.boolean));
      keep(
        mask,
        upTo(size).filter((i) => mask[i]),
      );
    }
  });
  for (const [dim, size] of pointed) {
    const dims = g(fc.shuffledSubarray, Object.keys(sizes), { minLength: 1, maxLength: 2 });
    const shape = dims.map((name) => sizes[name]);
    const seed = g(fc.nat, 1000);
    const data = Float64Array.from(
      upTo(product(shape)),
      (i) => ((seed + i * i * 7) % (2 * size)) - size,
    );
    const points = variableOf(data, 'float64', { dims, shape });
    indexers.set(dim, readNamedIndexer(points, dim, size));
    along[dim] = dims;
    lookUp[dim] = (place) => (data[addressOf(points, place)] + size) % size;
  }
  const dims = [...new Set(source.dims.flatMap((dim) => along[dim]))];
  const sourceOf = (place) =>
    Object.fromEntries(source.dims.map((dim) => [dim, lookUp[dim](place)]));
  return { indexers, extent: { dims, shape: dims.map((dim) => sizes[dim]) }, sourceOf };
}
