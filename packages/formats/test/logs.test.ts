import { describe, expect, test } from '@jest/globals';
import { openTable, readRows, splitBy } from '@recourse/formats';
import { csv, days, fixture, read, valuesOf } from './tables.js';

const a = { columns: ['a'] };
const flat = ({ rows }) => rows.map(({ date, values }) => [date, ...values].join(' '));

async function itemsOf(input, by: string, options) {
  const parts = splitBy(await openTable(input, { file: 'f' }), by, options);
  // Items reach their workers as JSON.
  return new Map(
    [...parts].map(([name, part]) => [
      name,
      () => readRows(JSON.parse(JSON.stringify(part)), options),
    ]),
  );
}

describe('a log', () => {
  const log = csv([
    ['date', 'time', 'item', 'qty'],
    ['2026-01-29', '09:12', 'tea', 1],
    ['2026-01-29', '09:50', 'tea', 2],
    ['2026-01-29', '11:05', 'bun', 4],
    ['2026-02-02', '10:30', 'tea', 8],
  ]);
  const options = { columns: ['tea', 'bun'], key: 'item', value: 'qty' };

  test.each([
    ['hour', ['2026-01-29T09:00:00 3 0', '2026-01-29T11:00:00 0 4', '2026-02-02T10:00:00 8 0']],
    ['day', ['2026-01-29 3 4', '2026-02-02 8 0']],
    ['week', ['2026-01-26 3 4', '2026-02-02 8 0']],
    ['month', ['2026-01-01 3 4', '2026-02-01 8 0']],
  ])('is added up per %s', async (per, rows) => {
    expect(flat(await read(log, { ...options, per }))).toEqual(rows);
  });

  test('with no quantity is counted', async () => {
    expect(await valuesOf(log, { ...options, value: undefined, count: true })).toEqual([
      [2, 1],
      [1, 0],
    ]);
    expect(await valuesOf(log, { columns: ['sales'], count: true })).toEqual([[3], [1]]);
    await expect(read(log, { columns: ['tea', 'bun'], count: true })).rejects.toThrow(/--key/);
  });

  test('has a period for each day, however seldom it sells', async () => {
    const text = csv([['date', 'a'], ...days('2026-01-05', 8, 2).map((day) => [day, 1])]);
    expect(await valuesOf(text, { ...a, per: 'day', missing: 'zero' })).toHaveLength(15);
  });

  test('says where a week is cut short, and cannot be cut finer than its dates', async () => {
    const text = csv([['date', 'a'], ...days('2026-01-05', 9).map((day) => [day, 1])]);
    const { warnings } = await read(text, { ...a, per: 'week' });
    expect(warnings[0]).toMatch(/ends on 2026-01-13, so its last week is only part/);
    await expect(read(text, { ...a, per: 'hour' })).rejects.toThrow(/longer period/);
  });

  test('nets its returns, down to 0', async () => {
    const summed = { ...a, sum: true };
    expect(await valuesOf(fixture('returns-in-sum/d.csv'), summed)).toEqual([[10], [8], [10]]);
    const { rows, warnings } = await read('date,a\n2026-01-01,3\n2026-01-02,2-', summed);
    expect(rows[1].values).toEqual([0]);
    expect(warnings.at(-1)).toMatch(/1 negative value.*demand is 0 \(1 case\)/);
    expect(await valuesOf('date,a\n2026-01-01,-2', { ...summed, nonNegative: [] })).toEqual([[-2]]);
  });

  test('may be several files, joined with their headers', async () => {
    expect(await valuesOf(log + log, { ...options, per: 'month' })).toEqual([
      [6, 8],
      [16, 0],
    ]);
  });

  test('may name its sinks by several columns', async () => {
    const text = 'date,shop,item,qty\n2026-01-01,n,x,1\n2026-01-01,s,x,2';
    expect(
      await valuesOf(text, { columns: ['s/x', 'n/x'], key: 'shop,item', value: 'qty' }),
    ).toEqual([[2, 1]]);
  });
});

describe("a table's items", () => {
  test.each([{ sum: true, missing: 'zero' }, { sum: true }, { missing: 'zero' }])(
    'have all its periods with %j',
    async (flags) => {
      const items = await itemsOf(fixture('by-sum-drops-zero-days/d.csv'), 'item', {
        ...a,
        ...flags,
      });
      const tables = [...items.values()].map((table) => table().rows);
      for (const rows of tables)
        expect(rows.map(({ date }) => date)).toEqual(days('2025-01-01', 28));
      expect(tables.map((rows) => rows.reduce((sum, { values }) => sum + values[0], 0))).toEqual([
        280, 50, 70,
      ]);
    },
  );

  test('have the periods that only the whole table shows', async () => {
    const hours = [8, 9, 10, 11, 12].map((hour) => `2026-01-05 ${hour}:00,x,1`);
    const items = await itemsOf(
      ['time,item,a', ...hours, '2026-01-05 10:00,y,7'].join('\n'),
      'item',
      { ...a, sum: true },
    );
    expect(
      items
        .get('y')?.()
        .rows.flatMap(({ values }) => values),
    ).toEqual([0, 0, 7, 0, 0]);
  });

  test("do not take another item's future for zeros, or fail on its bad date", async () => {
    const text =
      'date,item,a,price\n2026-01-01,x,1,5\n2026-01-02,y,2,5\n2026-01-03,x,,6\nsoon,z,1,5';
    const items = await itemsOf(text, 'item', { ...a, missing: 'zero', known: 'price' });
    const [x, y, z] = items.values();
    expect(flat(x())).toEqual(['2026-01-01 1', '2026-01-02 0']);
    expect(x().future).toEqual([{ date: '2026-01-03', known: { price: 6 } }]);
    expect(flat(y())).toEqual(['2026-01-01 0', '2026-01-02 2']);
    expect(z).toThrow(/"soon" is not a date/);
  });
});

describe('dates across the columns', () => {
  test('are read with no flag', async () => {
    expect(flat(await read(fixture('pivot-init/d.csv'), { columns: ['b', 'a'] }))).toEqual([
      '2025-01-01 50 5',
      '2025-01-02 60 6',
      '2025-01-03 70 7',
      '2025-01-04 80 8',
    ]);
  });

  test.each([
    ['id,d_1,d_2,d_3\na,1,2,3', undefined],
    ['id,Week 3,Week 2,Week 1\na,3,2,1', undefined],
    ['id,Nov,Dec,Jan,Feb,Total\na,1,2,3,,6', undefined],
    ['id,Nov-25,Dec-25,Jan-26\na,1,2,3', '2025-11-01'],
    ['id,202511,202512,202601\na,1,2,3', '2025-11-01'],
    ['id,202551,202552,202601\na,1,2,3', '2025-12-15'],
    ['id,46023,46024,46025\na,1,2,3', '2026-01-01'],
    ['id,X2026.01.01,X2026.01.02,X2026.01.03\na,1,2,3', '2026-01-01'],
    ['Year,Jan,Feb,Mar\n2026,1,2,3', '2026-01-01'],
  ])('%j', async (text, first) => {
    const { rows } = await read(text, a);
    expect([rows[0].date, ...rows.flatMap(({ values }) => values)]).toEqual([first, 1, 2, 3]);
  });

  test('may be the hours of each day', async () => {
    const hours = [8, 9, 10, 11, 12, 13];
    const text = csv([
      ['date', ...hours.map((hour) => `${hour}:00`)],
      ['2026-01-05', ...hours],
      ['2026-01-06', ...hours],
    ]);
    expect(flat(await read(text, a))[7]).toBe('2026-01-06T09:00:00 9');
  });

  test('may be a single new one', async () => {
    expect(flat(await read('shop,item,2026-01-05\n1,7,3', a))).toEqual(['2026-01-05 3']);
  });

  test('are still columns for a model that reads them so', async () => {
    expect(await valuesOf('id,W1,W2,W3\nx,1,2,3', { columns: ['W1', 'W3'] })).toEqual([[1, 3]]);
  });

  test('name the cell that is at fault', async () => {
    const text = 'id,2026-01-01,2026-01-02\nb,1,2\na,3,x\nc,,1';
    await expect(read(text, a)).rejects.toThrow('row 3, column "2026-01-02"');
    await expect(read(text, { columns: ['c'] })).rejects.toThrow('row 4, column "2026-01-01"');
    await expect(read(text, { columns: ['b', 'cc'] })).rejects.toThrow(/Did you mean "c"/);
  });

  test('in a pivot table split into items, without its totals', async () => {
    const text = csv([
      ['Shop', 'Item', '2026-01-01', '2026-01-02', 'Grand Total'],
      ['North', 'Soap', 1, 2, 3],
      ['', 'Soap Total', 3, '', 3],
      ['North Total', '', 4, 2, 6],
      ['South', 'Soap', 5, 6, 11],
      ['South Total', '', 5, 6, 11],
      ['Grand Total', '', 9, 8, 17],
    ]);
    const items = await itemsOf(text, 'Shop,Item', { columns: ['sales'], missing: 'zero' });
    expect(
      [...items].map(([name, table]) => [name, ...table().rows.flatMap(({ values }) => values)]),
    ).toEqual([
      ['North/Soap', 1, 2],
      ['North/Soap Total', 3, 0],
      ['South/Soap', 5, 6],
    ]);
  });
});
