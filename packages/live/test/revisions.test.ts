import { copyFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { backtest } from '@recourse/backtest';
import { decisionsLine, problemOf } from '@recourse/formats';
import Sqlite from 'libsql';
import { createStore, openStore } from '../src/index.js';
import { dayOf, models, newPath, outcomeOf, rowsOf, stepThrough } from './cases.js';

const all = rowsOf(100);
const [history, days] = [all.slice(0, 21), all.slice(21)];
const plain = models['one source'];
const depot = {
  unitCost: 1,
  leadTime: 1,
  shelfLife: 3,
  holdingCost: 0.1,
  onHand: 70,
  onOrder: [60],
};
const stocked = { ...plain, sources: { depot } };
const shop = (options = {}, path = newPath()) =>
  createStore(path, { model: plain, horizon: 90, history, ...options });
const typo = (row) => ({ ...row, values: [10 * row.values[0], row.values[1]] });

/** All that a store has decided, and what it decides next. */
const fateOf = (store) => [[...store.decisions()], store.commit().commitment, store.status().stock];

describe('a table of many rows', () => {
  test.each([plain, stocked])(
    'is decided as a backtest does, and only once (%#)',
    async (model) => {
      const rows = all
        .slice(0, 33)
        .map((row, t) => ({ ...row, known: { deal: Number(t % 4 === 0) } }));
      const store = await shop({
        model,
        horizon: 12,
        history: rows.slice(0, 21),
        solver: 'simplex',
      });
      const future = rows.slice(25).map(({ date, known }) => ({ date, known }));
      expect(store.observeRows({ rows: rows.slice(0, 25), future }).skipped).toBe(21);
      store.commit();
      const batch = store.observeRows({ rows: rows.with(22, typo(rows[22])) });
      expect(batch).toMatchObject({ skipped: 24, changed: [{ period: 2, date: dayOf(22) }] });
      expect(batch.records.map(({ warnings }) => warnings.length)).toEqual([
        0, 1, 1, 1, 1, 1, 1, 1,
      ]);
      const lines = [];
      const onPeriod = (record) => lines.push(decisionsLine(record));
      backtest(problemOf(model), rows, { history: 21, compare: false, onPeriod });
      expect([...store.decisions()].slice(1)).toEqual(lines);
    },
  );

  test('is recorded as far as the horizon goes', async () => {
    const store = await shop({ horizon: 3 });
    expect(store.observeRows({ rows: days.slice(0, 5) })).toMatchObject({ beyond: 2 });
    store.renew();
    expect(store.observeRows({ rows: days.slice(0, 5) })).toMatchObject({ skipped: 3, beyond: 0 });
  });

  test.each([
    [typo(days[0]), /"north" is \d{3}.* far from the forecast/],
    [days[1], /1 day is skipped between 2026-03-21 and 2026-03-23/],
    [{ ...days[0], date: '2062-03-22' }, /2062-03-22 is far ahead/],
  ])('warns of what looks like a slip (%#)', async (row, warning) => {
    expect(stepThrough(await shop(), [row])[0].warnings).toEqual([expect.stringMatching(warning)]);
  });

  test('takes no weekend for a skipped day, where the shop is always closed then', async () => {
    const weekdays = rowsOf(26, (i) => dayOf(1 + i + 2 * Math.floor(i / 5)));
    const store = await shop({ history: weekdays.slice(0, 20) });
    expect(stepThrough(store, weekdays.slice(20)).flatMap((r) => r.warnings)).toEqual([]);
  });
});

describe.each([
  ['IAL', {}],
  ['DAL', { policy: 'dal' }],
  ['stock', { model: stocked }],
])('%s', (_, options) => {
  test('after undo, the store is one that never saw the row', async () => {
    const [store, twin] = [await shop(options), await shop(options)];
    for (const each of [store, twin]) stepThrough(each, days.slice(0, 3));
    stepThrough(store, [{ ...typo(days[3]), date: '2062-01-01' }]);
    store.commit();
    expect(store.undo({ period: 4 })).toMatchObject({ period: 4, repeated: false });
    expect(store.undo({ period: 4 })).toMatchObject({ period: 4, repeated: true });
    expect(() => store.undo({ period: 2 })).toThrow(/Only the last period/);
    twin.commit();
    expect(store.status()).toEqual(twin.status());
    expect(stepThrough(store, days.slice(3, 6))).toEqual(stepThrough(twin, days.slice(3, 6)));
    expect(store.changes()).toMatchObject([
      { kind: 'undo', at: expect.any(String), replaced: { records: [{ date: '2062-01-01' }] } },
    ]);
  });

  test('after correct, it is one that had the right row and the same commitments', async () => {
    const [store, twin] = [await shop(options), await shop(options)];
    const made = stepThrough(store, days.slice(0, 6).with(2, typo(days[2])));
    const { commitment: misled } = store.commit();
    expect(store.correct({ rows: [days[2]] })).toMatchObject({ replayed: 4, outdated: true });
    expect(store.correct({ rows: [days[2]], period: 3 }).repeated).toBe(true);
    const [source] = Object.keys(misled);
    made.forEach(({ commitment: [amount], date }, t) => {
      twin.commit();
      twin.observe(t + 1, outcomeOf(days[t]), { date, committed: { [source]: amount } });
    });
    expect(fateOf(store)).toEqual(fateOf(twin));
    expect(store.commit().commitment).not.toEqual(misled);
    expect(store.changes()[0].replaced.records[0].outcome).toEqual(typo(days[2]).values);
  });
});

test('an old correction is replayed through renewals and amendments, from few checkpoints', async () => {
  const path = newPath();
  const options = { policy: 'dal', horizon: 40 };
  const [store, twin] = [await shop(options, path), await shop(options)];
  const rows = days.map((row, t) => ({ ...row, committed: { bakery: 50 + (t % 9) } }));
  for (const [each, given] of [
    [store, rows.with(1, typo(rows[1])).with(70, typo(rows[70]))],
    [twin, rows],
  ]) {
    each.observeRows({ rows: given.slice(0, 20) });
    each.amend({ ...plain, sources: { bakery: { unitCost: 2, max: 90 } } });
    each.observeRows({ rows: given.slice(0, 40) });
    each.renew();
    each.observeRows({ rows: given });
  }
  expect(store.correct({ rows: [rows[1]] }).replayed).toBe(78);
  expect(store.correct({ rows }).corrected).toMatchObject([{ period: 71 }]);
  expect([...fateOf(store), store.status()]).toEqual([...fateOf(twin), twin.status()]);
  expect(new Sqlite(path).prepare('SELECT id FROM checkpoints').raw().all()).toEqual([[29], [57]]);
});

test('a row of the history can be corrected, and a date must stay between its neighbours', async () => {
  const [store, twin] = [
    await shop({ history: history.with(15, typo(history[15])) }),
    await shop(),
  ];
  store.correct({ rows: history });
  expect(fateOf(store)).toEqual(fateOf(twin));
  stepThrough(store, days.slice(0, 2));
  expect(() => store.correct({ rows: [days[5]], period: 1 })).toThrow(/cannot be dated/);
  expect(() => store.correct({ rows: [days[5]] })).toThrow(/no record of 2026-03-27/);
});

test('undo takes back a renewal and a count, and keeps an amendment', async () => {
  const [store, twin] = [
    await shop({ model: stocked, horizon: 2 }),
    await shop({ model: stocked, horizon: 2 }),
  ];
  const dearer = { ...stocked, sources: { depot: { ...depot, unitCost: 2 } } };
  stepThrough(store, days.slice(0, 2));
  store.renew();
  store.count({ sources: { depot: { onHand: 1 } } });
  store.amend(dearer);
  expect(store.undo().dropped).toEqual(['count', 'renew']);
  stepThrough(twin, days.slice(0, 1));
  twin.amend(dearer);
  expect([...fateOf(store), store.status()]).toEqual([...fateOf(twin), twin.status()]);
});

test('a count changes the next advice, and the old advice stands if nobody asks again', async () => {
  const [store, silent] = [await shop({ model: stocked }), await shop({ model: stocked })];
  const count = { sources: { depot: { onHand: 2, onOrder: [30] } } };
  const before = store.commit().commitment['commit:depot'];
  expect(store.count(count)).toEqual({ period: 1, outdated: true, repeated: false });
  expect(store.count(count).repeated).toBe(true);
  expect(store.status().stock.sources.depot).toEqual({ onHand: [0, 0, 2], onOrder: [30] });
  expect(store.commit().commitment['commit:depot']).toBeGreaterThan(before);
  silent.commit();
  silent.count(count);
  expect(silent.observe(1, outcomeOf(days[0])).commitment).toEqual([before]);
  expect(() => store.count({ sources: { dept: { onHand: 1 } } })).toThrow(/"depot"/);
});

describe('an amendment', () => {
  const model = models['two sources and a budget'];
  const total = ({ commitment }) => Object.values(commitment).reduce((a, b) => a + b);

  test.each([{}, { policy: 'dal' }, { prices: 'hedge' }, { model: stocked }])(
    'of little weight leaves progress and advice as they were (%#)',
    async (options) => {
      const [store, twin] = [await shop(options), await shop(options)];
      for (const each of [store, twin]) each.observeRows({ rows: days.slice(0, 20) });
      const sinks = { ...plain.sinks, south: { fillRate: 0.9, shortageCost: 1e-6 } };
      expect(store.amend({ ...store.model, sinks }).repeated).toBe(false);
      expect(store.amend(store.model).repeated).toBe(true);
      const standing = ({ objective, totals, stock, constraints }) => [
        objective,
        totals,
        stock,
        constraints.map((c) => c.achieved),
      ];
      expect(standing(store.status())).toEqual(standing(twin.status()));
      expect(total(store.commit()) / total(twin.commit())).toBeCloseTo(1, 1);
    },
  );

  test('holds for the whole horizon: a spent budget stays spent, and a higher target is chased', async () => {
    const store = await shop({ model, horizon: 70 });
    const spent = store.observeRows({ rows: days.slice(0, 15) }).records.map((r) => r.commitment);
    const [bakery, market] = [0, 1].map((k) => spent.reduce((sum, amounts) => sum + amounts[k], 0));
    store.amend({
      ...model,
      sources: {
        bakery: { unitCost: 1, budget: bakery + 40 },
        market: { unitCost: 1.5, budget: 1e5 },
      },
      sinks: { north: { fillRate: 0.95 }, south: { fillRate: 0.97 } },
    });
    expect(
      store
        .status()
        .constraints.slice(2)
        .map((c) => c.achieved),
    ).toEqual([bakery, market]);
    store.observeRows({ rows: days.slice(15, 70) });
    const [, south, budget] = store.status().constraints;
    expect(south.achieved).toBeGreaterThan(0.965);
    expect(budget).toMatchObject({ met: true, prospect: 'met' });
  });

  test('adds a sink and removes another, and the export has the columns of both', async () => {
    const store = await shop();
    store.observeRows({ rows: days.slice(0, 10) });
    const { achieved } = store.status().constraints[1];
    store.amend({ ...plain, sinks: { east: { fillRate: 0.9 }, south: { fillRate: 0.9 } } });
    expect(store.status().constraints[1].achieved).toBe(achieved);
    const { records } = store.observeRows({ rows: days.slice(10, 79) });
    expect(records[3].commitment[0]).toBeGreaterThan(40);
    expect(store.status().constraints[0].achieved).toBeGreaterThan(0.89);
    const [header, first] = [...store.decisions()].map((line) => line.split(','));
    expect(header.slice(3, 6)).toEqual(
      ['north', 'south', 'east'].map((sink) => `ship:bakery:${sink}`),
    );
    expect(first[5]).toBe('');
  });
});

test('status tells a target that is safe from one that is lost', async () => {
  const store = await shop({ horizon: 40 });
  const prospects = () => store.status().constraints.map(({ prospect }) => prospect);
  const observe = (rows, bakery) =>
    store.observeRows({ rows: rows.map((row) => ({ ...row, committed: { bakery } })) });
  expect(prospects()).toEqual(['too early', 'too early']);
  observe(days.slice(0, 15), 90);
  expect(prospects()).toEqual(['likely', 'likely']);
  observe(days.slice(15, 30), 10);
  expect(prospects()).toEqual(['unlikely', 'unlikely']);
});

test('a store of version 1 is left as it is until a step succeeds, and then takes every one', async () => {
  const path = newPath();
  copyFileSync(new URL('fixtures/version-1/store-rolling.db', import.meta.url), path);
  const versionOf = () => new Sqlite(path).prepare('PRAGMA user_version').raw().all()[0][0];
  const store = await openStore(path);
  const [before, records] = [store.status(), [...store.records()]];
  expect(() => store.renew()).toThrow(/runs to period/);
  expect(versionOf()).toBe(1);

  store.observe(before.period, { north: 400, south: 9 });
  store.undo();
  expect([versionOf(), store.status()]).toEqual([2, before]);
  store.correct({ rows: [{ values: [30, 10] }], period: 1 });
  expect([...store.records()].map((r) => r.commitment)).toEqual(records.map((r) => r.commitment));
  expect(store.status().earlier).toHaveLength(before.earlier.length);
  store.amend({ ...store.model, sinks: { north: { fillRate: 0.8 } } });
  expect(store.undo().period).toBe(before.period - 1);
  expect(store.observe(store.commit().period, { north: 40 }).outcome).toEqual([40]);
  store.verify();
});
