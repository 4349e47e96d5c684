import { expect, test } from 'vitest';
import { programOf } from './program.js';

const PRELUDE = `
  import { array, between, slice } from 'dimwise';
  import { coords, dims, type Is } from '../../types-test/support.js';
`;

const check = (text) => programOf({ large: PRELUDE + text })('large');
const print = JSON.stringify;

/** Ten steps that leave 8 labelled dims, with the first one renamed and moved to the end. */
function round([first, second, third, ...rest], renamed) {
  const steps = [
    `.isel({ ${first}: slice(0, 1) })`,
    `.mean('${second}')`,
    `.expandDims({ ${second}: [0] })`,
    `.sel({ ${third}: between(0, 1) })`,
    `.mul(array([2], { dims: ['${third}'], coords: { ${third}: [0] } }))`,
    `.rolling('${first}', 1)`,
    `.max('window')`,
    `.sqrt()`,
    `.rename({ ${first}: '${renamed}' })`,
    `.transpose(['...', '${renamed}'])`,
  ];
  return { steps, dims: [second, third, ...rest, renamed] };
}

test('a chain of 100 steps on 8 labelled dims keeps exact dims and coordinates', async ({
  annotate,
}) => {
  let dims = [...'abcdefgh'];
  const labels = Object.fromEntries(dims.map((dim) => [dim, [0]]));
  const start = `array([1], ${print({ dims, coords: labels })})`;
  const steps = [];
  while (steps.length < 100) {
    const next = round(dims, `dim${steps.length}`);
    steps.push(...next.steps);
    dims = next.dims;
  }
  const { errors, instantiations } = check(`
    const result = ${start}${steps.join('\n')};
    const exactDims: Is<${print(dims)}> = dims(result);
    const exactCoords: Is<{ ${dims.map((dim) => `${dim}: number`)} }> = coords(result);
    // @ts-expect-error renamed long ago
    result.mean('a');
  `);
  await annotate(`${instantiations} instantiations`);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(200_000);
});

test('a coordinate of 5,000 literal labels is checked by sel', async ({ annotate }) => {
  const labels = Array.from({ length: 5000 }, (_, i) => `s${i}`);
  const { errors, instantiations } = check(`
    const x = array(new Float64Array(10_000), {
      dims: ['station', 'time'],
      coords: { station: ${print(labels)}, time: [0, 1] },
    });
    const one: Is<['time']> = dims(x.sel({ station: 's4999' }));
    const some: Is<['station']> = dims(x.mean('time').sel({ station: ['s0', 's2500'] }));
    // @ts-expect-error no such label
    x.sel({ station: 's5000' });
  `);
  await annotate(`${instantiations} instantiations`);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThanOrEqual(500_000);
});
