// The built files run as they are, with no bundler between them and the browser.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useChromium } from './chromium.js';
import { LATS, LONS, range, TIMES, valueAt } from './pages/core/cube.js';
import { inProject, serveFolder } from './serve.js';

const STRICT = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;
const everyCell = (make, times = TIMES) =>
  range(times, (t) => range(LATS, (y) => range(LONS, (x) => make(t, y, x)))).flat(2);

function sampleStd(values) {
  const center = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - center) ** 2)) / (values.length - 1));
}

const rowProduct = (t, y, other) =>
  sum(range(LONS, (x) => valueAt(t, y, x) * valueAt(0, other, x)));

const ALL = ['time', 'lat', 'lon'];
const EXPECTED = {
  sum: [[], [sum(everyCell(valueAt))]],
  mean: [['lat', 'lon'], everyCell((_, y, x) => mean(range(TIMES, (t) => valueAt(t, y, x))), 1)],
  max: [
    ['time', 'lat'],
    range(TIMES, (t) => range(LATS, (y) => Math.max(...range(LONS, (x) => valueAt(t, y, x))))),
  ],
  std: [
    ['time', 'lon'],
    range(TIMES, (t) => range(LONS, (x) => sampleStd(range(LATS, (y) => valueAt(t, y, x))))),
  ],
  add: [ALL, everyCell((t, y, x) => valueAt(t, y, x) + valueAt(0, y, x))],
  exp: [ALL, everyCell((t, y, x) => Math.exp(valueAt(t, y, x)))],
  fuse: [ALL, everyCell((t, y, x) => Math.hypot(valueAt(t, y, x), valueAt(0, y, x)))],
  dot: [
    ['time', 'lat', 'other'],
    range(TIMES, (t) => range(LATS, (y) => range(LATS, (other) => rowProduct(t, y, other)))),
  ],
  rolling: [ALL, everyCell((t, y, x) => mean(range(5, (k) => valueAt(t + k, y, x))), TIMES - 4)],
  selection: [['time', 'lat'], [3, TIMES - 1].map((t) => [5, 6, 7].map((y) => valueAt(t, y, 4)))],
};

const visit = useChromium();
const folder = mkdtempSync(join(tmpdir(), 'dimwise-core-'));
cpSync(inProject('test/browser/pages/core'), folder, { recursive: true });
cpSync(inProject('dist'), join(folder, 'dist'), { recursive: true });
afterAll(() => rmSync(folder, { recursive: true }));

async function runPage(headers) {
  const server = await serveFolder(folder, headers);
  const { page, complaints } = await visit(`${server.origin}/index.html`);
  const report = await page.evaluate(() => globalThis.report);
  server.close();
  if (!report) throw new Error(`The page failed: ${complaints.join('\n')}`);
  return JSON.parse(report);
}

const reports = {};
beforeAll(async () => {
  reports.strict = await runPage({ 'content-security-policy': STRICT });
  reports.open = await runPage({});
});

const withKernels = ({ results }) =>
  Object.keys(results).filter((name) => results[name].kernelCalls > 0);

test('the strict policy refuses WebAssembly and eval, and no kernel runs', () => {
  expect(reports.strict.policy).toEqual({ webAssembly: 'CompileError', eval: 'EvalError' });
  expect(withKernels(reports.strict)).toEqual([]);
});

test('without it, the same page runs the kernels', () => {
  expect(reports.open.policy).toEqual({ webAssembly: 'allowed', eval: 'allowed' });
  expect(withKernels(reports.open)).toEqual(
    expect.arrayContaining(['sum', 'mean', 'max', 'std', 'exp', 'fuse', 'dot']),
  );
});

describe.each(['strict', 'open'])('under the %s policy', (policy) => {
  test.each(Object.keys(EXPECTED))('%s agrees with naive loops', (name) => {
    const { dims, values } = reports[policy].results[name];
    const expected = EXPECTED[name][1].flat(2);
    expect(dims).toEqual(EXPECTED[name][0]);
    expect(values).toHaveLength(expected.length);
    // JSON spells NaN as null.
    const isClose = (value, i) =>
      value !== null && Math.abs(value - expected[i]) <= 1e-13 * (1 + Math.abs(expected[i]));
    expect(values.findIndex((value, i) => !isClose(value, i))).toBe(-1);
  });
});
