import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { highs, simplex } from '@recourse/lp-adapters';
import { extensiveForm, linear, network } from '@recourse/two-stage-model';
import { planHorizon, scenarioSolver } from '@recourse/two-stage-model';
import { equally, pricedCost, range } from './fixtures.js';

const context = { horizon: 10, solver: simplex() };
const reference = await highs();
const SEEDS = range(20);

const named = (prefix, count, make) =>
  Object.fromEntries(range(count).map((k) => [`${prefix}${k}`, make(k)]));

/** Small whole numbers, so that ties and degenerate vertices are common. */
function dice(seed) {
  const rng = random(seed);
  const roll = (sides) => Math.floor(rng.next() * sides);
  return { roll, sometimes: (value) => (roll(3) === 0 ? value : {}) };
}

function someNetwork({ roll, sometimes }) {
  const [sources, sinks] = [1 + roll(4), 1 + roll(6)];
  return network({
    sources: named('s', sources, () => ({
      unitCost: roll(3),
      ...sometimes({ max: 5 + roll(20) }),
      ...sometimes({ budget: 50 + roll(100) }),
    })),
    sinks: named('d', sinks, () => ({
      fillRate: (5 + roll(5)) / 10,
      ...sometimes({ revenue: roll(5) }),
      ...sometimes({ shortageCost: roll(3) }),
      ...sometimes({ cap: 35 + roll(30) }),
    })),
    links: range(sinks).flatMap((j) =>
      range(sources)
        .filter((i) => i === j % sources || j === i % sinks || roll(3) > 0)
        .map((i) => ({ from: `s${i}`, to: `d${j}`, unitCost: roll(3) / 10 })),
    ),
  });
}

/** It may lack complete recourse, and any of its numbers may come from the outcome. */
function someLinear({ roll, sometimes }) {
  const [first, second] = [1 + roll(3), 2 + roll(3)];
  const amount = () => (roll(8) === 0 ? { column: 'a', times: 0.2 } : roll(6) - 2 || 1);
  const terms = () => ({ ...named('c', first, amount), ...named('x', second, amount) });
  return linear({
    firstStage: {
      variables: named('c', first, () => ({
        objective: roll(5),
        max: 30,
        ...sometimes({ min: -5 }),
      })),
      constraints: { room: { terms: named('c', first, () => 1), max: 25 } },
    },
    secondStage: {
      variables: named('x', second, () => ({ objective: amount(), max: roll(2) ? 'b' : 12 })),
      constraints: named('r', 1 + roll(3), () => ({
        terms: terms(),
        [['min', 'max', 'max', 'equal'][roll(4)]]: roll(2) ? 'a' : roll(20),
      })),
    },
    longTerm: named('l', 2, () => ({ terms: terms(), [roll(2) ? 'min' : 'max']: 'b' })),
  });
}

function whole(problem, groups, prices) {
  const { program, offset } = extensiveForm(problem, groups, { horizon: 10, prices });
  const model = reference.load(program);
  const result = { status: model.solve(), value: model.objective + offset };
  model.dispose();
  return result;
}

describe.each([
  ['network', someNetwork],
  ['linear model', someLinear],
])('a generated %s agrees with its extensive form', (_, generate) => {
  function instance(seed) {
    const { roll, sometimes } = dice(seed);
    const problem = generate({ roll, sometimes });
    const outcome = () => problem.columns.map(() => roll(1000) / 100);
    return { roll, problem, draw: (count) => equally(problem.columns, range(count).map(outcome)) };
  }

  test.each(SEEDS)('in its commitment, seed %i', (seed) => {
    const { roll, problem, draw } = instance(seed);
    const scenarios = draw(12);
    const prices = problem.constraints.map(() => roll(6));
    const remaining = prices.map(() => Infinity);
    const found = scenarioSolver(problem, context).commit(scenarios, prices, {
      tolerance: 1e-6,
      remaining,
    });
    const { status, value } = whole(problem, [{ scenarios, periods: 1 }], prices);
    expect(found.status).toBe(status);
    if (status !== 'optimal') return;
    expect(pricedCost(problem, scenarios, prices, found.commitment, context)).toBeCloseTo(value, 3);
  });

  test.each(SEEDS)('in its plan, seed %i', (seed) => {
    const { problem, draw } = instance(seed);
    const groups = range(260).map(() => ({ scenarios: draw(1), periods: 10 / 260 }));
    const { status, value } = whole(problem, groups);
    const free = whole(
      problem,
      groups,
      problem.constraints.map(() => 0),
    );
    const plan = () => planHorizon(problem, groups, { ...context, tolerance: 1e-8 });
    if (free.status === 'infeasible') return expect(plan).toThrow(/No commitment leaves/);
    const { feasible, cost } = plan();
    expect(feasible).toBe(status === 'optimal');
    if (feasible) expect(cost).toBeCloseTo(value, 4);
  });
});
