import { defineConfig } from 'vitest/config';

const shared = { testTimeout: 120_000, hookTimeout: 120_000 };

// These need Python and the files of ../shared/data, so only `--mode reference` runs them.
const references = 'test/reference/**/*.test.ts';
const reference = { test: { ...shared, name: 'reference', include: [references] } };

// These need Chromium and the same files, so only `--mode chromium` runs them.
const inChromium = 'test/browser/**/*.test.ts';
const chromium = { test: { ...shared, name: 'chromium', include: [inChromium] } };

const simd = {
  test: {
    ...shared,
    name: 'simd',
    include: ['test/**/*.test.ts'],
    exclude: [references, inChromium],
  },
};
const plain = {
  test: {
    ...shared,
    name: 'plain',
    include: ['test/{strided,kernels,variable,labeled,array,xarray}/**/*.test.ts'],
    setupFiles: ['test/support/forbid-webassembly.ts'],
  },
};

const byMode: Record<string, (typeof reference)[]> = {
  reference: [reference],
  chromium: [chromium],
};

export default defineConfig(({ mode }) => ({
  test: { projects: byMode[mode] ?? [simd, plain] },
}));
