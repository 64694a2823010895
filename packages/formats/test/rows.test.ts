import { describe, expect, test } from '@jest/globals';
import { FileError, limits, openTable, readRows, splitBy } from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';
import { zipSync } from 'fflate';
import { csv, datesOf, days, read, valuesOf } from './tables.js';
import { workbook } from './workbook.js';

const wide = (...lines) => ['date,north,south', ...lines].join('\n');
const on = (dates) => wide(...dates.map((date) => `${date},1,2`));
const long = (...lines) => ['date,store,sold', ...lines].join('\n');
const byStore = { key: 'store', value: 'sold' };

describe('refuses', () => {
  test.each([
    ['about 5', 'not a number'],
    ['0x10', 'not a number'],
    ['1,2,3', 'not a number'],
    ['-4', 'negative'],
    ['1e999', 'too large'],
  ])('%s in a cell, by row and column', async (cell, reason) => {
    const error = await read(
      `Title\n\n${wide('2026-01-01,1,2', '', `2026-01-02,3,"${cell}"`)}`,
    ).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({ file: 'demand.csv', row: 6, column: 'south' });
    expect(error.message).toMatch(
      new RegExp(`^demand.csv, row 6, column "south": "${cell}" is ${reason}`),
    );
  });

  test.each([
    ['an empty file', '', /table is empty/],
    ['a header alone', wide(), /table is empty/],
    [
      'a misspelt column',
      'nort,south\n1,2',
      /"north": there is no such column. Did you mean "nort"/,
    ],
    ['a column named twice', 'north,south,north\n1,2,3', /columns 1 and 3/],
    ['an empty column', 'north,south\n1,\n2,', /"south": this column is empty/],
    ['a long table without its flags', long('2026-01-01,north,1'), /--key "store" --value/],
    ['shifted cells', wide('2026-01-01,1,5,2'), /row 2: it has 4 cells/],
    ['an open quote', wide('2026-01-01,1,2', '2026-01-02,"1,2'), /row 3: .*quote/],
    [
      'a day that does not exist',
      on(['2026-02-28', '2026-02-30']),
      /row 3.*"2026-02-30" is not a date/,
    ],
    [
      'a repeated date',
      on(['2026-01-01', '2026-01-01']),
      /row 3: the date 2026-01-01 is repeated: row 2.*--sum.*--date none/,
    ],
    ['two date columns', 'a,b,north,south\n2026-01-01,2026-01-02,1,2', /--date COLUMN/],
    ['text in the first row', 'north,south\nfew,2\n3,4', /row 2, column "north"/],
    ['text in all of the first row', 'north,south\nfew,many\n3,4', /row 2, column "north"/],
    ['text alone in the last row', 'north,south\n1,2\nfew,', /row 3, column "north"/],
    ['no header', '2026-01-01,1,2\n2026-01-02,3,4', /names in a first row/],
    ['an old workbook', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /\.xls/],
    ['a web page', '<!DOCTYPE html>\n<html>', /HTML/],
    ['a zip archive', zipSync({ 'a.csv': Uint8Array.of(1) }), /no \.xlsx workbook/],
    ['half a workbook', workbook({ S: [['a']] }).slice(0, 300), /damaged/],
    [
      'an error in a workbook',
      workbook({
        S: [
          ['north', 'south'],
          [1, 2],
          ['#REF!', 2],
        ],
      }),
      /row 3, column "north"/,
    ],
    [
      'a stray far cell',
      workbook({ S: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
      /over the limit/,
    ],
    ['too many columns', 'a,'.repeat(limits.tableColumns), /limit is 20,000 columns/],
    ['too many bytes', new Uint8Array(limits.tableBytes + 1), /over the limit of 500 MB/],
  ])('%s', async (_, input, message) => {
    await expect(read(input)).rejects.toThrow(message);
  });

  test('a workbook that is too large unpacked, before unpacking it', async () => {
    const bytes = Buffer.from(
      workbook({ S: Array.from({ length: 5e4 }, (_, i) => Math.sin(i)).join() }),
    );
    // The size that the archive's directory gives for the sheet.
    bytes.writeUInt32LE(3e8, bytes.lastIndexOf('PK\x01\x02') + 24);
    await expect(read(bytes)).rejects.toThrow(/over the limit of 250 MB.*unpacked/);
  });
});

describe('takes as ordinary', () => {
  const weekdays = days('2026-01-05', 28).filter((_, i) => i % 7 < 5);
  const hours = days('2026-01-05', 3).flatMap((day) =>
    [10, 11, 12].map((hour) => `${day}T${hour}:00:00`),
  );
  test.each(
    Object.entries({
      'one row': ['2026-01-01'],
      weekdays,
      'opening hours': hours,
      weeks: days('2026-01-05', 9, 7),
      'four-week periods': days('2026-01-05', 15, 28),
      months: ['2026-01-01', '2026-02-01', '2026-03-01', '2026-04-01', '2026-05-01'],
      'month ends': ['2026-01-31', '2026-02-28', '2026-03-31', '2026-04-30', '2026-05-31'],
    }),
  )('%s', async (_, dates) => {
    expect(await read(on(dates))).toEqual({
      rows: dates.map((date) => ({ date, values: [1, 2] })),
      warnings: [],
    });
  });

  test('one row with no date, and all-zero demand', async () => {
    expect(await read('north,south\n1,2')).toEqual({ rows: [{ values: [1, 2] }], warnings: [] });
    expect(await valuesOf(`north,south\n${'0,0\n'.repeat(20)}`)).toEqual(Array(20).fill([0, 0]));
  });

  test('a model that reads no column', async () => {
    expect(await valuesOf(on(days('2026-01-01', 2)), { columns: [] })).toEqual([[], []]);
  });

  test('any name', async () => {
    const columns = ['__proto__', 'constructor', '101', 'Total', 'date'];
    expect(await valuesOf(csv([columns, [1, 2, 3, 4, 5]]), { columns })).toEqual([[1, 2, 3, 4, 5]]);
    expect((await openTable('Stores\ndate,101,102\n2026-01-01,5,6', { file: 'f' })).header).toEqual(
      ['date', '101', '102'],
    );
  });

  test('the hour in a column of its own', async () => {
    const text = 'date,hour,north,south\n2026-01-01,1,1,2\n2026-01-01,0,1,2';
    expect(await datesOf(text)).toEqual(['2026-01-01T00:00:00', '2026-01-01T01:00:00']);
  });

  test('the hour of a single row', async () => {
    expect(await datesOf('date,time,north,south\n2026-01-01,14:30,1,2')).toEqual([
      '2026-01-01T14:30:00',
    ]);
  });

  test('the hour that autumn repeats', async () => {
    const text = on(['2026-10-25T02:00+02:00', '2026-10-25T02:00+01:00']);
    expect(await valuesOf(text)).toHaveLength(2);
  });

  test('a stream of events, with --date none', async () => {
    const { rows } = await read(wide('2026-01-02,1,2', '2026-01-01,3,4', '2026-01-01,5,6'), {
      date: 'none',
    });
    expect(rows).toEqual([{ values: [1, 2] }, { values: [3, 4] }, { values: [5, 6] }]);
  });

  test('a long table with period numbers, or with none', async () => {
    const text = 'period,store,sold\n2,north,3\n2,south,4\n1,south,2\n1,north,1';
    expect(await valuesOf(text, byStore)).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(await valuesOf(text, { ...byStore, date: 'none' })).toEqual([
      [3, 4],
      [1, 2],
    ]);
  });

  test('quoted line ends anywhere in a large file', async () => {
    const text = `note,north,south\n${'"a\n\nb\n",1,2\n'.repeat(20_000)}x,y,2`;
    await expect(read(text)).rejects.toMatchObject({ row: 20_002, column: 'north' });
  });

  test('a chosen sheet', async () => {
    const book = workbook({
      A: [
        ['north', 'south'],
        [1, 2],
      ],
      B: [
        ['north', 'south'],
        [3, 4],
      ],
    });
    expect((await read(book)).warnings).toEqual([expect.stringContaining('--sheet')]);
    for (const sheet of ['b', '2', 2]) expect(await valuesOf(book, { sheet })).toEqual([[3, 4]]);
    await expect(read(book, { sheet: 'C' })).rejects.toThrow(/"A", "B"/);
  });
});

describe('warns of', () => {
  test.each([
    [
      'a gap',
      on(days('2026-01-05', 30).toSpliced(9, 1)),
      /1 gap, the first between 2026-01-13 and 2026-01-15/,
    ],
    ['periods that count down', 'week,north,south\n2,1,2\n1,3,4', /--date "week"/],
    ['a skipped month', on(['2026-01', '2026-02', '2026-03', '2026-05']), /1 gap/],
    ['rows out of order', on(['2026-01-01', '2026-01-03', '2026-01-02']), /row 4.*sorted/],
    ['rows with no dates', 'north,south\n1,2\n3,4', /taken in file order/],
    ['a blank row where no date shows the gap', 'north,south\n1,2\n,\n3,4', /row 3/, 'none'],
    [
      'a value 10⁹ times too large',
      `north,south\n${'5,6\n'.repeat(9)}5,6e9`,
      /row 11, column "south": 6000000000/,
      'none',
    ],
  ])('%s', async (_, text, message, ...[date]) => {
    expect((await read(text, { date })).warnings).toEqual([expect.stringMatching(message)]);
  });
});

describe.each([
  ['an empty cell', wide('2026-01-01,1,2', '2026-01-02,3,', '2026-01-03,5,6'), {}],
  ['NA, newest first', wide('2026-01-03,5,6', '2026-01-02,3,NA', '2026-01-01,1,2'), {}],
  [
    'an absent row',
    long(
      '2026-01-01,north,1',
      '2026-01-01,south,2',
      '2026-01-02,north,3',
      '2026-01-03,north,5',
      '2026-01-03,south,6',
    ),
    byStore,
  ],
])('%s', (_, text, options) => {
  test('is named, with the mends', async () => {
    await expect(read(text, options)).rejects.toThrow(
      /"south".*2026-01-02.*--missing zero\|skip\|previous/,
    );
  });

  test.each([
    ['zero', [1, 2, 3, 0, 5, 6]],
    ['skip', [1, 2, 5, 6]],
    ['previous', [1, 2, 3, 2, 5, 6]],
  ])('with --missing %s', async (missing, values) => {
    const { rows, warnings } = await read(text, { ...options, missing });
    expect(rows.flatMap((row) => row.values)).toEqual(values);
    expect(warnings).toEqual([expect.stringContaining('1 missing value')]);
  });
});

test('a misspelt choice is refused', async () => {
  await expect(read('north,south\n1,', { missing: 'zeros' })).rejects.toThrow(/--missing takes/);
});

test('--missing previous needs a period before the first', async () => {
  await expect(read('north,south\n1,', { missing: 'previous' })).rejects.toThrow(
    /none comes before/,
  );
  expect(await valuesOf('north,south\n1,', { missing: 'previous', previous: [7, 8] })).toEqual([
    [1, 8],
  ]);
});

describe('--sum', () => {
  const sales = long(
    '2026-01-05 09:12,north,1',
    '2026-01-05 17:40,north,2',
    '2026-01-06 08:01,south,4',
    '2026-01-08 12:30,north,8',
  );

  test('adds transactions by day, and says that a name with none counts as 0', async () => {
    const { rows, warnings } = await read(sales, { ...byStore, sum: true });
    expect(rows.map(({ date, values }) => [date, ...values])).toEqual([
      ['2026-01-05', 3, 0],
      ['2026-01-06', 0, 4],
      ['2026-01-08', 8, 0],
    ]);
    expect(warnings).toEqual([
      expect.stringContaining('--missing zero'),
      expect.stringContaining('counts as 0'),
    ]);
  });

  test('with --missing zero makes a period of a day with no row', async () => {
    expect(await valuesOf(sales, { ...byStore, sum: true, missing: 'zero' })).toEqual([
      [3, 0],
      [0, 4],
      [0, 0],
      [8, 0],
    ]);
  });

  test('keeps even hours as periods', async () => {
    const text = on([10, 10, 11, 12, 13].map((hour) => `2026-01-05 ${hour}:00`));
    expect(await valuesOf(text, { sum: true })).toEqual([
      [2, 4],
      [1, 2],
      [1, 2],
      [1, 2],
    ]);
  });

  test('does not take a misspelt name for one with no sales', async () => {
    await expect(read(sales, { ...byStore, sum: true, columns: ['nort'] })).rejects.toThrow(
      /Did you mean "north"/,
    );
  });
});

describe('splitBy', () => {
  const split = async (text) => splitBy(await openTable(text, { file: 'f' }), 'item');
  const columns = ['north'];

  test('gives plain sheets, and a bad cell fails only its own item', async () => {
    const lines = days('2026-01-01', 100).flatMap((date, i) => [
      [date, '__proto__', i],
      [date, '"b, ""c"""', i === 70 ? 'x' : 1],
    ]);
    const items = await split(
      csv([['Title'], ['date', 'item', 'north'], ...lines, ['Total', '', 9]]),
    );
    expect([...items.keys()]).toEqual(['__proto__', 'b, "c"']);
    const [good, bad] = JSON.parse(JSON.stringify([...items.values()]));
    expect(readRows(good, { columns }).rows.map(({ values }) => values[0])).toEqual([
      ...Array(100).keys(),
    ]);
    expect(() => readRows(bad, { columns })).toThrow(FileError);
    expect(() => readRows(bad, { columns })).toThrow('row 144, column "north"');
  });

  test('splits a long table', async () => {
    const items = await split('item,date,store,sold\na,2026-01-01,north,1\nb,2026-01-01,north,2');
    expect(readRows(items.get('b'), { columns, ...byStore }).rows).toEqual([
      { date: '2026-01-01', values: [2] },
    ]);
  });

  test("reads an item in the whole table's spelling", async () => {
    const items = await split('item;date;north\na;01/02/2026;1.200\nb;13/02/2026;2,5');
    expect(readRows(items.get('a'), { columns }).rows).toEqual([
      { date: '2026-02-01', values: [1200] },
    ]);
  });

  test('refuses a row with no item', async () => {
    await expect(split('item,north\na,1\n,2')).rejects.toThrow(/row 3, column "item"/);
  });
});
