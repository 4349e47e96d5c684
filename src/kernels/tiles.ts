import { type Loop, type OperationName, OPERATIONS } from './operations.js';
import { binary } from './simd/elementwise.generated.js';
import { lazyModule } from './simd/load.js';

/** Like a `Loop`, with addresses in bytes. It returns 1 if it passed some values through. */
type Kernel = (to: number, end: number, x: number, y: number, z: number) => number | undefined;

/** An operation, or `mulAdd`: a product and a sum in one pass, each rounded as it would be alone. */
export type LoopName = OperationName | 'mulAdd';

const PAGE_BYTES = 65536;
// The module keeps its constants below this address.
const BASE = 4096;

const simd = /* @__PURE__ */ lazyModule(binary, ({ memory, ...kernels }) => ({
  memory: memory as WebAssembly.Memory,
  loops: new Map(
    Object.entries(kernels).map(([name, kernel]) => [
      name,
      asLoop(kernel as Kernel, plainLoop(name as LoopName)),
    ]),
  ),
}));

let tiles: Float64Array | undefined;

/** The working memory of the loops, with room for `length` values. Valid until the next call. */
export function reserveTiles(length: number): Float64Array {
  if (tiles && tiles.length >= length) return tiles;
  const memory = simd()?.memory;
  if (!memory) return (tiles = new Float64Array(length));
  const missing = BASE + length * 8 - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  return (tiles = new Float64Array(memory.buffer, BASE));
}

/** The fastest loop for an operation. It works only on the memory from `reserveTiles`. */
export function loopFor(name: LoopName): Loop {
  return simd()?.loops.get(name) ?? plainLoop(name);
}

function plainLoop(name: LoopName): Loop {
  return name === 'mulAdd' ? mulAdd : OPERATIONS[name].loop;
}

const mulAdd: Loop = (t, to, end, x, y, z) => {
  while (to < end) t[to++] = t[x++] * t[y++] + t[z++];
};

function asLoop(kernel: Kernel, plain: Loop): Loop {
  return (t, to, end, x, y, z) => {
    if (!kernel(BASE + to * 8, BASE + end * 8, BASE + x * 8, BASE + y * 8, BASE + z * 8)) return;
    // `sin` and `cos` pass through the angles that they can't reduce exactly, all beyond 1.
    for (; to < end; to++) if (Math.abs(t[to]) > 1) plain(t, to, to + 1, to, to, to);
  };
}
