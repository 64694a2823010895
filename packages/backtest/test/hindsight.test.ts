import { expect, test } from '@jest/globals';
import { backtest, bestFixed, clairvoyant } from '@recourse/backtest';
import { highs } from '@recourse/lp-adapters';
import { extensiveForm, network } from '@recourse/two-stage-model';
import { linked, pooled, table } from './tables.js';

const rows = table(24, [10, 20, 30]);
const series = (...demands) => demands.map((x) => ({ values: [x] }));
const shop = (sink, source = {}) =>
  network({ sources: { a: { unitCost: 2, ...source } }, sinks: { x: sink } });

test.each([
  ['one source', pooled()],
  ['a max that binds', pooled({ max: 72 })],
  ['a min', pooled({ min: 58 })],
  ['links, a budget and a cap', linked(1, 1, 24)],
  [
    'revenue, shortage costs and in-stock rates',
    network({
      sources: { a: { unitCost: 2 }, b: { unitCost: 3 } },
      sinks: {
        x: { revenue: 3, cap: 100 },
        y: { shortageCost: 1, inStockRate: 0.7 },
        z: { fillRate: 0.9, inStockRate: 0.5 },
      },
    }),
  ],
])('the clairvoyant bound equals one big program on HiGHS, with %s', async (_, problem) => {
  const groups = rows.map(({ values }) => ({
    periods: 1,
    scenarios: { columns: problem.columns, outcomes: [values], weights: [1] },
  }));
  const { program, offset } = extensiveForm(problem, groups, { horizon: rows.length });
  const lp = (await highs()).load(program);
  expect(lp.solve()).toBe('optimal');
  expect(clairvoyant(problem, rows).objective / (lp.objective + offset)).toBeCloseTo(1, 6);
  lp.dispose();
});

// Σ min(c, demand) = 10 + 20 + 2c reaches 0.8 · 100 at c = 25.
test('the best fixed commitment is the least that meets the target', () => {
  const demands = series(10, 40, 20, 30);
  const best = bestFixed(shop({ fillRate: 0.8 }), demands);
  expect(best.objective).toBeCloseTo(2 * 25 * 4, 3);
  expect(best.constraints[0]).toMatchObject({ met: true, achieved: expect.closeTo(0.8, 6) });
  expect(
    bestFixed(shop({ fillRate: 0.8 }, { levels: [0, 20, 28, 50] }), demands).commitment,
  ).toEqual([28]);
  expect(bestFixed(shop({ fillRate: 0.8 }, { max: 20 }), demands).constraints[0]).toMatchObject({
    met: false,
    achieved: expect.closeTo(0.7, 6),
  });
});

test('the usual practice sizes from past rows, and shows its own shortfall', () => {
  const { baselines } = backtest(shop({ fillRate: 0.8 }), series(10, 40, 20, 30, 100), {
    history: 4,
  });
  expect(baselines[0]).toMatchObject({
    objective: 50,
    constraints: [{ achieved: 0.25, met: false }],
  });
});

test('a history must leave a row to decide', () =>
  expect(() => backtest(pooled(), rows, { history: 24 })).toThrow(/leaves none/));
