import { describe, expect, test } from 'vitest';
import { ValueError } from '../../src/errors/errors.js';
import { openCsv } from '../../src/io/csv/read.js';
import { FileError } from '../../src/io/file-error.js';
import { columnsOf, openText } from './csv-tables.js';

const CLEAN = 'day,town,rain\n2020-01-30,Montréal,1.5\n2020-01-31,Zürich,-2\n2020-02-01,Le Mans,\n';
const days = (...texts) => texts.map((text) => new Date(text));
const EXPECTED = {
  day: days('2020-01-30', '2020-01-31', '2020-02-01'),
  town: ['Montréal', 'Zürich', 'Le Mans'],
  rain: [1.5, -2, NaN],
};
const dated = (form) => CLEAN.replace(/(\d{4})-(\d\d)-(\d\d)/g, form);
const month = (digits) => ['January', 'Feb'][digits - 1];
const utf16 = (text) => Buffer.from(text, 'utf16le');
const column = async (cells, options) => (await columnsOf(`x\n${cells.join('\n')}`, options)).x;

describe('a table as people save it', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16 with tabs': utf16(`\ufeff${CLEAN.replaceAll(',', '\t')}`),
      'big-endian UTF-16': utf16(`\ufeff${CLEAN}`).swap16(),
      'UTF-16 without a mark': utf16(CLEAN),
      'a Latin code page': Buffer.from(CLEAN, 'latin1'),
      'separate accents': CLEAN.normalize('NFD'),
      'no-break spaces': CLEAN.replace(' ', '\xa0'),
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'mixed line ends': CLEAN.replace('\n', '\r').replace('\n', '\r\n').trimEnd(),
      'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replace('.', ','),
      'a quoted decimal comma': CLEAN.replace('1.5', '"1,5"'),
      'a sep line': `sep=|\n${CLEAN.replaceAll(',', '|')}`,
      'a title': `Rain,,\n,,\n${CLEAN}`,
      'notes with commas': `Rain, by day\nStation:,7\n${CLEAN}`,
      'a row of group names': `Where,,How much\n${CLEAN}`,
      comments: `# From: a, b, c\n${CLEAN}# end\n`,
      'names in a comment': `# ${CLEAN}`,
      'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      'empty rows': `${CLEAN.replace('\n', '\n\n  \n-,-,\n')},,\n,,\n`,
      'an empty last column': CLEAN.replaceAll('\n', ',\n'),
      padding: CLEAN.replaceAll(',', ' , '),
      'padded quotes': CLEAN.replace(/[^,\n]+/g, ' "$&" '),
      'day first': dated('$3/$2/$1'),
      'month first': dated('$2/$3/$1'),
      'dotted dates': dated('$3.$2.$1'),
      'slashed dates': dated('$1/$2/$3 12:00 AM'),
      'month names': dated((_, y, m, d) => `${+d} ${month(m)} ${y}`),
      'month names first': dated((_, y, m, d) => `"${month(m)} ${+d}, ${y}"`),
      ...Object.fromEntries(
        ['−2', '(2)', '2-', '-２', '-2.0E+00'].map((n) => [n, CLEAN.replace(',-2', `,${n}`)]),
      ),
      ...Object.fromEntries(
        ['NA', 'n/a', 'NaN', 'null', '#DIV/0!', '-'].map((n) => [
          n,
          CLEAN.replace(',\n', `,${n}\n`),
        ]),
      ),
    }),
  )('%s', async (_, text) => expect(await columnsOf(text)).toEqual(EXPECTED));
});

describe('what is ambiguous names its line, its value and the option that settles it', () => {
  const serials = 'date\n43860\n43861.5';
  const cyrillic = Buffer.from([...Buffer.from('x\n'), 0xcc, 0xe8, 0xf0]);
  test.each([
    [
      'x\n03/04/2020',
      /line 2: '03\/04\/2020'.*dateOrder/,
      { dateOrder: 'mdy' },
      { x: days('2020-03-04') },
    ],
    [
      'x\n31/01/20',
      /line 2: '31\/01\/20'.*dateOrder/,
      { dateOrder: 'dmy' },
      { x: days('2020-01-31') },
    ],
    [
      serials,
      /line 2: '43860'.*types/,
      { types: { date: 'date' } },
      { date: days('2020-01-30', '2020-01-31T12:00Z') },
    ],
    ['x;y\n1.234;2', /line 2: '1.234'.*decimal/, { decimal: ',' }, { x: [1234], y: [2] }],
    ['x\n"1,234"', /line 2: '1,234'.*decimal/, { decimal: ',' }, { x: [1.234] }],
    [cyrillic, /line 2: .*encoding/, { encoding: 'windows-1251' }, { x: ['Мир'] }],
    [
      Buffer.from('x\nBe\xe8ej', 'latin1'),
      /line 2: 'Be.ej'.*encoding/,
      { encoding: 'windows-1250' },
      { x: ['Bečej'] },
    ],
    ['x,y;z\n1,5;2', /line 1: 'x,y;z'.*delimiter/, { delimiter: ';' }, { 'x,y': [1.5], z: [2] }],
    [
      '1,2\n3,4',
      /line 1: '1, 2'.*header: false/,
      { header: false },
      { column_0: [1, 3], column_1: [2, 4] },
    ],
    ['a,\nb,c\nd,e', /line 1: 'a'.*header: 2/, { header: 2 }, { b: ['d'], c: ['e'] }],
    ['x\nmm\n1\n2', /line 2: 'mm'.*skip: \[2\]/, { skip: [2] }, { x: [1, 2] }],
    ['x\n1\ngone\n2', /line 3: 'gone'.*missing/, { missing: ['gone'] }, { x: [1, NaN, 2] }],
    ['x\n1 mm\n2 mm', /line 2: '1 mm'.*types/, { types: { x: 'number' } }, { x: [1, 2] }],
    ['k,x\na,1\nTotal,1', /line 3: 'Total, 1'.*footer/, { footer: 1 }, { k: ['a'], x: [1] }],
    ['k,x\n"a\nb",1\nc', /line 4: 'c'.*skip: \[4\]/, { skip: [4] }, { k: ['a\nb'], x: [1] }],
  ])('%j', async (text, message, options, expected) => {
    await expect(openText(text)).rejects.toThrow(message);
    expect(await columnsOf(text, options)).toEqual(expected);
  });
});

describe('types', () => {
  test.each([
    [['0E0', '0E8']],
    [['00M', '0E0', 'JFK']],
    [['02134', '90210']],
    [['NA', 'TX', 'None']],
    [['9007199254740993', '1']],
    [["'s-Hertogenbosch"]],
  ])('%j stays text', async (cells) => expect(await column(cells)).toEqual(cells));

  test('numbers', async () => {
    expect(await column(['"1,234.5"', '1 000', '-inf', '007.5'])).toEqual([
      1234.5,
      1000,
      -Infinity,
      7.5,
    ]);
    expect(await columnsOf('x;y\n1.234;0,5')).toEqual({ x: [1234], y: [0.5] });
    expect(await column(['-999.0', '1'], { missing: [-999] })).toEqual([NaN, 1]);
    const { members } = await openText('x\n5%', { types: { x: 'number' } });
    expect(members.get('x').attrs).toEqual({ units: '%' });
  });

  test('booleans widen where some are missing', async () => {
    expect(await column(['TRUE', 'false'])).toEqual([true, false]);
    expect(await column(['TRUE', 'NA'])).toEqual([1, NaN]);
  });

  test('times, offsets and calendars', async () => {
    const cells = ['2020-01-01T10:30:15.25+02:00', '2020-01-01 1:05 pm', '2020-01-01 23:00 UTC'];
    expect(await column(cells)).toEqual(
      days('2020-01-01T08:30:15.250Z', '2020-01-01T13:05Z', '2020-01-01T23:00Z'),
    );
    await expect(column(['2021-02-30'])).rejects.toThrow(/line 2: '2021-02-30'.*calendar/);
    const [date] = await column(['2021-02-30'], { calendar: '360_day' });
    expect(date.toISOString()).toMatch(/^2021-02-30/);
  });

  test('the euro sign of windows-1252', async () => {
    expect(await columnsOf(Buffer.from('x\n\x80', 'latin1'), { encoding: 'cp1252' })).toEqual({
      x: ['€'],
    });
  });
});

describe('layouts', () => {
  test('columns lie along row, under any name', async () => {
    const { frame, members } = await openText(',__proto__,length\n0,1,2');
    expect([frame.dims, frame.shape]).toEqual([['row'], [1]]);
    expect([...members.keys()]).toEqual(['column_0', '__proto__', 'length']);
    expect(await columnsOf('a,b\n')).toEqual({ a: [], b: [] });
  });

  test('a column without a name does not hide the header', async () => {
    const columns = await columnsOf('k,v,\na,1,\nb,2,late');
    expect(columns).toEqual({ k: ['a', 'b'], v: [1, 2], column_2: ['', 'late'] });
    await expect(openText('k,v,\na,NA,late\nb,2,')).rejects.toThrow(/header: 1/);
  });

  test('a long table keeps the order of a full grid, and sorts one with gaps', async () => {
    const full = 'k,t,id,v\nb,2,B,1\nb,1,B,2\na,2,A,3\na,1,A,4';
    const options = { dims: ['k', 't'], coords: ['id'] };
    expect(await columnsOf(full, options)).toEqual({
      k: ['b', 'a'],
      t: [2, 1],
      id: ['B', 'A'],
      v: [1, 2, 3, 4],
    });
    const sorted = { k: ['a', 'b'], t: [1, 2], id: ['A', 'B'] };
    expect(await columnsOf(full, { ...options, sort: true })).toEqual({
      ...sorted,
      v: [4, 3, 2, 1],
    });
    expect(await columnsOf(full, { ...options, footer: 1 })).toEqual({
      ...sorted,
      v: [NaN, 3, 2, 1],
    });
  });

  test('a wide table', async () => {
    const text = 'GDP\n\nland,note,1990,1991\nNA,x,1,2\nZA,y,,4';
    const options = { dims: ['land'], wide: 'year', value: 'gdp' };
    expect(await columnsOf(text, { ...options, types: { note: 'skip' } })).toEqual({
      land: ['NA', 'ZA'],
      year: [1990, 1991],
      gdp: [1, 2, NaN, 4],
    });
  });
});

describe('faults', () => {
  test.each([
    ['', {}, /^a\.csv: .*empty/],
    ['a,b\n1,"2\n3,4', {}, /line 2: .*quote/],
    ['a,b\n1,2\n3,4\n5,6,7', {}, /line 4: '5,6,7' has 3/],
    ['a,a\n1,2', {}, /line 1: 'a' names two columns/],
    ['a\n31/01/2020\n01/31/2020', {}, /line 3: '01\/31\/2020'/],
    ['a;b\n1.5;1\n2,5;1', {}, /line 3: '2,5'.*decimal/],
    ['a,b\n1,2', { dims: ['c'] }, /No column 'c'; the columns are \['a', 'b'\]/],
    ['a,b\n1,2\n1.0,3', { dims: ['a'] }, /line 3: '1.0' repeats the labels of line 2/],
    ['a,b\n1,2\n,3', { dims: ['a'] }, /line 3: '' in 'a' is no label/],
    [
      Buffer.concat([Buffer.from('a\nété\nZ'), Buffer.from([0xfc, 0x72, 0x69])]),
      {},
      /line 3: .*UTF-8/,
    ],
  ])('%j', async (text, options, message) => {
    const error = await openText(text, options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(FileError);
    expect(error.message).toMatch(message);
  });

  test('limits', async () => {
    await expect(openCsv({ name: 'a.csv', size: 2 ** 32 })).rejects.toThrow(/500000000 bytes/);
    const diagonal = Array.from({ length: 700 }, (_, at) => `${at},${at},${at}`).join('\n');
    await expect(openText(`a,b,c\n${diagonal}`, { dims: ['a', 'b', 'c'] })).rejects.toThrow(
      /700 x 700 x 700/,
    );
  });

  test.each([
    { dims: 'a' },
    { dims: ['a', 'a'] },
    { delimiter: '"' },
    { encoding: 'x' },
    { header: 0 },
    { types: { a: 'int' } },
    { value: 'v' },
  ])('the option %j is refused', (options) =>
    expect(openText('a\n1', options)).rejects.toThrow(ValueError),
  );
});
