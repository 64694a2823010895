// Items that share a target or a budget.
import { expect, test } from '@jest/globals';
import { settingsIn } from '@recourse/backtest';
import { random } from '@recourse/core-learners';
import { readItems, readTemplate } from '@recourse/formats';
import { sheetFrom } from '@recourse/formats/internal';
import { backtestCatalogue, planCatalogue } from '../src/index.js';
import { itemsOf, playRange, specsOf } from '../src/internal.js';
import { ITEMS as items, MODEL, salesOf } from './shop.js';

const modelOf = (catalogue, source = {}, sink = {}) => ({
  ...MODEL,
  sources: { supplier: { ...MODEL.sources.supplier, ...source } },
  sinks: { quantity: sink },
  catalogue,
});
const rows = salesOf(210);
const run = (model, more = {}) =>
  backtestCatalogue(model, rows, { items, history: 30, compare: false, ...more });
const standing = ({ catalogue }, name) => catalogue.constraints.find((one) => one.name === name);
const fillOf = ({ totals }) => totals.served / totals.demand;
const orderOf = ({ plan }) => plan[0].commitment['commit:supplier'];

test('one target is met on less stock than the same target on each item', async () => {
  const [range, each] = await Promise.all([run(modelOf({ fillRate: 0.95 })), run(MODEL)]);
  const runs = Object.values(range.runs);
  const total = (all, key) => all.reduce((sum, { totals }) => sum + totals[key], 0);
  expect(standing(range, 'fillRate').achieved).toBeCloseTo(
    total(runs, 'served') / total(runs, 'demand'),
    9,
  );
  expect(fillOf(range.catalogue)).toBeGreaterThanOrEqual(0.95);
  expect(range.catalogue.totals.stockValue).toBeCloseTo(total(runs, 'stockValue'), 6);
  expect(range.catalogue.totals.stockValue).toBeLessThan(
    total(Object.values(each.runs), 'stockValue'),
  );
});

test('each group has its own target', async () => {
  const classed = items.map((item, i) => ({ ...item, class: i ? 'B' : 'A', fill: i ? 0.8 : 0.98 }));
  const range = await run(modelOf({ groupBy: 'class', fillRate: { item: 'fill' } }), {
    items: classed,
  });
  expect(standing(range, 'fillRate:A').achieved).toBeCloseTo(fillOf(range.runs.smooth), 9);
  expect(Math.abs(standing(range, 'fillRate:A').achieved - 0.98)).toBeLessThan(0.01);
  expect(Math.abs(standing(range, 'fillRate:B').achieved - 0.8)).toBeLessThan(0.04);
});

test('weighting by value counts each unit at its cost', async () => {
  const range = await run(modelOf({ fillRate: 0.9, weight: 'value' }));
  const value = (key) =>
    items.reduce((sum, { item, cost }) => sum + cost * range.runs[item].totals[key], 0);
  expect(standing(range, 'fillRate').achieved).toBeCloseTo(value('served') / value('demand'), 9);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('no month passes the spend (seed %i)', async (seed) => {
  const draws = random(seed, 'spend');
  const pick = (choices) => choices[Math.floor(draws.next() * choices.length)];
  const max = pick([300, 1500, 4000]);
  const source = pick([{}, { packSize: 12 }, { minOrder: 20 }, { orderCost: 15 }, { min: 5 }]);
  const model = modelOf(
    { ...pick([{}, { fillRate: 0.97 }]), spend: { max, per: 'month' } },
    source,
    pick([{}, { fillRate: 0.8 }]),
  );
  const sales = salesOf(100, seed);
  const sheet = sheetFrom(sales, 'rows');
  const models = readItems(
    readTemplate(JSON.stringify(model), { file: 'model' }),
    sheetFrom(items, 'items'),
    { by: 'item' },
  );
  const all = itemsOf({ sheet, models, table: { by: 'item' } });
  const specOf = await specsOf(all, {
    settings: { ...settingsIn({}), history: 30 },
    use: 'backtest',
    isPooled: false,
  });
  const played = await playRange(all, specOf, false, {});

  // The money is added up here from the orders alone.
  const months = new Map();
  for (const item of all) {
    const { decisions, columns } = played.specOf(item);
    const { cost } = items.find((one) => one.item === item.name);
    decisions.orders.forEach((order, t) => {
      const month = columns.dates[30 + t].slice(0, 7);
      months.set(
        month,
        (months.get(month) ?? 0) + order * cost + (order > 0 ? (source.orderCost ?? 0) : 0),
      );
    });
  }
  const fullest = Math.max(...months.values());
  expect(fullest).toBeLessThanOrEqual(max);
  expect(fullest).toBeGreaterThan(0.7 * max);
  expect(played.resultOf([]).constraints.at(-1).achieved).toBeCloseTo(fullest, 6);
});

test('a plan fits what is left of the spend, and each line that was cut says so', async () => {
  const model = modelOf({ fillRate: 0.95, spend: { max: 1e6, per: 'month' } });
  const [free, tight] = await Promise.all(
    [0, 1e6 - 100].map((spent) => planCatalogue(model, rows, { items, spent })),
  );
  expect(
    items.reduce((sum, { item, cost }) => sum + cost * orderOf(tight.runs[item]), 0),
  ).toBeLessThanOrEqual(100);
  const cut = items.filter(({ item }) => orderOf(tight.runs[item]) < orderOf(free.runs[item]));
  expect(cut.length).toBeGreaterThan(0);
  for (const { item } of cut) expect(tight.runs[item].plan[0].note).toContain('to fit the spend');
});

test('a higher target never takes less stock or cash', async () => {
  const { curve } = (await planCatalogue(modelOf({ fillRate: 0.95 }), rows, { items })).catalogue;
  for (const key of ['fillRate', 'stockValue', 'orderValue']) {
    const values = curve.map((point) => point[key]);
    expect(values).toEqual([...values].sort((a, b) => a - b));
    expect(values.at(-1)).toBeGreaterThan(values[0]);
  }
});

test('what has been spent is refused where there is no spend', async () => {
  await expect(planCatalogue(MODEL, rows, { items, spent: 5 })).rejects.toThrow('catalogue.spend');
});
