import { defineConfig } from 'tsup';

// Declarations come from tsc, file by file: bundling them would break module augmentation.
export default defineConfig({
  entry: {
    index: 'src/index.ts',
    'cli/bin': 'src/cli/bin.ts',
    'io/index': 'src/io/index.ts',
    'physics/index': 'src/physics/index.ts',
    'testing/index': 'src/testing/index.ts',
  },
  // Entry points share one copy of each class, or `instanceof` would fail between them.
  splitting: true,
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  external: [/^node:/],
  removeNodeProtocol: false,
  clean: true,
});
