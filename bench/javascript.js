// The contestants that run in this process.
import { readFileSync } from 'node:fs';
import { dtypeOf, forDimwise } from './inputs.js';

/** Holds the latest result, so that no call can be optimised away. */
export let latest;

function timeCalls(call, calls) {
  const start = performance.now();
  for (let i = 0; i < calls; i++) latest = call();
  return performance.now() - start;
}

export function startDimwise(inputs) {
  const arrays = forDimwise(inputs);
  return {
    time: (work, calls) => timeCalls(() => work(arrays), calls),
    result(work) {
      // What an earlier row left in `out` must not pass for this row's result.
      inputs.out.data.fill(NaN);
      const result = work(arrays);
      return { shape: result.shape, values: result.toFloat64Array() };
    },
  };
}

/** Undefined if numpy-ts is not installed. */
export async function startNumpyTs(inputs) {
  const library = await import('numpy-ts').catch((error) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
  });
  if (!library) return undefined;
  // Its kernels are fast only on arrays in its own heap, which by default is too small for these.
  library.configureWasm({ maxMemory: 2 ** 30 });

  const made = [];
  const scope = { np: recording(library, made) };
  for (const [name, { shape, data }] of Object.entries(inputs)) {
    scope[name] = library.zeros(shape, dtypeOf(data));
    scope[name].data.set(data);
  }
  const release = () => made.splice(0).forEach((result) => result.dispose?.());
  const manifest = new URL('../node_modules/numpy-ts/package.json', import.meta.url);
  return {
    version: JSON.parse(readFileSync(manifest, 'utf8')).version,
    time: (work, calls) => timeCalls(() => release(work(scope)), calls),
    result(work) {
      const result = work(scope);
      const { shape, data } = typeof result === 'number' ? { shape: [], data: [result] } : result;
      const copy = { shape: [...shape], values: new Float64Array(data) };
      release();
      return copy;
    },
  };
}

/** The library's functions, which add what they return to `made`: its heap is freed by hand. */
function recording(library, made) {
  const record =
    (run) =>
    (...args) => {
      made.push(run(...args));
      return made.at(-1);
    };
  const functions = Object.entries(library).filter(([, value]) => typeof value === 'function');
  return Object.fromEntries(functions.map(([name, run]) => [name, record(run)]));
}
