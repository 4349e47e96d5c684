import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as dimwise from 'dimwise';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installPacked, ROOT } from './install.js';

/** A call on `x`, whose dims are time, lat and lon, and the dims of its result. */
const CALLS = [
  [`x.isel({ time: 0 })`, 'lat lon'],
  [`x.isel({ time: 0, lat: dw.slice(1) }, { drop: true })`, 'lat lon'],
  [`x.isel({ lat: points, lon: points })`, 'time point'],
  [`x.at('...', 0)`, 'time lat'],
  [`x.sel({ time: dw.nearest(2020), lat: dw.between(0, 20) })`, 'lat lon'],
  [`x.loc(':', 10)`, 'time lon'],
  [`x.squeeze('time')`, 'lat lon'],
  [`x.sub(x.mean('time'))`, 'time lat lon'],
  [`x.mul(points, { broadcast: 'outer' })`, 'time lat lon point'],
  [`x.where(x.gt(0))`, 'time lat lon'],
  [`x.clip(0, 1).round().fillNaN(0).sqrt()`, 'time lat lon'],
  [`x.map(String)`, 'time lat lon'],
  [`x.dot(weights, 'lat')`, 'time lon'],
  [`dw.fuse([x, weights], (a, b) => a.mul(b))`, 'time lat lon'],
  [`dw.broadcast(x, points)[1]`, 'time lat lon point'],
  [`x.mean('time')`, 'lat lon'],
  [`x.max(['lat', 'lon'])`, 'time'],
  [`x.std('time', { keepDims: true })`, 'time lat lon'],
  [`x.quantile([0.5], 'time')`, 'quantile lat lon'],
  [`x.rolling('time', 2)`, 'time window lat lon'],
  [`x.weighted(weights).mean('lat')`, 'time lon'],
  [`x.transpose()`, 'lon lat time'],
  [`x.transpose(['lon', '...'])`, 'lon time lat'],
  [`x.rename({ lat: 'y' })`, 'time y lon'],
  [`x.expandDims({ run: ['a', 'b'] })`, 'run time lat lon'],
  [`x.assignCoords({ height: 2 })`, 'time lat lon'],
  [`x.dropCoords('lat')`, 'time lat lon'],
  [`x.expectDims(['lat', 'lon', 'time'])`, 'lat lon time'],
  [`x.expectValues('number').copy().withName('copy')`, 'time lat lon'],
];

const PARAMETERS = {
  exact: `(x: typeof t)`,
  overDims: `<D extends dw.Dims>(x: dw.NamedArray<D>)`,
  overCoords: `<D extends dw.Dims, C>(x: dw.NamedArray<D, number, C>)`,
  overArrays: `<X extends dw.NamedArray>(x: X)`,
};

const functions = Object.entries(PARAMETERS).flatMap(([kind, parameters]) =>
  CALLS.map(([call, dims], row) => ({ name: `${kind}${row}`, parameters, call, dims })),
);

/** Every name on the prototypes of an array, so that a new method is covered from the start. */
function membersOf(prototype) {
  if (prototype === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(prototype), ...membersOf(Object.getPrototypeOf(prototype))];
}

const members = [...new Set(membersOf(dimwise.NamedArray.prototype))];

const LIBRARY = `
  import * as dw from 'dimwise';
  export const t = dw.array(new Float64Array(4), {
    dims: ['time', 'lat', 'lon'],
    coords: { time: [2020], lat: [10, 20], lon: [1, 2] },
  });
  export const weights = dw.linspace(1, 2, { dim: 'lat', num: 2 });
  export const points = dw.array([0, 1], { dims: ['point'] });
  export const pending = t.weighted(weights);
  export const selectors = [dw.slice(1), dw.between(0, 1), dw.nearest(points)] as const;
  export function zscore<D extends dw.Dims, K extends D[number]>(x: dw.NamedArray<D>, dim: K) {
    return x.sub(x.mean(dim)).div(x.std(dim));
  }
  export const climate = <D extends dw.Including<'time'>>(x: dw.NamedArray<D>) => x.mean('time');
  export const line = <const K extends string>(dim: K) => dw.zeros({ dims: [dim], shape: [2] });
  ${functions.map(({ name, parameters, call }) => `export const ${name} = ${parameters} => ${call};`).join('\n')}

  // Writing out the type of a member makes the compiler name each helper type in its signature.
  declare function member<X, K extends string>(x: X, key: K): K extends keyof X ? X[K] : never;
  ${members.map((name) => `export const ${name}Member = member(t, '${name}');`).join('\n')}
`;

const CONSUMER = `
  import * as library from './built/library.js';
  import { coords, dims, type Is } from './support.js';
  const { t } = library;
  export const scores: Is<['time', 'lat', 'lon']> = dims(library.zscore(t, 'lat'));
  // @ts-expect-error a misspelt dim
  library.zscore(t, 'latt');
  export const climate: Is<['lat', 'lon']> = dims(library.climate(t));
  export const line: Is<['z']> = dims(library.line('z'));
  export const labels: Is<{ lat: number; lon: number }> = coords(library.pending.mean('time'));
  ${functions
    .map(
      ({ name, dims }) =>
        `export const ${name}: Is<${JSON.stringify(dims.split(' '))}> = dims(library.${name}(t));`,
    )
    .join('\n')}
`;

let project;
beforeAll(() => {
  project = installPacked();
});
afterAll(() => rmSync(project, { recursive: true }));

test('every helper type is exported, so that declarations can name it', () => {
  const dist = join(project, 'node_modules/dimwise/dist');
  const hidden = ['dims', 'array/types'].flatMap((folder) =>
    readdirSync(join(dist, folder)).flatMap((file) => {
      const text = readFileSync(join(dist, folder, file), 'utf8');
      return text.match(/^(type|interface) \w+/gm)?.map((name) => `${file}: ${name}`) ?? [];
    }),
  );
  expect(hidden).toEqual([]);
});

describe.each(['typescript', 'typescript-7'])('a library built by %s', (compiler) => {
  const inFolder = (path) => join(project, compiler, path);
  let built;

  function compile(file, text, options) {
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      target: 'es2022',
      types: [],
      ...options,
    };
    writeFileSync(inFolder(file), text);
    writeFileSync(inFolder('tsconfig.json'), JSON.stringify({ compilerOptions, files: [file] }));
    const tsc = join(ROOT, 'node_modules', compiler, 'bin/tsc');
    const { status, stdout } = spawnSync(process.execPath, [tsc], {
      cwd: inFolder('.'),
      encoding: 'utf8',
    });
    return { status, stdout };
  }

  beforeAll(() => {
    mkdirSync(inFolder('.'));
    writeFileSync(inFolder('support.ts'), readFileSync(join(ROOT, 'types-test/support.ts')));
    built = compile('library.ts', LIBRARY, {
      declaration: true,
      outDir: 'built',
      skipLibCheck: true,
    });
  });

  test('can export inferred results', () => {
    expect(built).toEqual({ status: 0, stdout: '' });
  });

  test('has declarations in which nothing became any', () => {
    // The compiler spells out a helper type that isn't exported, and cuts off one that recurses.
    const lines = readFileSync(inFolder('built/library.d.ts'), 'utf8').split('\n');
    expect(lines.filter((line) => /\bany\b/.test(line)).map((line) => line.slice(0, 80))).toEqual(
      [],
    );
  });

  test('gives its users exact dims', () => {
    expect(compile('consumer.ts', CONSUMER, { noEmit: true })).toEqual({ status: 0, stdout: '' });
  });
});
