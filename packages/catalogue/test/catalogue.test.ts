import { expect, test } from '@jest/globals';
import { backtest } from '@recourse/backtest';
import { network } from '@recourse/two-stage-model';
import { backtestCatalogue, planCatalogue } from '../src/index.js';
import { ITEMS as items, MODEL, salesOf } from './shop.js';

const rows = salesOf();

test('the order of the rows, and the form of their dates, make no difference', async () => {
  const plan = await planCatalogue(MODEL, rows, { items, pool: true });
  expect(plan.runs.smooth.plan[0].date).toBe('2026-04-05');
  const dated = rows.map((row) => ({ ...row, date: new Date(row.date) })).reverse();
  expect(await planCatalogue(JSON.stringify(MODEL), dated, { items, pool: true })).toEqual(plan);
});

test('a model needs only its sources and sinks, and a lone sink reads the quantity', async () => {
  const source = { unitCost: 2, leadTime: 1, shelfLife: 5, onHand: 30 };
  const spec = { sources: { depot: source }, sinks: { shop: { fillRate: 0.9 } } };
  const { runs } = await backtestCatalogue(spec, rows, { history: 30, compare: false });
  const own = rows
    .filter(({ item }) => item === 'growing')
    .map(({ date, quantity }) => ({ date, values: [quantity] }));
  expect(runs.growing.objective).toBe(
    backtest(network(spec), own, { history: 30, compare: false }).objective,
  );
});

test('a faulty item is named, and the others are planned', async () => {
  const spoilt = rows.map((row, i) => (i === 100 ? { ...row, quantity: 'lots' } : row));
  const { runs, errors } = await planCatalogue(MODEL, spoilt, { items });
  expect(Object.keys(runs)).toEqual(['growing', 'slow', 'smooth']);
  expect(errors).toEqual({ lumpy: expect.stringMatching(/^rows, row 101.*"lots"/) });
});

test('an item whose rows end early is marked stale', async () => {
  const early = rows.filter(({ item, date }) => item !== 'slow' || date < '2026-04-01');
  const { runs, warnings } = await planCatalogue(MODEL, early, { items });
  expect(runs.slow.plan[0].review).toContain('stale');
  expect(warnings.slow).toEqual([expect.stringContaining('begins on 2026-04-01')]);
});

test('names are only text', async () => {
  const names = ['__proto__', 'a,"b"\nc', '=1+1'];
  const named = names.flatMap((item) => rows.slice(0, 20).map((row) => ({ ...row, item })));
  const { runs } = await planCatalogue(
    { sources: { s: { unitCost: 1 } }, sinks: { k: { fillRate: 0.9 } } },
    named,
  );
  expect(Object.keys(runs)).toHaveLength(3);
  expect(Object.keys(runs)).toEqual(expect.arrayContaining(['__proto__', '=1+1']));
});

test.each([
  [
    'another name for the quantity',
    rows.map(({ date, item, quantity }) => ({ date, item, qty: quantity })),
    /no field "quantity".*only date, item, qty/,
  ],
  ['no item', rows.map(({ date, quantity }) => ({ date, quantity })), /"item"/],
  ['no rows', [], /rows: the list is empty/],
  ['no list', undefined, /give a list of objects/],
  ['a row that is a list', [[1, 2]], /row 1: a row must be an object/],
  [
    'a quantity that is not a number',
    [{ ...rows[0], quantity: NaN }],
    /row 1, column "quantity": NaN/,
  ],
  [
    'an invalid date',
    [{ ...rows[0], date: new Date('?') }],
    /column "date": this is an invalid Date/,
  ],
])('rows with %s are refused by name', async (_, given, message) => {
  await expect(planCatalogue(MODEL, given, { items })).rejects.toThrow(message);
});

test('so are a missing table of items, and a model that is none', async () => {
  await expect(planCatalogue(MODEL, rows)).rejects.toThrow(/reads "cost" for each item/);
  await expect(planCatalogue(rows, MODEL)).rejects.toThrow(/Give the model first/);
});
