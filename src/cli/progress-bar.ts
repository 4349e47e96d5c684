import type { Progress } from '../lazy/progress.js';

/** Where the command writes, such as `process.stderr`. */
export interface Output {
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
  write(text: string): unknown;
}

const WIDEST = 40;
const CLEAR_LINE = '\r\x1b[K';

/** A bar that redraws itself on a terminal at each whole percent, and is silent elsewhere. */
export function progressBar(output: Output): { show(progress: Progress): void; clear(): void } {
  let shown: number | undefined;
  return {
    show({ done, total }) {
      const percent = total === 0 ? 100 : Math.floor((100 * done) / total);
      if (!output.isTTY || percent === shown) return;
      shown = percent;
      const width = Math.max(Math.min((output.columns || 80) - 8, WIDEST), 0);
      const bar = '#'.repeat(Math.floor((width * percent) / 100)).padEnd(width, '-');
      output.write(`${CLEAR_LINE}[${bar}] ${String(percent).padStart(3)}%`);
    },
    clear() {
      if (shown !== undefined) output.write(CLEAR_LINE);
    },
  };
}
