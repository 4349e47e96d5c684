import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import {
  array,
  between,
  CalendarDate,
  DimError,
  DimwiseError,
  LabelError,
  periodic,
  ValueError,
  zeros,
} from '../../src/index.js';
import { open, toBytes } from '../../src/io/index.js';
import { quantity, uncertain, vector } from '../../src/physics/index.js';
import { plot as plotInPage } from '../../src/plot/index.js';
import { plot } from '../../src/plot/node.js';
import { expectThrown } from '../support/thrown.js';
import { boxes, colorAt, find, numberIn, paths, texts, valueAt } from './picture.js';

const range = (length) => Array.from({ length }, (_, at) => at);
const along = (labels, values = range(labels.length)) =>
  array(values, { dims: ['k'], coords: { k: labels } });
/** Flat `x, y, x, y, ...` as points. */
const run = (...flat) => range(flat.length / 2).map((at) => flat.slice(2 * at, 2 * at + 2));
const fills = (picture, group) =>
  find(picture, `[aria-label="${group}"] rect`).map((rect) => rect.getAttribute('fill'));

const t = array(range(12), {
  dims: ['time', 'lat', 'lon'],
  coords: { time: [2020, 2021], lat: [30, 10], lon: [1, 2, 6] },
  name: 'tas',
  attrs: { units: 'K' },
});
const map = t.isel({ time: 0 });
const line = along([1, 2, 4], [5, 7, 6]);

describe('a line', () => {
  it('joins the values at their labels, or at their positions', () => {
    expect(paths(plot(line))).toEqual([[run(1, 5, 2, 7, 4, 6)]]);
    expect(paths(plot(array([5, 7], { dims: ['k'] })))).toEqual([[run(0, 5, 1, 7)]]);
  });

  it('stands upright with y', () => {
    expect(paths(plot(line, { y: 'k' }))).toEqual([[run(5, 1, 7, 2, 6, 4)]]);
  });

  it.each([NaN, Infinity])('has a gap at %d, and a dot between two gaps', (gap) => {
    const picture = plot(along(range(5), [1, 2, gap, 4, gap]));
    expect(paths(picture)).toEqual([[run(0, 1, 1, 2), run(3, 4)]]);
    const dots = find(picture, 'circle').map((dot) => valueAt(picture, 'x', numberIn(dot, 'cx')));
    expect(dots).toEqual([3]);
  });

  it('has a gap where a log scale has no place', () => {
    const picture = plot(along(range(5), [1, 10, 0, 10, 100]), { log: 'y' });
    expect(picture.scale('y').type).toBe('log');
    expect(paths(picture)).toEqual([[run(0, 1, 1, 10), run(3, 10, 4, 100)]]);
  });

  it('is drawn for each label of hue, in the colour of its swatch', () => {
    const picture = plot(map.transpose(['lon', 'lat']), { hue: 'lat' });
    expect(paths(picture)).toEqual([[run(1, 0, 2, 1, 6, 2)], [run(1, 3, 2, 4, 6, 5)]]);
    expect(texts(picture, 'legend')).toEqual(['lat', '30', '10']);
    const strokes = find(picture, '[aria-label="line"] path').map((p) => p.getAttribute('stroke'));
    expect(fills(picture, 'legend')).toEqual(strokes);
    expect(new Set(strokes).size).toBe(2);
    expect(texts(plot(map, { hue: 'lat', legend: false }), 'legend')).toEqual([]);
  });

  it('gets a colour bar for many numeric hues', () => {
    const picture = plot(zeros({ dims: ['a', 'b'], shape: [11, 2] }), { hue: 'a' });
    expect(picture.scale('color')).toMatchObject({ type: 'linear', domain: [0, 10] });
    expect(texts(picture, 'legend label')).toEqual(['a']);
  });

  it('runs on over the seam of a periodic dim', () => {
    const world = along([0, 60, 120, 180, 240, 300]).withIndex('k', periodic(360));
    expect(paths(plot(world.sel({ k: between(-70, 70) })))).toEqual([[run(-60, 5, 0, 0, 60, 1)]]);
    expect(paths(plot(world.isel({ k: [0, 4] })))).toEqual([[run(0, 0, 240, 4)]]);
  });

  it('runs on over the seam of a longitude, also without an index', () => {
    const k = array([300, 0, 60], { dims: ['k'], attrs: { units: 'degrees_east' } });
    const region = array([5, 0, 1], { dims: ['k'], coords: { k } });
    expect(paths(plot(region))).toEqual([[run(-60, 5, 0, 0, 60, 1)]]);
  });

  it('has a band that holds a share of the samples', () => {
    const members = array([range(101), range(101).map((value) => 2 * value)], { dims: ['k', 'm'] });
    const x = uncertain(members.mean('m'), members, 'm');
    expect(paths(plot(x))).toEqual([[run(0, 50, 1, 100)]]);
    expect(paths(plot(x), 'area')).toEqual([[run(0, 97.5, 1, 195, 1, 5, 0, 2.5)]]);
    const half = plot(quantity(x, 'm'), { level: 0.5 });
    expect(paths(half, 'area')).toEqual([[run(0, 75, 1, 150, 1, 50, 0, 25)]]);
  });
});

describe('a heat map', () => {
  // Black at 0 and white at 255, so a value is its own grey.
  const greys = { domain: [0, 255], plot: { color: { range: ['black', 'white'] } } };
  const grey = (value) => `rgb(${value}, ${value}, ${value})`;

  it('has cells that meet halfway on descending and uneven axes, and none for NaN', () => {
    const picture = plot(map.where(map.ne(4)), greys);
    expect(boxes(picture, 'cells')).toEqual([
      [0.5, 1.5, 20, 40],
      [1.5, 4, 20, 40],
      [4, 8, 20, 40],
      [0.5, 1.5, 0, 20],
      [4, 8, 0, 20],
    ]);
    expect(fills(picture, 'cells')).toEqual([0, 1, 2, 3, 5].map(grey));
  });

  it.each([{ x: 'lat' }, { y: 'lon' }])('is turned by %o', (options) => {
    const picture = plot(map, { ...options, ...greys });
    expect(texts(picture, 'x-axis label')).toEqual(['lat']);
    expect(fills(picture, 'cells')).toEqual([5, 2, 4, 1, 3, 0].map(grey));
  });

  it.each([
    ['even, with a palette', (at) => at, 200],
    ['uneven, with a palette', (at) => at * (at + 20), 200],
    ['even, in full colour', (at) => at, 256],
  ])('is an image when it is large: %s', (_, labelAt, shades) => {
    const [ys, xs] = [range(30).map(labelAt).reverse(), range(40).map(labelAt)];
    const values = range(1200).map((at) => (at === 41 ? NaN : at % shades));
    const picture = plot(array(values, { dims: ['y', 'x'], coords: { y: ys, x: xs } }), greys);
    for (const at of [0, 39, 42, 255, 617, 1160, 1199]) {
      const shade = at % shades;
      expect(colorAt(picture, xs[at % 40], ys[Math.floor(at / 40)])).toEqual([
        shade,
        shade,
        shade,
        255,
      ]);
    }
    expect(colorAt(picture, xs[1], ys[1])[3]).toBe(0);
  });

  it('centres its colours on 0 where the values have both signs', () => {
    expect(plot(map).scale('color').domain).toEqual([0, 5]);
    expect(plot(map.sub(1)).scale('color').domain).toEqual([-4, 4]);
  });

  it('has a colour bar with the greatest value on top', () => {
    const picture = plot(map, greys);
    const bar = fills(picture, 'legend');
    expect([bar[0], bar.at(-1)]).toEqual([grey(254), grey(1)]);
    expect(texts(picture, 'legend label')).toEqual(['tas [K]']);
  });

  it('has two swatches for booleans', () => {
    const picture = plot(map.gt(3));
    expect(texts(picture, 'legend').slice(1)).toEqual(['false', 'true']);
    const [no, yes] = fills(picture, 'legend');
    expect(fills(picture, 'cells')).toEqual([no, no, no, no, yes, yes]);
  });
});

describe('a histogram', () => {
  const x = array([0, 1, 1, 2, 4, NaN], { dims: ['k'] });
  const bars = (picture) => boxes(picture, 'rect').map(([left, , , top]) => [left, top]);

  // np.histogram([0, 1, 1, 2, 4], bins)
  it('counts as NumPy does, without NaN', () => {
    expect(bars(plot(x, { kind: 'histogram', bins: 2 }))).toEqual(run(0, 3, 2, 2));
    expect(bars(plot(x, { kind: 'histogram', bins: [1, 1.5, 2] }))).toEqual(run(1, 2, 1.5, 1));
  });

  it('counts over all other dims, in the same bins for each hue', () => {
    const picture = plot(t, { kind: 'histogram', hue: 'time', bins: [0, 4, 12] });
    expect(bars(picture)).toEqual(run(0, 4, 4, 2, 4, 6));
    expect(texts(picture, 'x-axis label')).toEqual(['tas [K]']);
  });
});

describe('panels', () => {
  const places = (picture) =>
    find(picture, '[aria-label="line"] > g').map((panel) =>
      panel
        .getAttribute('transform')
        .match(/[\d.]+/g)
        .map((pixel) => Math.sign(+pixel)),
    );

  it('each show their own part, under its labels', () => {
    const picture = plot(t, { row: 'time', col: 'lat' });
    // Plot writes them column by column.
    expect(places(picture)).toEqual(run(0, 0, 0, 1, 1, 0, 1, 1));
    expect(paths(picture).map(([[[, first]]]) => first)).toEqual([0, 6, 3, 9]);
    expect(texts(picture, 'text')).toEqual([
      'time = 2020 lat = 30',
      'time = 2021 lat = 30',
      'time = 2020 lat = 10',
      'time = 2021 lat = 10',
    ]);
  });

  it('wrap', () => {
    expect(places(plot(map, { col: 'lon', wrap: 2 }))).toEqual(run(0, 0, 0, 1, 1, 0));
  });

  it('share one scale of colours', () => {
    const picture = plot(t, { col: 'time' });
    expect(picture.scale('color').domain).toEqual([0, 11]);
    expect(new Set(fills(picture, 'cells')).size).toBe(12);
  });
});

describe('words', () => {
  const ticks = (x, options) => texts(plot(x, options), 'x-axis tick label');
  const dates = (...isoDates) => along(isoDates.map((text) => new Date(text)));

  it.each([
    [line.withName('h'), 'h'],
    [line.withName('h').withAttrs({ units: '1' }), 'h'],
    [line.withName('h').withAttrs({ long_name: 'Height', units: 'm' }), 'Height [m]'],
    [quantity(line.withName('h').withAttrs({ units: 'm' })).to('km'), 'h [km]'],
  ])('title the values: %#', (x, title) => {
    expect(texts(plot(x), 'y-axis label')).toEqual([title]);
  });

  it('title a dim from its coordinate', () => {
    const k = line.coords.k.withAttrs({ long_name: 'Depth', units: 'm' });
    expect(texts(plot(line.assignCoords({ k })), 'x-axis label')).toEqual(['Depth [m]']);
  });

  it('title the picture with what selection left behind', () => {
    const title = (options) => find(plot(map, options), 'svg > text').map((e) => e.textContent);
    expect([title(), title({ title: 'A' }), title({ title: '' })]).toEqual([
      ['time = 2020'],
      ['A'],
      [],
    ]);
  });

  it('show years whole, and strings in their order', () => {
    expect(ticks(along([2020, 2021]))).toEqual(['2020', '2021']);
    expect(ticks(along(['Oslo', 'Bern', '10']))).toEqual(['Oslo', 'Bern', '10']);
  });

  it('show dates with their year', () => {
    expect(ticks(dates('2020-02-28', '2020-03-01'))).toContain('00:00 2020-02-29');
    expect(ticks(dates('2020-02-26', '2020-03-02'))).toContain('2020-02-29');
    expect(ticks(dates('2019-12-20', '2020-02-10'))).toEqual([
      '2019-12-21',
      '2020-01-01',
      '2020-01-11',
      '2020-01-21',
      '2020-02-01',
    ]);
    expect(ticks(dates('2019-11-02', '2020-02-28'))).toEqual(['2019-12', '2020-01', '2020-02']);
    expect(ticks(dates('2000', '2007'))).toEqual(range(8).map((at) => `200${at}`));
    expect(plot(dates('2000', '2007')).scale('x').invert(100)).toBeInstanceOf(Date);
  });

  it('show the dates of another calendar', () => {
    const days = ['2001-02-27', '2001-03-02'].map((text) => CalendarDate.parse(text, '360_day'));
    expect(ticks(along(days)).slice(2, 5)).toEqual(['2001-02-29', '2001-02-30', '2001-03-01']);
  });

  it("follow a domain of the user's", () => {
    const domain = [new Date('2003-01'), new Date('2003-04')];
    expect(ticks(dates('2000', '2007'), { plot: { x: { domain } } })).toContain('2003-02-01');
  });

  it.each([{}, { hue: '<i>' }, { col: '<i>' }])('stay text, with %o', (options) => {
    const x = zeros({
      dims: ['<i>', '<u>'],
      shape: [1, 2],
      coords: { '<i>': ['<b>&"'], '<u>': ['a\0', '<b>'] },
    })
      .withName('<b>')
      .withAttrs({ units: '</svg>' });
    const picture = plot(x, { ...options, title: '"><b>' });
    expect(picture.outerHTML).not.toMatch(/<[biu]>|<\/svg>./);
    expect(picture.outerHTML).not.toContain('\0');
    const words = find(picture, 'text')
      .map((text) => text.textContent)
      .join('\n');
    for (const text of ['<i>', '<u>', '<b>&"', '<b> [</svg>]', '"><b>'])
      expect(words).toContain(text);
  });
});

describe('the picture', () => {
  it('is one SVG file of the size asked for', () => {
    const picture = plot(map, { width: 500, height: 300 });
    expect(String(picture)).toBe(picture.outerHTML);
    expect(picture.outerHTML).toMatch(
      /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"[^>]*viewBox="0 0 500 300"/,
    );
  });

  it("takes Plot's marks", () => {
    const picture = plot(line, { marks: [Plot.ruleY([6.5])] });
    const [rule] = find(picture, '[aria-label="rule"] line');
    expect(valueAt(picture, 'y', numberIn(rule, 'y1'))).toBe(6.5);
  });

  it('needs a document where there is neither a page nor Node', () => {
    expectThrown(() => plotInPage(line), DimwiseError, 'plot needs a document');
    const { document } = parseHTML('<html></html>');
    expect(plotInPage(line, { plot: { document } }).ownerDocument).toBe(document);
  });

  it.each([
    ['nothing', line.isel({ k: [] }), {}],
    ['one point', line.isel({ k: [0] }), {}],
    ['only NaN', line.mul(NaN), {}],
    ['no cells', map.isel({ lon: [] }), {}],
    ['equal cells', map.mul(0), {}],
    ['no panels', t.isel({ time: [] }), { col: 'time' }],
    ['no hues', map.isel({ lat: [] }), { hue: 'lat' }],
    ['no counts', line.mul(NaN), { kind: 'histogram' }],
  ])('of %s has axes, and nothing out of place', (_, x, options) => {
    const picture = plot(x, options);
    expect(texts(picture, 'x-axis tick label')).not.toEqual([]);
    expect(picture.outerHTML).not.toMatch(/NaN|Infinity|undefined/);
  });
});

describe('a mistake', () => {
  it.each(['x', 'y', 'hue', 'row', 'col'])('in the dim of %s is named', (role) => {
    expectThrown(
      () => plot(map, { [role]: 'latt' }),
      DimError,
      "No dim 'latt'; the dims are ['lat', 'lon']",
    );
  });

  it.each([
    ["The dim 'lat' is given twice", map, { x: 'lat', hue: 'lat' }, DimError],
    ["one or two dims, but ['time', 'lat', 'lon'] are left", t, undefined, DimError],
    ['one or two dims, but [] is left', line.mean('k'), undefined, DimError],
    ["A line takes one dim, but ['time', 'lon'] are left", t, { hue: 'lat' }, DimError],
    ['A heat map takes two dims', line, { kind: 'heatmap' }, DimError],
    ["The label 1 occurs twice on 'lon'", map.isel({ lon: [0, 0] }), {}, LabelError],
    ["'bins' is not for a line", line, { bins: 3 }, ValueError],
    ["'x' is not for a histogram", line, { kind: 'histogram', x: 'k' }, ValueError],
    ['increasing edges', line, { kind: 'histogram', bins: [2, 1] }, ValueError],
    ['titel', line, { titel: 'a' }, ValueError],
    ['wrap needs col', line, { wrap: 2 }, ValueError],
    ['level needs an uncertain array', line, { level: 0.5 }, ValueError],
    ['need a heat map or a hue', line, { scheme: 'magma' }, ValueError],
    ['two different finite numbers', map, { domain: [1, 1] }, ValueError],
    ['leave no room', map, { width: 50 }, ValueError],
    ['A log scale takes numbers', along(['a']), { log: 'x' }, ValueError],
    ['would lie outside the SVG', map, { plot: { caption: 'a' } }, ValueError],
    ['string', along(['a']).coords.k, undefined, ValueError],
    ['plot takes no vector', vector({ x: line, y: line }), undefined, ValueError],
    ['a named array', [1, 2], undefined, ValueError],
  ])('says: %s', (message, x, options, kind) => {
    expectThrown(() => plot(x, options), kind, message);
  });

  it('with an array on disk says to load it', async () => {
    const file = await open(await toBytes(map, { format: 'netcdf4' }));
    expectThrown(() => plot(file.get('tas')), ValueError, 'await x.load()');
  });
});
