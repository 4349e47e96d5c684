import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeCsv } from '../../src/io/csv/write.js';
import { FileError } from '../../src/io/file-error.js';
import { bytesSink } from '../../src/io/sources/memory.js';
import { lazyVariable, memoryBackend } from '../../src/lazy/lazy-variable.js';
import { variableOf } from '../../src/variable/variable.js';
import { columnsOf, openText } from './csv-tables.js';

async function write(contents, options) {
  const sink = bytesSink();
  await writeCsv(contents, sink, options);
  return Buffer.from(sink.bytes()).toString();
}

/** Lists of numbers or of strings, by name, as the variables of an unlabelled dataset. */
function table(columns, extent = { dims: ['row'], shape: [columns[0][1].length] }) {
  const members = columns.map(([name, values]) => {
    const variable =
      typeof values[0] === 'string'
        ? variableOf(values, 'string', extent)
        : variableOf(Float64Array.from(values), 'float64', extent);
    return [name, { variable: lazyVariable(memoryBackend(variable), extent.dims), attrs: {} }];
  });
  return { frame: { ...extent, coords: new Map() }, members: new Map(members), attrs: {} };
}

const LONG = 'day,town,rain\n2020-01-02,b,1.5\n2020-01-02,a,\n2020-01-01,b,-3\n2020-01-01,a,4\n';

test('long and wide tables', async () => {
  const contents = await openText(LONG, { dims: ['day', 'town'] });
  expect(await write(contents)).toBe(LONG);
  expect(await write(contents, { delimiter: '\t' })).toBe(LONG.replaceAll(',', '\t'));
  expect(await write(contents, { wide: 'town' })).toBe(
    'day,b,a\n2020-01-02,1.5,\n2020-01-01,-3,4\n',
  );
  const wide = await write(contents, { wide: 'day', delimiter: ';', decimal: ',', bom: true });
  expect(wide).toBe('\ufefftown;2020-01-02;2020-01-01\nb;1,5;-3\na;;4\n');
  const back = await openText(wide, { dims: ['town'], wide: 'day', value: 'rain' });
  expect(await write(back, { wide: 'town' })).toBe(await write(contents, { wide: 'town' }));
});

test('booleans, times and other calendars', async () => {
  const text = 'at,ok\n2021-02-30T00:00:00Z,true\n2021-02-30T01:02:03.004Z,false\n';
  expect(await write(await openText(text, { calendar: '360_day' }))).toBe(text);
});

test('no dims, and no rows', async () => {
  expect(await write(table([['x', [5]]], { dims: [], shape: [] }))).toBe('x\n5\n');
  expect(await write(table([['x', []]], { dims: ['a', 'b'], shape: [2, 0] }))).toBe('a,b,x\n');
});

test('what a wide table has no place for is refused', async () => {
  const text = 'k,id,v\na,A,1';
  await expect(write(await openText(text, { dims: ['k'] }), { wide: 'k' })).rejects.toThrow(
    /one variable/,
  );
  const contents = await openText(text, { dims: ['k'], coords: ['id'] });
  await expect(write(contents, { wide: 'k' })).rejects.toThrow(/no place for 'id'/);
  await expect(write(contents, { wide: 'z' })).rejects.toThrow(/'z'/);
});

test('text stays text in a spreadsheet', async () => {
  const cells = ['=1+1', '+a', '-a', '@a', '\t=a', '007', '1-2', 'SEPT2', 'NA', 'TRUE', "'=a"];
  const lines = (await write(table([['=x', cells]]))).trimEnd().split('\n');
  expect(lines.map((line) => line.replace(/^"|"$/g, ''))).toEqual(
    ['=x', ...cells].map((cell) => `'${cell}`),
  );
  expect(await write(table([['total', ['JFK', "'t Zand", 'a;b']]]))).toBe(
    'total\nJFK\n\'t Zand\n"a;b"\n',
  );
});

const pieces = [
  ...'\'"=-#,;|\t\r\n 01.e/a%\0\xa0\u0301\ufeffé',
  'NA',
  'true',
  'Total',
  '2020-01-02',
  ' mm',
  'sep=',
  '```',
];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((all) => all.join(''));

test('any names, text and numbers read back unchanged', async () => {
  const tables = fc.integer({ min: 1, max: 4 }).chain((length) => {
    const cells = [text, fc.double()].map((cell) =>
      fc.array(cell, { minLength: length, maxLength: length }),
    );
    return fc.uniqueArray(fc.tuple(text, fc.oneof(...cells)), {
      minLength: 1,
      maxLength: 3,
      selector: ([name]) => name,
    });
  });
  const property = fc.asyncProperty(
    tables,
    fc.constantFrom(',', '\t'),
    async (columns, delimiter) => {
      const written = await write(table(columns), { delimiter });
      expect(await columnsOf(written)).toEqual(Object.fromEntries(columns));
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 400 });
});

test('any text is read, or refused with a FileError', async () => {
  const files = fc.array(fc.oneof(text, fc.constantFrom(',', '\n')), { maxLength: 20 });
  const property = fc.asyncProperty(
    files,
    fc.constantFrom({}, { wide: 'w' }, { header: false }),
    async (parts, options) => {
      const outcome = await openText(parts.join(''), options).catch((error) => error);
      expect(outcome instanceof FileError || outcome.frame?.dims[0] === 'row', outcome.stack).toBe(
        true,
      );
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 400 });
});

test('a large table goes block by block, and can be stopped', async () => {
  const values = Array.from({ length: 200_000 }, (_, at) => at);
  const contents = table([['v', values]], { dims: ['a', 'b'], shape: [2, 100_000] });
  const seen = [];
  const written = await write(contents, {
    onProgress: ({ done, total }) => seen.push(done / total),
  });
  const lines = values.map((at) => `${Math.floor(at / 100_000)},${at % 100_000},${at}\n`);
  expect(written === `a,b,v\n${lines.join('')}`).toBe(true);
  expect(seen).toEqual([0.25, 0.5, 0.75, 1]);
  const stop = new AbortController();
  const stopped = write(contents, { signal: stop.signal, onProgress: () => stop.abort() });
  await expect(stopped).rejects.toMatchObject({ name: 'AbortError' });
});
