// Checks what is in the unpacked tarball: node .ci/contents.js FOLDER
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const MOST_BYTES = 4_000_000;
const REQUIRED = ['LICENSE', 'README.md', 'package.json'];
const BUILT = /^dist\/[\w/-]+\.(js|js\.map|d\.ts)$/;
const OWN_SOURCE = /^(\.\.\/)+src\//;

const [folder] = process.argv.slice(2);
const read = (file) => readFileSync(join(folder, file), 'utf8');
const files = readdirSync(folder, { recursive: true }).filter((file) =>
  statSync(join(folder, file)).isFile(),
);

function* problemsOf(file) {
  if (!REQUIRED.includes(file) && !BUILT.test(file)) yield `${file} does not belong`;
  if (file.endsWith('.js') && !files.includes(`${file}.map`)) yield `${file} has no source map`;
  if (!file.endsWith('.map')) return;
  const { sourceRoot, sources, sourcesContent } = JSON.parse(read(file));
  if (sourceRoot) yield `${file} has the source root ${sourceRoot}`;
  for (const [i, source] of sources.entries()) {
    if (!OWN_SOURCE.test(source)) yield `${file} names ${source}, not a relative path into src/`;
    // src/ is not packed, so a debugger has only this copy.
    if (typeof sourcesContent?.[i] !== 'string') yield `${file} lacks the text of ${source}`;
  }
}

const bytes = files.reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);
const problems = [
  ...REQUIRED.filter((file) => !files.includes(file)).map((file) => `${file} is missing`),
  ...files.flatMap((file) => [...problemsOf(file)]),
  ...(bytes > MOST_BYTES ? [`It is over the limit of ${MOST_BYTES} bytes`] : []),
];

console.log(`The package has ${files.length} files, of ${bytes} bytes in all.`);
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exitCode = 1;
