import { lazyModule } from '../simd/load.js';
import { binary } from '../simd/reduce.generated.js';
import { MEMORY, PRODUCT } from './memory.js';
import { plainFold } from './plain-fold.js';
import { plainMultiply } from './plain-multiply.js';

type OnMemory<Loop> = Loop extends (t: Float64Array, ...rest: infer Rest) => void
  ? (...rest: Rest) => void
  : never;

/** The working memory, and the fastest loops over it. */
interface Workspace {
  readonly t: Float64Array;
  readonly fold: OnMemory<typeof plainFold>;
  readonly multiply: OnMemory<typeof plainMultiply>;
}

const PAGE_BYTES = 65536;

const simd = /* @__PURE__ */ lazyModule(binary, (exports): Workspace => {
  const memory = exports.memory as WebAssembly.Memory;
  const fold = exports.fold as Workspace['fold'];
  memory.grow(Math.ceil((MEMORY * 8) / PAGE_BYTES));
  const t = new Float64Array(memory.buffer);
  return {
    t,
    fold: (kind, ...rest) => (kind < PRODUCT ? fold(kind, ...rest) : plainFold(t, kind, ...rest)),
    multiply: exports.multiply as Workspace['multiply'],
  };
});

let chosen: Workspace | undefined;

export function workspace(): Workspace {
  return (chosen ??= simd() ?? plain(new Float64Array(MEMORY)));
}

function plain(t: Float64Array): Workspace {
  return { t, fold: plainFold.bind(undefined, t), multiply: plainMultiply.bind(undefined, t) };
}
