// npm run bench [-- PATTERN...]: times the rows of cases.js whose names match a pattern, or all.
// npm run bench -- memory: streams a 4 GB store, which needs as much room in the temporary folder.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CASES } from './cases.js';
import { makeInputs } from './inputs.js';
import { startDimwise, startNumpyTs } from './javascript.js';
import { measure, measureImports } from './measure.js';
import { measureMemory } from './memory.js';
import { pollute } from './pollute.js';
import { findPython, startPython } from './python.js';
import { heading, importLine, installHints, rowLine } from './report.js';

const IMPORT = { name: 'importing the package', mostMs: 15 };

const isMemory = process.argv.slice(2).join() === 'memory';
const patterns = process.argv.slice(2).map((pattern) => new RegExp(pattern, 'i'));
const isWanted = ({ name }) => patterns.length === 0 || patterns.some((one) => one.test(name));
const rows = CASES.filter(isWanted);
if (rows.length === 0 && !isWanted(IMPORT) && !isMemory) {
  const names = [...CASES, IMPORT, { name: 'memory' }].map(({ name }) => `  ${name}`);
  console.error([`No row matches ${patterns.join(' or ')}. The rows are:`, ...names].join('\n'));
  process.exit(1);
}

const folder = mkdtempSync(join(tmpdir(), 'dimwise-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

if (isMemory) {
  const { line, isMet } = await measureMemory(folder);
  console.log(line);
  process.exit(isMet ? 0 : 1);
}

const inputs = makeInputs();
const { command, versions } = findPython();
const start = (environment) => command && startPython(command, inputs, folder, environment);
const numpy = await start();
const smallPages =
  rows.some((row) => row.smallPages) && (await start({ NUMPY_MADVISE_HUGEPAGE: '0' }));
const numpyTs = await startNumpyTs(inputs);
if (numpyTs) versions['numpy-ts'] = numpyTs.version;
const xarray = versions.xarray && numpy;
const dimwise = startDimwise(inputs);
const contestants = { dimwise, bare: dimwise, numpy, smallPages, xarray, numpyTs };

for (const hint of installHints(versions)) console.error(hint);
pollute();
console.log(heading(versions));
const earlier = new Map();
for (const row of rows) {
  const times = await measure(row, contestants);
  console.log(rowLine(row, times, earlier));
  earlier.set(row.name, times.dimwise);
}
if (isWanted(IMPORT)) {
  const empty = join(folder, 'empty.mjs');
  writeFileSync(empty, '');
  const [ours, floor] = measureImports(['dimwise', pathToFileURL(empty).href]);
  console.log(importLine(IMPORT.name, ours, IMPORT.mostMs));
  console.log(importLine('importing an empty module', floor));
}
for (const python of [numpy, smallPages]) if (python) python.stop();
