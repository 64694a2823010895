import { describe, expect, test } from '@jest/globals';
import { csv, datesOf, days, read, valuesOf } from './tables.js';
import { workbook } from './workbook.js';

const columns = ['Côte €', 'South store'];
const header = ['date', ...columns];
const data = days('2026-01-25', 20).map((date, i) => [date, 900.25 + 37 * i, 1200 * i] as const);
const clean = csv([header, ...data] as unknown[][]);
const expected = data.map(([date, ...values]) => ({ date, values }));

const table = (...rows) => csv(rows);
const withDates = (write) =>
  table(
    header,
    ...data.map(([date, ...values], i) => [`"${write(new Date(date), i)}"`, ...values]),
  );
const inLocale = (locale, options = {}) =>
  withDates((date) => date.toLocaleDateString(locale, { timeZone: 'UTC', ...options }));
const withNumbers = (locale, delimiter, options = {}) =>
  csv(
    [
      header,
      ...data.map(([date, ...values]) => [
        date,
        ...values.map((value) => `"${value.toLocaleString(locale, options)}"`),
      ]),
    ],
    delimiter,
  );
const utf16 = (text) => Buffer.from(text, 'utf16le');
const sheetRows = [header, ...data.map(([date, ...values]) => [new Date(date), ...values])];

describe('gives the same rows as the clean file', () => {
  test.each(
    Object.entries({
      'UTF-8 with a mark': Buffer.from(`\ufeff${clean}`),
      'UTF-16 with tabs': utf16(`\ufeff${clean.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`),
      'UTF-16, big end first, with no mark': utf16(clean).swap16(),
      'Windows-1252': Buffer.from(clean.replace('€', '\x80'), 'latin1'),
      'UTF-8 with a stray byte': Buffer.concat([Buffer.from(`${clean}Caf`), Buffer.of(0xe9)]),
      'CR LF': Buffer.from(clean.replaceAll('\n', '\r\n')),
      'CR and LF mixed': clean.replace(/0\n/g, '0\r'),
      semicolons: clean.replaceAll(',', ';'),
      'a sep= line': `sep=|\n${clean.replaceAll(',', '|')}`,
      'decimal commas': clean.replaceAll(',', ';').replaceAll('.', ','),
      'English thousands': withNumbers('en', ','),
      'German thousands': withNumbers('de', ';'),
      'French thousands': withNumbers('fr', '\t'),
      'Swiss thousands': withNumbers('de-CH', ';'),
      currency: withNumbers('en', ',', { style: 'currency', currency: 'USD' }),
      'spaces before quotes': withNumbers('en', ', '),
      'title rows': `"Demand, by store",,\nExported,2026-03-01\n\n${clean}`,
      'group names': `,Stores,\n${clean}`,
      'a row of units': table(header, ['', 'kg', 'kg'], ...data),
      'a row of dashes': table(header, ['', '-', '-'], ...data),
      'blank rows': clean.replaceAll('\n', '\n,,\n \n'),
      'a totals row and a note': `${clean}Total,1,2\n\nSource: tills\n`,
      'a subtotal': table(header, ...data.slice(0, 7), ['January total', 1, 2], ...data.slice(7)),
      'a totals row with no label': `${clean},25035,228000\n`,
      'other spellings of the names': table(
        [' DATE', 'co\u0302te\u00a0€ ', 'south_Store'],
        ...data,
      ),
      'other columns, in another order': table(
        ...[header, ...data].map((cells) => ['"a\nb"', ...[...cells].reverse(), '']),
      ),
      'newest first': table(header, ...data.toReversed()),
      'day first': inLocale('en-GB'),
      'month first': inLocale('en-US'),
      'two-digit years': inLocale('de', { dateStyle: 'short' }),
      'two-digit years first': withDates((date) => date.toISOString().slice(2, 10)),
      'month names': inLocale('en-US', { dateStyle: 'full' }),
      'French month names': inLocale('fr', { dateStyle: 'medium' }),
      'Spanish month names': inLocale('es', { dateStyle: 'long' }),
      'Japanese dates': inLocale('ja', { dateStyle: 'long' }),
      'mixed separators': withDates((date, i) =>
        date.toLocaleDateString('en-GB', { timeZone: 'UTC' }).replaceAll('/', '/-.'[i % 3]),
      ),
      'serial dates': withDates((date) => date / 864e5 + 25569),
      'compact dates': withDates((date) => date.toISOString().slice(0, 10).replaceAll('-', '')),
      'midnight times': withDates((date) => date.toISOString()),
      'a Markdown fence': `\`\`\`csv\n${clean}\`\`\`\n`,
      XLSX: workbook({ Data: sheetRows }),
      'XLSX with a cover sheet, title and totals': workbook({
        About: [['Notes']],
        Data: [['Demand'], [], ...sheetRows, ['Total', 1, 2]],
      }),
    }),
  )('%s', async (_, input) => {
    expect((await read(input, { columns })).rows).toEqual(expected);
  });

  test('a long table, in any order', async () => {
    const rows = [2, 1].flatMap((j) =>
      data.toReversed().map((cells) => [header[j].toUpperCase(), cells[j], cells[0]]),
    );
    const long = table(['store', 'sold', 'day'], ['other', 'text', '2026-01-25'], ...rows);
    expect(await read(long, { columns, key: 'Store', value: 'sold' })).toEqual({
      rows: expected,
      warnings: [],
    });
  });
});

describe('a number such as 1,234', () => {
  const columns = ['a'];
  test.each([
    ['a,b\n1.463,2\n', 1.463],
    ['a\n1.463\n', 1.463],
    ['a\n1,463\n2,5\n', 1.463],
    ['a;b\n1.463;2,5\n', 1463],
    ['a;b\n1.463;x\n2.5;y\n', 1.463],
    ['a\tb\n1,463\tx\n1,000,000\ty\n', 1463],
    ['a;b\n1.463;x\n980;y\n2.100;z\n', 1463],
  ])('in %j is %d', async (text, value) => {
    expect((await valuesOf(text, { columns }))[0]).toEqual([value]);
  });

  test.each([
    ['a,b\n"1,463",2\n', 1463, 'comma'],
    ['a;b\n1,463;2\n', 1.463, 'point'],
  ])('in %j follows the delimiter, with a warning', async (text, value, other) => {
    const { rows, warnings } = await read(text, { columns });
    expect(rows[0].values).toEqual([value]);
    expect(warnings).toEqual([expect.stringContaining(`--decimal ${other}`)]);
  });

  test.each(['a;b\n1.463;2\n', 'a\tb\n1.463\t2\n', workbook({ S: [['a'], ['1.463']] })])(
    'is refused where nothing tells',
    async (input) => {
      await expect(read(input, { columns })).rejects.toThrow(
        /row 2.*could be 1.463 or 1463.*--decimal/,
      );
      expect(await valuesOf(input, { columns, decimal: 'comma' })).toEqual([[1463]]);
      expect(await valuesOf(input, { columns, decimal: 'point' })).toEqual([[1.463]]);
    },
  );

  test("is exact as a workbook's number", async () => {
    expect(await valuesOf(workbook({ S: [['a'], [1.463], ['2,5']] }), { columns })).toEqual([
      [1.463],
      [2.5],
    ]);
  });
});

test('signs, exponents, shares and Indian groups', async () => {
  const text = 'a;b\n−2;\n(3.5);\n+1E3;\n12.5%;\n1,23,456;\n１２;\n-0;\n';
  expect((await valuesOf(text, { columns: ['a'], nonNegative: [] })).flat()).toEqual([
    -2, -3.5, 1000, 0.125, 123456, 12, 0,
  ]);
});

describe('day and month', () => {
  const dated = (...dates) => table(['date'], ...dates.map((date) => [date]));
  const columns = [];

  test('are asked for where either could come first', async () => {
    const text = dated('01/02/2026', '02/02/2026');
    await expect(read(text, { columns })).rejects.toThrow(/2026-02-01 or 2026-01-02.*--date-order/);
    expect(await datesOf(text, { columns, dateOrder: 'mdy' })).toEqual([
      '2026-01-02',
      '2026-02-02',
    ]);
  });

  test('are told by the one reading with an even step', async () => {
    const months = Array.from(
      { length: 14 },
      (_, i) => `01/${(i % 12) + 1}/${2025 + Math.floor(i / 12)}`,
    );
    const { rows, warnings } = await read(dated(...months), { columns });
    expect(rows[1].date).toBe('2025-02-01');
    expect(warnings).toEqual([expect.stringContaining('--date-order')]);
  });

  test('cannot change places within a column', async () => {
    const text = dated('13/01/2026', '14/01/2026', '01/15/2026');
    await expect(read(text, { columns })).rejects.toThrow(/row 4.*"01\/15\/2026" is not day first/);
  });

  test.each([
    ['2026-03', '2026-03-01'],
    ['Mar-26', '2026-03-01'],
    ['2026-W01', '2025-12-29'],
    ['Q2 2026', '2026-04-01'],
    ['3/31/2026 2:30 PM', '2026-03-31T14:30:00'],
    ['2026-03-31T14:00:00+02:00', '2026-03-31T14:00:00'],
    ['1774915200', '2026-03-31'],
  ])('%s is %s', async (cell, iso) => {
    expect(await datesOf(dated(cell), { columns })).toEqual([iso]);
  });
});

test('another code page is warned of, and can be named', async () => {
  const bytes = Buffer.from('a,\xf1\xe5\xe2\xe5\xf0\n1,2\n', 'latin1');
  expect((await read(bytes, { columns: ['a'] })).warnings).toEqual([
    expect.stringContaining('--encoding'),
  ]);
  expect(await valuesOf(bytes, { columns: ['север'], encoding: 'windows-1251' })).toEqual([[2]]);
});
