// Large networks have methods of their own. HiGHS, on the extensive form, checks them.
import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { highs, simplex } from '@recourse/lp-adapters';
import { network, planHorizon, scenarioSolver } from '@recourse/two-stage-model';
import { equally, optimum, pricedCost, range, relative, transport } from './fixtures.js';

const reference = await highs();
const context = { horizon: 100, solver: simplex() };
const exact = { horizon: 100, solver: reference };
const SINKS = 12;

/** A network with every key, missing links, tied costs and demands of zero. */
function awkward(seed, { inStock = true } = {}) {
  const rng = random(seed, 'large');
  const sometimes = (value, chance = 0.25) => (rng.next() < chance ? value : {});
  const source = (i) => ({
    unitCost: i === 1 && seed % 2 ? 0 : 1 + 0.2 * rng.next(),
    ...(i === 1 && { max: 20 }),
    ...(i > 1 && { ...sometimes({ max: 30 }), ...sometimes({ min: 5 }) }),
    ...(i > 1 && sometimes({ budget: 1500 })),
  });
  const sink = (j) => ({
    ...(j % 4 ? { fillRate: j === 1 ? 1 : 0.9 } : { revenue: 3, cap: 500 }),
    ...sometimes({ shortageCost: 2 * rng.next() }),
    ...(inStock && j % 4 && sometimes({ inStockRate: 0.95 })),
  });
  const problem = network({
    sources: Object.fromEntries(range(7).map((i) => [`s${i}`, source(i)])),
    sinks: Object.fromEntries(range(SINKS).map((j) => [`d${j}`, sink(j)])),
    links: range(7 * SINKS)
      .filter((l) => l < SINKS || l % 11 !== 0)
      .map((l) => ({
        from: `s${Math.floor(l / SINKS)}`,
        to: `d${l % SINKS}`,
        unitCost: seed % 3 ? rng.next() : Math.floor(2 * rng.next()),
      })),
  });
  const outcome = () => range(SINKS).map(() => (rng.next() < 0.1 ? 0 : 30 * rng.next()));
  return { problem, rng, draw: (count) => equally(problem.columns, range(count).map(outcome)) };
}

const meanExcess = ({ excess }, i) => excess.reduce((sum, row) => sum + row[i], 0) / excess.length;

describe('the plan of a large network', () => {
  test.each(range(6))('is the optimum of the extensive form, seed %i', (seed) => {
    const { problem, draw } = awkward(seed);
    const count = [1, 5, 30][seed % 3];
    const groups = range(count).map(() => ({ scenarios: draw(30 / count), periods: 100 / count }));
    let rounds = 0;
    const onProgress = () => rounds++;
    const plan = planHorizon(problem, groups, { ...context, tolerance: 1e-7, onProgress });
    const best = optimum(problem, groups, { ...exact, relax: 'everything' });
    expect(plan.feasible).toBe(true);
    expect(relative(plan.cost, best)).toBeLessThan(1e-5);
    for (const i of plan.prices.keys()) expect(meanExcess(plan, i)).toBeLessThan(1e-4);
    expect(rounds).toBeLessThan(80);
  });

  test('has prices at which the priced cost is the same, by duality', () => {
    const { problem, draw } = transport(6, SINKS);
    const scenarios = draw(30);
    const plan = planHorizon(problem, [{ scenarios, periods: 100 }], context);
    const priced = optimum(problem, [{ scenarios, periods: 1 }], { ...exact, prices: plan.prices });
    expect(relative(100 * priced, plan.cost)).toBeLessThan(1e-4);
  });

  test('gives a target of 100% the least price that meets it', () => {
    const names = range(30).map((j) => `d${j}`);
    const sinks = Object.fromEntries(names.map((name) => [name, { fillRate: 1 }]));
    const problem = network({ sources: { s: { unitCost: 1 } }, sinks });
    const scenarios = equally(
      names,
      range(80).map((s) => names.map(() => 1 + s / 10)),
    );
    const { prices } = planHorizon(problem, [{ scenarios, periods: 100 }], context);
    // The last unit is used in one scenario of 80.
    for (const price of prices) expect(relative(price, 80)).toBeLessThan(0.02);
  });

  test('names the targets that are out of reach, and keeps the hard limits', () => {
    const { problem, draw } = transport(4, SINKS, { sink: (j) => (j === 3 ? { cap: 100 } : {}) });
    const plan = planHorizon(problem, [{ scenarios: draw(50), periods: 100 }], context);
    const cap = problem.constraints.findIndex(({ name }) => name === 'cap:d3');
    expect(plan.conflict).toEqual(['fillRate:d3', 'cap:d3']);
    expect(Math.abs(plan.excess[0][cap])).toBeLessThan(0.01);
    expect(Math.max(...plan.prices)).toBeLessThan(20);
  });

  test('does not depend on the units', () => {
    const [plain, other] = [{}, { money: 1e-3, quantity: 1e5 }].map((units) => {
      const { problem, draw } = transport(6, SINKS, units);
      return planHorizon(problem, [{ scenarios: draw(30), periods: 100 }], context);
    });
    plain.prices.forEach((price, i) =>
      expect(relative(other.prices[i] * 1e8, price)).toBeLessThan(1e-6),
    );
  });
});

describe('the commitment of a large network', () => {
  test.each(range(6))('is the optimum of the extensive form, seed %i', (seed) => {
    const { problem, draw, rng } = awkward(seed, { inStock: false });
    const [scenarios, prices] = [draw(10), problem.constraints.map(() => 4 * rng.next())];
    const remaining = prices.map(() => Infinity);
    const search = scenarioSolver(problem, context);
    const { commitment } = search.commit(scenarios, prices, { tolerance: 1e-6, remaining });
    const best = optimum(problem, [{ scenarios, periods: 1 }], { ...exact, prices });
    expect(pricedCost(problem, scenarios, prices, commitment, context)).toBeCloseTo(best, 2);
  });

  test('does not depend on earlier calls', () => {
    const { problem, draw, prices } = transport(6, SINKS);
    const [used, fresh] = range(2).map(() => scenarioSolver(problem, context));
    used.commit(draw(10), prices());
    const task = [draw(10), prices()];
    expect(used.commit(...task)).toEqual(fresh.commit(...task));
  });
});
