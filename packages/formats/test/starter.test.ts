import { describe, expect, test } from '@jest/globals';
import {
  openTable,
  problemOf,
  readModel,
  readRows,
  splitBy,
  starterModel,
} from '@recourse/formats';
import { lookAlikes } from './look-alikes.js';
import { csv, days, fixture } from './tables.js';

/** The starter model, and what it reads with no flag. */
async function start(text, options = {}) {
  const sheet = await openTable(text, { file: 'demand\n.csv' });
  const printed = starterModel(sheet, options, { settleGaps: true });
  const model = readModel(printed, { file: 'model.yaml' });
  const { columns, nonNegative } = problemOf(model);
  const { table } = model;
  const reading = { ...table, columns, nonNegative };
  const parts = table?.by ? [...splitBy(sheet, table.by, reading).values()] : [sheet];
  const items = parts.map((part) => readRows(part, reading).rows);
  return { printed, columns, table, items, values: items[0].map(({ values }) => values) };
}

const dated = (header: string, count: number, cells: (t: number) => unknown[]) =>
  csv([[`date,${header}`], ...days('2026-01-01', count).map((date, t) => [date, ...cells(t)])]);

const log = { per: 'day', missing: 'zero' };

test.each([
  ['m5', { by: ['item_id', 'store_id'] }, ['sales'], 28],
  [
    'rossmann',
    { by: ['Store'], known: ['Open', 'Promo', 'StateHoliday', 'SchoolHoliday'] },
    ['Sales'],
    28,
  ],
  [
    'favorita',
    { by: ['store_nbr', 'item_nbr'], known: ['onpromotion'], missing: 'zero', sum: true },
    ['unit_sales'],
    28,
  ],
  [
    'walmart',
    {
      key: 'Store',
      value: 'Weekly_Sales',
      known: ['Holiday_Flag', 'Temperature', 'Fuel_Price'],
      dateOrder: 'dmy',
    },
    ['1', '2', '3'],
    28,
  ],
  [
    'meals',
    {
      by: ['center_id', 'meal_id'],
      date: 'week',
      known: ['checkout_price', 'base_price', 'emailer_for_promotion', 'homepage_featured'],
    },
    ['num_orders'],
    28,
  ],
  [
    'inventory',
    {
      by: ['Store ID', 'Product ID'],
      known: ['Price', 'Discount', 'Weather Condition'],
      inStock: 'In Stock',
    },
    ['Units Sold'],
    28,
  ],
  ['onlineRetail', { ...log, by: ['StockCode'], dateOrder: 'mdy' }, ['Quantity'], 28],
  ['bakeryTill', { ...log, by: ['Item'], count: true }, ['sales'], 28],
  ['frenchBakery', { ...log, by: ['article'] }, ['Quantity'], 28],
  ['coffeeMachine', { ...log, by: ['coffee_name'], count: true }, ['sales'], 28],
  ['superstore', { ...log, by: ['Product Name'], dateOrder: 'mdy' }, ['Quantity'], 28],
  [
    'bikeHours',
    { known: ['holiday', 'workingday', 'weathersit', 'temp', 'atemp', 'hum', 'windspeed'] },
    ['casual', 'registered'],
    168,
  ],
  [
    'bikeSeoul',
    {
      known: [
        'Temperature(°C)',
        'Humidity(%)',
        'Visibility (10m)',
        'Rainfall(mm)',
        'Holiday',
        'Functioning Day',
      ],
      dateOrder: 'dmy',
    },
    ['Rented Bike Count'],
    240,
  ],
  ['warehouses', { by: ['ITEM CODE'], date: 'YEAR,MONTH' }, ['RETAIL SALES'], 28],
  ['pivot', { by: ['Row Labels'], missing: 'zero' }, ['sales'], 28],
  ['measures', { by: ['store'], key: 'measure', value: 'value' }, ['Sales'], 28],
])('an export like %s reads with no flag', async (name, table, sinks, periods) => {
  const { text, total } = lookAlikes[name];
  const started = await start(text);
  expect(started.table).toEqual(table);
  expect(started.columns.toSorted()).toEqual(sinks);
  expect(new Set(started.items.map(({ length }) => length))).toEqual(new Set([periods]));
  const sum = started.items
    .flat()
    .flatMap(({ values }) => values)
    .reduce((a, b) => a + b);
  expect(sum).toBeCloseTo(total, 3);
});

test('dates across the columns are periods, and not sinks', async () => {
  const { columns, values } = await start(fixture('pivot-init/d.csv'));
  expect([columns, values]).toEqual([
    ['a', 'b'],
    [
      [5, 50],
      [6, 60],
      [7, 70],
      [8, 80],
    ],
  ]);
});

test.each([
  ['the hour that clocks repeat', fixture('hour-25/naive.csv'), 5],
  [
    'a day beside its times',
    `Date,Time,a\n${[9, 10, 11].map((hour) => `2026-01-05,2026-01-05 ${hour}:00,5`).join('\n')}`,
    3,
  ],
  ['a year and a month beside daily rows', 'year,month,a\n2026,1,5\n2026,1,7\n2026,2,6', 3],
])('%s is no sign of a log', async (_, text, periods) => {
  const { table, values } = await start(text);
  expect([table?.per, table?.sum, values.length]).toEqual([undefined, undefined, periods]);
});

describe('a wide table', () => {
  test('has a sink for each demand, and says why the rest are left out', async () => {
    const header = 'store_id,a: #1,__proto__,null,Total,note,unused,change,weekday,revenue,n';
    const text = dated(header, 12, (t) => [7, t * t, 3, 4, 99, 'ok', '', 2 - t, t % 7, 9.5, t + 1]);
    const { printed, columns, table } = await start(text);
    expect([columns, table]).toEqual([['a: #1', '__proto__', 'null'], undefined]);
    expect(printed.match(/(?<=Left out ).*/g)?.sort()).toEqual([
      '"Total": it is a total.',
      '"change": row 5 is not a number of 0 or more.',
      '"n": it counts the rows.',
      '"note": it holds text.',
      '"revenue": it is money.',
      '"store_id": it labels the rows.',
      '"unused": it is empty.',
      '"weekday": it is a part of the date.',
    ]);
  });

  test('knows totals and subtotals by their values', async () => {
    expect((await start('a,b,both\n1,2,3\n4,1,5\n2,2,4')).columns).toEqual(['a', 'b']);
    const text = dated('a,b,east,c,d,west', 9, (t) => [t * t, 2, t * t + 2, 3, 2 * t, 3 + 2 * t]);
    expect((await start(text)).columns).toEqual(['a', 'b', 'c', 'd']);
  });

  test('keeps sinks that are all named as totals, but not their percentages', async () => {
    const text = dated('Bus total,Bus %,Rail total,Ferry total', 9, (t) => [
      900 + t * t,
      t / 9,
      500,
      7,
    ]);
    expect((await start(text)).columns).toEqual(['Bus total', 'Rail total', 'Ferry total']);
  });

  test('keeps sinks whose names only sound like something else', async () => {
    const names = [
      'market',
      'Store 1',
      'Rain jacket',
      'Chicken stock',
      'Temple',
      'Cases',
      'May 2000',
      'W1',
      'W2',
      'W3',
    ];
    const text = dated(names.join(), 12, (t) => names.map((_, j) => ((t + 3) ** 2 * (j + 5)) % 97));
    expect((await start(text)).columns).toEqual(names);
  });

  test('takes 0 and 1 for a flag beside busy sinks, and for demand beside slow ones', async () => {
    const beside = (size: number) => start(dated('a,b', 12, (t) => [size * (t % 3), t % 2]));
    expect((await beside(50)).table).toEqual({ known: ['b'] });
    expect((await beside(1)).columns).toEqual(['a', 'b']);
  });

  test('that closes with the future needs no rule for missing values', async () => {
    const { table, values } = await start(
      dated('a,price', 12, (t) => [t < 10 ? 20 + (t % 3) : '', t % 4]),
    );
    expect([table, values.length]).toEqual([{ known: ['price'] }, 10]);
  });
});

describe('gaps', () => {
  test.each([
    ['every item closes with the future', (_, t) => t >= 10, undefined, 10],
    ['one also has an empty cell', (item, t) => t >= 10 || (item === 'b' && t === 4), 'zero', 10],
    ['only one closes with empty cells', (item, t) => item === 'a' && t >= 10, 'zero', 12],
  ])('in a catalogue where %s', async (_, isEmpty, missing, periods) => {
    const lines = days('2026-01-01', 12).flatMap((date, t) =>
      ['a', 'b'].map((item) => [date, item, t % 4, isEmpty(item, t) ? '' : 1 + (t % 3)]),
    );
    const { table, values } = await start(csv([['date,item,price,sales'], ...lines]), {
      by: 'item',
    });
    expect([table.missing, values.length]).toEqual([missing, periods]);
  });

  test.each([
    ['a rare empty cell is skipped', (t) => (t === 5 ? '' : 50 + (t % 3)), 'skip', 19],
    ['many are zeros', (t) => (t < 8 ? '' : 50 + (t % 3)), 'zero', 20],
    [
      'so is one among small sales that are never 0',
      (t) => (t === 5 ? '' : 1 + (t % 3)),
      'zero',
      20,
    ],
  ])('%s', async (_, cell, missing, periods) => {
    const { table, columns, values } = await start(dated('a,b', 20, (t) => [cell(t), 40]));
    expect([table, columns, values.length]).toEqual([{ missing }, ['a', 'b'], periods]);
  });

  test('an absent date is a zero among small sales that are never 0', async () => {
    const { values } = await start(
      dated('a', 20, (t) => [1 + (t % 3)]).replace(/2026-01-07.*\n/, ''),
    );
    expect([values.length, values[6]]).toEqual([20, [0]]);
  });

  test('in a table by year and week', async () => {
    const { table } = await start(fixture('year-week-long/d.csv'));
    expect(table).toEqual({ key: 'store', value: 'qty', date: 'year,week', missing: 'zero' });
  });
});

describe('asks, with the flag that answers,', () => {
  const twice = (header: string, cells: (t: number, k: number) => unknown[]) =>
    csv([
      [`date,${header}`],
      ...days('2026-01-01', 30).flatMap((date, t) => [0, 1].map((k) => [date, ...cells(t, k)])),
    ]);
  const goods = twice('store,bread,milk', (t, k) => [['north', 'south'][k], t % 7, t % 5]);

  test.each([
    ['which column is demand', goods, /--value COLUMN/, { value: 'milk' }, ['north', 'south']],
    ['or whether each is', goods, /--by "store"/, { by: 'store' }, ['bread', 'milk']],
    [
      'what a log is by',
      twice('receipt,size,flavour', (t, k) => [t, 'SL'[t % 2], 'ABC'[(t + k) % 3]]),
      /--by COLUMN/,
      { by: 'size' },
      ['sales'],
    ],
    ['whether rows are copies', twice('a', (t) => [t * t]), /copies.*--sum/, { sum: true }, ['a']],
    [
      'what tells even repeats apart',
      twice('a', (t, k) => [t + k]),
      /2 rows.*--sum/,
      { sum: true },
      ['a'],
    ],
    [
      'about a stray repeat',
      `${dated('a', 99, (t) => [t % 7])}2026-01-01,3`,
      /repeated.*--sum/,
      { sum: true },
      ['a'],
    ],
    [
      'which of day and month is first',
      'date,a\n01/02/2026,5\n03/04/2026,6',
      /--date-order/,
      { dateOrder: 'dmy' },
      ['a'],
    ],
  ])('%s', async (_, text, question, answer, sinks) => {
    await expect(start(text)).rejects.toThrow(question);
    expect((await start(text, answer)).columns).toEqual(sinks);
  });

  test('where there is no demand, or a bad cell in it', async () => {
    await expect(start('name\nx\ny')).rejects.toThrow(/no column can be read as demand/);
    const text = dated('sales,footfall', 9, (t) => [t === 4 ? 'five' : t % 3, 20]);
    await expect(start(text)).rejects.toThrow(/row 6, column "sales"/);
  });
});

test("a caller that does not pass the model's table on can read the sinks that it is given", async () => {
  const text = 'date,north,south\n2026-03-01,10,20\n2026-03-02,11,\n2026-03-03,12,22\n';
  const sheet = await openTable(text, { file: 'd.csv' });
  const { columns } = problemOf(readModel(starterModel(sheet), { file: 'model.yaml' }));
  expect(columns).toEqual(['north']);
  expect(readRows(sheet, { columns }).rows).toHaveLength(3);
});
