import { expect, test } from 'vitest';
import { array, PositionError, ReadOnlyError } from '../../src/index.js';

const COUNT = 5003;
const range = (length, value = (i) => i) => Array.from({ length }, (_, i) => value(i));
const along = (values) => array(values, { dims: ['point'] });

function grid() {
  const y = Float64Array.from(range(7, (i) => 10 * i));
  const x = range(11, (i) => `x${i}`);
  const field = array(Float64Array.from(range(77)), {
    dims: ['y', 'x'],
    shape: [7, 11],
    coords: { y, x },
  });
  return { field, y };
}

test.each([Int32Array, Float64Array])('labels outlive changes to the inputs: %o', (Type) => {
  const { field, y } = grid();
  const [rows, columns] = [range(COUNT, (i) => (i * i) % 7), range(COUNT, (i) => i % 11)];
  const given = [Type.from(rows), Type.from(columns, (column) => column - 11)];
  const picked = field.isel({ y: along(given[0]), x: along(given[1]) });
  for (const input of [...given, y]) input.fill(1);

  expect(picked.toArray()).toEqual(rows.map((row, i) => 11 * row + columns[i]));
  expect(picked.coords.y.toArray()).toEqual(rows.map((row) => 10 * row));
  expect(picked.coords.x.toArray()).toEqual(columns.map((column) => `x${column}`));
  expect(picked.coords.y.storage.data).toBe(picked.coords.y.storage.data);
  expect(() => picked.coords.y.set({ point: 0 }, 1)).toThrow(ReadOnlyError);
});

test('labels that nobody has read yet pass through other methods', () => {
  const rows = range(COUNT, (i) => i % 7);
  const pick = () => grid().field.isel({ y: along(Int32Array.from(rows)), x: 0 });
  const labels = rows.map((row) => 10 * row);
  expect(pick().add(pick()).coords.y.toArray()).toEqual(labels);
  expect(pick().rename({ point: 'p' }).coords.y.toArray()).toEqual(labels);
  expect(pick().isel({ point: 13 }).coords.y.item()).toBe(60);
  expect(pick().groupBy('y').max().toArray()).toEqual(range(7, (i) => 11 * i));
});

test.each([2 ** 16, 2 ** 16 + 1])('points reach both ends of a dim of %i', (size) => {
  const series = array(Float64Array.from(range(size)), { dims: ['x'] });
  const pick = (...positions) => series.isel({ x: along(Int32Array.from(positions)) }).toArray();
  expect(pick(0, size - 1)).toEqual([0, size - 1]);
  expect(pick(-1, -size)).toEqual([size - 1, 0]);
  for (const wrong of [size, -size - 1, 2 ** 31 - 1, -(2 ** 31)]) {
    for (let at = 0; at < 5; at++) {
      expect(() => pick(...range(5, (i) => (i === at ? wrong : 0)))).toThrow(PositionError);
    }
  }
});
