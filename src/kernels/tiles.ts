import { type Loop, type OperationName, OPERATIONS } from './operations.js';
import { binary } from './simd/elementwise.generated.js';
import { startModule } from './simd/load.js';

/** Of assembly/elementwise.ts */
interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly run: (kernel: number, ...addressesAndConstants: number[]) => number;
}

/** An operation, or `mulAdd`: a product and a sum in one pass, each rounded as it would be alone. */
export type LoopName = OperationName | 'mulAdd';

const PAGE_BYTES = 65536;
// The module keeps its constants below this address. Large arrays also start 16 bytes into a page.
const BASE = 4096 + 16;

// In the order of `Op` in assembly/elementwise.ts.
// prettier-ignore
const KERNELS: readonly LoopName[] = [
  'add', 'sub', 'mul', 'div', 'minimum', 'maximum', 'neg', 'abs', 'sqrt', 'floor', 'ceil', 'trunc',
  'round', 'eq', 'ne', 'lt', 'le', 'gt', 'ge', 'isNaN', 'clip', 'where', 'fillNaN', 'mulAdd',
  'exp', 'log', 'sin', 'cos',
];

let started: Partial<Exports> | undefined;
let tiles: Float64Array | undefined;

/** The module's exports, which are none where it can't start. */
function simd(): Partial<Exports> {
  return (started ??= startModule(binary()) ?? {});
}

/** The working memory of the loops, with room for `length` values. Valid until the next call. */
export function reserveTiles(length: number): Float64Array {
  if (tiles && tiles.length >= length) return tiles;
  const { memory } = simd();
  if (!memory) return (tiles = new Float64Array(length));
  const missing = BASE + length * 8 - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  return (tiles = new Float64Array(memory.buffer, BASE));
}

/** Whether `name` has a SIMD loop here that can take a scale and a shift. */
export function isCombinable(name: LoopName): boolean {
  return !!simd().run && KERNELS.lastIndexOf(name, KERNELS.indexOf('mulAdd')) >= 0;
}

/**
 * The fastest loop for an operation. It works only on the memory from `reserveTiles`. The default
 * `scale` and `shift` change no value, not even the sign of a zero.
 */
export function loopFor(name: LoopName, scale = 1, shift = -0): Loop {
  const { run } = simd();
  const kernel = KERNELS.indexOf(name);
  // `mulAdd` has no plain loop, and is asked for only where it is combinable.
  const plain = OPERATIONS[name as OperationName]?.loop;
  if (!run || kernel < 0) return plain;
  return (t, to, end, x, y, z) => {
    if (!run(kernel, address(to), address(end), address(x), address(y), address(z), scale, shift))
      return;
    // `sin` and `cos` pass through the angles that they can't reduce exactly, all beyond 1.
    for (; to < end; to++) if (Math.abs(t[to]) > 1) plain(t, to, to + 1, to, to, to);
  };
}

function address(index: number): number {
  return BASE + index * 8;
}
