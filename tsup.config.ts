import { defineConfig } from 'tsup';

// Declarations come from tsc, file by file: bundling them would break module augmentation.
export default defineConfig({
  entry: { index: 'src/index.ts' },
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  clean: true,
});
