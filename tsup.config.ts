import { readFile } from 'node:fs/promises';
import { dirname, relative, resolve } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { INTERNAL_NAMES } from './scripts/internal-names.js';
import { shrink, TARGET } from './scripts/shrink.js';

type Plugin = NonNullable<Options['plugins']>[number];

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
      const main = JSON.stringify(relative(dirname(path), MAIN));
      return { loader: 'ts', contents: `${source}\nimport ${main};` };
    });
    build.initialOptions.logOverride = { 'ignored-bare-import': 'silent' };
  },
};

/** The bundler calls a class that mentions itself `_Name`, which would show in stack traces. */
const classNames: Plugin = {
  name: 'class-names',
  renderChunk(code) {
    for (const [, name] of code.matchAll(/\bvar (\w+) = class _\1\b/g)) {
      // The space keeps the columns of the source map right.
      code = code.replace(new RegExp(`\\b_${name}\\b`, 'g'), ` ${name}`);
    }
    return { code };
  },
};

const shrinkCore: Plugin = {
  name: 'shrink-core',
  renderChunk(_code, chunk) {
    if (chunk.entryPoint || !chunk.exports?.includes('NamedArray')) return;
    // The chunk is changed in place: tsup's own merging of maps would leave absolute paths in them.
    Object.assign(chunk, shrink(chunk));
  },
};

// Declarations come from tsc, file by file: bundling them would break module augmentation.
export default defineConfig({
  entry: {
    index: MAIN,
    'cli/bin': 'src/cli/bin.ts',
    'io/index': 'src/io/index.ts',
    'physics/index': 'src/physics/index.ts',
    'plot/index': 'src/plot/index.ts',
    'plot/node': 'src/plot/node.ts',
    'testing/index': 'src/testing/index.ts',
  },
  // Entry points share one copy of each class, or `instanceof` would fail between them.
  splitting: true,
  esbuildPlugins: [coreInOneChunk],
  plugins: [classNames, shrinkCore],
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`);
  },
  sourcemap: true,
  format: 'esm',
  target: TARGET,
  platform: 'neutral',
  external: [/^node:/],
  removeNodeProtocol: false,
  clean: true,
});
