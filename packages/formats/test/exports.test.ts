// Exports that were once misread. Each is in `fixtures/exports`, with its model if it has one.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { datesAfter } from '@recourse/formats';
import { meansOf, readWith, started } from './catalogues.js';
import { days } from './tables.js';
import { workbook } from './workbook.js';

function readCase(name: string, flags = {}) {
  const [model, sales, items] = ['model.yaml', 'sales.csv', 'items.csv']
    .map((file) => new URL(`fixtures/exports/${name}/${file}`, import.meta.url))
    .map((url) => (existsSync(url) ? readFileSync(url) : undefined));
  return model ? readWith(model, sales, { ...flags, items }) : started(sales, flags);
}

const nextDates = ({ rows, future = [] }, count: number) => {
  const given = future.map(({ date }) => date);
  const dates = [...rows.map(({ date }) => date), ...given];
  return [...given, ...datesAfter(dates, count)].slice(0, count);
};

test.each([
  ['log-products-share-one-order', {}, { naan: 20, rice: 12, dal: 4 }],
  ['ledger-issues-negative', { by: 'Item' }, { GLUE: 10, TAPE: 4 }],
  ['credit-note-positive-qty', { by: 'Product' }, { boots: 7, clogs: 7 }],
  ['mixed-units-in-log', { by: 'Item Code' }, { COLA: 27, SOAP: 4 }],
  ['renamed-product', {}, { 'T-1': 10, 'T-2': 10 }],
  ['maker-splits-item', {}, { syrup: 20, 'test kit': 20 }],
  ['date-on-first-line-only', { by: 'Order Lines/Product' }, { Lamp: 4, Bulb: 10 }],
  ['sku-case-differs', {}, { 'MUG-1': 10, 'JAR-3': 10 }],
  ['duplicate-item-row', {}, { nut: 10, bolt: 10 }],
  ['next-day-reversal', {}, { cable: 10, plug: 10 }],
  ['draft-and-cancelled-lines', { by: 'Product' }, { stool: 9.9 }],
  ['codes-lost-leading-zeros', {}, { '00417': 9.9, '00982': 19.9 }],
  ['product-code-read-as-date', {}, { S12_2041: 10, S18_1975: 20, S24_3310: 30 }],
  [
    'wide-products-one-order',
    { itemColumns: 'all' },
    { aspirin: 30, ibuprofen: 10, cetirizine: 2 },
  ],
])('%s', async (name, flags, means) => {
  const result = await readCase(name, flags);
  expect([meansOf(result), result.errors]).toEqual([means, {}]);
  // None of them needs the flag that names its items.
  if ('by' in flags && name !== 'draft-and-cancelled-lines')
    expect(meansOf(await readCase(name))).toEqual(means);
});

test('draft-and-cancelled-lines keeps its filter in the model', async () => {
  const { table, warnings } = await readCase('draft-and-cancelled-lines');
  expect(table.where).toEqual(['Status != Cancelled, Draft']);
  expect(warnings.join()).toContain('left out 14 rows, with "Cancelled", "Draft"');
});

test('wide-products-one-order is offered an order for each column', async () => {
  const { notes } = await readCase('wide-products-one-order');
  expect(notes.join()).toContain('--item-columns all');
});

test('next-day-reversal leaves both days as they would have been', async () => {
  const { cable, plug } = (await readCase('next-day-reversal')).read;
  expect(cable.demand).toEqual(plug.demand);
});

test('new-item-in-log says nothing of demand before the launch', async () => {
  const { launch, steady } = (await readCase('new-item-in-log')).read;
  const offered = ({ rows }) => rows.filter(({ soldOut }) => !soldOut);
  expect([launch.rows.length, offered(launch).length]).toEqual([120, 7]);
  expect(offered(steady)).toHaveLength(120);
});

test('part-week leaves out the week that has just begun, and plans for it', async () => {
  const { read, warnings } = await readCase('part-week', { per: 'week' });
  expect([read[''].rows.length, ...nextDates(read[''], 1)]).toEqual([30, '2024-07-29']);
  expect(warnings.join()).toMatch(/last week is only part of one. It is left out/);
});

test('stray-weekend-line opens no other Saturday', async () => {
  const { toner } = (await readCase('stray-weekend-line')).read;
  expect(toner.rows).toHaveLength(61);
  expect(nextDates(toner, 4)).toEqual(['2026-03-04', '2026-03-05', '2026-03-06', '2026-03-09']);
});

test('chance-closed-weekday has every day', async () => {
  const { '': table } = (await readCase('chance-closed-weekday')).read;
  expect([table.rows.length, ...nextDates(table, 1)]).toEqual([45, '2026-03-19']);
});

test('one-row-item-next-date goes on by months, with the others', async () => {
  const { read } = await readCase('one-row-item-next-date', { by: 'sku' });
  expect(nextDates(read.new, 20)).toEqual(nextDates(read.old, 20));
  expect(nextDates(read.new, 1)).toEqual(['2025-09-01']);
});

test('spaced-list-read-as-number is a list, like the rest of its column', async () => {
  const { large } = (await readCase('spaced-list-read-as-number')).read;
  expect(large.model.sources.supplier.onOrder).toEqual([120, 144]);
});

test('pack-size-zero is no pack', async () => {
  const { read, warnings } = await readCase('pack-size-zero');
  const packs = [read.bolt, read.nut].map(({ model }) => model.sources.supplier.packSize);
  expect([packs, warnings]).toEqual([[undefined, 6], []]);
});

test.each([
  ['stock-column-at-zero', { inStock: 'closing_stock' }, ['sold'], 15],
  ['stockout-days-as-demand', { outOfStock: 'days_out_of_stock' }, ['consumed'], 3],
])('%s marks what sold out', async (name, settings, sinks, count) => {
  const { table, columns, read } = await readCase(name);
  expect([table, columns]).toEqual([settings, sinks]);
  expect(read[''].rows.filter(({ soldOut }) => soldOut)).toEqual(read[''].rows.slice(-count));
});

test('barcodes-in-scientific-notation is refused', async () => {
  await expect(readCase('barcodes-in-scientific-notation', { by: 'barcode' })).rejects.toThrow(
    /a spreadsheet has rounded this code/,
  );
});

test('blank-item-name costs one row', async () => {
  const flags = { by: 'drink', count: true, per: 'day', missing: 'zero' };
  const result = await readCase('blank-item-name', flags);
  expect(meansOf(result)).toEqual({ tea: 2, mocha: 0.9 });
  expect(result.warnings.join()).toContain('row 15, column "drink": left out 1 row');
});

test('average-column-as-demand reads what was distributed', async () => {
  const { columns } = await readCase('average-column-as-demand', { by: 'product_code' });
  expect(columns).toEqual(['stock_distributed']);
});

test('receipts-with-day-and-month are added up into days', async () => {
  const { demand } = (await readCase('receipts-with-day-and-month')).read[''];
  expect(demand).toEqual([15, 18, 17, 17, 16, 19, 15, 18, 17]);
});

test('summary-sheet-first reads the orders, and the model keeps to that sheet', async () => {
  const url = new URL('fixtures/exports/summary-sheet-first/sales.xlsx', import.meta.url);
  const { table, columns } = await started(readFileSync(url));
  expect([table.sheet, columns]).toEqual(['orders', ['Quantity']]);
});

test.each([
  [
    'a pivot by month',
    [
      ['Row Labels', 'Sum of Qty'],
      ['2026-01', 5],
      ['2026-02', 6],
      ['2026-03', 7],
    ],
  ],
  [
    'a list of staff',
    [['Name', 'Joined', 'Grade'], ...days('2020-01-01', 3).map((day) => ['x', day, 1])],
  ],
])('nor is %s read before the sales', async (_, first) => {
  const sales = [['Date', 'Qty'], ...days('2026-01-05', 4).map((day) => [day, 5])];
  expect((await started(workbook({ first, second: sales }))).table.sheet).toBe('second');
});

test('price-called-new-store has no such warning', async () => {
  const { warnings } = await readCase('price-called-new-store', { by: 'product' });
  expect(warnings.filter((warning) => !warning.includes('added up'))).toEqual([]);
});
