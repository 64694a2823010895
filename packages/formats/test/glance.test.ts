import { expect, test } from '@jest/globals';
import { glanceAt, openTable } from '@recourse/formats';

const glance = async (text) => glanceAt(await openTable(text, { file: 'sales.csv' }));

test('a glance gives each column’s first cells, and finds the dates', async () => {
  expect(await glance('sold,day\n4,2026-03-01\n5,2026-03-02\n')).toEqual({
    columns: [
      { name: 'sold', cells: ['4', '5'], isDate: false },
      { name: 'day', cells: ['2026-03-01', '2026-03-02'], isDate: true },
    ],
    isAcross: false,
  });
});

test('periods that run across the table are not columns to ask about', async () => {
  expect(await glance('shop,2026-03-01,2026-03-02,2026-03-03\nnorth,1,2,3\n')).toEqual({
    columns: [{ name: 'shop', cells: ['north'], isDate: false }],
    isAcross: true,
  });
});

test('a table whose dates are in doubt can still be looked at', async () => {
  const { columns } = await glance('a,b,sold\n2026-03-01,2026-04-01,4\n2026-03-02,2026-04-05,5\n');
  expect(columns.map(({ name }) => name)).toEqual(['a', 'b', 'sold']);
});
