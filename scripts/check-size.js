// Bundles all that the built main entry point exports, as a Vite app would, and checks the result.
import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';

const ENTRY = 'dist/index.js';
const MOST_BYTES = 50_000;
const CORE = /^src\/(?!(cli|io|physics|plot|testing)\/)/;

const { output: chunks } = await vite.build({
  configFile: false,
  logLevel: 'warn',
  // An app's build drops the exports of its entry, unless told to keep them.
  build: { write: false, rolldownOptions: { input: ENTRY, preserveEntrySignatures: 'strict' } },
});
const { outputFiles } = await esbuild.build({
  entryPoints: [ENTRY],
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});

const fromRoot = (path) => relative('.', resolve(path)).replaceAll(sep, '/');
const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** What a built file was made from. A file from another package stands for itself. */
function sourcesOf(file) {
  if (!file.startsWith('dist/')) return [file];
  const { sources } = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
  return sources.map((source) => fromRoot(join(dirname(file), source)));
}

const files = chunks.flatMap(({ moduleIds }) => moduleIds.map(fromRoot));
const strangers = files.flatMap(sourcesOf).filter((source) => !CORE.test(source));
const bytes = chunks.reduce((sum, { code }) => sum + gzipped(code), 0);

console.log(
  `The main entry point, minified and gzipped, is ${bytes} bytes with Vite` +
    ` and ${gzipped(outputFiles[0].text)} with esbuild.`,
);
if (bytes > MOST_BYTES) {
  console.error(`Vite's is ${bytes - MOST_BYTES} bytes over the limit of ${MOST_BYTES}.`);
  process.exitCode = 1;
}
if (strangers.length > 0) {
  console.error(['It holds code from outside the core:', ...strangers].join('\n  '));
  process.exitCode = 1;
}
