// The results as a Markdown table, a line at a time.
import { cpus } from 'node:os';

const PEERS = { numpy: 'NumPy', xarray: 'xarray', numpyTs: 'numpy-ts' };
const LABELS = { ...PEERS, smallPages: 'NumPy without huge pages', bare: 'the bare array' };
const HEADINGS = ['Work', 'dimwise', ...Object.values(PEERS).map((peer) => `/ ${peer}`), 'Target'];
const WIDTHS = [42, 9, 7, 8, 10, 24];

const line = (cells) => `| ${cells.map((cell, i) => cell.padEnd(WIDTHS[i])).join(' | ')} |`;
const ratio = (value) => (value < 0.1 ? value.toPrecision(2) : value.toFixed(2));

function duration(ms) {
  const [value, unit] = ms < 0.1 ? [ms * 1000, 'µs'] : [ms, 'ms'];
  return `${value < 100 ? value.toPrecision(3) : Math.round(value)} ${unit}`;
}

export function heading(versions) {
  const software = Object.entries(versions).map(([name, version]) => `${name} ${version}`);
  return [
    `${cpus()[0]?.model.trim() ?? process.arch}; ${[`Node ${process.versions.node}`, ...software].join(', ')}.`,
    "A ratio is our time over the peer's: below 1, dimwise is faster.",
    '',
    line(HEADINGS),
    line(WIDTHS.map((width) => '-'.repeat(width))),
  ].join('\n');
}

/** `earlier` maps the names of the rows above to our times for them. */
export function rowLine({ name, target }, times, earlier) {
  const ratios = Object.keys(PEERS).map((peer) =>
    peer in times ? ratio(times.dimwise / times[peer]) : '',
  );
  return line([
    name,
    duration(times.dimwise),
    ...ratios,
    target ? verdict(target, times, earlier) : '',
  ]);
}

function verdict([against, most], times, earlier) {
  const reached = times.dimwise / (times[against] ?? earlier.get(against));
  const goal = `${most} of ${LABELS[against] ?? `"${against}"`}`;
  if (Number.isNaN(reached)) return `${goal}: not measured`;
  // A ratio that has no column of its own is shown here.
  const shown = against in PEERS ? '' : ` (${ratio(reached)})`;
  return `${goal}: ${reached <= most ? 'met' : 'missed'}${shown}`;
}

export function importLine(name, ms, most) {
  const target = most ? `${most} ms: ${ms <= most ? 'met' : 'missed'}` : '';
  return line([name, duration(ms), '', '', '', target]);
}

/** How to install each peer that is not among `versions`. */
export function installHints(versions) {
  const missing = ['numpy', 'xarray', 'bottleneck'].filter((name) => !versions[name]);
  const hints = [];
  if (missing.length > 0) {
    hints.push(
      `Not found in Python: ${missing.join(', ')}. Install with one of these, or set PYTHON to an interpreter that has them:`,
      `  python3 -m pip install ${missing.join(' ')}`,
      `  sudo apt-get install ${missing.map((name) => `python3-${name}`).join(' ')} libopenblas0-pthread`,
    );
  }
  if (!versions['numpy-ts'])
    hints.push('Not found: numpy-ts. Install with `npm ci --include=dev`.');
  return hints;
}
