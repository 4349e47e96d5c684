import { execFileSync } from 'node:child_process';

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

/** The median milliseconds that a new process takes to import each module; they take turns. */
export function measureImports(specifiers) {
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8', env: { NO_COLOR: '1' } };
  const once = (specifier) => {
    const script = `const start = performance.now(); await import(${JSON.stringify(specifier)}); console.log(performance.now() - start)`;
    return Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], options));
  };
  const rounds = Array.from({ length: ROUNDS }, () => specifiers.map(once));
  return specifiers.map((_, k) => median(rounds.map((round) => round[k])));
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
