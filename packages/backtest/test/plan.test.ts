import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { linear, network } from '@recourse/two-stage-model';
import { backtest, planAhead, sharedPast } from '../src/index.js';

const dateOf = (t) => new Date(Date.UTC(2025, 0, 6 + t)).toISOString().slice(0, 10);
const quiet = { onWarning: () => undefined };

/** Days with a weekly pattern, and a deal that doubles demand on every fifth. */
function days(count, stream = 'days') {
  const rng = random(1, stream);
  return Array.from({ length: count }, (_, t) => {
    const deal = Number(t % 5 === 0);
    const mean = (20 + 3 * (t % 7)) * (1 + deal);
    return {
      date: dateOf(t),
      known: { deal },
      values: [Math.round(mean * (0.7 + 0.6 * rng.next()))],
    };
  });
}
const plain = (rows) => rows.map(({ date, values }) => ({ date, values }));
const previews = (rows) => rows.map(({ date, known }) => ({ date, known }));
const shop = (source = {}, sink = { shortageCost: 4 }, more = {}) =>
  network({ sources: { depot: { unitCost: 1, ...source } }, sinks: { shop: sink }, ...more });
const ordersOf = ({ plan }) => plan.map(({ commitment }) => commitment['commit:depot']);
const sum = (values) => values.reduce((a, b) => a + b, 0);

const STOCK = {
  leadTime: 2,
  shelfLife: 'forever',
  holdingCost: 0.1,
  onHand: 30,
  onOrder: [20, 10],
};
const SOURCES = {
  'no stock': {},
  'perishable packs': { ...STOCK, shelfLife: 3, packSize: 6, wasteCost: 0.5 },
  'an order cost and order days': { ...STOCK, orderCost: 20, orderOn: ['Mon', 'Thu'] },
};

function firstOfBacktest(problem, rows, options) {
  const stop = new Error('The first period is enough.');
  let first;
  const onPeriod = ({ commitment }) => {
    [first] = commitment;
    throw stop;
  };
  expect(() => backtest(problem, rows, { ...options, onPeriod })).toThrow(stop);
  return first;
}

// Both parts are long enough for the stock policy's longer tuning, and the second begins on a Monday.
const [history, rows] = [133, days(262)];
const [whole, sofar] = [rows.length, history].map((count) =>
  sharedPast(['a', 'days'].map((name) => days(count, name))),
);

describe.each(Object.entries(SOURCES))(
  'with %s, a plan is what a backtest commits first',
  (_, source) => {
    const predictions = rows.slice(history).map((_, t) => ({
      columns: ['shop'],
      outcomes: [[20 + (t % 3)], [40]],
      weights: [0.5, 0.5],
    }));
    test.each([
      ['IAL', plain(rows), {}, {}],
      ['DAL', plain(rows), { policy: 'dal' }, { policy: 'dal' }],
      ['sales only', plain(rows), { salesOnly: true }, { salesOnly: true }],
      ['known columns', rows, {}, { future: previews(rows.slice(history, history + 9)) }],
      ['a pool', rows, { shared: whole }, { shared: sofar, future: previews(rows.slice(history)) }],
      ['a forecast', plain(rows), { predictions: (t) => predictions[t - 1] }, { predictions }],
    ])('%s', (_, table, forRun, forPlan) => {
      const first = firstOfBacktest(shop(source), table, { history, ...forRun });
      const plan = planAhead(shop(source), table.slice(0, history), { ...forPlan, ...quiet });
      expect(first).toBeGreaterThan(0);
      expect(ordersOf(plan)).toEqual([first]);
    });
  },
);

test('the newsvendor: the order and the range are quantiles of a given forecast', () => {
  const outcomes = [10, 20, 30, 40, 50, 60, 70, 80, 90, 100].map((x) => [x]);
  const set = { columns: ['shop'], outcomes, weights: outcomes.map(() => 0.1) };
  const [first] = planAhead(shop(), plain(days(7)), { predictions: [set] }).plan;
  // The critical ratio is (4 − 1) / 4.
  expect(first).toEqual({
    period: 1,
    date: dateOf(7),
    commitment: { 'commit:depot': 80 },
    demand: expect.closeTo(55),
    demandLow: 10,
    demandHigh: 90,
  });
});

describe('with a target', () => {
  const rows = plain(days(150));
  const target = { fillRate: 0.95 };

  test('the prices are those of a backtest that is half done', () => {
    const longer = plain(days(200));
    const records = [];
    backtest(shop({}, target), longer, {
      history: 40,
      compare: false,
      onPeriod: (r) => records.push(r),
    });
    const result = planAhead(shop({}, target), longer.slice(0, 120), { history: 40 });
    expect(result).toMatchObject({ horizon: 80, replay: { periods: 80 } });
    expect(result.plan[0].prices).toEqual({ 'fillRate:shop': records[80].prices[0] });
    expect(ordersOf(result)).toEqual(records[80].commitment);
  });

  test('the order allows for the stock in the model, and not for that of the replay', () => {
    const planWith = (onHand) => planAhead(shop({ ...STOCK, onHand }, target), rows).plan[0];
    const [low, high] = [planWith(90), planWith(5000)];
    expect(low).toMatchObject({ onHand: { depot: 90 }, onOrder: { depot: 30 } });
    expect(low.commitment['commit:depot']).toBeGreaterThan(0);
    expect(high.commitment['commit:depot']).toBe(0);
    expect(high.prices).toEqual(low.prices);
  });

  test('the advice is the same however many periods are shown', () => {
    const planOf = (periods) => planAhead(shop({}, target), rows.slice(0, 20), { periods });
    const long = ordersOf(planOf(40));
    expect(long).toHaveLength(40);
    expect(long[0]).toBe(ordersOf(planOf(1))[0]);
  });

  test('a budget is for the periods to come', () => {
    const warnings = [];
    const problem = shop({ budget: 200 });
    const spent = sum(ordersOf(planAhead(problem, rows, { periods: 10, horizon: 10 })));
    expect(spent).toBeGreaterThan(150);
    expect(spent).toBeLessThan(200 + 1e-6);
    planAhead(problem, rows, { onWarning: (text) => warnings.push(text) });
    expect(warnings).toEqual([
      expect.stringMatching(/budget of depot .* next 120 periods.*--horizon/),
    ]);
  });

  test('one that the replay missed is named', () => {
    const warnings = [];
    planAhead(shop({ max: 20 }, target), rows, { onWarning: (text) => warnings.push(text) });
    expect(warnings).toEqual([
      expect.stringMatching(/fill rate at shop came to [\d.]+% and not 95%/),
    ]);
  });
});

describe('later periods', () => {
  test('keep to packs and order days, and add up to about the demand', () => {
    const source = { ...STOCK, onHand: 90, packSize: 12, orderOn: ['Mon', 'Thu'] };
    const result = planAhead(shop(source), plain(days(140)), { periods: 21 });
    const orders = ordersOf(result);
    orders.forEach((units, t) => {
      expect(units % 12).toBe(0);
      expect(units > 0).toBe([0, 3].includes(t % 7));
    });
    const ratio = sum(orders.slice(7)) / sum(result.plan.slice(7).map(({ demand }) => demand));
    expect(Math.abs(ratio - 1)).toBeLessThan(0.15);
  });

  test('follow the known columns, and take them as usual where they end', () => {
    const rows = days(150);
    const warnings = [];
    const { plan } = planAhead(shop(), rows.slice(0, 140), {
      periods: 8,
      future: previews(rows.slice(140, 142)),
      onWarning: (text) => warnings.push(text),
    });
    // The true means are 40 with the deal, and then 23.
    expect(Math.abs(plan[0].demand - 40)).toBeLessThan(5);
    expect(Math.abs(plan[1].demand - 23)).toBeLessThan(3);
    expect(Math.abs(plan[7].demand - 22)).toBeLessThan(4);
    expect(warnings).toEqual([expect.stringContaining(`no values from ${dateOf(142)}`)]);
  });

  test('have ranges that widen on a random walk, and hold most of what happens', () => {
    const walks = Array.from({ length: 20 }, (_, walk) => {
      const rng = random(walk, 'walk');
      let level = 500;
      const rows = Array.from({ length: 110 }, () => ({
        values: [(level += 20 * (rng.next() - 0.5))],
      }));
      const { plan } = planAhead(shop(), rows.slice(0, 100), { periods: 10, season: 1 });
      const [{ demandLow, demandHigh }, [truth]] = [plan[9], rows[109].values];
      const growth = (demandHigh - demandLow) / (plan[0].demandHigh - plan[0].demandLow);
      return { growth, held: Number(demandLow <= truth && truth <= demandHigh) };
    });
    expect(sum(walks.map(({ growth }) => growth)) / 20).toBeGreaterThan(1.5);
    expect(sum(walks.map(({ held }) => held)) / 20).toBeGreaterThanOrEqual(0.6);
  });
});

test.each([
  ['working days', [0, 1, 2, 3, 4, 7, 8, 9, 10].map(dateOf), ['2025-01-17', '2025-01-20']],
  ['weeks', [0, 7, 14].map(dateOf), ['2025-01-27', '2025-02-03']],
  ['ends of months', ['2024-11-30', '2024-12-31', '2025-01-31'], ['2025-02-28', '2025-03-31']],
  [
    'hours',
    ['2025-01-06T21:00:00', '2025-01-06T22:00:00'],
    ['2025-01-06T23:00:00', '2025-01-07T00:00:00'],
  ],
  ['no dates', [undefined, undefined], [undefined, undefined]],
])('dates follow a calendar of %s', (_, dates, later) => {
  const rows = dates.map((date) => ({ date, values: [10] }));
  expect(planAhead(shop(), rows, { periods: 2 }).plan.map(({ date }) => date)).toEqual(later);
});

test('a linear model with nothing to commit is given its prices', () => {
  const problem = linear({
    sense: 'maximize',
    secondStage: { variables: { bought: { objective: 'value', max: 'offered' } } },
    longTerm: { spend: { terms: { bought: 1 }, max: 0.5 } },
  });
  // Multiples of the golden ratio spread the values evenly from 0 to 10.
  const rows = Array.from({ length: 200 }, (_, t) => ({
    values: problem.columns.map((name) => (name === 'value' ? 10 * ((t * 0.618034) % 1) : 1)),
  }));
  const [first] = planAhead(problem, rows).plan;
  // Half can be bought, so the price is the median value.
  expect(Math.abs(first.prices.spend - 5)).toBeLessThan(1);
  expect(first).not.toHaveProperty('demand');
});

test.each([
  [{ leadTime: 2 }, {}, /sources.depot: advice needs the stock.*onHand/],
  [{}, { periods: 0 }, /periods must be a whole number from 1/],
  [{}, { history: 11 }, /more than the table's 10/],
  [{}, { periods: 5, horizon: 3 }, /past the horizon of 3/],
  [{}, { predictions: [] }, /must reach period 1/],
])('%j with %j is refused', (source, options, message) => {
  expect(() => planAhead(shop(source), plain(days(10)), options)).toThrow(message);
});
