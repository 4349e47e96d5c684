// Runs tests that use only entry points against dist/, which Node loads as it would for a user.
import { resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vitest/config';

const SOURCE = /^(?:\.\.\/)+src\/(.+)$/;
const ENTRY_POINT = /^((io|physics|plot|testing)\/)?index\.js$/;

const builtForSource: Plugin = {
  name: 'built-for-source',
  enforce: 'pre',
  resolveId(specifier, importer) {
    const path = SOURCE.exec(specifier)?.[1];
    if (path === undefined) return undefined;
    if (ENTRY_POINT.test(path)) return resolve('dist', path);
    throw new Error(`${importer} imports src/${path}, which is not an entry point`);
  },
};

export default defineConfig({
  plugins: [builtForSource],
  test: {
    include: [
      'test/xarray/*.test.ts',
      'test/array/{dict,print,records}.test.ts',
      'test/dataset/dataset.test.ts',
      'test/io/{open,save}.test.ts',
      'test/physics/{functions,uncertain,vectors}/*.test.ts',
    ],
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
  },
});
