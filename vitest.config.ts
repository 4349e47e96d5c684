import { defineConfig } from 'vitest/config';

const shared = { testTimeout: 120_000, hookTimeout: 120_000 };

// These need Python and the files of ../shared/data, so only `--mode reference` runs them.
const references = 'test/reference/**/*.test.ts';
const reference = { test: { ...shared, name: 'reference', include: [references] } };

const simd = {
  test: { ...shared, name: 'simd', include: ['test/**/*.test.ts'], exclude: [references] },
};
const plain = {
  test: {
    ...shared,
    name: 'plain',
    include: ['test/{strided,kernels,variable,labeled,array,xarray}/**/*.test.ts'],
    setupFiles: ['test/support/forbid-webassembly.ts'],
  },
};

export default defineConfig(({ mode }) => ({
  test: { projects: mode === 'reference' ? [reference] : [simd, plain] },
}));
