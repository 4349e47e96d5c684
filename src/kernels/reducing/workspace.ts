import { lazyModule } from '../simd/load.js';
import { binary } from '../simd/reduce.generated.js';
import { MEMORY, PRODUCT } from './memory.js';
import { plainDivide, plainFold } from './plain-fold.js';
import { plainMultiply } from './plain-multiply.js';
import { plainScan } from './scans.js';

type OnMemory<Loop> = Loop extends (t: Float64Array, ...rest: infer Rest) => void
  ? (...rest: Rest) => void
  : never;

/** The working memory, and the fastest loops over it. */
export interface Workspace {
  readonly t: Float64Array;
  readonly fold: OnMemory<typeof plainFold>;
  readonly divide: OnMemory<typeof plainDivide>;
  readonly scan: OnMemory<typeof plainScan>;
  readonly multiply: OnMemory<typeof plainMultiply>;
}

const PAGE_BYTES = 65536;

const simd = /* @__PURE__ */ lazyModule(binary, (exports): Workspace => {
  const memory = exports.memory as WebAssembly.Memory;
  const fold = exports.fold as Workspace['fold'];
  const scan = exports.scan as Workspace['scan'];
  memory.grow(Math.ceil((MEMORY * 8) / PAGE_BYTES));
  const t = new Float64Array(memory.buffer);
  return {
    t,
    fold: (kind, ...rest) => (kind < PRODUCT ? fold(kind, ...rest) : plainFold(t, kind, ...rest)),
    scan: (kind, ...rest) => (kind < PRODUCT ? scan(kind, ...rest) : plainScan(t, kind, ...rest)),
    divide: exports.divide as Workspace['divide'],
    multiply: exports.multiply as Workspace['multiply'],
  };
});

let chosen: Workspace | undefined;

export function workspace(): Workspace {
  return (chosen ??= simd() ?? plainWorkspace(new Float64Array(MEMORY)));
}

export function plainWorkspace(t: Float64Array): Workspace {
  return {
    t,
    fold: plainFold.bind(undefined, t),
    divide: plainDivide.bind(undefined, t),
    scan: plainScan.bind(undefined, t),
    multiply: plainMultiply.bind(undefined, t),
  };
}
