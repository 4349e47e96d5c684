// `dimwise/plot`, installed from its tarball into a Vite project that has no config file.
import { cpSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { installPacked } from '../compiler/install.js';
import { useChromium } from './chromium.js';
import { inProject, serveWithVite } from './serve.js';

const visit = useChromium();
let project, server, page, complaints;

beforeAll(async () => {
  project = installPacked();
  cpSync(inProject('test/browser/pages/plot'), project, { recursive: true });
  server = await serveWithVite('build', project, project);
  ({ page, complaints } = await visit(server.origin));
});

afterAll(async () => {
  await server?.close();
  if (project) rmSync(project, { recursive: true });
});

test('plot gives an element of the page, of the size asked', async () => {
  const found = await page.evaluate(() => {
    const { array, plot } = globalThis.dimwise;
    const picture = plot(array([1, 3, 2], { dims: ['x'] }), { width: 400, height: 250 });
    const isOwn = picture instanceof SVGSVGElement && picture.ownerDocument === document;
    document.body.replaceChildren(picture);
    const { width, height } = picture.getBoundingClientRect();
    return { isOwn, width, height };
  });
  expect(found).toEqual({ isOwn: true, width: 400, height: 250 });
});

// Short, so that no picture cuts them. Each would add a `u` element if it were read as markup.
const TEXTS = { dim: '<u>d', label: '"><u>l', name: '</svg><u>n', units: '<u>&lt;' };

/** Runs in the page. */
function put({ texts: { dim, label, name, units }, how, options }) {
  const { array, dataset, plot, toHTML } = globalThis.dimwise;
  const coords = { [dim]: [label, 'plain'], x: [1, 2] };
  const x = array([1, 2, 3, 4], { dims: [dim, 'x'], coords, name, attrs: { units } });
  const { body } = document;
  if (how === 'element') body.replaceChildren(plot(x, options));
  if (how === 'string') body.innerHTML = String(plot(x, options));
  if (how === 'array') body.innerHTML = toHTML(x);
  if (how === 'dataset') body.innerHTML = toHTML(dataset({ [name]: x }));
  return { added: body.querySelectorAll('u').length, text: body.textContent };
}

async function expectText(how, options) {
  const { added, text } = await page.evaluate(put, { texts: TEXTS, how, options });
  expect(added).toBe(0);
  for (const given of Object.values(TEXTS)) expect(text).toContain(given);
}

test.each([
  ['a heat map', {}],
  ['lines', { hue: TEXTS.dim }],
  ['facets', { col: TEXTS.dim }],
  ['histograms', { kind: 'histogram', hue: TEXTS.dim }],
])('markup in names, labels and units stays text in %s', async (_, options) => {
  await expectText('element', options);
  await expectText('string', options);
});

test.each(['array', 'dataset'])('it stays text in the summary of the %s', (how) => expectText(how));

test('a section of the summary folds on a click', async () => {
  await page.evaluate(put, { texts: TEXTS, how: 'array' });
  expect(await page.locator('pre').first().isVisible()).toBe(true);
  await page.getByText('Values', { exact: true }).click();
  expect(await page.locator('pre').first().isVisible()).toBe(false);
});

test('neither Vite nor the console complains', () => {
  expect([...complaints, ...server.log]).toEqual([]);
});
