// How items are matched between the table of sales and the table of items.
import { describe, expect, test } from '@jest/globals';
import { openTable, readItems, readTemplate } from '@recourse/formats';
import { meansOf, readWith } from './catalogues.js';
import { csv, days } from './tables.js';

const modelOf = (source = 'onHand: { item: stock }', table = 'by: sku') =>
  `version: 1\nkind: network\ntable: { ${table} }\n` +
  `sources: { s: { shelfLife: forever, leadTime: 3, ${source} } }\nsinks: { sold: { fillRate: 0.9 } }\n`;

const salesOf = (namesOn: (t: number) => string[]) =>
  csv([
    ['date,sku,sold'],
    ...days('2026-01-05', 8).flatMap((date, t) => namesOn(t).map((name) => [date, name, 5])),
  ]);

const match = (sold: string[], items: string) =>
  readWith(
    modelOf(),
    salesOf(() => sold),
    { items: `sku,stock\nother,0\n${items}` },
  );

const stocksOf = ({ read }) =>
  Object.fromEntries(
    Object.entries(read).map(([name, { model }]) => [name, model.sources.s.onHand]),
  );

test.each([
  ['ab-1', 'AB-1'],
  ['AB 1', 'AB1'],
  ['Green  tea', 'green\u00a0tea'],
  ['417', '000417'],
  ['00417', '417.0'],
  ['00417', '4.17E+02'],
  ['00417', "'00417"],
])('%j is listed as %j', async (sold, listed) => {
  const { read } = await match([sold], `${listed},7`);
  expect([stocksOf({ read }), read[sold].listedAs]).toEqual([{ [sold]: 7 }, listed]);
});

test.each([
  ['1 12', '11 2'],
  ['1_12', '11_2'],
  ['A01', 'A1'],
  ['410', '41'],
])('%j is not %j', async (sold, listed) => {
  expect((await match([sold], `${listed},7`)).errors[sold]).toMatch(/no row is for this item/);
});

test('codes that are listed apart stay apart, in a log too', async () => {
  const result = await readWith(
    modelOf(undefined, 'by: sku, per: day'),
    salesOf(() => ['x', 'X']),
    {
      items: 'sku,stock\nx,1\nX,2',
    },
  );
  expect(stocksOf(result)).toEqual({ x: 1, X: 2 });
});

test('two spellings are one item if they take turns, and two if they share dates', async () => {
  const turns = await readWith(
    modelOf('onHand: 0'),
    salesOf((t) => [t < 3 ? '417' : '0417']),
  );
  expect([meansOf(turns), turns.read['0417'].rows.length]).toEqual([{ '0417': 5 }, 8]);
  expect(turns.warnings).toEqual([expect.stringContaining('leading zeros, and are read as one')]);
  const both = await match(['x', 'X'], 'X,2');
  expect(stocksOf(both)).toEqual({ X: 2 });
  expect(both.errors.x).toMatch(/row 3: .*"X", which differs only in letter case/);
});

test('a near miss is named', async () => {
  expect((await match(['spelt loaf'], 'spelt laof,7')).errors['spelt loaf']).toContain(
    'Did you mean "spelt laof"?',
  );
  expect((await match(['4006381333931'], '4.00638E+12,7')).errors['4006381333931']).toMatch(
    /row 3: .*rounded/,
  );
});

test('a rounded code in the sales costs its own item', async () => {
  const result = await match(['a', '4.00638E+12'], 'a,1');
  expect(stocksOf(result)).toEqual({ a: 1 });
  expect(result.errors['4.00638E+12']).toMatch(/a spreadsheet has rounded/);
});

test('a bad, repeated or nameless row costs at most its own item', async () => {
  const result = await match(['a', 'b', 'c', 'd'], 'a,1\nb,2\nb,3\nc,4,5\n,6\nd,7\nd,7');
  expect(stocksOf(result)).toEqual({ a: 1, d: 7 });
  expect(result.errors).toEqual({
    b: expect.stringContaining('row 5: "b" is in row 4 too'),
    c: expect.stringContaining('row 6: it has 3 cells'),
  });
  expect(result.warnings).toEqual([expect.stringContaining('row 7, column "sku": left out 1 row')]);
});

describe('a cell of the table of items', () => {
  async function settingOf(key: string, cell: string, { other = '5', delimiter = ',' } = {}) {
    const text = csv(
      [
        ['sku', 'x'],
        ['a', `"${cell}"`],
        ['b', `"${other}"`],
      ],
      delimiter,
    );
    const template = readTemplate(modelOf(`${key}: { item: x }`), { file: 'm' });
    const items = readItems(template, await openTable(text, { file: 'f', columns: ['sku'] }), {
      by: 'sku',
    });
    expect(items.modelOf('b').sources.s[key]).toBeDefined();
    return items.modelOf('a').sources.s[key];
  }

  test.each([
    ['onHand', '1,250', {}, 1250],
    ['onHand', '125,500', {}, 125500],
    ['onHand', '1 250', {}, 1250],
    ['holdingCost', '97%', {}, 0.97],
    ['onOrder', '1,250', {}, [1250]],
    ['onOrder', '12 050', {}, [12050]],
    ['onOrder', '96 120', { other: '4 6' }, [96, 120]],
    ['onOrder', '[1,200, 1,050]', {}, [1200, 1050]],
    ['onOrder', '1,200; 900', {}, [1200, 900]],
    ['onOrder', '1,5 2,5', { delimiter: ';' }, [1.5, 2.5]],
  ])('%s: %j', async (key, cell, options, value) => {
    expect(await settingOf(key, cell, options)).toEqual(value);
  });

  test.each([
    ['onOrder', '120 144', {}, /one number or a list/],
    ['onOrder', '120,144', {}, /one number or a list/],
    ['onOrder', '[1,050]', {}, /one number or a list/],
    ['onHand', '1.253', { delimiter: ';' }, /could be 1.253 or 1253/],
  ])('%s: %j is asked about, for that item only', async (key, cell, options, question) => {
    await expect(settingOf(key, cell, options)).rejects.toThrow(question);
  });
});
