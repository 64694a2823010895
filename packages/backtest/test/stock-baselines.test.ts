import { describe, expect, test } from '@jest/globals';
import { backtest, checkModel, checkReach } from '@recourse/backtest';
import { random } from '@recourse/core-learners';
import { solverNamed } from '@recourse/lp-adapters';
import { createPolicy, network, normal, play } from '@recourse/two-stage-model';
import { compare } from '../src/compare.js';
import { table } from './tables.js';

const solver = await solverNamed('auto');

const series = (demands) => demands.map((x) => ({ values: [x] }));
const shop = (source, sink) =>
  network({
    sources: { depot: { shelfLife: 'forever', holdingCost: 1, onHand: 0, ...source } },
    sinks: { x: sink },
  });

function noisy(periods, mean, sd) {
  const [draws, demand] = [random(5, 'demand'), normal(mean, sd)];
  return series(Array.from({ length: periods }, () => Math.max(0, demand(draws.next()))));
}

/** The comparisons with no policy beside them, and the textbook rule's orders. */
function rivals(problem, rows, { history = 0 } = {}) {
  const periods = rows.slice(history);
  const orders = [];
  function run(policy, name) {
    for (const row of rows.slice(0, history)) policy.vectors.learn(row);
    for (const { commitment } of play(policy, periods)) if (name) orders.push(commitment[0]);
    return policy.summary();
  }
  const result = compare(problem, { periods, solver, run });
  return { ...result, textbook: result.baselines[0], levels: result.baselines[1], orders };
}

describe('in a backtest', () => {
  const rows = noisy(120, 20, 5);
  const watched = (problem, table, options) => {
    const records = [];
    const watch = (record) => records.push(record);
    const result = backtest(problem, table, {
      policy: 'dal',
      history: 56,
      onPeriod: watch,
      onBaselinePeriod: watch,
      ...options,
    });
    return {
      result,
      policy: records.slice(0, result.periods),
      textbook: records.slice(result.periods),
    };
  };

  test('the rivals and the bound start from the stock that the policy starts from', () => {
    const problem = shop({ leadTime: 2, onHand: undefined }, { fillRate: 0.9 });
    const { result, policy, textbook } = watched(problem, rows.slice(0, 62));
    expect(policy[0].response[0]).toBeGreaterThan(0);
    expect(textbook[0].stock).toEqual(policy[0].stock);
    // From empty shelves, two periods in six could not be served.
    expect(result.clairvoyant).not.toBeNull();
  });

  test('with sales only, the textbook rule learns nothing from the demand that it lost', () => {
    const problem = shop({ leadTime: 1, onHand: 25 }, { fillRate: 0.9 });
    const first = watched(problem, rows, { salesOnly: true });
    const lost = first.textbook.map(({ outcome, response }) => outcome[0] - response[0]);
    const raised = rows.map(({ values }, t) => ({
      values: [values[0] + (lost[t - 56] > 1e-6 ? 30 : 0)],
    }));
    const second = watched(problem, raised, { salesOnly: true });
    const [before, after] = [first, second].map(
      ({ result }) => result.baselines[0].constraints[0].achieved,
    );
    expect(second.textbook.map(({ commitment }) => commitment)).toEqual(
      first.textbook.map(({ commitment }) => commitment),
    );
    expect(after).toBeLessThan(before - 0.05);
  });
});

describe('the textbook rule', () => {
  test('orders a weekly pattern one lead time ahead, and holds nothing', () => {
    const week = [10, 20, 30, 40, 50, 90, 5];
    const rows = table(140, [1]).map(({ date }, t) => ({ date, values: [week[t % 7]] }));
    const { textbook, orders } = rivals(
      shop({ leadTime: 2, onOrder: [10, 20] }, { fillRate: 1 }),
      rows,
      { history: 112 },
    );
    expect(orders.slice(0, 7)).toEqual([30, 40, 50, 90, 5, 10, 20]);
    expect(textbook).toMatchObject({
      name: 'textbook reorder rule',
      objective: 0,
      hindsight: false,
    });
  });

  test('orders the economic order quantity', () => {
    const problem = shop({ orderCost: 80 }, { fillRate: 1 });
    const { orders } = rivals(problem, series(Array(22).fill(10)), { history: 10 });
    // √(2 · 80 · 10 / 1) = 40
    expect(orders).toEqual([40, 0, 0, 0, 40, 0, 0, 0, 40, 0, 0, 0]);
  });

  test.each([{ fillRate: 0.95 }, { inStockRate: 0.8 }])(
    'comes near %j on normal demand',
    (sink) => {
      const { textbook } = rivals(shop({}, sink), noisy(1000, 100, 25), { history: 56 });
      const [{ achieved, target }] = textbook.constraints;
      expect(Math.abs(achieved - target)).toBeLessThan(0.15 * (1 - target));
    },
  );
});

describe('the best fixed levels', () => {
  test('are the newsvendor’s quantile of the demand over the lead time, where demand waits', () => {
    const rows = noisy(400, 50, 10);
    const demands = rows.map(({ values }) => values[0]);
    const { levels } = rivals(shop({ leadTime: 1, onHand: 60 }, { backorderCost: 4 }), rows);
    // From the second period on, stock less backlog is S less the demand of two periods.
    const costOf = (net) => Math.max(net, -4 * net);
    const pairs = demands.slice(1).map((demand, t) => demand + demands[t]);
    const totals = pairs.map((level) =>
      pairs.reduce((sum, pair) => sum + costOf(level - pair), costOf(60 - demands[0])),
    );
    expect(levels.objective / Math.min(...totals)).toBeCloseTo(1, 4);
    expect(levels).toMatchObject({
      name: 'best fixed reorder levels in hindsight',
      hindsight: true,
    });
  });

  test('are within 2% of the best (s, S) on a grid, played on the period loop', () => {
    const problem = shop({ leadTime: 1, orderCost: 60, onHand: 20 }, { shortageCost: 12 });
    const rows = noisy(200, 10, 3);
    const costOf = (reorder, upTo) => {
      const commit = ({
        stock: {
          sources: [{ onHand, onOrder }],
        },
      }) => {
        const position = onHand[0] + onOrder[0];
        return [position < reorder ? upTo - position : 0];
      };
      const policy = createPolicy(problem, { horizon: rows.length }, () => ({
        name: 'grid',
        commit,
      }));
      return [...play(policy, rows)].reduce((sum, { objective }) => sum + objective, 0);
    };
    const grid = [12, 15, 18, 21].flatMap((s) => [40, 45, 50, 55].map((upTo) => costOf(s, upTo)));
    expect(rivals(problem, rows).levels.objective).toBeLessThan(1.02 * Math.min(...grid));
  });

  test.each([
    { leadTime: 2, shelfLife: 'forever', orderOn: ['Mon', 'Thu'], packSize: 12, storage: 900 },
    { leadTime: 1, shelfLife: 3, issue: 'freshest', wasteCost: 1 },
    { leadTime: 1, shelfLife: 6, orderCost: 40, minOrder: 100 },
  ])('meet each sink’s own fill rate with %j, and nothing that does beats the bound', (source) => {
    const problem = network({
      sources: { depot: { unitCost: 1, holdingCost: 0.1, onHand: 250, ...source } },
      sinks: { a: { fillRate: 0.98 }, b: { fillRate: 0.95 }, c: { fillRate: 0.9 } },
    });
    const { levels, clairvoyant } = rivals(problem, table(200, [10, 20, 30]), { history: 28 });
    expect(levels.constraints.filter(({ met }) => !met)).toEqual([]);
    expect(levels.objective).toBeGreaterThan(clairvoyant);
  });
});

describe('a check', () => {
  const rows = series(Array(10).fill(10));
  const warningsOf = (problem) => checkModel(problem, { rows }).warnings;

  test('says that nothing can arrive within the lead time', () => {
    const problem = shop({ leadTime: 3, onHand: 5 }, { fillRate: 0.9 });
    expect(warningsOf(problem)).toEqual([
      expect.stringMatching(/before period 4.* is 30 .* is 5\./),
    ]);
    expect(checkReach(problem, rows).constraints[0].achieved).toBeCloseTo(0.75, 5);
    expect(warningsOf(shop({ leadTime: 3, onHand: 20 }, { fillRate: 0.9 }))).toEqual([]);
    expect(warningsOf(shop({ leadTime: 10 }, {}))).toEqual([
      expect.stringMatching(/^No order from depot/),
    ]);
  });

  test('does not hold an unstated opening stock against a target', () => {
    const problem = shop({ leadTime: 3, onHand: undefined }, { fillRate: 1 });
    expect(warningsOf(problem)).toEqual([]);
    expect(checkReach(problem, rows).feasible).toBe(true);
  });

  test('does not charge a budget for a min on days with no order', () =>
    expect(warningsOf(shop({ min: 50, orderEvery: 5, budget: 100 }, {}))).toEqual([]));
});
