// Bundles all that the built main entry point exports, as an app would, and checks what comes out.
import { readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const MOST_BYTES = 50_000;
const CORE = /^src\/(?!(cli|io|physics|plot|testing)\/)/;

const { outputFiles, metafile } = await build({
  stdin: { contents: "export * from 'dimwise';", resolveDir: '.' },
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
  metafile: true,
});

/** What a built file was made from. A file from another package stands for itself. */
function sourcesOf(file) {
  if (!file.startsWith('dist/')) return [file];
  const { sources } = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
  return sources.map((source) => relative('.', join(dirname(file), source)).replaceAll(sep, '/'));
}

const files = Object.keys(metafile.inputs).filter((file) => file !== '<stdin>');
const strangers = files.flatMap(sourcesOf).filter((source) => !CORE.test(source));
const [{ contents }] = outputFiles;
const bytes = gzipSync(contents, { level: 9 }).length;

console.log(`The main entry point is ${contents.length} bytes minified, and ${bytes} gzipped.`);
if (bytes > MOST_BYTES) {
  console.error(`That is ${bytes - MOST_BYTES} bytes over the limit of ${MOST_BYTES}.`);
  process.exitCode = 1;
}
if (strangers.length > 0) {
  console.error(['It holds code from outside the core:', ...strangers].join('\n  '));
  process.exitCode = 1;
}
