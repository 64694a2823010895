import { describe, expect, test } from '@jest/globals';
import { backtest, bestFixed, strongestFirst } from '@recourse/backtest';
import { network } from '@recourse/two-stage-model';
import { pooled, table } from './tables.js';

const series = (...demands) => demands.map((x) => ({ values: [x] }));
const shop = (sink, source = {}) =>
  network({ sources: { a: { unitCost: 1, ...source } }, sinks: { x: sink } });
const baselinesOf = (problem, rows, history) =>
  backtest(problem, rows, { policy: 'dal', history }).baselines;

test('the released baselines keep their names and places', () =>
  expect(baselinesOf(pooled(), table(30, [10, 20, 30]), 7)).toMatchObject([
    { name: 'each sink sized alone', hindsight: false },
    { name: 'best fixed commitment in hindsight', hindsight: true },
    { name: 'each sink sized on like periods', hindsight: false },
  ]));

test('the best rule that a planner could run leads, and hindsight comes last', () => {
  const baselines = [{ objective: 3 }, { objective: 1, hindsight: true }, { objective: 2 }];
  const order = (sense) => strongestFirst(baselines, sense).map(({ objective }) => objective);
  expect(order('minimize')).toEqual([2, 3, 1]);
  expect(order('maximize')).toEqual([3, 2, 1]);
});

describe('sizing on like periods', () => {
  const at = (...parts) => new Date(Date.UTC(...parts)).toISOString();
  const day = (n) => at(2024, 0, 1 + n).slice(0, 10);
  const weekOfYear = (date) =>
    Math.floor((Date.parse(date) - Date.parse(date.slice(0, 4))) / 6048e5);

  // Demand that repeats exactly is met in full with nothing left over, but only by the right season.
  test.each([
    ['days', 28, day, (t) => t % 7],
    ['days, with Sundays left out', 24, (t) => day(t + Math.floor(t / 6)), (t) => t % 6],
    ['hours', 400, (t) => at(2024, 0, 1, t).slice(0, 19), (t) => (t % 24) + 30 * (t % 168 > 120)],
    ['weeks', 160, (t) => day(7 * t), (t) => (7 * weekOfYear(day(7 * t))) % 53],
    ['months', 24, (t) => at(2020, t, 1).slice(0, 10), (t) => t % 12],
    ['undated days', 28, () => undefined, (t) => t % 7],
    ['undated hours', 96, () => undefined, (t) => t % 24],
  ])('finds the season of %s', (_, history, dateOf, pattern) => {
    const rows = Array.from({ length: history + 30 }, (_, t) => ({
      date: dateOf(t),
      values: [10 + pattern(t)],
    }));
    const demand = rows.slice(history).reduce((sum, { values }) => sum + values[0], 0);
    const like = baselinesOf(shop({ fillRate: 1 }), rows, history)[2];
    expect(like).toMatchObject({ objective: demand, constraints: [{ met: true }] });
  });

  test('looks back over eight periods, and no further', () => {
    const rows = series(90, 50, 10, 10, 10, 10, 10, 10, 10, 10);
    expect(baselinesOf(shop({ fillRate: 1 }), rows, 9)[2].objective).toBe(50);
  });
});

describe('sizing alone', () => {
  test.each([{ min: 50 }, { levels: [0, 50] }])('ships all that %j makes it pay for', (source) =>
    expect(baselinesOf(shop({ fillRate: 0.8 }, source), series(10, 10, 45), 2)[0]).toMatchObject({
      objective: 50,
      constraints: [{ achieved: 1 }],
    }),
  );

  test('uses a dear source’s min before it buys from a cheap one', () => {
    const problem = network({
      sources: { cheap: { unitCost: 1 }, dear: { unitCost: 3, min: 6 } },
      sinks: { x: { fillRate: 1 } },
    });
    expect(baselinesOf(problem, series(10, 10), 1)[0].objective).toBe(3 * 6 + 4);
  });

  test('commits and ships whole units', () => {
    const problem = network({
      wholeUnits: true,
      sources: { a: { unitCost: 1 } },
      sinks: { x: { fillRate: 0.9 }, y: { fillRate: 0.8, cap: 90.5 } },
    });
    const rows = table(30, [4, 6]).map(({ values }) => ({ values: values.map(Math.round) }));
    const amounts = [];
    const onBaselinePeriod = ({ commitment, response }) => amounts.push(...commitment, ...response);
    backtest(problem, rows, { policy: 'dal', history: 7, onBaselinePeriod });
    expect(amounts).toHaveLength(2 * 23 * 3);
    expect(amounts.filter((amount) => !Number.isInteger(amount))).toEqual([]);
  });

  test('does not wind down where it sees only sales', () => {
    const options = { policy: 'dal', history: 56, salesOnly: true };
    const [alone] = backtest(shop({ fillRate: 0.9 }), table(400, [50]), options).baselines;
    expect(alone.constraints[0].achieved).toBeGreaterThan(0.87);
  });

  test('keeps spare units within a cap', () => {
    const problem = shop({ revenue: 2, cap: 30 }, { min: 50 });
    expect(baselinesOf(problem, series(10, 45, 45), 1)[0].constraints[0].achieved).toBe(30);
  });
});

describe('the best fixed commitment', () => {
  const rows = series(...Array.from({ length: 20 }, (_, t) => 40 + t));

  test.each([
    [{ levels: [0, 25, 50, 80] }, 25],
    [{}, 844 / 20],
  ])('with %j keeps within a budget, though it then misses its target', (source, amount) => {
    const best = bestFixed(shop({ fillRate: 0.9 }, { ...source, budget: 844 }), rows);
    expect(best.commitment[0]).toBeCloseTo(amount, 3);
    expect(best.constraints.map(({ met }) => met)).toEqual([false, true]);
  });

  test('does not exist where every commitment breaks the budget', () =>
    expect(bestFixed(shop({ fillRate: 0.9 }, { min: 50, budget: 844 }), rows)).toBeUndefined());
});
