import { describe, expect, test } from '@jest/globals';
import { problemOf, readModel, readTable, writeModel, type RowOptions } from '@recourse/formats';

const read = (lines: string[], options: RowOptions) =>
  readTable(lines.join('\n'), { file: 'd.csv', ...options });

describe('known columns', () => {
  const wide = [
    'date,a,b,price,promo,open',
    '2026-03-01,5,6,"1,5",None,yes',
    '2026-03-02,7,8,,Flyer,no',
    '2026-03-03,,,2,Flyer,yes',
  ];

  test('in a wide table are numbers, labels or flags, and apply to all', async () => {
    const { rows, future } = await read(wide, { columns: ['a', 'b'], known: 'price, promo,open' });
    expect(rows).toEqual([
      { date: '2026-03-01', values: [5, 6], known: { price: 1.5, promo: 'None', open: 1 } },
      { date: '2026-03-02', values: [7, 8], known: { price: null, promo: 'Flyer', open: 0 } },
    ]);
    expect(future).toEqual([{ date: '2026-03-03', known: { price: 2, promo: 'Flyer', open: 1 } }]);
  });

  test('are what makes a closing row the future', async () => {
    await expect(read(wide, { columns: ['a', 'b'] })).rejects.toThrow(/2026-03-03 is missing/);
  });

  test('in a long table follow the order of the model', async () => {
    const lines = [
      'week,store,units,price,ok',
      '2026-03-09,b,4,2.5,0',
      '2026-03-09,a,3,1.5,1',
      '2026-03-02,a,1,1,true',
      '2026-03-02,b,2,2,true',
      '2026-03-16,b,,3,',
    ];
    const options = { key: 'store', value: 'units', known: ['price'], inStock: 'ok' };
    const { rows, future } = await read(lines, { columns: ['a', 'b'], ...options });
    expect(rows).toEqual([
      { date: '2026-03-02', values: [1, 2], known: { price: [1, 2] } },
      { date: '2026-03-09', values: [3, 4], known: { price: [1.5, 2.5] }, soldOut: [false, true] },
    ]);
    expect(future).toEqual([{ date: '2026-03-16', known: { price: [1.5, 3] } }]);
  });

  test('cannot be the demand itself', async () => {
    await expect(read(wide, { columns: ['a'], known: 'a' })).rejects.toThrow(
      /not known in advance/,
    );
  });

  test('name a word that stands among many numbers', async () => {
    const lines = ['a,price', ...Array.from({ length: 20 }, (_, i) => `1,${i}`), '1,2.5O'];
    await expect(read(lines, { columns: ['a'], known: 'price' })).rejects.toThrow(
      /row 22, column "price": "2.5O" is not a number/,
    );
  });
});

test('an in-stock column of a wide table marks every column, and takes no other words', async () => {
  const options = { columns: ['a', 'b'], inStock: 'ok' };
  const { rows } = await read(['a,b,ok', '1,2,FALSE', '3,4,12'], options);
  expect(rows.map(({ soldOut }) => soldOut)).toEqual([[true, true], undefined]);
  await expect(read(['a,b,ok', '1,2,maybe'], options)).rejects.toThrow(/"maybe" does not say/);
});

test("a model's table is kept as written, and is no part of its problem", () => {
  const text = (table: string) =>
    `version: 1\nkind: network\ntable: ${table}\nsources: { s: }\nsinks: { a: }`;
  const model = readModel(text('{ key: 2024, known: [price, 7], sum: true }'), { file: 'm' });
  expect(model.table).toEqual({ key: '2024', known: ['price', '7'], sum: true });
  const bare = problemOf(readModel(text('{}'), { file: 'm' }));
  expect(JSON.stringify(problemOf(model))).toBe(JSON.stringify(bare));
  expect(readModel(writeModel(model), { file: 'm' })).toEqual(model);
  expect(() => readModel(text('{ instock: a }'), { file: 'm' })).toThrow(/Did you mean "inStock"/);
});
