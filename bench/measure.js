import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROUNDS = 15;
/** A slow contestant stops once it has used its budget, but not before this many rounds. */
const LEAST_ROUNDS = 5;
const BUDGET_MS = 1000;
/** Quick work is repeated until one sample takes this long. */
const SAMPLE_MS = 20;
const TOLERANCE = 1e-10;

/** The median milliseconds per call of each contestant that has the row's work. */
export async function measure(row, contestants) {
  const entries = Object.entries(contestants)
    .filter(([name, contestant]) => contestant && row[name])
    .map(([name, contestant]) => ({ name, contestant, work: row[name], samples: [], spent: 0 }));

  const ours = contestants.dimwise.result(row.dimwise);
  for (const entry of entries) {
    const { name, contestant, work } = entry;
    if (name !== 'dimwise') checkAgreement(ours, await contestant.result(work), row.name, name);
    entry.calls = 1;
    while ((await contestant.time(work, entry.calls)) < SAMPLE_MS) entry.calls *= 2;
  }

  // Turns are taken, and the first turn moves on, so that a slow spell of the machine hits all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const entry = entries[(round + turn) % entries.length];
      if (round >= LEAST_ROUNDS && entry.spent > BUDGET_MS) continue;
      const elapsed = await entry.contestant.time(entry.work, entry.calls);
      entry.spent += elapsed;
      entry.samples.push(elapsed / entry.calls);
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)]));
}

const IMPORTER = `
const start = performance.now();
await import(process.argv[2]);
const elapsed = performance.now() - start;
console.log(elapsed);`;

/**
 * The median milliseconds that each import takes in a new process; they take turns. The program is an
 * ES module with dimwise in its node_modules, so finding, reading, parsing and running the package
 * count, and Node's start of its loader does not.
 */
export function measureImports(specifiers) {
  const app = mkdtempSync(join(tmpdir(), 'dimwise-app-'));
  try {
    const program = join(app, 'main.mjs');
    writeFileSync(program, IMPORTER);
    mkdirSync(join(app, 'node_modules'));
    const root = fileURLToPath(new URL('..', import.meta.url));
    symlinkSync(root, join(app, 'node_modules', 'dimwise'), 'junction');
    // An empty environment keeps out NODE_OPTIONS and Node's compile cache.
    const options = { encoding: 'utf8', env: {} };
    const once = (specifier) =>
      Number(execFileSync(process.execPath, [program, specifier], options));
    const rounds = Array.from({ length: ROUNDS }, () => specifiers.map(once));
    return specifiers.map((_, k) => median(rounds.map((round) => round[k])));
  } finally {
    rmSync(app, { recursive: true });
  }
}

function checkAgreement(ours, theirs, work, peer) {
  const fail = (what, mine, other) => {
    throw new Error(`${work}: ${what} is ${mine} in dimwise, but ${other} in ${peer}`);
  };
  if (`${ours.shape}` !== `${theirs.shape}`) fail('the shape', ours.shape, theirs.shape);
  for (let i = 0; i < ours.values.length; i++) {
    const mine = ours.values[i];
    const other = theirs.values[i];
    const close = Math.abs(mine - other) <= TOLERANCE * Math.max(1, Math.abs(other));
    if (!close && !Object.is(mine, other)) fail(`value ${i}`, mine, other);
  }
}

function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
