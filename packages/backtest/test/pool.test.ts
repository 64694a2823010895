import { describe, expect, test } from '@jest/globals';
import { sharedPast } from '@recourse/backtest';
import { random } from '@recourse/core-learners';
import { emptyPool, pooledForecast, updatePool } from '@recourse/forecast';

const iso = (...parts) => new Date(Date.UTC(...parts)).toISOString().slice(0, 10);
const CALENDARS = {
  daily: (t) => iso(2021, 0, 1 + t),
  weekly: (t) => iso(2021, 0, 4 + 7 * t),
  monthly: (t) => iso(2021, t, 1),
};

/** Items of many sizes, whose demand is size · factor · noise. `factor` may set known columns. */
function catalogue({ items = 30, periods = 130, calendar = 'weekly', factor }) {
  return Array.from({ length: items }, (_, item) => {
    const rng = random(1, 'item', item);
    const size = 5 * 100 ** rng.next();
    return Array.from({ length: periods }, (_, t) => {
      const row = { date: CALENDARS[calendar](t) };
      return Object.assign(row, { values: [size * factor(row, item, rng) * (0.5 + rng.next())] });
    });
  });
}

const inDecember = ({ date }) => date.slice(5, 7) === '12';
const christmas = (row) => (inDecember(row) ? 3 : 1);

function promoted(row, _, rng) {
  const price = 2 + 2 * rng.next();
  const display = rng.next() < 0.2 ? 'end cap' : null;
  row.known = { price, display };
  return price ** -2 * (display ? 1.5 : 1);
}

/** A forecaster whose prediction is the index that the pool gives it. */
const probe = {
  name: 'probe',
  init: () => null,
  update: () => null,
  predict: (_state, _date, known) => known?.['pool:index']?.[0] ?? 1,
  paths: (_, periods) => periods.map(({ known }) => known?.['pool:index']?.[0] ?? 1),
};

/** The index of each row, as it was foreseen just before it, and a way to ask of later periods. */
function follow(rows, shared, holidays) {
  const forecaster = pooledForecast(probe, shared, holidays);
  let state = forecaster.init(['a']);
  const indices = rows.map((row) => {
    const index = forecaster.predict(state, row.date, row.known);
    state = forecaster.update(state, row);
    return index;
  });
  return { indices, ahead: (periods) => forecaster.paths(state, periods) };
}

/** The index of mid-December over that of mid-October, as seen from the end of the rows. */
function peakOf(rows, shared) {
  const year = rows.at(-1).date.slice(0, 4);
  const dates = [`${year}-10-01`, `${year}-12-15`];
  const [autumn, december] = follow(rows, shared).ahead(dates.map((date) => ({ date })));
  return december / autumn;
}

describe('what a pool learns', () => {
  test.each([
    ['daily', 940],
    ['weekly', 134],
    ['monthly', 31],
  ])('a %s season, which it gives even to an item that has just joined', (calendar, periods) => {
    const items = catalogue({ items: 10, calendar, periods, factor: christmas });
    const newcomer = items[0].slice(-2);
    const shared = sharedPast([...items, newcomer]);
    const day = calendar === 'monthly' ? '01' : '15';
    const previews = ['10', '12'].map((month) => ({ date: `2023-${month}-${day}` }));
    for (const rows of [items[1], newcomer]) {
      const [autumn, december] = follow(rows, shared).ahead(previews);
      // The truth is 3. Two years are little evidence, so the pool holds some of it back.
      expect(december / autumn).toBeGreaterThan(2.2);
      expect(december / autumn).toBeLessThan(3.5);
    }
  });

  test('how strongly each item follows the season', () => {
    const factor = (row, item) => christmas(row) ** ([0, 2][item] ?? 1);
    const items = catalogue({ factor });
    const shared = sharedPast(items);
    const [flat, steep] = items.map((rows) => peakOf(rows, shared));
    expect(flat).toBeLessThan(1.3);
    expect(steep).toBeGreaterThan(5);
  });

  test('the elasticity of price and the lift of a label, to within 10%', () => {
    const items = catalogue({ periods: 40, factor: promoted });
    items[1][4].known.price *= 100; // A slip in one price must not spoil it for all.
    const [usual, cheap, shown] = follow(items[0], sharedPast(items)).ahead(
      [{ price: 3.6 }, { price: 2.4 }, { price: 3.6, display: 'end cap' }].map((known) => ({
        known,
      })),
    );
    expect(Math.abs(cheap / usual / 2.25 - 1)).toBeLessThan(0.1);
    expect(Math.abs(shown / usual / 1.5 - 1)).toBeLessThan(0.1);
  });

  test("a holiday's effect, from its first time", () => {
    const holidays = (day) => (day.endsWith('-20') ? 'fair' : undefined);
    const factor = ({ date }) => (holidays(date) ? 2 : 1);
    const items = catalogue({ calendar: 'daily', periods: 51, factor });
    const { indices } = follow(items[0], sharedPast(items, { holidays }), holidays);
    expect(indices[50] / indices[47]).toBeGreaterThan(1.6);
  });

  test('next to nothing, where the items share nothing', () => {
    const factor = (row, item, rng) => {
      row.known = { weather: rng.next() };
      return Math.exp(0.5 * Math.sin(Date.parse(row.date) / 5.02e9 + item));
    };
    const items = catalogue({ factor });
    const logs = follow(items[0], sharedPast(items)).indices.map(Math.log);
    expect(Math.hypot(...logs) / Math.sqrt(logs.length)).toBeLessThan(0.05);
  });

  test.each([
    ['empty shelves', (row) => ({ ...row, values: [0], soldOut: [true] })],
    [
      'shelves that sell out early',
      (row) => ({ ...row, values: [row.values[0] / 2], soldOut: [true] }),
    ],
    ['a typing error', (row, item) => (item ? row : { ...row, values: [1000 * row.values[0]] })],
  ])('no season from %s', (_, spoil) => {
    const items = catalogue({ factor: () => 1 }).map((rows, item) =>
      rows.map((row) => (inDecember(row) && item < 20 ? spoil(row, item) : row)),
    );
    expect(Math.abs(Math.log(peakOf(items[25], sharedPast(items))))).toBeLessThan(0.15);
  });
});

describe('what a pool promises', () => {
  const factor = (...args) => christmas(args[0]) * promoted(...args);
  const items = catalogue({ items: 8, factor }).map((rows, i) => rows.slice(3 * i, 130 - 5 * i));
  const { indices } = follow(items[0], sharedPast(items));

  test('no row changes an index for its own period or an earlier one', () => {
    const cut = items[0][100].date;
    const changed = (row) => ({ ...row, values: [7], known: { ...row.known, display: 'new' } });
    const others = items
      .slice(1)
      .map((rows) => rows.map((row) => (row.date < cut ? row : changed(row))));
    const after = follow(items[0], sharedPast([items[0], ...others, items[0].slice(100)])).indices;
    expect(after.slice(0, 101)).toEqual(indices.slice(0, 101));
    expect(after[101]).not.toBe(indices[101]);
  });

  test("neither the items' units nor their order matter", () => {
    const rescaled = items.map((rows, i) =>
      rows.map((row) => ({ ...row, values: [row.values[0] * 1000 ** (i - 3)] })),
    );
    const after = follow(rescaled[0], sharedPast(rescaled.toReversed())).indices;
    after.forEach((index, t) => expect(index).toBeCloseTo(indices[t], 8));
  });

  test('a pool that is saved as JSON after each period gives what a backtest does', () => {
    let pool = emptyPool;
    let state = pooledForecast(probe, pool).init(['a']);
    const nightly = items[0].map((row) => {
      const index = pooledForecast(probe, pool).predict(state, row.date, row.known);
      const begun = items.filter((rows) => rows[0].date <= row.date);
      pool = updatePool(
        pool,
        begun.map((rows) => rows.find(({ date }) => date === row.date)),
      );
      state = pooledForecast(probe, pool).update(state, row);
      [pool, state] = JSON.parse(JSON.stringify([pool, state]));
      return index;
    });
    expect(nightly).toEqual(indices);
    expect(() => updatePool(pool, [items[0][5]])).toThrow(/already seen/);
  });

  test('rows with no dates are pooled only where they line up', () => {
    const undated = items.map((rows) => rows.map(({ values, known }) => ({ values, known })));
    expect(() => sharedPast(undated)).toThrow(/Add a column of dates/);
    expect(sharedPast(undated.map((rows) => rows.slice(0, 20))).lessons).toHaveLength(20);
  });
});
