import { describe, expect, test } from 'vitest';
import {
  AlignmentError,
  array,
  DimError,
  fromFunction,
  ReadOnlyError,
  ShapeError,
  slice,
  ValueError,
  zeros,
} from '../../src/index.js';
import { expectThrown } from '../support/thrown.js';

const digits = ({ a, b, c }) => 100 * a + 10 * b + c;
const sizes = { a: 2, b: 3, c: 4 };
const cube = () => fromFunction(digits, { dims: ['a', 'b', 'c'], shape: sizes });
const grid = () =>
  array(
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
    {
      dims: ['x', 'y'],
      coords: {
        x: [10, 20],
        h: 2,
        area: array(
          [
            [7, 8, 9],
            [10, 11, 12],
          ],
          { dims: ['x', 'y'] },
        ),
      },
      name: 't',
      attrs: { units: 'K' },
    },
  );
const coordDims = (x) =>
  Object.fromEntries(Object.keys(x.coords).map((name) => [name, x.coords[name].dims.join()]));

describe('transpose', () => {
  test.each([
    [undefined, 'cba'],
    [['b', 'c', 'a'], 'bca'],
    [[-1, 0, 1], 'cab'],
    [['c', '...'], 'cab'],
    [['...', 0], 'bca'],
    [['b', '...', 'a'], 'bca'],
    [['a', 'c', '...', 'b'], 'acb'],
    [['...'], 'abc'],
  ])('%j gives %s', (order, names) => {
    const turned = cube().transpose(order);
    expect(turned.dims).toEqual([...names]);
    expect(turned.toArray()).toEqual(
      fromFunction(digits, { dims: [...names], shape: sizes }).toArray(),
    );
  });

  test('is a view, whose coordinates turn with it', () => {
    const x = grid();
    const turned = x.transpose(['y', 'x']);
    turned.isel({ y: 0 }).fill(0);
    expect(x.toArray()).toEqual([
      [0, 2, 3],
      [0, 5, 6],
    ]);
    expect(turned.coords.area.toArray()).toEqual([
      [7, 10],
      [8, 11],
      [9, 12],
    ]);
    expect([turned.name, turned.attrs]).toEqual(['t', { units: 'K' }]);
    expect(array(5, { dims: [] }).transpose().item()).toBe(5);
  });

  test.each([
    [['a', 'b'], "The order leaves out 'c'"],
    [['a', 'b', 'd'], "No dim 'd'; the dims are ['a', 'b', 'c']"],
    [[0, -3, 1], "The dim 'a' is given twice"],
    [[0, 1, 3], 'No dim at position 3'],
    [[0.5, 1, 2], 'No dim at position 0.5'],
    [['a', 1, 2], 'names or positions, not both'],
    [['...', 'a', '...'], "Only one '...'"],
  ])('refuses %j', (order, message) => {
    expectThrown(() => cube().transpose(order), DimError, message);
  });
});

test('expectDims checks and orders; hasDims only looks', () => {
  const x = grid();
  expect(x.expectDims(['y', 'x']).toArray()).toEqual([
    [1, 4],
    [2, 5],
    [3, 6],
  ]);
  expectThrown(
    () => x.expectDims(['x', 'z']),
    DimError,
    "Expected the dims ['x', 'z'], not ['x', 'y']",
  );
  expectThrown(() => x.expectDims(['x']), DimError, 'Expected the dims', { dim: 'y' });
  expectThrown(() => x.expectDims(['x', 'y', 'x']), DimError, 'given twice');
  expectThrown(() => x.hasDims('x'), ValueError, 'a list of names');
  expect([['x', 'y'], ['y', 'x'], ['x']].map((dims) => x.hasDims(dims))).toEqual([
    true,
    false,
    false,
  ]);
});

describe('rename', () => {
  test('renames dims and coordinates at once', () => {
    const swapped = grid().rename({ x: 'y', y: 'x', h: 'height' });
    expect(swapped.dims).toEqual(['y', 'x']);
    expect(coordDims(swapped)).toEqual({ y: 'y', height: '', area: 'y,x' });
    expect(swapped.sel({ y: 20 }).toArray()).toEqual([4, 5, 6]);
    expect(grid().rename({ y: 'h', h: 'level' }).dims).toEqual(['x', 'h']);
  });

  test.each(['__proto__', 'constructor', 'length'])('takes the name %s', (name) => {
    const renamed = grid().rename({ x: name });
    expect(renamed.sel({ [name]: 20 }).toArray()).toEqual([4, 5, 6]);
    expect(renamed.rename({ [name]: 'x' }).toDict()).toEqual(grid().toDict());
    expect(
      grid()
        .expandDims({ [name]: [1] })
        .squeeze(name)
        .coords[name].item(),
    ).toBe(1);
  });

  test.each([
    [{ z: 'w' }, DimError, "No dim 'z'; the dims are ['x', 'y']"],
    [{ x: 'y' }, DimError, "The name 'y' is taken; the dims are"],
    [{ h: 'y' }, DimError, "The name 'y' is taken; the dims are"],
    [{ y: 'area' }, DimError, "The name 'area' is taken by a coordinate"],
    [{ x: 'z', y: 'z' }, DimError, "The dim 'z' is given twice"],
    [{ x: '...' }, ValueError, "The new name of 'x' must be"],
    ['z', ValueError, 'must be an object'],
  ])('refuses %j', (mapping, kind, message) => {
    expectThrown(() => grid().rename(mapping), kind, message);
  });
});

describe('expandDims and squeeze', () => {
  test('a dim of size 1 is a view that can be written, labelled by its 0-d coordinate', () => {
    const x = grid();
    const wide = x.expandDims('h');
    expect([wide.dims, wide.shape, wide.coords.h.toArray()]).toEqual([
      ['h', 'x', 'y'],
      [1, 2, 3],
      [2],
    ]);
    expect(wide.squeeze('h').toDict()).toEqual(x.toDict());
    expect(coordDims(wide.squeeze(['h'], { drop: true }))).toEqual({ x: 'x', area: 'x,y' });
    wide.fill(0);
    expect(x.max().item()).toBe(0);
    expect(grid().isel({ x: 1 }).expandDims('x').coords.x.toArray()).toEqual([20]);
  });

  test('sizes and labels give a read-only broadcast', () => {
    const wide = array(7, { dims: [] }).expandDims({ run: ['a', 'b'], k: 3 });
    expect(wide.toArray()).toEqual([
      [7, 7, 7],
      [7, 7, 7],
    ]);
    expect(coordDims(wide)).toEqual({ run: 'run' });
    expect(() => wide.fill(0)).toThrow(ReadOnlyError);
    expect(() => wide.expandDims('one').fill(0)).toThrow(ReadOnlyError);
    expect(grid().expandDims({ none: 0 }).shape).toEqual([0, 2, 3]);
  });

  test.each([
    ['x', DimError, "The name 'x' is taken"],
    ['area', DimError, 'taken by a coordinate'],
    [{ h: 2 }, DimError, 'taken by a coordinate'],
    [{ k: -1 }, ShapeError, "The size of 'k' must be"],
    [{ k: 1e9, l: 1e9 }, ShapeError, 'too large'],
    [':', ValueError, 'A new dim must be'],
  ])('expandDims refuses %j', (added, kind, message) => {
    expectThrown(() => grid().expandDims(added), kind, message);
  });

  test('squeeze needs the name of a dim of size 1', () => {
    expectThrown(() => grid().squeeze('y'), ShapeError, "'y' has size 3", { dim: 'y' });
    expectThrown(() => grid().squeeze('h'), DimError, "No dim 'h'");
    expectThrown(() => grid().squeeze(), ValueError, 'a name or a list of names');
  });
});

describe('coordinates', () => {
  test('assignCoords adds and replaces, and leaves its source alone', () => {
    const x = grid();
    const next = x.assignCoords({ x: x.coords.x.add(1), y: ['a', 'b', 'c'], twice: x.mul(2) });
    expect(next.sel({ x: 21, y: 'b' }).coords.twice.item()).toBe(10);
    expect(x.toDict()).toEqual(grid().toDict());
  });

  test('assignCoords refuses what does not fit', () => {
    const x = grid();
    const reversed = x.isel({ x: slice(null, null, -1) });
    expectThrown(
      () => x.assignCoords({ other: reversed }),
      AlignmentError,
      'position 0: 10 and 20',
    );
    expectThrown(() => x.assignCoords({ y: [1] }), ShapeError, 'size 3, but 1', { dim: 'y' });
    expectThrown(() => x.assignCoords({ c: cube() }), DimError, "No dim 'a'");
  });

  test('a coordinate is an array with the coordinates that fit it', () => {
    const { x, area } = grid().coords;
    expect([x.name, coordDims(x)]).toEqual(['x', { x: 'x', h: '' }]);
    expect(area.sel({ x: 20 }).toArray()).toEqual([10, 11, 12]);
  });

  test('dropCoords keeps the dims', () => {
    expect(coordDims(grid().dropCoords('area'))).toEqual({ x: 'x', h: '' });
    expect(coordDims(grid().dropCoords(['x', 'h']))).toEqual({ area: 'x,y' });
    expectThrown(
      () => grid().dropCoords('y'),
      DimError,
      "No coordinate 'y'; the coordinates are ['x', 'h', 'area']",
    );
  });
});

describe('copy', () => {
  test('is row-major, writable and apart from its source', () => {
    const { area } = grid().coords;
    const copy = area.transpose().copy();
    expect([...copy.storage.data]).toEqual([7, 10, 8, 11, 9, 12]);
    copy.fill(0);
    expect(area.min().item()).toBe(7);
    expect(array(Int8Array.of(1), { dims: ['x'] }).copy().dtype).toBe('int8');
    expect(
      array(['a'], { dims: ['x'] })
        .copy()
        .toArray(),
    ).toEqual(['a']);
  });

  test('fills out, even where the two overlap', () => {
    const x = array([1, 2, 3], { dims: ['x'] });
    x.isel({ x: slice(null, null, -1) }).copy({ out: x });
    expect(x.toArray()).toEqual([3, 2, 1]);
    array(Int8Array.of(4, 5, 6), { dims: ['x'] }).copy({ out: x });
    expect(x.toArray()).toEqual([4, 5, 6]);
    expect(() => x.copy({ out: zeros({ dims: ['x'], shape: [2] }) })).toThrow(ShapeError);
  });
});

test('withName and withAttrs replace one thing each', () => {
  const x = grid().withName('u').withAttrs({ source: 'model' });
  expect(x.toDict()).toEqual({ ...grid().toDict(), name: 'u', attrs: { source: 'model' } });
  expect(x.withName(undefined).name).toBeUndefined();
});
