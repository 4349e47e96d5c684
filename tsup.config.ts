import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { defineConfig, type Options } from 'tsup';

const MAIN = 'src/index.ts';
const OUTSIDE_THE_CORE = /[\\/]src[\\/](cli|io|physics|plot|testing)[\\/].*\.ts$/;

/**
 * The bundler makes a chunk for each set of entry points that reach a file, and Node pays about a
 * millisecond for each chunk. When everything reaches all of the core, the core is one chunk.
 */
const coreInOneChunk: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'core-in-one-chunk',
  setup(build) {
    const root = resolve('.');
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      if (!OUTSIDE_THE_CORE.test(path.slice(root.length))) return undefined;
      const source = await readFile(path, 'utf8');
      return { loader: 'ts', contents: `${source}\nimport ${JSON.stringify(resolve(MAIN))};` };
    });
    build.initialOptions.logOverride = { 'ignored-bare-import': 'silent' };
  },
};

/** The bundler calls a class that mentions itself `_Name`, which would show in stack traces. */
const classNames: NonNullable<Options['plugins']>[number] = {
  name: 'class-names',
  renderChunk(code) {
    for (const [, name] of code.matchAll(/\bvar (\w+) = class _\1\b/g)) {
      code = code.replace(new RegExp(`\\b_${name}\\b`, 'g'), name);
    }
    return { code };
  },
};

// Declarations come from tsc, file by file: bundling them would break module augmentation.
// Minifying would save a tenth of the import time, at the price of readable stack traces and of the
// comments that guide users' bundlers.
export default defineConfig({
  entry: {
    index: MAIN,
    'cli/bin': 'src/cli/bin.ts',
    'io/index': 'src/io/index.ts',
    'physics/index': 'src/physics/index.ts',
    'testing/index': 'src/testing/index.ts',
  },
  // Entry points share one copy of each class, or `instanceof` would fail between them.
  splitting: true,
  esbuildPlugins: [coreInOneChunk],
  plugins: [classNames],
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  external: [/^node:/],
  removeNodeProtocol: false,
  clean: true,
});
