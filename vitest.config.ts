import { defineConfig } from 'vitest/config';

const shared = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: 'simd', include: ['test/**/*.test.ts'] } },
      {
        test: {
          ...shared,
          name: 'plain',
          include: ['test/{strided,kernels,variable,labeled,array,xarray}/**/*.test.ts'],
          setupFiles: ['test/support/forbid-webassembly.ts'],
        },
      },
    ],
  },
});
