import { describe, expect, test } from '@jest/globals';
import { drawInstance, fluidOptimum, measureRegret, paperInstance } from '@recourse/bench';
import { fixedPrices, random } from '@recourse/core-learners';
import { dal } from '@recourse/dal';
import { simplex } from '@recourse/lp-adapters';
import { createPolicy, discretise, distributionAt, InputError } from '@recourse/two-stage-model';
import { network, play, pricedCost, scenarios } from '@recourse/two-stage-model';
import { betterHalf, oneBudgetInstance } from '../src/instances/one-budget.js';
import { sampleOptimum } from '../src/regret/fluid.js';
import { solveProgram } from '../src/regret/solve-program.js';
import { estimate, exponent } from '../src/regret/statistics.js';

const sum = (values) => values.reduce((a, b) => a + b, 0);

describe('the fluid optimum', () => {
  // From a separate simulation, good to 0.1%.
  test.each([
    ['packing', 'a', 51.0],
    ['packing', 'b', 56.09],
    ['packing', 'd', 55.74],
    ['covering', 'a', 36.18],
    ['covering', 'c', 36.23],
    ['covering', 'd', 32.93],
  ])('of %s, case %s, is %d a period', (kind, name, expected) => {
    const { objective } = fluidOptimum(paperInstance(kind, name, { horizon: 100 }), {
      scenarios: 300,
    });
    expect(Math.abs(objective / 100 / expected - 1)).toBeLessThan(0.001);
  });

  test('of one budget is ⅜ at a price of ½, and on a sample it bounds the better half', () => {
    const instance = oneBudgetInstance(2000);
    const fluid = fluidOptimum(instance);
    expect(fluid.objective / 2000).toBeCloseTo(3 / 8, 4);
    expect(fluid.prices[0]).toBeCloseTo(0.5, 2);
    const rows = drawInstance(instance, 1);
    const gap = sampleOptimum(instance, fluid, rows) - betterHalf(rows);
    expect(gap).toBeGreaterThanOrEqual(0);
    expect(gap).toBeLessThan(2);
  });

  test('names a target that cannot be reached', () => {
    const problem = network({
      sources: { s: { unitCost: 1, max: 1 } },
      sinks: { a: { fillRate: 0.9 } },
    });
    const instance = { problem, schedule: scenarios([{ a: 5 }]), horizon: 10 };
    expect(() => fluidOptimum(instance)).toThrow(/fillRate:a/);
  });
});

describe('the packing problem', () => {
  const instance = paperInstance('packing', 'a', { horizon: 200 });
  const { problem } = instance;
  const [{ levels }] = problem.firstStage.variables;
  const stages = problem.open({ horizon: 200, solver: simplex() });
  const draws = random(1, 'prices');
  const somePrices = () => problem.constraints.map(() => 3 * draws.next());

  test('responds as its LP does', () => {
    for (const { values } of drawInstance(instance, 1)) {
      const [prices, commitment] = [somePrices(), 60 * draws.next()];
      const owed = Math.min(commitment, sum(values));
      const rows = [{ columns: [0, 1, 2, 3], values: [1, 1, 1, 1], lower: owed, upper: Infinity }];
      const lp = solveProgram({ cost: prices, lower: [0, 0, 0, 0], upper: values, rows });
      const { use } = stages.respond([commitment], values, prices);
      expect(sum(use.map((x, i) => x * prices[i]))).toBeCloseTo(lp.objective, 8);
    }
  });

  test('commits the level that trying each one finds', () => {
    const set = discretise(distributionAt(instance.schedule, 1), 20, draws);
    for (let trial = 0; trial < 50; trial++) {
      const prices = somePrices();
      const cost = (c, x) =>
        pricedCost(problem.constraints, stages.respond([c], x, prices), prices);
      const costs = levels.map((c) => sum(set.outcomes.map((x) => cost(c, x))));
      expect(stages.commit(set, prices)).toEqual([levels[costs.indexOf(Math.min(...costs))]]);
    }
  });

  test('keeps a reckless policy within the caps, and pays only for what it honours', () => {
    const options = { horizon: 200, prices: fixedPrices([0, 0, 0, 0]) };
    const policy = createPolicy(problem, options, () => ({ name: 'most', commit: () => [60] }));
    for (const { objective, use, outcome } of play(policy, drawInstance(instance, 1))) {
      expect(sum(use)).toBeCloseTo(Math.min(objective, sum(outcome)), 8);
    }
    const { constraints, fallbacks, objective } = policy.summary();
    expect(constraints.map(({ met }) => met)).toEqual([true, true, true, true]);
    expect(fallbacks).toBeGreaterThan(20);
    expect(objective).toBe(60 * (200 - fallbacks));
  });

  test('refuses a case or an experiment that the paper lacks', () => {
    expect(() => paperInstance('packing', 'constructor')).toThrow(InputError);
    expect(() => paperInstance('stacking', 'a')).toThrow(/packing or covering/);
  });
});

describe('replications', () => {
  test.each([
    [2, 12.706],
    [7, 2.447],
    [20, 2.093],
    [1001, 1.962],
  ])("of %d take Student's %d", (n, t) => {
    const values = Array.from({ length: n }, (_, k) => k);
    const { mean, margin } = estimate(values);
    expect(mean).toBe((n - 1) / 2);
    expect(margin / Math.sqrt((n + 1) / 12)).toBeCloseTo(t, 2);
  });

  test('fit a power law, where there is one to fit', () => {
    expect(exponent([1, 10, 50].map((x) => ({ x, y: 3 * x ** 0.7 })))).toBeCloseTo(0.7, 12);
    expect(exponent([1, 10].map((x) => ({ x, y: x - 5 })))).toBeNull();
  });

  test('give a greedy policy its regret of a third, on the same draws for each entry', () => {
    const instance = oneBudgetInstance(1000);
    const greedy = (seed) =>
      dal(instance.problem, { horizon: 1000, seed, prices: fixedPrices([0]) });
    const { one, two } = measureRegret(instance, { one: greedy, two: greedy }, { seeds: 10 });
    expect(two).toEqual(one);
    expect(Math.abs(one.relativeRegret.mean - 1 / 3)).toBeLessThan(2 * one.relativeRegret.margin);
    expect(one.violation.mean).toBe(0);
    expect(() => measureRegret(instance, { greedy }, { seeds: 1 })).toThrow(InputError);
  });

  test('price what a policy leaves unserved', () => {
    const problem = network({ sources: { s: { unitCost: 2 } }, sinks: { a: { fillRate: 0.9 } } });
    const instance = { problem, schedule: scenarios([{ a: 10 }]), horizon: 100 };
    const short = () =>
      createPolicy(problem, { horizon: 100 }, () => ({ name: 'short', commit: () => [6] }));
    const { regret, violation, shortfall } = measureRegret(instance, { short }, { seeds: 2 }).short;
    expect(regret.mean).toBeCloseTo(-600, 3);
    expect(violation.mean).toBeCloseTo(600, 3);
    expect(shortfall.mean).toBeCloseTo(0.3, 9);
  });
});
