import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, jest, test } from '@jest/globals';
import { backtest, buildPolicy } from '@recourse/backtest';
import { decisionsHeader, decisionsLine, problemOf } from '@recourse/formats';
import { auto } from '@recourse/lp-adapters';
import { InputError, play } from '@recourse/two-stage-model';
import { Database } from '../src/database.js';
import { createStore, openStore } from '../src/index.js';
import { dayOf, models, newPath, outcomeOf, predictionsOf, rowsOf, stepThrough } from './cases.js';

const model = models['two sources and a budget'];
const history = rowsOf(21);
const days = rowsOf(41).slice(21);
const today = outcomeOf(days[0]);
const shop = (options = {}, path = newPath()) =>
  createStore(path, { model, horizon: 10, history, ...options });

async function backtestLines(rows, { predictions, ...options }) {
  const problem = problemOf(model);
  const lines = [decisionsHeader(problem, { dated: rows[0].date !== undefined })];
  backtest(problem, rows, {
    ...options,
    predictions: predictions && ((period) => predictions[period - 1]),
    solver: await auto(),
    compare: false,
    onPeriod: (record) => lines.push(decisionsLine(record)),
  });
  return lines;
}

describe('a store decides as a backtest does', () => {
  const policies = [{}, { predictions: predictionsOf(10) }, { policy: 'dal' }];
  const cases = ['debt', 'hedge', 'hedge-sampled'].flatMap((prices) =>
    policies.flatMap((policy) => [0, 21].map((history) => ({ ...policy, prices, history }))),
  );

  test.each(cases)('case %#: $prices prices, $history rows of history', async (options) => {
    const rows = rowsOf(options.history + 10);
    const store = await shop({ ...options, seed: 7, history: rows.slice(0, options.history) });
    stepThrough(store, rows.slice(options.history));
    expect([...store.decisions()]).toEqual(await backtestLines(rows, { ...options, seed: 7 }));
  });

  test.each([
    ['no dates', () => undefined],
    ['weekdays', (i) => dayOf(1 + i + 2 * Math.floor(i / 5))],
    ['weeks', (i) => dayOf(7 * i)],
    ['months', (i) => new Date(Date.UTC(2020, i)).toISOString().slice(0, 10)],
    ['hours', (i) => new Date(Date.UTC(2026, 2, 1, i)).toISOString().slice(0, 19)],
  ])('on %s, without being told the date', async (_, dateOf) => {
    const rows = rowsOf(54, dateOf);
    const store = await shop({ history: rows.slice(0, 44) });
    // As a table of one row reads midnight.
    const alone = (row) => ({ ...row, date: row.date?.replace('T00:00:00', '') });
    stepThrough(store, rows.slice(44).map(alone));
    expect([...store.decisions()]).toEqual(await backtestLines(rows, { history: 44 }));
  });

  test('on times that have a zone and no seconds', async () => {
    const store = await shop({ history: [] });
    stepThrough(
      store,
      rowsOf(2, (i) => ['2026-03-01T14:00Z', '2026-03-01T15:00+00:00'][i]),
    );
    const dates = [...store.decisions()].slice(1).map((line) => line.split(',')[1]);
    expect(dates).toEqual(['2026-03-01T14:00:00Z', '2026-03-01T15:00:00+00:00']);
  });

  test('after a gap, when told the date', async () => {
    const rows = rowsOf(31, (i) => dayOf(i < 25 ? i : i + 2));
    const store = await shop();
    for (const row of rows.slice(21)) {
      store.observe(store.commit({ date: row.date }).period, outcomeOf(row));
    }
    expect([...store.decisions()]).toEqual(await backtestLines(rows, { history: 21 }));
  });
});

test('a retry gives the same result, and changes nothing', async () => {
  const path = newPath();
  const store = await shop({}, path);
  const advice = store.commit();
  expect(store.commit({ date: dayOf(30) })).toEqual({ ...advice, repeated: true });
  const [record] = stepThrough(store, days.slice(0, 3));
  const bytes = readFileSync(path);
  expect(store.observe(1, today)).toEqual({ ...record, repeated: true });
  expect(store.commit({ period: 1 }).commitment).toEqual(advice.commitment);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test.each([
  ['other values', (s) => s.observe(1, { ...today, south: 3 }), /recorded with "south" = .*not 3/],
  ['another date', (s) => s.observe(1, today, { date: dayOf(40) }), /recorded with the date/],
  ['another commitment', (s) => s.observe(1, today, { committed: { bakery: 1 } }), /commit:bakery/],
  ['an early outcome', (s) => s.observe(3, today), /period 2 must be observed first/],
  ['an early commit', (s) => s.commit({ period: 3 }), /period 2 must be observed first/],
  ['period 0', (s) => s.observe(0, today), /whole number from 1/],
  ['an old date', (s) => s.observe(2, today, { date: days[0].date }), /already seen 2026-03-22/],
  ['no such date', (s) => s.observe(2, today, { date: '2027-02-30' }), /not a date/],
  ['a missing value', (s) => s.observe(2, { north: 1 }), /no value for "south"/],
  ['a negative demand', (s) => s.observe(2, { north: 1, south: -1 }), /zero or more/],
  ['a misspelt source', (s) => s.observe(2, today, { committed: { bakry: 1 } }), /"bakery"/],
  ['a negative stock', (s) => s.observe(2, today, { committed: { bakery: -1 } }), /zero or more/],
  ['an early renewal', (s) => s.renew(), /runs to period 10/],
])('%s is refused, and changes nothing', async (_, misstep, message) => {
  const path = newPath();
  const store = await shop({ policy: 'dal' }, path);
  stepThrough(store, days.slice(0, 1));
  store.commit();
  const bytes = readFileSync(path);
  expect(() => misstep(store)).toThrow(InputError);
  expect(() => misstep(store)).toThrow(message);
  expect(readFileSync(path).equals(bytes)).toBe(true);
  expect(store.observe(2, today).repeated).toBe(false);
});

describe('what was really committed', () => {
  test('is what the response, the cost and the budget go on from', async () => {
    const store = await shop();
    const { commitment } = store.commit();
    const committed = { bakery: 20, 'commit:market': 4 };
    const record = store.observe(1, today, { committed });
    expect(record).toMatchObject({ commitment: [20, 4], objective: 26, warnings: [] });
    expect(record.advised).toEqual(Object.values(commitment));
    expect(record.response.reduce((a, b) => a + b)).toBeCloseTo(24, 9);
    expect(store.status().constraints.at(-1)).toMatchObject({ achieved: 20, pace: 50 });
    expect(store.observe(1, today, { committed }).repeated).toBe(true);
    expect(() => store.observe(1, today)).toThrow(/"commit:bakery" = 20/);
  });

  test.each([
    ['one source', { bakery: 95 }, /above the model's max of 90/],
    ['levels', { bakery: 50 }, /not a level/],
    ['integers', { crates: 2.5 }, /not a whole number/],
    ['two sources and a budget', { bakery: 600 }, /budget:bakery to 600, over its limit of 500/],
  ])('is kept with a warning where %s forbids it', async (name, committed, warning) => {
    const store = await shop({ model: models[name] });
    store.commit();
    const record = store.observe(1, today, { committed });
    expect(record.warnings).toEqual([expect.stringMatching(warning)]);
    expect(record.commitment[0]).toBe(Object.values(committed)[0]);
    expect(stepThrough(store, days.slice(1, 10))).toHaveLength(9);
  });

  test('is the advice, with a warning, in a period that was never committed', async () => {
    const [store, twin] = [await shop(), await shop()];
    const { commitment } = twin.commit();
    expect(store.observe(1, today, { committed: { bakery: 9 } })).toMatchObject({
      commitment: [9, commitment['commit:market']],
      warnings: [expect.stringMatching(/no advice had been asked for/)],
    });
    const committed = { bakery: 9, market: 1 };
    expect(store.observe(2, today, { committed })).toMatchObject({
      commitment: [9, 1],
      warnings: [],
    });
    const bidder = await shop({ model: models['no first stage'] });
    expect(bidder.observe(1, today).period).toBe(1);
  });
});

test('status holds a budget to its pace, and a share to its target', async () => {
  const store = await shop();
  const courses = () => store.status().constraints.map(({ onCourse }) => onCourse);
  expect(courses()).toEqual([true, true, true]);
  store.observe(1, { north: 40, south: 10 }, { committed: { bakery: 60, market: 0 } });
  expect(courses()).toEqual([true, true, false]);
  const { prices } = store.observe(2, today, { committed: { bakery: 0, market: 0 } });
  expect(courses()).toEqual([false, false, true]);
  const { commitment } = store.commit();
  const status = store.status();
  expect(status).toMatchObject({ next: 'observe', period: 3, pending: { commitment } });
  expect(status.constraints.map(({ latestPrice }) => latestPrice)).toEqual(prices);
});

test.each([{}, { policy: 'dal' }, { predictions: predictionsOf(10) }])(
  'a renewed store keeps its records, and goes on from what it learnt (%#)',
  async (options) => {
    const store = await shop(options);
    const old = stepThrough(store, days.slice(0, 10));
    expect(() => store.commit()).toThrow(/ended with period 10/);
    const { objective } = store.status();
    const renewal = { horizon: 6, predictions: options.predictions && predictionsOf(6) };
    const status = store.renew(renewal);
    expect(status).toMatchObject({ first: 11, last: 16, periods: 0, earlier: [{ objective }] });
    expect(store.renew(renewal)).toEqual({ ...status, repeated: true });
    expect(store.observe(1, today)).toEqual({ ...old[0], repeated: true });
    stepThrough(store, days.slice(10, 16));

    const solver = await auto();
    const [before, after] = [{ ...options, horizon: 10 }, renewal].map(({ horizon, predictions }) =>
      buildPolicy(store.problem, horizon, {
        ...options,
        solver,
        predictions: predictions && ((period) => predictions[period - 1]),
      }),
    );
    for (const row of history) before.vectors.learn(row);
    const expected = [...play(before, days.slice(0, 10))];
    after.carryOver(before.snapshot());
    expected.push(...play(after, days.slice(10, 16)));
    expect([...store.decisions()].slice(1)).toEqual(
      expected.map((record, i) => decisionsLine({ ...record, period: i + 1 })),
    );
  },
);

test('a copy of the one file, taken between steps, goes on as the store does', async () => {
  const [path, backup] = [newPath(), newPath()];
  const store = await shop({ predictions: predictionsOf(10) }, path);
  stepThrough(store, days.slice(0, 4));
  store.commit();
  expect(readdirSync(dirname(path))).toEqual(['shop.db']);
  copyFileSync(path, backup);
  const rest = days.slice(4, 10);
  expect(stepThrough(await openStore(backup), rest)).toEqual(stepThrough(store, rest));
});

test('a late step reads no more than an early one', async () => {
  const store = await shop({ model: models['one source'], policy: 'dal', horizon: 700 });
  const rows = rowsOf(620, () => undefined);
  const get = jest.spyOn(Database.prototype, 'get');
  const bytesRead = (row) => {
    get.mockClear();
    stepThrough(store, [row]);
    return JSON.stringify(get.mock.results).length;
  };
  const sizes = rows.map(bytesRead);
  get.mockRestore();
  expect(sizes.at(-1)).toBeLessThan(1.5 * sizes[100]);
  expect(Array.from(store.records(), ({ outcome }) => outcome)).toEqual(rows.map((r) => r.values));
});

test('names that JavaScript or SQL give a meaning to are ordinary', async () => {
  const sources = JSON.parse('{"__proto__": {"unitCost": 1}, "a\'); --": {"unitCost": 2}}');
  const sinks = { constructor: { fillRate: 0.9 } };
  const store = await shop({ model: { ...model, sources, sinks }, history: [] });
  expect(Object.keys(store.commit().commitment)).toEqual(['commit:__proto__', "commit:a'); --"]);
  const committed = JSON.parse('{"__proto__": 7}');
  expect(store.observe(1, { constructor: 5 }, { committed }).commitment[0]).toBe(7);
});
