import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { array, broadcast, dataset, periodic, ValueError, zeros } from '../../src/index.js';
import { lazyArray, open, toBytes } from '../../src/io/index.js';
import { functionArray, normal, quantity, vector } from '../../src/physics/index.js';
import { toHTML } from '../../src/plot/html/to-html.js';

/** The text of each element that a selector finds. */
function parsed(html: string): (selector: string) => string[] {
  const { document } = parseHTML(`<html><body>${html}</body></html>`);
  return (selector) => [...document.body.querySelectorAll(selector)].map((one) => one.textContent!);
}

const tas = array(
  [
    [1, 2, 3],
    [4, NaN, 6],
  ],
  {
    dims: ['member', 'lon'],
    coords: {
      lon: array([0, 120, 240], { dims: ['lon'], attrs: { units: 'degrees_east' } }),
      height: array(2, { dims: [] }),
    },
    name: 'tas',
    attrs: { units: 'K', range: [1, 6] },
  },
);

describe('toHTML', () => {
  it('shows the dims, values, coordinates and attributes of an array', () => {
    const texts = parsed(toHTML(tas));
    expect(texts('.dimwise-header')).toEqual(["NamedArray 'tas' (member: 2, lon: 3) float64"]);
    expect(texts('summary')).toEqual([
      'Values',
      'Coordinates (2)',
      'lon (lon) float64 0 120 240',
      'height () float64 2',
      'Attributes (2)',
    ]);
    expect(texts('pre')[0]).toBe('[[  1,   2,   3],\n [  4, NaN,   6]]');
    expect(texts('summary b')).toEqual(['lon']);
    expect(texts('dt, dd')).toEqual(['units', 'degrees_east', 'units', 'K', 'range', '[1, 6]']);
    expect(texts('div.dimwise-note')).toEqual(['Dimensions without coordinates: member']);
  });

  it('names the index of each dim', () => {
    expect(parsed(toHTML(tas))('details > div')).toEqual(['Index: default']);
    const world = tas.withIndex('lon', periodic(360));
    expect(parsed(toHTML(world))('details > div')).toEqual(['Index: periodic(360)']);
  });

  it('lists the variables of a dataset, in memory or not', async () => {
    const ds = dataset({ tas });
    expect(parsed(toHTML(ds))('.dimwise-header, summary')).toEqual([
      'Dataset (member: 2, lon: 3)',
      'Coordinates (2)',
      'lon (lon) float64 0 120 240',
      'height () float64 2',
      'Data variables (1)',
      'tas (member, lon) float64 1 2 3 4 NaN 6',
    ]);
    const file = await open(await toBytes(ds, { format: 'zarr' }));
    // A closed file refuses every read.
    await file.close();
    const texts = parsed(toHTML(file));
    expect(texts('.dimwise-header b')).toEqual(['LazyDataset']);
    expect(texts('summary')).toContain('tas (member, lon) float64 not loaded');
  });

  it('reads nothing of a lazy array', () => {
    let reads = 0;
    const readBasic = () => new Float32Array(++reads);
    const lazy = lazyArray(
      { shape: [1000, 50], dtype: 'float32', chunks: [10, 50], readBasic },
      { dims: ['y', 'x'] },
    );
    expect(parsed(toHTML(lazy))('.dimwise-header, pre')).toEqual([
      'LazyArray (y: 1000, x: 50) float32',
      '50000 values, not loaded, in chunks of (y: 10, x: 50)',
    ]);
    expect(reads).toBe(0);
  });

  it('shows each member of a nest, and the coordinates once', () => {
    const x = array([1, 2], { dims: ['t'], coords: { t: [5, 6] } });
    const y = quantity(normal(x, 0, { samples: 4, seed: 1 }), 'm');
    const outputs = vector({ x: quantity(x, 'm'), y });
    const texts = parsed(toHTML(functionArray({ inputs: x, outputs })));
    expect(texts('.dimwise-header, summary').filter((text) => text !== 'Values')).toEqual([
      'FunctionArray (t: 2)',
      'inputs: NamedArray (t: 2) float64',
      'outputs: Vector (t: 2)',
      'x: Quantity (t: 2) float64 [m]',
      'y: Quantity (t: 2) float64 [m], 4 samples',
      'Coordinates (1)',
      't (t) float64 5 6',
    ]);
    expect(texts('pre')).toContain('[1, 2]\nSpread:\n[0, 0]');
  });

  it.each(['<img src=x>', '</pre></details><i>', '"&amp;\'', '<!--', '</style><script>'])(
    'keeps %s as text wherever it stands',
    (text) => {
      const summaries = (word: string): string => {
        const [dim, attrs] = [`d${word}`, { [word]: word, list: [word], record: { [word]: word } }];
        const labels = array([word], { dims: [dim], attrs });
        const x = array([word], { dims: [dim], coords: { [dim]: labels }, name: word, attrs });
        const bare = zeros({ dims: [dim], shape: [1] });
        return toHTML(x) + toHTML(dataset({ [word]: x })) + toHTML(bare);
      };
      const [plain, odd] = [parsed(summaries('WORD')), parsed(summaries(text))];
      expect(odd('*')).toEqual(plain('*').map((one) => one.replaceAll('WORD', () => text)));
    },
  );

  it('keeps the lines of an attribute, and spells out other control characters', () => {
    const html = toHTML(tas.withAttrs({ history: 'made\r\ncut\u202e\0' }));
    expect(html).toContain('<dd>made<br>cut\\u202e\\u0000</dd>');
  });

  it('has no ids, no scripts, and no rule that reaches outside it', () => {
    const texts = parsed(toHTML(dataset({ tas })));
    expect(texts('[id], [style], script')).toEqual([]);
    const rules = texts('style')[0].split('}').slice(0, -1);
    expect(rules.length).toBeGreaterThan(0);
    for (const rule of rules) {
      expect(rule.replace(/:is\(.*?\)/g, '')).toMatch(/^\.dimwise-summary[^,]*\{/);
    }
  });

  it('stays small for huge arrays, names and attributes', () => {
    const long = '<'.repeat(1e6);
    const along = (dim: string) => zeros({ dims: [dim], shape: [1e4] });
    const [huge] = broadcast(along('x'), along('y'), along(long));
    const attrs = { [long]: long, list: new Float64Array(1e6) };
    expect(toHTML(huge.withName(long).withAttrs(attrs)).length).toBeLessThan(16_000);
    const inputs = zeros({ dims: [long], shape: [3] });
    const outputs = zeros({ dims: [long], shape: [2] });
    const bins = functionArray({ inputs, outputs });
    expect(toHTML(bins).length).toBeLessThan(16_000);
  });

  it('says how many variables and attributes it leaves out', () => {
    const many = <T>(value: T) =>
      Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`v${i}`, value]));
    const html = toHTML(dataset(many(array(1, { dims: [] }))).withAttrs(many('text')));
    const texts = parsed(html);
    expect(html.length).toBeLessThan(120_000);
    expect(texts('div.dimwise-note')).toEqual([
      `... and ${5000 - texts('.dimwise-row').length} more`,
      `... and ${5000 - texts('dt').length} more`,
    ]);
    expect(texts('details[open]')).toEqual([]);
  });

  it.each([null, undefined, 3, [1, 2], {}])('refuses %j', (value) => {
    expect(() => toHTML(value as never)).toThrow(ValueError);
    expect(() => toHTML(value as never)).toThrow('must be an array or a dataset');
  });
});
