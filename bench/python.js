// Finds a Python that has the peers, and talks to peer.py in it.
import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { dtypeOf } from './inputs.js';

const PEER = fileURLToPath(new URL('peer.py', import.meta.url));
const THREAD_LIMITS = ['OPENBLAS', 'OMP', 'MKL', 'NUMBA'].map((name) => `${name}_NUM_THREADS`);

function environment(extra = {}) {
  const env = { ...process.env, VECLIB_MAXIMUM_THREADS: '1' };
  for (const name of THREAD_LIMITS) env[name] = '1';
  // OpenBLAS and NumPy are to choose what is best for this machine.
  for (const name of ['OPENBLAS_CORETYPE', 'OPENBLAS_L2_SIZE', 'NUMPY_MADVISE_HUGEPAGE']) {
    delete env[name];
  }
  return { ...env, ...extra };
}

/** $PYTHON, or the Python on the PATH that has the most peers: `{ command, versions }`. */
export function findPython() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = ['python3', 'python'].flatMap((name) => folders.map((dir) => join(dir, name)));
  let best = { command: undefined, versions: {} };
  for (const command of process.env.PYTHON ? [process.env.PYTHON] : onPath) {
    const options = { input: '["versions"]\n', env: environment(), encoding: 'utf8' };
    const { status, stdout } = spawnSync(command, [PEER], options);
    const versions = status === 0 ? JSON.parse(stdout) : {};
    if (Object.keys(versions).length > Object.keys(best.versions).length) {
      best = { command, versions };
    }
    if (versions.xarray && versions.bottleneck) break;
  }
  return best;
}

/** A contestant whose work is a Python expression. It passes arrays through files in `folder`. */
export async function startPython(command, inputs, folder, extraEnvironment) {
  const env = environment(extraEnvironment);
  const child = spawn(command, [PEER], { env, stdio: ['pipe', 'pipe', 'inherit'] });
  const replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function ask(...request) {
    child.stdin.write(`${JSON.stringify(request)}\n`);
    const { done, value } = await replies.next();
    if (done) throw new Error(`Python stopped at ${JSON.stringify(request)}`);
    return JSON.parse(value);
  }

  const path = join(folder, 'values');
  for (const [name, { dims, shape, data }] of Object.entries(inputs)) {
    writeFileSync(path, data);
    await ask('load', name, path, dtypeOf(data), dims, shape);
  }
  return {
    time: (expression, calls) => ask('time', expression, calls),
    async result(expression) {
      const shape = await ask('save', expression, path);
      return { shape, values: new Float64Array(new Uint8Array(readFileSync(path)).buffer) };
    },
    stop: () => child.stdin.end(),
  };
}
