import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { FileError, openTable, splitBy } from '@recourse/formats';
import { firstRows } from '../src/table/sheet.js';
import { csv, days, read, valuesOf } from './tables.js';

const fixture = (name) =>
  readFileSync(new URL(`fixtures/parquet/${name}.parquet`, import.meta.url));
const open = (name) => openTable(fixture(name), { file: 'd.parquet' });

test.each(['uncompressed', 'snappy', 'gzip', 'zstd', 'brotli', 'lz4'])(
  'a file that is %s gives what its CSV gives',
  async (codec) => {
    const rows = days('2026-03-02', 40).map((date, i) => [date, 20 + (i % 7), (i % 5) / 4]);
    expect(await read(fixture(codec))).toEqual(
      await read(csv([['date', 'north', 'south'], ...rows])),
    );
  },
);

test('every type keeps its value, and a null is an empty cell', async () => {
  const sheet = await open('types');
  const [values, nulls] = firstRows(sheet, 2);
  expect(Object.fromEntries(sheet.header.map((name, j) => [name, values[j]]))).toEqual({
    date: '1969-12-31',
    micros: '2026-03-02T14:30:00',
    nanos: '2026-03-02',
    instant: expect.stringMatching(/^2026-03-01T23:00:00(Z|\+00:00)$/),
    time: '09:15:00',
    small: '1.2340',
    negative: '-0.05',
    long: '12345678901234567890123',
    fine: '1.1',
    big: '9007199254740993',
    unsigned: '18446744073709551615',
    single: '0.1',
    double: '1.2340',
    flag: '1',
    text: 'é\t"b"',
  });
  expect(nulls).toEqual(sheet.header.map((name) => (name === 'flag' ? '0' : '')));
  expect(sheet.warnings).toEqual([expect.stringContaining('left out "list"')]);
});

test('instants are shown by the clock that pandas names, across its change', async () => {
  const sheet = await open('zoned');
  expect(sheet.header).toEqual(['date', 'north', '']);
  expect(firstRows(sheet, 3).map(([date]) => date)).toEqual([
    '2026-10-25T01:00:00+02:00',
    '2026-10-25T02:00:00+02:00',
    '2026-10-25T02:00:00+01:00',
  ]);
});

test('a null in a table of one column is a missing value, not a blank line', async () => {
  const options = { columns: ['north'], missing: 'zero' };
  expect(await valuesOf(fixture('one-column'), options)).toEqual([[1], [0], [3]]);
});

test('row groups follow each other', async () => {
  const values = await valuesOf(fixture('groups'), { columns: ['north'] });
  expect(values.flat()).toEqual(Array.from({ length: 5000 }, (_, i) => Math.floor(i / 1000)));
});

test("a catalogue from Arrow's writer splits into its items", async () => {
  expect([...splitBy(await open('arrow'), 'sku').keys()]).toEqual(['a', 'b']);
});

test('a file that is cut short is called damaged', async () => {
  const error = await read(fixture('snappy').subarray(0, 500)).catch((error) => error);
  expect(error).toBeInstanceOf(FileError);
  expect(error.message).toMatch(/Parquet file is damaged/);
});

test.each(['second-version', 'checksums'])('the pages of %s give their values', async (name) => {
  const rows = Array.from({ length: 24 }, (_, i) => [
    `sku-${String(i >> 1).padStart(2, '0')}`,
    i % 5 === 0 ? '' : `n${i}`,
    ...[i * i, i / 4, Number(i % 3 === 0)].map(String),
  ]);
  expect(firstRows(await open(name), 99)).toEqual(rows);
});

test('a value that differs from its checksum is damage', async () => {
  const bytes = fixture('checksums');
  bytes.write('7', bytes.indexOf('sku-03') + 5);
  await expect(read(bytes)).rejects.toThrow(/damaged.*checksum/);
});

test('periods are dated as pandas dates them, and a duration keeps its unit', async () => {
  const sheet = await open('periods');
  const [cells] = firstRows(sheet, 1);
  expect(Object.fromEntries(sheet.header.map((name, j) => [name, cells[j]]))).toEqual({
    D: '2026-03-04',
    B: '2026-03-04',
    W: '2026-03-02/2026-03-08',
    'W-WED': '2026-02-26/2026-03-04',
    M: '2026-03',
    Q: '2026-01-01/2026-03-31',
    'Q-MAR': '2026-01-01/2026-03-31',
    Y: '2026-01-01/2026-12-31',
    'Y-JUN': '2025-07-01/2026-06-30',
    h: '2026-03-04T14:00:00',
    min: '2026-03-04T14:00:00',
    lead: '2 days',
    shift: '7.5 hours',
  });
});

test('instants with no zone come with a warning', async () => {
  expect((await open('no-zone')).warnings).toEqual([expect.stringMatching(/"date".* UTC/)]);
});
