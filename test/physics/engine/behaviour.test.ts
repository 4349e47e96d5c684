import { describe, expect, test } from 'vitest';
import {
  AlignmentError,
  array,
  DimError,
  PositionError,
  ShapeError,
  slice,
  ValueError,
} from '../../../src/index.js';
import { functionArray, normal, quantity, uncertain, vector } from '../../../src/physics/index.js';
import { expectThrown } from '../../support/thrown.js';
import { FAMILIES, forSeeds, nest, plain } from './nests.js';

const along = (dim, values, options = {}) => array(values, { dims: [dim], ...options });
const line = (...values) => along('x', values);
const read = (q) => [q.value.toArray(), String(q.unit)];

describe('units', () => {
  const km = quantity(line(1, 2), 'km');

  test('a comparison gives a plain array of booleans', () => {
    expect(km.gt(quantity(line(1500, 1500), 'm')).equals(line(false, true))).toBe(true);
  });

  test('text is refused as text, and not for its unit', () => {
    expectThrown(() => km.add('1'), ValueError, 'string');
  });

  test('an omitted bound or filler suits any unit', () => {
    expect(read(km.clip(null, quantity(line(1500, 1500), 'm')))).toEqual([[1, 1.5], 'km']);
    expect(read(km.where(line(true, false)))).toEqual([[1, NaN], 'km']);
  });

  test('temperatures convert with their offset', () => {
    const warmer = quantity(line(10, 30), 'degC').maximum(quantity(line(68, 68), 'degF'));
    expect(warmer.value.allClose(line(20, 30))).toBe(true);
  });

  test('out keeps its own unit', () => {
    const out = quantity(line(0, 0), 'm');
    km.add(km, { out });
    expect(read(out)).toEqual([[2000, 4000], 'm']);
  });

  test('the unit of weights multiplies a sum and cancels in a mean', () => {
    const weighted = km.weighted(quantity(line(1, 3), 's'));
    expect(read(weighted.sum())).toEqual([7, 'km s']);
    expect(read(weighted.mean())).toEqual([1.75, 'km']);
    expect(read(km.dot(quantity(line(1, 3), 's'), 'x'))).toEqual([7, 'km s']);
  });

  test('a product counts the points that a component is broadcast over', () => {
    const { y } = vector({ x: km, y: quantity(array(3, { dims: [] }), 'km') }).prod('x');
    expect(read(y)).toEqual([9, 'km2']);
    expectThrown(() => km.prod('x', { skipNaN: true }), ValueError, "not 'km'");
  });

  test('a name stays, and a units attribute goes once it is wrong', () => {
    const named = along('x', [4], { name: 'area', attrs: { units: 'm2', source: 'survey' } });
    const area = quantity(named, 'm2');
    for (const { value } of [area.sqrt(), area.to('km2'), area.maximum(area.to('km2')).sqrt()]) {
      expect([value.name, value.attrs]).toEqual(['area', { source: 'survey' }]);
    }
  });

  test('equality converts units, and tells families apart', () => {
    expect(km.equals(quantity(line(1000, 2000), 'm'))).toBe(true);
    for (const other of [quantity(line(1, 2), 'm'), quantity(line(1, 2), 's'), line(1, 2), 1]) {
      expect(km.equals(other)).toBe(false);
    }
    const near = quantity(line(1001, 2000), 'm');
    expect([km.allClose(near), km.allClose(near, { atol: 0.002 })]).toEqual([false, true]);
  });
});

describe('samples', () => {
  const draw = (seed, samples = 20) => normal(line(1, 2), 0.5, { samples, seed });

  test('one source is correlated with itself', () => {
    const g = draw(1);
    expect(g.sub(g).spread().toArray()).toEqual([0, 0]);
    expect(g.sum().sub(g.at(0)).sub(g.at(1)).spread().item()).toBeLessThan(1e-15);
  });

  test('they count in equality', () => {
    expect([draw(1), draw(2), draw(1, 5)].map((g) => g.equals(draw(1)))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('unequal counts throw, even a count of one', () => {
    expectThrown(() => draw(1).add(draw(2, 5)), ShapeError, '20 samples and another 5');
    expectThrown(() => draw(1).dot(draw(2, 1), 'x'), ShapeError, '20 samples and another 1');
  });

  test('two sources with one seed throw, however they meet', () => {
    const out = draw(3);
    draw(1).neg({ out });
    const derived = [draw(1).add(draw(2)).mean(), vector({ x: line(0, 0), y: draw(1) }), out];
    for (const g of derived) expectThrown(() => g.mul(draw(1)), ValueError, 'the seed 1');
  });
});

describe('vectors', () => {
  const v = () => vector({ x: line(1, 2), y: along('t', [3, 4, 5]) });

  test('a component keeps its own dims', () => {
    const { x, y, dims } = v()
      .transpose()
      .mul(2)
      .isel({ t: [2] });
    expect([dims, x.toArray(), y.toArray()]).toEqual([['t', 'x'], [2, 4], [10]]);
  });

  test('a component of size 1 stretches', () => {
    const short = vector({ x: line(7), y: line(1, 2, 3) });
    expect([short.at(2).x.item(), short.sum().x.item()]).toEqual([7, 21]);
  });

  test('a level of a stacked dim selects from each component', () => {
    const grid = array(
      [
        [1, 2],
        [3, 4],
      ],
      { dims: ['i', 'j'], coords: { i: [0, 1], j: ['a', 'b'] } },
    );
    const cells = grid.stack({ cell: ['i', 'j'] });
    const field = vector({ x: cells, y: along('t', [5]) });
    for (const labels of [{ i: 1 }, { j: ['b'] }, { i: 0, j: 'b' }]) {
      const { x, y, dims } = field.sel(labels);
      const expected = cells.sel(labels);
      expect([x.equals(expected), y.dims, dims]).toEqual([true, ['t'], [...expected.dims, 't']]);
    }
  });

  test('components keep a coordinate that they disagree on', () => {
    const rows = array(
      [
        [1, 2],
        [3, 4],
      ],
      { dims: ['row', 'x'], coords: { row: [8, 9] } },
    );
    const { x, y, coords } = vector({ x: rows.at(0), y: rows.at(1) }).isel({ x: [1] });
    expect([x.coords.row.item(), y.coords.row.item(), coords]).toEqual([8, 9, {}]);
  });

  test('2-D and 3-D do not mix', () => {
    const space = vector({ x: line(1, 2), y: line(1, 2), z: line(1, 2) });
    expectThrown(() => v().add(space), ShapeError, "A 2-D vector can't be combined with a 3-D");
  });

  test('a component of out may be an operand', () => {
    const out = vector({ x: line(2, 3), y: line(4, 5) });
    out.mul(out.x, { out });
    expect([out.x.toArray(), out.y.toArray()]).toEqual([
      [4, 9],
      [8, 15],
    ]);
  });

  test('an out that does not fit is left as it was', () => {
    const out = vector({ x: quantity(line(0, 0), 'm'), y: quantity(array(0, { dims: [] }), 'm') });
    const source = quantity(vector({ x: line(1, 2), y: line(3, 4) }), 'm');
    expectThrown(() => source.neg({ out }), DimError, "'x'");
    expectThrown(() => source.neg({ out: out.x }), ValueError, 'out must be a 2-D vector');
    expectThrown(() => source.x.neg({ out: line(0, 0) }), ValueError, 'out must be a quantity');
    expect(out.x.value.toArray()).toEqual([0, 0]);
  });
});

describe('function arrays', () => {
  const outputs = along('x', [5, 6, 7], { coords: { x: ['a', 'b', 'c'] } });
  const points = functionArray({ inputs: line(0, 1, 5), outputs });
  const bins = functionArray({ inputs: line(0, 1, 3, 9), outputs });
  const parts = (f) => [f.inputs.toArray(), f.outputs.toArray()];

  test('inputs are selected with the outputs', () => {
    expect(parts(points.sel({ x: ['c', 'a'] }))).toEqual([
      [5, 0],
      [7, 5],
    ]);
    expect(parts(points.rolling('x', 2).mean('window'))).toEqual([
      [0.5, 3],
      [5.5, 6.5],
    ]);
  });

  test.each([
    [slice(1, null), [1, 3, 9], [6, 7]],
    [slice(1, null, -1), [3, 1, 0], [6, 5]],
    [slice(2, null, 5), [3, 9], [7]],
    [slice(0, 0), [0], []],
    [
      [2, 1],
      [9, 3, 1],
      [7, 6],
    ],
    [
      [true, true, false],
      [0, 1, 3],
      [5, 6],
    ],
  ])('edges follow their bins: %#', (x, edges, values) => {
    expect(parts(bins.isel({ x }))).toEqual([edges, values]);
    expect(parts(bins.rename({ x: 'y' }).isel({ y: x }))).toEqual([edges, values]);
  });

  test('what would break the edges is refused', () => {
    for (const x of [1, [0, 2], [1, 1], slice(0, 3, 2), along('p', [0, 1])]) {
      expectThrown(() => bins.isel({ x }), PositionError, "bin edges along 'x'", { dim: 'x' });
    }
    expectThrown(() => bins.rolling('x', 2), PositionError, 'bin edges');
    const one = functionArray({ inputs: line(0, 1), outputs: line(5) });
    expectThrown(() => one.add(line(1, 2)), ShapeError, "1 bin, which can't stretch to 2");
  });

  test('a reduction averages the inputs: points, the centres of bins, or dates', () => {
    expect(parts(points.sum())).toEqual([2, 18]);
    expect(parts(bins.max('x', { keepDims: true }))).toEqual([[8.5 / 3], [7]]);
    const dated = functionArray({ inputs: line(new Date(0), new Date(10)), outputs: line(1, 2) });
    expect(parts(dated.sum())).toEqual([new Date(5), 3]);
  });

  test('arithmetic demands equal inputs, in any unit', () => {
    const on = (values, unit) =>
      functionArray({ inputs: quantity(line(...values), unit), outputs });
    const f = on([100, 700, 1100], 'm');
    expect(f.add(on([0.1, 0.7, 1.1], 'km')).outputs.toArray()).toEqual([10, 12, 14]);
    for (const other of [on([100, 700, 1101], 'm'), on([100, 700, 1100], 's'), points, bins]) {
      expectThrown(() => f.add(other), AlignmentError, 'different inputs');
    }
  });
});

describe('bad input', () => {
  const mistakes = (random) => [
    (x) => x.mean('d'),
    (x) => x.sum(['a', 'a']),
    (x) => x.mean(':'),
    (x) => x.mean('a', { ddof: 1 }),
    (x) => x.quantile(2),
    (x) => x.isel({ b: 9 }),
    (x) => x.rename({ a: 'b' }),
    (x) => x.add(along('d', [1])),
    (x) => x.add(along('b', [1, 2])),
    (x) => x.add(along('a', [1, 2, 3], { coords: { a: [1, 2, 3] } })),
    (x) => x.add(plain(random, ['a']), { broadcast: 'exact' }),
    (x) => x.add(1, { brodcast: 'outer' }),
    (x) => x.add('1'),
    (x) => x.neg({ out: [] }),
    (x) => x.round(0.5),
    (x) => x.rolling('b', 9),
    (x) => x.rolling('b', 2, { as: 'c' }),
    (x) => x.rolling('b', 2, { pad: 'nan' }),
    (x) => x.weighted(along('d', [1])).mean(),
    (x) => x.weighted(along('c', [1, NaN])).mean(),
  ];
  const errorOf = (call) => {
    try {
      call();
    } catch (error) {
      return error;
    }
    return expect.fail(`${call} did not throw`);
  };

  test.each(Object.entries(FAMILIES))('%s fails in the words of a named array', (_, layers) => {
    forSeeds(2, (random) => {
      const { whole, planes } = nest(random, layers);
      for (const mistake of mistakes(random)) {
        const [got, expected] = [whole, planes[0][0]].map((x) => errorOf(() => mistake(x)));
        expect(String(got), String(mistake)).toBe(String(expected));
      }
    });
  });

  test.each([[[1]], [{ kind: 'array' }], [undefined], [null]])('%j is no operand', (operand) => {
    for (const x of [
      quantity(line(1), 'm'),
      normal(line(1), 1),
      vector({ x: line(1), y: line(1) }),
    ]) {
      expectThrown(() => x.add(operand), ValueError, 'operand of add must be');
    }
  });

  test.each(Object.entries(FAMILIES))('%s is no operand for a named array', (_, layers) => {
    forSeeds(1, (random) => {
      const {
        whole,
        planes: [[x]],
      } = nest(random, layers);
      const calls = [
        () => x.add(whole),
        () => x.dot(whole, 'a'),
        () => x.weighted(whole),
        () => x.neg({ out: whole }),
      ];
      for (const call of calls)
        expectThrown(call, ValueError, `not an instance of ${whole.constructor.name}`);
    });
  });
});

describe('printing', () => {
  const nominal = along('x', [1, 2], { name: 'd', coords: { x: [10, 20] }, attrs: { by: 'tape' } });
  const samples = array(
    [
      [0, 2],
      [2, 2],
    ],
    { dims: ['draw', 'x'] },
  );
  const g = quantity(uncertain(nominal, samples, 'draw'), 'km');

  test('an uncertain quantity shows its unit and its spread', () => {
    expect(String(g).split('\n')).toEqual([
      "<Quantity 'd' (x: 2)> float64 [km], 2 samples",
      '[1, 2]',
      'Spread:',
      '[1, 0]',
      'Coordinates:',
      '  * x  (x)  float64  10 20',
      'Attributes:',
      '    by:  tape',
    ]);
  });

  test('a nest shows each member, and the coordinates once', () => {
    const outputs = vector({ x: g, y: quantity(along('t', [3]), 'km') });
    expect(String(functionArray({ inputs: line(0, 1, 2), outputs })).split('\n')).toEqual([
      '<FunctionArray (x: 2, t: 1)>',
      'inputs (bin edges along x): <NamedArray (x: 3)> float64',
      '  [0, 1, 2]',
      'outputs: <Vector (x: 2, t: 1)>',
      "  x: <Quantity 'd' (x: 2)> float64 [km], 2 samples",
      '    [1, 2]',
      '    Spread:',
      '    [1, 0]',
      '  y: <Quantity (t: 1)> float64 [km]',
      '    [3]',
      'Coordinates:',
      '  * x  (x)  float64  10 20',
      'Dimensions without coordinates: t',
    ]);
  });
});
