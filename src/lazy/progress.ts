import type { AbortOptions } from './backend.js';

/** How many of the blocks of some work are done. */
export interface Progress {
  readonly done: number;
  readonly total: number;
}

/** The options of work that goes block by block. */
export interface StreamOptions extends AbortOptions {
  /** Told how many blocks are done, as the work goes on. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** The most reads that are under way at once. */
  readonly concurrency?: number | undefined;
}
