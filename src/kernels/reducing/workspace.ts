import { startModule } from '../simd/load.js';
import { binary } from '../simd/reduce.generated.js';
import { MEMORY, PRODUCT } from './memory.js';
import { plainSettle, plainFold } from './plain-fold.js';
import { plainMultiply } from './plain-multiply.js';
import { plainScan } from './scans.js';

type OnMemory<Loop> = Loop extends (t: Float64Array, ...rest: infer Rest) => void
  ? (...rest: Rest) => void
  : never;

/** The working memory, and the fastest loops over it. */
export interface Workspace {
  readonly t: Float64Array;
  readonly fold: OnMemory<typeof plainFold>;
  readonly settle: OnMemory<typeof plainSettle>;
  readonly scan: OnMemory<typeof plainScan>;
  readonly multiply: OnMemory<typeof plainMultiply>;
  /** Copies rows within the memory, closing their gaps. A plain loop would gain nothing. */
  readonly move?: (
    to: number,
    toRow: number,
    from: number,
    fromRow: number,
    fromStep: number,
    rows: number,
    count: number,
  ) => void;
}

function simdWorkspace(): Workspace | undefined {
  const exports = startModule(binary());
  if (!exports) return undefined;
  const loops = exports as unknown as Omit<Workspace, 't'>;
  const { fold, scan } = loops;
  const memory = exports.memory as WebAssembly.Memory;
  const t = new Float64Array(memory.buffer);
  return {
    ...loops,
    t,
    fold: (kind, ...rest) => (kind < PRODUCT ? fold(kind, ...rest) : plainFold(t, kind, ...rest)),
    scan: (kind, ...rest) => (kind < PRODUCT ? scan(kind, ...rest) : plainScan(t, kind, ...rest)),
  };
}

let chosen: Workspace | undefined;

export function workspace(): Workspace {
  return (chosen ??= simdWorkspace() ?? plainWorkspace(new Float64Array(MEMORY)));
}

export function plainWorkspace(t: Float64Array): Workspace {
  return {
    t,
    fold: plainFold.bind(undefined, t),
    settle: plainSettle.bind(undefined, t),
    scan: plainScan.bind(undefined, t),
    multiply: plainMultiply.bind(undefined, t),
  };
}
