// What `init` makes of logs and stock reports, each made up after the habits of some system.
import { describe, expect, test } from '@jest/globals';
import { openTable, starterModel } from '@recourse/formats';
import { meansOf, readWith, started } from './catalogues.js';
import { csv, days, read, valuesOf } from './tables.js';

/** Four weeks, with the same lines on each day. */
const log = (header: string, lines: (date: string, t: number) => string[]) =>
  csv([
    [header],
    ...days('2026-01-05', 28).flatMap((date, t) => lines(date, t).map((line) => [line])),
  ]);

/** A log whose lines are each given after their date. */
const daily = (header: string, ...lines: string[]) =>
  log(`Date,${header}`, (date) => lines.map((line) => `${date},${line}`));

const AB = { a: 10, b: 4 };

describe('init finds 10 of a and 4 of b in', () => {
  test.each([
    ['a long table of products', daily('Product,Sold', 'a,10', 'b,4')],
    ['one whose heading it does not know', daily('Товар,Qty', 'a,10', 'b,4')],
    [
      'orders with quotations',
      daily('Item,State,Qty', 'a,sale,10', 'a,Quotation Sent,50', 'b,done,4', 'b,cancel,9'),
    ],
    [
      'German orders',
      daily('Artikel,Status,Menge', 'a,Geliefert,10', 'a,Storniert,50', 'b,Geliefert,4'),
    ],
    ['a till with voids', daily('Item,Voided,Qty', 'a,No,6', 'a,No,4', 'a,Yes,50', 'b,No,4')],
    [
      'orders with a date of cancelling',
      daily('Item,Cancelled at,Qty', 'a,,6', 'a,,4', 'a,2026-03-01,50', 'b,,4'),
    ],
    [
      'credit memos',
      daily(
        'Transaction Type,SKU,Qty',
        'Invoice,a,12',
        'Credit Memo,a,2',
        'Sales Receipt,b,4',
        'Estimate,b,70',
      ),
    ],
    [
      'refunds beside purchases',
      daily('Type,SKU,Qty', 'Purchase,a,12', 'Refund,a,2', 'Purchase,b,4'),
    ],
    [
      'French credit notes',
      daily('Nature,Produit,Quantité', 'Facture,a,12', 'Avoir,a,2', 'Facture,b,4'),
    ],
    [
      'credits that show only in their amount',
      daily('Invoice No,SKU,Qty,Net Amount', '1,a,12,60.5', '2,a,2,-10.5', '3,b,4,9.5'),
    ],
    ['a flag for returns', daily('Item,Is Return,Qty', 'a,0,12', 'a,1,2', 'b,0,4')],
    ['a ledger with no types', daily('Item,Qty', 'a,-6', 'a,-4', 'b,-4', 'a,30')],
    ['a ledger of sales alone', daily('Item,Qty', 'a,-10', 'b,-4')],
    [
      'a ledger with scrap and returns',
      daily(
        'Item,Entry Type,Quantity',
        'a,Sale,-12',
        'a,Sales Return,2',
        'a,Purchase,40',
        'a,Negative Adjmt.,-7',
        'b,Transfer,-9',
        'b,Transfer,9',
        'b,Sale,-4',
      ),
    ],
    [
      'a ledger of movement codes',
      daily('Material,Movement Type,Quantity', 'a,601,10-', 'a,101,40', 'b,601,4-', 'b,101,9'),
    ],
    [
      'a ledger with a balance',
      daily('Item,Qty,Balance', 'a,10,60', 'a,-10,50', 'b,4,24', 'b,-4,20'),
    ],
    ['a ledger of directions', daily('Item,Direction,Qty', 'a,OUT,10', 'a,IN,40', 'b,OUT,4')],
    [
      'a ledger of issues and receipts',
      daily('Item,Type,Qty', 'a,Issue,10', 'a,Receipt,40', 'b,Issue,4'),
    ],
    [
      'a ledger with columns for in and out',
      daily('Item,Qty In,Qty Out,Balance', 'a,40,,90', 'a,,10,80', 'b,,4,7'),
    ],
    [
      'a stock card',
      daily('Item,Opening Stock,Stock In,Stock Out,Closing Stock', 'a,50,10,10,50', 'b,9,4,4,9'),
    ],
    [
      'a report of consumption',
      daily(
        'Drug,Opening balance,Quantity received,Quantity dispensed,Losses,Avg consumption',
        'a,50,11,10,1,9',
        'b,9,4,4,0,5',
      ),
    ],
    [
      'boxes with a factor',
      daily('Item,Qty,Unit,Pack size', 'a,1,Box,6', 'a,4,Each,1', 'b,4,Each,1'),
    ],
    [
      'boxes that name their size',
      daily('Item,Qty,Unit of Measure', 'a,1,Box of 6', 'a,2,Pair', 'b,4,Units'),
    ],
    [
      'boxes beside a base quantity',
      daily('Item,Qty,UoM,Qty in stock UoM', 'a,1,BX,6', 'a,4,EA,4', 'b,4,EA,4'),
    ],
    ['two spellings of one unit', daily('Item,Qty,UoM', 'a,6,pcs', 'a,4,Each', 'b,4,kg')],
    [
      'lines from several suppliers',
      daily('Product,Supplier,Qty', 'a,Acme,6', 'a,Zeta,4', 'b,Acme,3', 'b,Zeta,1'),
    ],
    [
      'lines to several addresses',
      daily('Order No,Product,Customer Location,Qty', '1,a,Leeds,6', '2,a,York,4', '3,b,York,4'),
    ],
    [
      'lines numbered as items',
      daily('Order No,Item No,Description,Qty', '1,10,a,6', '1,20,b,1', '2,10,b,3', '2,20,a,4'),
    ],
    [
      'a table whose product was renamed',
      log('Date,Item name,Item code,Sold', (date, t) => [
        `${date},${t < 9 ? 'Tea' : 'Green tea'},a,10`,
        `${date},Jam,b,4`,
      ]),
    ],
    [
      'a log whose products share a name',
      daily('Order No,SKU,Product name,Qty', '1,a,Shirt,10', '2,b,Shirt,4'),
    ],
    [
      'a log with an id for each line',
      log('Date,Order No,Item ID,Item name,Qty', (date, t) => [
        `${date},${t},x${t},a,10`,
        `${date},${t},y${t},b,4`,
      ]),
    ],
    [
      'orders whose status is on the first line',
      log('Name,Created at,Financial Status,Lineitem quantity,Lineitem sku', (date, t) => [
        `#${t}a,${date},paid,10,a`,
        `#${t}a,${date},,4,b`,
        `#${t}b,${date},voided,7,a`,
        `#${t}b,${date},,7,b`,
      ]),
    ],
    [
      'orders whose date and status are',
      log('Order,Date,Status,Product,Qty', (date, t) => [
        `A${t},${date},Done,a,10`,
        ',,,b,4',
        `B${t},${date},Cancelled,b,7`,
        ',,,a,7',
      ]),
    ],
    ['a day book', log('Date,Product,Qty', (date) => [`${date},a,10`, ',b,4'])],
    [
      'a report grouped by item',
      csv([
        ['Item,Date,Qty'],
        ...Object.entries(AB).flatMap(([item, units]) =>
          days('2026-01-05', 28).map((date, t) => [t ? '' : item, date, units]),
        ),
      ]),
    ],
    [
      'stock moves',
      daily(
        'Product,From,To,Quantity',
        'a,WH/Stock,Partners/Customers,10',
        'a,Partners/Vendors,WH/Stock,40',
        'b,WH/Stock,Partners/Customers,3',
        'b,WH/Stock,Partners/Customers,1',
      ),
    ],
    [
      'a log whose names hold notes',
      daily('Invoice,StockCode,Description,Qty', '1,a,Mug,9', '2,a,check,1', '3,b,check,4'),
    ],
    ['a log with a slip in a name', daily('Receipt,Item,Qty', '1,a,6', '1,a,3', '2,A.,1', '3,b,4')],
    [
      'invoices and credits by their letters',
      daily('Kind,Part,Qty', 'INV,a,12', 'CRN,a,2', 'INV,b,4'),
    ],
    ['sales on credit', daily('Receipt,Type,Item,Qty', '1,Credit,a,10', '2,Cash,b,4')],
    [
      'lines from several works',
      daily('Order,Item,Production Location,Qty', '1,a,P1,6', '2,a,P2,4', '3,b,P1,4'),
    ],
    [
      'boxes with their units',
      daily('Order,Part,Qty,Units per unit', '1,a,1,6', '1,a,4,1', '2,b,4,1'),
    ],
    ['beers on draft', daily('Receipt,Item,Type,Qty', '1,a,Draft,10', '2,b,Bottle,4')],
    [
      'payments by transfer',
      daily('Receipt,Item,Payment type,Qty', '1,a,Credit,10', '2,b,Transfer,4'),
    ],
    [
      'meals for delivery',
      daily('Receipt,Item,Order type,Qty', '1,a,Delivery,10', '2,b,Dine in,4'),
    ],
    ['sales at a loss', daily('Receipt,Item,Qty,Total profit', '1,a,10,-2.5', '2,b,4,3.5')],
  ])('%s', async (_, text) => {
    const result = await started(text);
    expect(meansOf(result)).toEqual(AB);
    // The web page hands the model's table back, with what the user has changed.
    expect((await started(text, result.table)).table).toEqual(result.table);
  });
});

test.each([
  [
    'units of no known size',
    daily('Item,Qty,UoM', 'a,1,Box', 'a,4,Each', 'b,4,Each'),
    /several units.*--times/,
    { by: 'Item,UoM' },
    { 'a/Box': 1, 'a/Each': 4, 'b/Each': 4 },
  ],
  [
    'several ways out of stock',
    daily('Item,Movement Type,Qty', 'a,601,-10', 'a,551,-3', 'a,101,40', 'b,601,-4'),
    /"601", "551".*--where/,
    { where: 'Movement Type=601' },
    AB,
  ],
  [
    'deliveries beside sales',
    daily('Item,Type,Qty', 'a,Sale,10', 'a,Delivery,40', 'b,Sale,4'),
    /"Delivery".*--where/,
    { where: 'Type = sale' },
    AB,
  ],
  [
    'as much below zero as above',
    daily('Item,Qty', 'a,-10', 'a,11', 'b,-4', 'b,4'),
    /--negate.*--sum/,
    { negate: true },
    AB,
  ],
])('init asks about %s', async (_, text, question, answer, means) => {
  await expect(started(text)).rejects.toThrow(question);
  expect(meansOf(await started(text, answer))).toEqual(means);
});

describe('init', () => {
  const orders = daily(
    'Store,Item,Status,Qty',
    'n,a,Done,10',
    'n,a,Draft,5',
    'n,b,Done,4',
    's,b,Done,1',
  );

  test("adds to the user's filter, unless that is empty", async () => {
    expect(meansOf(await started(orders, { where: 'Store=n' }))).toEqual(AB);
    expect(meansOf(await started(orders, { by: 'Item', where: '' }))).toEqual({ a: 15, b: 5 });
  });

  test('says what it took each column for, and how the first item ends', async () => {
    const { notes } = await started(orders);
    expect(notes.slice(0, 2)).toEqual([
      'Took "Date" for the date; "Store", "Item" for the items; "Qty" for demand; "Status" for the lines that count.',
      expect.stringMatching(/^As read, "n\/a", of 3 items, has 28 periods.* 2026-02-01: 10\.$/),
    ]);
  });

  test.each(['Store,Sold\nx', 'Where,Sold\nNorth', 'Customer,Sold\nx'])(
    'lets places share a supply: %j',
    async (start) => {
      const [header, name] = start.split('\n');
      const { table } = await started(daily(header, `${name},10`, 'High Street,4'));
      expect([table.key, table.by]).toEqual([header.split(',')[0], undefined]);
    },
  );

  test('keeps products apart within the stores of --by, and takes --key at its word', async () => {
    const text = daily('Store,Product,Sold', 'n,a,10', 'n,b,4', 's,a,1', 's,b,2');
    expect((await started(text, { by: 'Store' })).table.by).toEqual(['Store', 'Product']);
    expect((await started(text, { key: 'Product' })).columns).toEqual(['a', 'b']);
  });

  test.each([
    ['a running total', log('Date,Sold', (date, t) => [`${date},${t * t}`]), /never falls/],
    ['unknown codes', daily('order_id,pie_id,qty', '1,a,10', '1,b,4'), /named in "pie_id"/],
    ['no demand at all', daily('Sold', '0'), /all the demand that was read is 0/],
    [
      'one bad item',
      `${daily('Item,Sold', 'a,10', 'b,4')}2026-01-05,c,many`,
      /"c" cannot be read.*"many"/,
    ],
  ])('doubts its own answer on %s', async (_, text, doubt) => {
    expect(starterModel(await openTable(text, { file: 'f' }))).toMatch(doubt);
  });

  test.each([
    ['Sold out', (t) => (t > 20 ? 'yes' : 'no'), { outOfStock: 'Sold out' }],
    ['stockout_hours', (t) => (t > 20 ? 5 : 0), { outOfStock: 'stockout_hours' }],
    ['On hand', (t) => (t > 20 ? 0 : 99 - t), { inStock: 'On hand' }],
    ['days_without_stock', (t) => Number(t > 20) * 2, { outOfStock: 'days_without_stock' }],
    ['stock_left', (t) => (t > 20 ? 0 : 99 - t), { inStock: 'stock_left' }],
    ['Closing', (t) => (t > 20 ? 0 : 99 - t), { inStock: 'Closing' }],
    ['Inventory', () => 0, {}],
  ])('reads what sold out from %s', async (heading, cell, table) => {
    const text = log(`Date,Units,${heading}`, (date, t) => [
      `${date},${t > 20 ? 0 : 10},${cell(t)}`,
    ]);
    const result = await started(text);
    expect([result.table, result.columns]).toEqual([table, ['Units']]);
  });

  test('takes the columns of a till for its products, and not its total', async () => {
    const text = daily('Receipt,total,place,bun,jam,tea', '1,900,x,1,,2', '2,500,y,,3,1');
    expect((await started(text)).columns).toEqual(['bun', 'jam', 'tea']);
  });

  test('prefers codes that are finer than the names beside them', async () => {
    const text = daily('order_id,pie_id,pie_name,qty', '1,a,Pork,10', '1,b,Pork,4', '2,c,Leek,1');
    expect(meansOf(await started(text))).toEqual({ ...AB, c: 1 });
  });

  test('makes items of columns within each store, with the known columns of their rows', async () => {
    const text = log('Date,Store,Promo,bread,milk', (date, t) => [
      `${date},n,${t % 2},10,4`,
      `${date},s,0,7,3`,
    ]);
    const result = await started(text, { by: 'Store', itemColumns: 'all' });
    expect(meansOf(result)).toEqual({ 'n/bread': 10, 'n/milk': 4, 's/bread': 7, 's/milk': 3 });
    expect(result.read['n/milk'].rows[1].known).toEqual({ Promo: 1 });
  });
});

test('an item whose lines all lack the date is told of --fill-down', async () => {
  const text = log('Order Date,Product,Qty', (date) => [`${date},a,10`, ',b,4']);
  const { model } = await started(text);
  await expect(readWith(model, text, { fillDown: '' })).rejects.toThrow(/row 3.*--fill-down/);
});

describe('--where', () => {
  const text =
    'date,kind,a\n2026-01-01,"Sale, web",1\n2026-01-01,SALE,2\n2026-01-01,,4\n2026-01-01,Canceled,-8';
  const options = { columns: ['a'], sum: true, nonNegative: [] };

  test.each([
    ['kind=sale', 2],
    ['kind = "Sale, web", sale', 3],
    ['kind = Sale, web', 3],
    ['kind =', 4],
    ['kind <> Canceled', 7],
    ['a<0', -8],
    [['a > 0', 'kind !='], 3],
    ['', -1],
  ])('%j', async (where, total) => {
    expect(await valuesOf(text, { ...options, where })).toEqual([[total]]);
  });

  test.each([
    ['kind', /is not a condition/],
    ['a > 5', /only with 0/],
    ['knd = sale', /no such column. Did you mean "kind"/],
    ['kind = done', /no row is left.*"SALE"/],
  ])('refuses %j', async (where, message) => {
    await expect(read(text, { ...options, where })).rejects.toThrow(message);
  });

  test('names a value that is nearly one of the column', async () => {
    const { warnings } = await read(text, { ...options, where: 'kind != Cancelled' });
    expect(warnings.join()).toContain('no row has "Cancelled". Did you mean "Canceled"?');
  });

  test('keeps the numbers of the rows', async () => {
    const where = 'kind = sale';
    await expect(read(`${text}\n2026-01-02,sale,x`, { ...options, where })).rejects.toThrow(
      /row 6/,
    );
  });
});

describe('a negative line', () => {
  const demandOf = async (lines: [number, number][]) => {
    const dates = days('2026-01-05', 8);
    const text = csv([
      ['date', 'a'],
      ...dates.map((date) => [date, 10]),
      ...lines.map(([t, units]) => [dates[t], units]),
    ]);
    return (await valuesOf(text, { columns: ['a'], sum: true })).flat();
  };

  test.each([
    [
      'undoes its twin, days before',
      [
        [1, 400],
        [6, -400],
      ],
      [10, 10, 10, 10, 10, 10, 10, 10],
    ],
    [
      'corrects a sale that was too large',
      [
        [1, 400],
        [2, -360],
      ],
      [10, 50, 10, 10, 10, 10, 10, 10],
    ],
    [
      'meets a twin of its own day first',
      [
        [1, 400],
        [3, -400],
        [3, 400],
      ],
      [10, 410, 10, 10, 10, 10, 10, 10],
    ],
    [
      'is a return if it is small',
      [
        [1, 3],
        [2, -3],
      ],
      [10, 13, 7, 10, 10, 10, 10, 10],
    ],
    [
      'never undoes a later sale',
      [
        [1, -400],
        [2, 400],
      ],
      [10, 0, 410, 10, 10, 10, 10, 10],
    ],
  ])('%s', async (_, lines, demand) => {
    expect(await demandOf(lines)).toEqual(demand);
  });

  test('undoes the only sale of a slow item', async () => {
    const text = 'date,a\n2026-01-05,1\n2026-01-09,-1';
    expect(await valuesOf(text, { columns: ['a'], sum: true })).toEqual([[0], [0]]);
  });
});

test('a unit with no size is refused by its row', async () => {
  const text = 'date,a,unit\n2026-01-05,1,6-pack\n2026-01-06,1,\n2026-01-07,1,crate';
  const options = { columns: ['a'], times: 'unit' };
  await expect(read(text, options)).rejects.toThrow(/row 4, column "unit": "crate"/);
  expect(await valuesOf(text.replace('crate', 'dozen'), options)).toEqual([[6], [1], [12]]);
});
