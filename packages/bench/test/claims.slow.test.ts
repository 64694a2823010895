// The published claims, on few seeds.
import { expect, test } from '@jest/globals';
import { fluidOptimum, measureRegret, paperInstance, runExperiment } from '@recourse/bench';
import { blind, informed } from '../src/experiments/contenders.js';
import { oneBudgetInstance } from '../src/instances/one-budget.js';
import { exponent } from '../src/regret/statistics.js';

const measure = (instance, contender, seeds) =>
  measureRegret(instance, { it: contender.enter(instance) }, { seeds }).it;

const ceilings = [
  ['packing', 'IAL', { a: 0.01, b: 0.01, c: 0.01, d: 0.01 }],
  ['packing', 'DAL', { a: 0.015 }],
  ['covering', 'IAL', { a: 0.005, b: 0.005, c: 0.005, d: 0.005 }],
  ['covering', 'DAL', { a: 0.01, b: 0.03, c: 0.03, d: 0.03 }],
].flatMap(([kind, policy, cases]) =>
  Object.entries(cases).map(([name, most]) => [kind, name, policy, most]),
);

test.each(ceilings)('in %s, case %s, %s has a regret of at most %d', (kind, name, policy, most) => {
  const contender = (policy === 'IAL' ? informed : blind)(policy);
  const { relativeRegret, shortfall } = measure(paperInstance(kind, name), contender, 2);
  expect(relativeRegret.mean).toBeLessThanOrEqual(most);
  expect(shortfall.mean).toBeLessThanOrEqual(0.001);
});

test.each([
  ['hedge', 0, 0.6],
  ['hedge-sampled', 0.95, 1.05],
])('with %s, regret grows as a power of T from %d to %d', (prices, least, most) => {
  const points = [
    [1e3, 20],
    [1e4, 4],
    [1e5, 2],
  ].map(([horizon, seeds]) => {
    const { regret, violation } = measure(oneBudgetInstance(horizon), blind('', { prices }), seeds);
    return { x: horizon, y: regret.mean + violation.mean };
  });
  expect(exponent(points)).toBeGreaterThan(least);
  expect(exponent(points)).toBeLessThanOrEqual(most);
});

test('on the lower-bound instances, regret is linear in W and W_T and near the floor', async () => {
  const { tables } = await runExperiment('lower-bounds', { horizon: 2000 });
  for (const { rows } of tables) {
    const floor = rows.at(-1).at(-2);
    for (const row of rows) {
      expect(row.at(-1)).toBeLessThan(1.05);
      expect(row.at(-2)).toBeLessThan(1.5 * floor);
    }
  }
});

const steepest = ({ tables }) =>
  Math.max(...tables.flatMap(({ rows }) => rows.map((row) => row.at(-1))));

test('a corruption adds less regret than the 40 units of demand that it adds', async () => {
  const result = await runExperiment('corruption', { seeds: 1 });
  expect(steepest(result)).toBeGreaterThan(0);
  expect(steepest(result)).toBeLessThan(40);
});

test('a unit of W_T adds less regret than a unit of demand at each of the four sinks is worth', async () => {
  const { prices } = fluidOptimum(paperInstance('covering', 'b'), { scenarios: 100 });
  const result = await runExperiment('prediction-error', { seeds: 1, horizon: 200 });
  expect(steepest(result)).toBeGreaterThan(0);
  expect(steepest(result)).toBeLessThan(prices.reduce((sum, price) => sum + price));
});
