import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { array, slice } from '../../src/index.js';
import { RECORD } from '../../src/labeled/labeled.js';
import { lazyArray } from '../../src/lazy/index.js';
import { memoryBackend } from '../../src/lazy/lazy-variable.js';
import { recordingBackend } from './recording-backend.js';

const RUNS = { seed: 5, numRuns: 120 };

const count = (length, value = (i) => i) => Array.from({ length }, (_, i) => value(i));
const sizeOf = (shape) => shape.reduce((a, b) => a * b, 1);
const numbered = (shape, options, value) =>
  array(Float64Array.from(count(sizeOf(shape), value)), { shape, ...options });

/** Each run draws its choices from one seed: `draw(n)` is a whole number below n. */
const draws = fc.integer().map((seed) => () => {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
});

function drawIndexer(draw, size, sizes) {
  const position = () => draw(2 * size) - size;
  const kind = size === 0 ? 0 : draw(9);
  if (kind < 2) {
    const bound = () => (draw(4) ? null : position());
    return slice(bound(), bound(), [1, 2, 3, -1, -2][draw(5)]);
  }
  if (kind === 2) return position();
  if (kind === 3) return count(draw(7), position);
  if (kind === 4) return count(size, () => draw(4) > 0);
  // Points may lie along new dims, or along those that the array has.
  const names = Object.keys(sizes);
  const dims = [...new Set(count(1 + draw(2), () => (draw(2) ? 'p' : names[draw(names.length)])))];
  return numbered(
    dims.map((dim) => sizes[dim]),
    { dims },
    position,
  );
}

function drawStep(draw, { dims, sizes, coords }, turn) {
  const kind = draw(8);
  const dim = dims[draw(dims.length)];
  if (kind === 0 || dim === undefined) {
    const order = dims.map((name) => [draw(100), name]).sort((a, b) => a[0] - b[0]);
    return (a) => a.transpose(order.map(([, name]) => name));
  }
  if (kind === 1) {
    const other = dims[draw(dims.length)];
    return (a) => a.rename(other === dim ? { [dim]: `r${turn}` } : { [dim]: other, [other]: dim });
  }
  const labels = coords[dim]?.toArray() ?? [];
  if (kind === 2 && labels.length > 0 && new Set(labels).size === labels.length) {
    const wanted = count(1 + draw(4), () => labels[draw(labels.length)]);
    return (a) => a.sel({ [dim]: wanted });
  }
  const zipped = { p: 2 + draw(4), q: 1 + draw(3), ...sizes };
  const indexers = dims
    .filter(() => draw(3) > 0)
    .map((name) => [name, drawIndexer(draw, sizes[name], zipped)]);
  return (a) => a.isel(Object.fromEntries(indexers));
}

/** One chain of steps, taken on a lazy array and on an array that holds its own offsets. */
function drawChain(draw, makeBackend) {
  const shape = count([0, 1, 2, 2, 3, 3, 3, 4][draw(8)], () => 1 + draw(7));
  // A long axis puts points far enough apart to be read separately.
  if (shape.length > 0 && shape.length < 3 && draw(3) === 0) shape[shape.length - 1] = 700;
  const dims = ['w', 'x', 'y', 'z'].slice(0, shape.length);
  const coords = shape.length > 0 ? { w: count(shape[0], (i) => 10 * i) } : {};
  const options = { dims, coords, name: 'v', attrs: { units: 'm' } };
  const backend = makeBackend(shape, () => numbered(shape, options));
  let [lazy, eager] = [lazyArray(backend, options), numbered(shape, options)];
  for (let turn = 0, turns = 1 + draw(4); turn < turns && eager.size < 3000; turn++) {
    const step = drawStep(draw, eager, turn);
    let next;
    try {
      next = step(eager);
    } catch (error) {
      expect(() => step(lazy)).toThrow(error.message);
      continue;
    }
    if (next.size < 3000) [lazy, eager] = [step(lazy), next];
  }
  return { lazy, eager, backend };
}

const chunkOf = (point, chunks) => point.map((p, axis) => Math.floor(p / chunks[axis])).join();

function pointAt(offset, shape) {
  return shape.map((size, axis) => Math.floor(offset / sizeOf(shape.slice(axis + 1))) % size);
}

/** A value over some of the dims of `target`, in reverse order. */
function drawValue(draw, target) {
  const dims = target.dims.filter(() => draw(4) > 0).reverse();
  return numbered(
    dims.map((dim) => target.sizes[dim]),
    { dims },
    (i) => -1 - i,
  );
}

/** What a loop over the selection in row-major order would leave at each offset. */
function expectedWrites(eager, value) {
  const values = eager.copy().fill(value).toFloat64Array();
  return new Map(Array.from(eager.toFloat64Array(), (offset, i) => [offset, values[i]]));
}

const sorted = (map) => [...map].sort((a, b) => a[0] - b[0]).join(' ');

describe.each([false, true])('with chunks: %s', (chunked) => {
  const drawChunks = (draw, shape) =>
    chunked ? shape.map((size) => 1 + draw(size + 1)) : undefined;

  test.each(['Basic', 'Basic Outer', 'Basic Vectorized', 'Basic Outer Vectorized'])(
    'a chain of selections loads what the eager one gives, from %s',
    async (kinds) => {
      const property = fc.asyncProperty(draws, async (start) => {
        const draw = start();
        const { lazy, eager, backend } = drawChain(draw, (shape) =>
          recordingBackend({ shape, chunks: drawChunks(draw, shape), reads: kinds.split(' ') }),
        );
        expect(backend.requests).toEqual([]);
        expect([lazy.dims, lazy.shape]).toEqual([eager.dims, eager.shape]);
        expect(JSON.stringify(await lazy.load())).toBe(JSON.stringify(eager));
        if (!chunked) return;
        const { chunks, shape, requests } = backend;
        const read = requests.flatMap(({ points }) => [
          ...new Set(points.map((p) => chunkOf(p, chunks))),
        ]);
        const needed = Array.from(eager.toFloat64Array(), (at) =>
          chunkOf(pointAt(at, shape), chunks),
        );
        expect(read.sort()).toEqual([...new Set(needed)].sort());
      });
      await fc.assert(property, RUNS);
    },
  );

  test.each(['Basic', 'Outer', 'Vectorized', 'Basic Outer', 'Basic Outer Vectorized'])(
    'a write through a chain reaches each selected position once, and no other, by %s',
    async (kinds) => {
      const property = fc.asyncProperty(draws, async (start) => {
        const draw = start();
        const { lazy, eager, backend } = drawChain(draw, (shape) =>
          recordingBackend({
            shape,
            chunks: drawChunks(draw, shape),
            reads: ['Basic'],
            writes: kinds.split(' '),
          }),
        );
        const value = drawValue(draw, eager);
        await lazy.write(value);
        const expected = expectedWrites(eager, value);
        expect(sorted(backend.written)).toBe(sorted(expected));
        expect(backend.requests.flatMap(({ points }) => points).length).toBe(expected.size);
      });
      await fc.assert(property, RUNS);
    },
  );
});

test('the back end over memory reads and writes like its array', async () => {
  const property = fc.asyncProperty(draws, async (start) => {
    const draw = start();
    let stored;
    const { lazy, eager } = drawChain(draw, (_, make) =>
      memoryBackend((stored = make())[RECORD].variable),
    );
    expect(JSON.stringify(await lazy.load())).toBe(JSON.stringify(eager));
    const value = drawValue(draw, eager);
    await lazy.write(value);
    const expected = expectedWrites(eager, value);
    expect(stored.toFloat64Array().join()).toBe(
      count(stored.size, (at) => expected.get(at) ?? at).join(),
    );
  });
  await fc.assert(property, RUNS);
});
