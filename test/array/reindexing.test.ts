import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  align,
  AlignmentError,
  array,
  between,
  DimError,
  LabelError,
  nearest,
  periodic,
  PositionError,
  ShapeError,
  slice,
  ValueError,
} from '../../src/index.js';
import { expectThrown } from '../support/thrown.js';

const on = (x, values = Array.from(x, (_, i) => i + 1)) =>
  array(values, { dims: ['x'], coords: { x } });
const pairs = (a) => [a.coords.x.toArray(), a.toArray()];
const line = on([10, 20, 30]);
const empty = on([]);
const twice = on([10, 20, 20, 30], [4, 5, 6, 7]);
const plain = array([1, 2, 3], { dims: ['x'] });

describe('align', () => {
  test('agrees with sets, for any labels', () => {
    const labels = fc.uniqueArray(fc.integer({ min: -9, max: 9 }));
    const property = fc.property(labels, labels, (a, b) => {
      const same = `${a}` === `${b}`;
      const outer = same ? a : [...new Set([...a, ...b])].sort((p, q) => p - q);
      const joins = { inner: a.filter((x) => b.includes(x)), outer, left: a, right: b };
      for (const [join, joined] of Object.entries(joins)) {
        expect(align([on(a), on(b)], { join }).map(pairs)).toEqual(
          [a, b].map((own) => [joined, joined.map((x) => own.indexOf(x) + 1 || NaN)]),
        );
      }
    });
    fc.assert(property, { seed: 4 });
  });

  test('meets one grid in two precisions', () => {
    const [a, b] = align([on([0.25, 0.3, 0.35]), on(new Float32Array([0.3, 0.35, 0.4]))], {
      join: 'outer',
    });
    expect(a.add(b).toArray()).toEqual([NaN, 3, 5, NaN]);
    expect(b.sel({ x: 0.4 }).item()).toBe(3);
  });

  test('joins labels in the dtype that they share', () => {
    const [a, b] = [[47.1], [0.3, 47.1]].map((x) => on(new Float32Array(x)));
    const [joined] = align([a, b], { join: 'outer' });
    expect([joined.coords.x.dtype, joined.sel({ x: 47.1 }).item()]).toEqual(['float32', 1]);
    const mixed = align([on(Int8Array.of(2)), on([0.5, 2])], { join: 'outer' });
    expect(pairs(mixed[0])).toEqual([
      [0.5, 2],
      [NaN, 1],
    ]);
  });

  test('matches NaN with NaN, and puts it last', () => {
    expect(align([on([NaN, 2]), on([1, NaN])], { join: 'outer' }).map(pairs)).toEqual([
      [
        [1, 2, NaN],
        [NaN, 2, 1],
      ],
      [
        [1, 2, NaN],
        [1, NaN, 2],
      ],
    ]);
  });

  test('gives labels to a dim that has none, if its size fits', () => {
    expect(pairs(align([plain, line])[0])).toEqual(pairs(line));
    expectThrown(
      () => align([plain, twice]),
      ShapeError,
      'size 4, but 3 in an array with no labels',
      { dim: 'x' },
    );
  });

  test('copies, and takes no arrays or 0-d ones', () => {
    expect(align([line, line])[0].storage.data).not.toBe(line.storage.data);
    expect(align([])).toEqual([]);
    expect(align([line.isel({ x: 0 }), line])[0].item()).toBe(1);
  });

  test('keeps booleans only where the join or the fill allows', () => {
    const mask = line.gt(1);
    expect(align([mask, on([20])])[0].toArray()).toEqual([true]);
    expect(align([mask, line], { join: 'left' })[0].toArray()).toEqual([0, 1, 1]);
    expect(align([mask, on([5])], { join: 'right', fill: true })[0].toArray()).toEqual([true]);
  });

  test('refuses what it cannot match', () => {
    expectThrown(() => align([line, twice]), LabelError, '20 is repeated', { dim: 'x' });
    expectThrown(() => align([line, on(['a'])]), AlignmentError, 'are numbers, not strings');
    expectThrown(() => align([line, empty], { join: 'exact' }), AlignmentError, '3 and 0');
    expectThrown(() => align([line], { join: 'full' }), ValueError, "'inner', 'outer'");
    expectThrown(() => align([line, 1]), ValueError, 'a named array');
    expect(align([twice, twice])[1].toArray()).toEqual([4, 5, 6, 7]);
  });
});

describe('reindex', () => {
  test('fills each kind of value', () => {
    const x = [20, 5];
    const moved = (values, options?) => on([10, 20], values).reindex({ x }, options).toArray();
    expect(moved(new Int16Array([1, 2]))).toEqual([2, NaN]);
    expect(moved([false, true])).toEqual([1, NaN]);
    expect(moved([false, true], { fill: false })).toEqual([true, false]);
    expect(moved(['a', 'b'], { fill: '?' })).toEqual(['b', '?']);
    expect(moved([new Date(1), new Date(2)]).map(Number)).toEqual([2, NaN]);
    expectThrown(
      () => moved(['a', 'b']),
      ValueError,
      "along 'x', and strings have no NaN; pass { fill }",
    );
    expectThrown(() => moved([1, 2], { fill: 'a' }), ValueError, 'Expected numbers');
  });

  test('keeps the kind of each coordinate', () => {
    const along = (values) => array(values, { dims: ['x'] });
    const x = on([1, 2]).assignCoords({
      id: along(new Int8Array([7, 8])),
      tag: along(['a', 'b']),
      wet: along([true, true]),
    });
    const coords = (labels) =>
      Object.values(x.reindex({ x: labels }).coords).map((c) => c.toArray());
    expect(coords([2, 3])).toEqual([
      [2, 3],
      [8, NaN],
      ['b', ''],
      [true, false],
    ]);
    expect(coords([2])).toEqual([[2], [8], ['b'], [true]]);
  });

  test('reads ISO dates, float32 labels and periodic ones', () => {
    const days = on([new Date('2020-01-01'), new Date('2020-01-02')]);
    expect(pairs(days.reindex({ x: ['2020-01-02'] }))).toEqual([[new Date('2020-01-02')], [2]]);
    expect(
      on(new Float32Array([47.1]))
        .reindex({ x: [47.1] })
        .toArray(),
    ).toEqual([1]);
    expect(
      on([47.1])
        .reindex({ x: new Float32Array([47.1]) })
        .toArray(),
    ).toEqual([1]);
    const turned = line.withIndex('x', periodic(360)).reindex({ x: [380] });
    expect(turned.sel({ x: 20 }).item()).toBe(2);
  });

  test('works from and to no labels, and owns its labels', () => {
    expect(empty.reindex({ x: nearest([1, 2]) }).toArray()).toEqual([NaN, NaN]);
    expect(on(['a']).reindex({ x: [] }).coords.x.dtype).toBe('string');
    const x = new Float64Array([20]);
    const moved = line.reindex({ x });
    x[0] = 0;
    expect(pairs(moved)).toEqual([[20], [2]]);
  });

  test('refuses bad labels', () => {
    expect(twice.reindex({ x: [30] }).toArray()).toEqual([7]);
    expectThrown(() => twice.reindex({ x: [20] }), LabelError, '20 is repeated');
    expectThrown(() => line.reindex({ x: 10 }), ValueError, 'must be a list');
    expectThrown(() => line.reindex({ x: between(1, 2) }), ValueError, "'x'");
    expectThrown(() => line.reindex({ x: ['a'] }), LabelError, 'are numbers, not strings');
    expectThrown(() => line.reindex({ y: [1] }), DimError, "No dim 'y'");
    expectThrown(() => plain.reindex({ x: [1] }), LabelError, 'has no labels');
  });
});

describe('interp', () => {
  const at = (x, targets) => x.interp({ x: targets }).toArray();
  const circle = (x, values?) => on(x, values).withIndex('x', periodic(360));

  test('gives stored values on the labels, whatever lies beside them', () => {
    const x = on([1, 2, 3, 4], [NaN, 5, Infinity, Infinity]);
    expect(at(x, [1.5, 2, 2.5, 3, 3.5, 4, 5, NaN])).toEqual([
      NaN,
      5,
      Infinity,
      Infinity,
      Infinity,
      Infinity,
      NaN,
      NaN,
    ]);
    expect(at(on(new Float32Array([47.1, 47.4])), [47.1, 47.4])).toEqual([1, 2]);
    expect(at(on([1, NaN, 3]), [2, NaN])).toEqual([2, NaN]);
  });

  test('crosses the seam in any stored order, any number of turns away', () => {
    const targets = [315, -45, 1035, 360, 45, Infinity];
    const expected = [2.5, 2.5, 2.5, 1, 1.5, NaN];
    expect(at(circle([0, 90, 180, 270]), targets)).toEqual(expected);
    expect(at(circle([270, 180, 90, 0], [4, 3, 2, 1]), targets)).toEqual(expected);
    expect(at(circle([180, 270, 0, 90], [3, 4, 1, 2]), targets)).toEqual(expected);
    expect(at(circle([-180, -60, 60, 180]), [-180, 180, 120, 240])).toEqual([1, 4, 3.5, 1.5]);
  });

  test('leaves the outside of a regional axis empty', () => {
    expect(at(circle([345, 355, 5, 15]), [0, -10, 180, 16])).toEqual([2.5, 1.5, NaN, NaN]);
    expect(at(circle([10]), [370, 11])).toEqual([1, NaN]);
  });

  test('takes ISO dates, targets over two dims, and empty arrays', () => {
    expect(at(on([new Date('2020-01-01'), new Date('2020-01-03')]), '2020-01-02')).toBe(1.5);
    expect(at(line, array([[15, 25]], { dims: ['a', 'b'] }))).toEqual([[1.5, 2.5]]);
    expect([at(empty, 1), at(empty, [1]), at(line, [])]).toEqual([NaN, [NaN], []]);
    expect(line.gt(1).interp({}).toArray()).toEqual([0, 1, 1]);
  });

  test('interpolates dates among the coordinates, and drops strings', () => {
    const along = (values) => array(values, { dims: ['x'] });
    const x = on([0, 3]).assignCoords({
      day: along([new Date(0), new Date(10)]),
      tag: along(['a', 'b']),
    });
    const { coords } = x.interp({ x: [2] });
    expect(Object.keys(coords)).toEqual(['x', 'day']);
    expect(coords.day.toArray()).toEqual([new Date(7)]);
  });

  test('refuses what has no answer', () => {
    expectThrown(() => at(twice, 15), LabelError, '20 is repeated');
    expectThrown(() => at(twice, 25), LabelError, '20 is repeated');
    expectThrown(() => at(on(['a']), 'a'), LabelError, 'are strings, not numbers or dates');
    expectThrown(() => at(on([1], ['a']), 1), ValueError, 'No arithmetic on strings');
    expectThrown(() => at(plain, 1), LabelError, 'has no labels');
    const grid = array([[1]], { dims: ['x', 'y'], coords: { x: [0], y: [0] } });
    const [x, y] = [[0], [0, 0]].map((values) => array(values, { dims: ['p'] }));
    expectThrown(() => grid.interp({ x, y }), ShapeError, 'sizes must agree');
  });
});

describe('dropping points', () => {
  test('tells the copies of a repeated label apart by position only', () => {
    expect(twice.dropIsel({ x: 1 }).toArray()).toEqual([4, 6, 7]);
    expect(twice.dropSel({ x: 20 }).toArray()).toEqual([4, 7]);
  });

  test('takes every indexer', () => {
    const points = array([0, 2], { dims: ['p'] });
    for (const x of [slice(0, null, 2), [true, false, true], points]) {
      expect(pairs(line.dropIsel({ x }))).toEqual([[20], [2]]);
    }
    expect(line.dropSel({ x: between(15, null) }).toArray()).toEqual([1]);
    expect(line.dropSel({ x: nearest(12) }).toArray()).toEqual([2, 3]);
  });

  test('counts missing dates, and no string, as NaN', () => {
    expect(
      on([1, 2], [new Date(NaN), new Date(0)])
        .dropNaN('x')
        .coords.x.toArray(),
    ).toEqual([2]);
    expect(on([1], ['']).dropNaN('x').size).toBe(1);
  });

  test('refuses bad input', () => {
    expectThrown(() => line.dropSel({ x: 11 }), LabelError, 'No label 11');
    expectThrown(() => line.dropIsel({ x: 3 }), PositionError, 'out of range');
    expectThrown(() => line.dropNaN(), DimError, 'No dim undefined');
    expectThrown(() => line.dropNaN('x', { how: 'some' }), ValueError, "'any', 'all'");
    expectThrown(() => line.dropNaN('x', { minCount: -1 }), ValueError, 'at least 0');
  });
});

describe('sortBy', () => {
  test('keeps ties in order and NaN last, both ways', () => {
    const x = on([1, NaN, 2, 1, NaN]);
    expect(x.sortBy('x').toArray()).toEqual([1, 4, 3, 2, 5]);
    expect(x.sortBy('x', { descending: true }).toArray()).toEqual([3, 1, 4, 2, 5]);
  });

  test('refuses bad keys', () => {
    expectThrown(() => plain.sortBy('x'), DimError, "No coordinate 'x'");
    expectThrown(() => line.sortBy(line.sum()), DimError, 'has one dim, not []');
    expectThrown(() => line.sortBy(line.rename({ x: 'y' })), DimError, "No dim 'y'");
    expectThrown(() => line.sortBy(on([1, 2, 3])), AlignmentError, 'differ at position 0');
    expectThrown(() => line.sortBy(twice), ShapeError, 'size 3');
  });
});

test.each(['__proto__', 'constructor'])('%s is an ordinary dim, also when empty', (dim) => {
  for (const labels of [[], [2, 1]]) {
    const x = on(labels).rename({ x: dim });
    const none = { [dim]: [] };
    const kept = [x.dropSel(none), x.dropIsel(none), x.dropNaN(dim), align([x, x])[0]];
    kept.push(x.reindex({ [dim]: labels }), x.interp({ [dim]: labels }));
    for (const result of [...kept, x.sortBy(dim, { descending: true })])
      expect(result.equals(x)).toBe(true);
  }
});

test('a stacked dim loses points by level, and is aligned only where its levels agree', () => {
  const grid = array(
    [
      [1, 2],
      [3, 4],
    ],
    { dims: ['x', 'y'], coords: { x: [0, 1], y: ['a', 'b'] } },
  );
  const cells = grid.stack({ cell: ['x', 'y'] });
  expect(cells.dropSel({ y: 'a' }).toArray()).toEqual([2, 4]);
  expect(cells.dropSel({ x: 1, y: 'a' }).toArray()).toEqual([1, 2, 4]);
  expect(align([cells, cells])[0].unstack('cell').equals(grid)).toBe(true);
  expectThrown(() => align([cells, cells.sortBy('y')]), AlignmentError, 'unstack, then align');
});
