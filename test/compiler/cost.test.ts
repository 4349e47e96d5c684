import { describe, expect, test } from 'vitest';
import { programOf } from './program.js';

const BUDGET = 1000;

// These miss the budget, as docs/types.md says. Each is held just above what it costs.
const DEARER = new Map([
  [`t.sel({ lat: dw.between(10, 20), lon: dw.nearest(2) })`, 1100],
  [`t.loc(':', 20)`, 1350],
  [`t.isel({ lat: points, lon: points })`, 1750],
]);

const ARRAYS = `
  import { array } from 'dimwise';
  export const t = array(new Float64Array(24), {
    dims: ['time', 'lat', 'lon'],
    coords: { time: [2020, 2021], lat: [10, 20, 30], lon: [1, 2, 3, 4] },
  });
  export const map = array([[1]], { dims: ['lat', 'lon'], coords: { lat: [10], lon: [1] } });
  export const towns = array([1, 2], { dims: ['town'], coords: { town: ['Oslo', 'Rome'] } });
  export const points = array([0, 1], { dims: ['point'] });
  export const mask = t.gt(0);
`;

const CALLS = [
  `dw.array([[1, 2]], { dims: ['row', 'col'] })`,
  `dw.array([[1, 2]], { dims: ['row', 'col'], coords: { row: [0], col: ['a', 'b'] } })`,
  `dw.zeros({ dims: ['row', 'col'], shape: [2, 3] })`,
  `dw.linspace(0, 1, { dim: 'row', num: 4 })`,
  `dw.fromDict({}).expectDims(['row', 'col'])`,
  `t.coords.lat`,
  `t.toArray()`,
  `t.isel({ time: 0 })`,
  `t.isel({ lat: dw.slice(0, 2), lon: [3, 0] })`,
  `t.isel({ time: 0 }, { drop: true })`,
  `t.isel({ lat: points, lon: points })`,
  `t.at(0)`,
  `t.at('...', 2)`,
  `t.sel({ time: 2020 })`,
  `t.sel({ lat: dw.between(10, 20), lon: dw.nearest(2) })`,
  `t.loc(':', 20)`,
  `towns.sel({ town: 'Oslo' })`,
  `t.squeeze('time')`,
  `t.add(1)`,
  `t.sub(map)`,
  `map.sub(t)`,
  `map.mul(points, { broadcast: 'outer' })`,
  `t.sqrt()`,
  `t.sqrt({ out: t })`,
  `t.gt(map)`,
  `t.where(mask)`,
  `t.clip(0, 1)`,
  `t.map((value) => value * 2)`,
  `t.dot(map, 'lat')`,
  `dw.fuse([t, map], (a, b) => a.mul(b))`,
  `t.mean()`,
  `t.mean('time')`,
  `t.sum(['lat', 'lon'])`,
  `t.std('time', { ddof: 1, skipNaN: true })`,
  `t.max('time', { keepDims: true })`,
  `t.quantile([0.1, 0.9], 'time')`,
  `t.rolling('time', 2)`,
  `t.weighted(map).mean(['lat', 'lon'])`,
  `t.transpose(['lon', 'lat', 'time'])`,
  `t.transpose(['lon', '...'])`,
  `t.rename({ lat: 'row' })`,
  `t.expandDims('row')`,
  `t.assignCoords({ lat: [1, 2, 3] })`,
  `t.dropCoords('lat')`,
];

const TYPOS = [
  `t.mean('latt')`,
  `t.sum(['lat', 'lonn'])`,
  `t.isel({ time: 0, latt: 1 })`,
  `t.sel({ latt: 10 })`,
  `towns.sel({ town: 'Olso' })`,
  `t.transpose(['lon', 'latt', 'time'])`,
  `t.rename({ latt: 'row' })`,
  `t.rolling('latt', 2)`,
  `t.add(points)`,
  `t.coords.latt`,
];

/** The compiler caches by type, so every use of a call gets dims that no other use has. */
function textsOf(call, id) {
  const own = (text) => text.replace(/\b(time|latt?|lonn?|town|point|row|col)\b/g, `$1_${id}`);
  return {
    [`arrays-${id}`]: own(ARRAYS),
    [`call-${id}`]: own(`
      import * as dw from 'dimwise';
      import { map, mask, points, t, towns } from './arrays-${id}.js';
      const result = ${call};
    `),
  };
}

describe(`a typical call costs at most ${BUDGET} instantiations`, () => {
  const rows = [...CALLS, ...TYPOS].map((call, row) => [call, row]);
  const check = programOf(
    Object.assign(
      {},
      ...rows.flatMap(([call, row]) => [textsOf(call, `${row}a`), textsOf(call, `${row}b`)]),
    ),
  );

  function use(id) {
    expect(check(`arrays-${id}`).errors).toEqual([]);
    return check(`call-${id}`);
  }

  test.for(rows)('%s', async ([call, row], { annotate }) => {
    // The first use also pays for reading the method's declaration, which a program does once.
    use(`${row}a`);
    const { errors, instantiations } = use(`${row}b`);
    await annotate(`${instantiations} instantiations`);
    expect(errors).toHaveLength(TYPOS.includes(call) ? 1 : 0);
    expect(instantiations).toBeGreaterThan(0);
    expect(instantiations).toBeLessThanOrEqual(DEARER.get(call) ?? BUDGET);
  });
});
