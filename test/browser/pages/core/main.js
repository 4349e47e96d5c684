// The page does its own work: code that a test evaluates from outside is exempt from the policy.
import { array, between, fuse, nearest } from './dist/index.js';
import { LATS, LONS, range, TIMES, valueAt } from './cube.js';

function outcomeOf(attempt) {
  try {
    attempt();
    return 'allowed';
  } catch (error) {
    return error.name;
  }
}

const EMPTY_MODULE = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
const policy = {
  webAssembly: outcomeOf(() => new WebAssembly.Module(EMPTY_MODULE)),
  // eslint-disable-next-line no-eval -- to see whether it is refused
  eval: outcomeOf(() => eval('1')),
};

let kernelCalls = 0;
const counted = (exported) =>
  typeof exported === 'function'
    ? (...args) => {
        kernelCalls++;
        return exported(...args);
      }
    : exported;
WebAssembly.Instance = class extends WebAssembly.Instance {
  get exports() {
    const entries = Object.entries(super.exports);
    return Object.fromEntries(entries.map(([name, exported]) => [name, counted(exported)]));
  }
};

const cube = array(
  range(TIMES, (t) => range(LATS, (y) => range(LONS, (x) => valueAt(t, y, x)))),
  {
    dims: ['time', 'lat', 'lon'],
    coords: { lat: range(LATS, (y) => 2 * y), lon: range(LONS, (x) => 5 * x) },
  },
);
const first = cube.isel({ time: 0 });

const WORK = {
  sum: () => cube.sum(),
  mean: () => cube.mean('time'),
  max: () => cube.max('lon'),
  std: () => cube.std('lat', { ddof: 1 }),
  add: () => cube.add(first),
  exp: () => cube.exp(),
  fuse: () => fuse([cube, first], (a, b) => a.mul(a).add(b.mul(b)).sqrt()),
  dot: () => cube.dot(first.rename({ lat: 'other' }), 'lon'),
  rolling: () => cube.rolling('time', 5).mean('window'),
  selection: () => cube.isel({ time: [3, -1] }).sel({ lat: between(10, 14), lon: nearest(21) }),
};

const results = {};
for (const [name, work] of Object.entries(WORK)) {
  kernelCalls = 0;
  const result = work();
  results[name] = { dims: result.dims, values: [...result.toFloat64Array()], kernelCalls };
}
globalThis.report = JSON.stringify({ policy, results });
