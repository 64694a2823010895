import { describe, expect, test } from '@jest/globals';
import { createCatalogue, openCatalogue } from '../src/index.js';
import { dayOf, models, newPath, rowsOf } from './cases.js';
import { Shop } from './simulated-shop.js';
import { FRESH, history, modelOf, OPENING, rowOn, storeOf } from './stock-cases.js';

const fateOf = (view) => [[...view.decisions()], view.status().stock, view.status().totals];

test('correct counts, night after night, hide no waste', async () => {
  const [shop, store] = [new Shop(FRESH, OPENING), await storeOf()];
  for (let day = 0; day < 30; day++) {
    const row = { ...rowOn(day, 4 + ((day * 5) % 9)), committed: { depot: 12 } };
    shop.day(12, row.values[0]);
    store.observeRows({ rows: [row] });
    expect(store.count({ sources: { depot: { onHand: shop.onHand } } }).repeated).toBe(true);
  }
  expect(shop.wasted).toBeGreaterThan(100);
  expect(store.status().totals?.wasted).toBe(shop.wasted);
});

test('units that a count finds are fresh, and the others keep their ages', async () => {
  const store = await storeOf({ model: modelOf(FRESH, { onHand: [5, 7, 0] }) });
  store.count({ sources: { depot: { onHand: 15 } } });
  expect(store.status().stock?.sources?.depot.onHand).toEqual([5, 7, 3]);
});

test('the opening stock is that of the first order, and ages from then on', async () => {
  const store = await storeOf();
  expect(store.commit({ date: dayOf(10) }).onHand).toEqual({ depot: OPENING });
  store.observeRows({ rows: [{ ...rowOn(10, 4), committed: { depot: 0 } }] });
  expect(store.commit({ date: dayOf(13) }).onHand).toEqual({ depot: 0 });
  expect(store.observeRows({ rows: [rowOn(13, 0)] }).records).toMatchObject([
    { period: 2, skipped: 2, stock: { wasted: [26] } },
  ]);
  // 26 units were held for two nights and thrown away, and 4 were sold.
  expect(store.status().objective).toBeCloseTo(26 * 1.2 + 4);
  expect(store.observeRows({ rows: [rowOn(5, 9)] }).changed).toMatchObject([{ isMissing: true }]);
});

test('an order that was placed before a gap still draws on its budget', async () => {
  const store = await storeOf({ model: modelOf(FRESH, { budget: 500, onHand: 0 }) });
  const ordered = store.commit().commitment['commit:depot'];
  store.observeRows({ rows: [rowOn(2, 0)] });
  expect(ordered).toBeGreaterThan(0);
  expect(store.status().constraints.at(-1)?.achieved).toBe(ordered);
});

describe('a late row', () => {
  test.each([
    ['stock', modelOf(FRESH), history, [3, 9, 14, 6, 11].map((units, t) => rowOn(t, units))],
    ['no stock', models['one source'], rowsOf(21), rowsOf(26).slice(21)],
  ])('leaves a store with %s as if it had come in time', async (_, model, past, rows) => {
    const options = { model, history: past, horizon: 3 };
    const [store, twin] = [await storeOf(options), await storeOf(options)];
    for (const [each, order] of [
      [store, [0, 2, 3, 4, 1]],
      [twin, [0, 1, 2, 3, 4]],
    ] as const) {
      for (const t of order) {
        if (each.status().next === 'renew') each.renew();
        each.observeRows({ rows: [rows[t]] });
      }
    }
    expect(fateOf(store)).toEqual(fateOf(twin));
    expect(store.observeRows({ rows })).toMatchObject({ skipped: 5, changed: [], records: [] });
  });

  test('is not made a period of its own between two weeks', async () => {
    const store = await storeOf({
      history: history.map((row, t) => ({ ...row, date: dayOf(7 * (t - 28)) })),
    });
    store.observeRows({ rows: [rowOn(0, 5), rowOn(7, 5)] });
    expect(store.observeRows({ rows: [rowOn(3, 5)] })).toMatchObject({
      records: [],
      changed: [{ isMissing: true }],
    });
  });
});

describe.each([undefined, true] as const)(
  'an item of a catalogue that has no rows (pool: %s)',
  (pool) => {
    const tableOf = (name: string, ...rows) => ({ name, read: () => ({ rows }) });
    async function catalogueOf() {
      const [path, names] = [newPath(), ['A', 'B']];
      const listings = { names, listingOf: () => ({ model: modelOf(FRESH) }) };
      await createCatalogue(path, {
        horizon: 60,
        listings,
        pool,
        history: names.map((name) => tableOf(name, ...history)),
      });
      return openCatalogue(path);
    }

    test('ages from the first night, though it was never advised', async () => {
      const catalogue = await catalogueOf();
      for (let day = 0; day < 4; day++) catalogue.observe([tableOf('A', rowOn(day, 9))]);
      catalogue.observe(['A', 'B'].map((name) => tableOf(name, rowOn(4, 0))));
      expect(catalogue.item('B').status().totals?.wasted).toBe(OPENING);
    });

    test('orders nothing while it is left out, and a count holds when its rows come', async () => {
      const [catalogue, shop] = [await catalogueOf(), new Shop(FRESH, OPENING)];
      const rows = [8, 3, 9, 4, 7, 5].map((units, day) => rowOn(day, units));
      for (const [day, row] of rows.entries()) {
        shop.day(catalogue.commit().done.get('B')?.commitment['commit:depot'] ?? 0, row.values[0]);
        const own = [[row], [row], [], [], [rows[2], row], [rows[3], row]][day];
        const tables = [tableOf('A', row), ...(own.length > 0 ? [tableOf('B', ...own)] : [])];
        expect(catalogue.observe(tables).failed.size).toBe(0);
        if (day !== 2) continue;
        shop.take(1);
        catalogue.count([['B', () => ({ sources: { depot: { onHand: shop.onHand } } })]]);
      }
      const { stock, totals, periods } = catalogue.item('B').status();
      expect([stock?.sources?.depot, totals?.wasted, totals?.committed, periods]).toEqual([
        shop.stock,
        shop.wasted,
        shop.ordered,
        6,
      ]);
    });
  },
);
