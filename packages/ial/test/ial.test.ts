import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { ial, planPredictions } from '@recourse/ial';
import {
  blocks,
  drawRows,
  independent,
  linear,
  network,
  play,
  scenarios,
  uniform,
} from '@recourse/two-stage-model';

const shop = (sink, source = {}) =>
  network({ sources: { a: { unitCost: 1, ...source } }, sinks: { x: sink } });
const demand = independent({ x: uniform(0, 100) });
const run = (problem, options, truth = options.predictions) => {
  const policy = ial(problem, options);
  const records = [...play(policy, drawRows(truth, problem.columns, options.horizon, random(1)))];
  return { ...policy.summary(), records };
};

test('commits the newsvendor quantile of the prediction', () =>
  expect(
    Math.abs(ial(shop({ revenue: 4 }), { horizon: 1, predictions: demand }).commit().a - 75),
  ).toBeLessThan(1));

test('picks the best level', () =>
  expect(
    ial(shop({ revenue: 4 }, { levels: [0, 50, 80, 120] }), {
      horizon: 1,
      predictions: demand,
    }).commit(),
  ).toEqual({ a: 80 }));

// E min(c, D) = c − c²/200 is 0.91 · 50 at c = 70, where a unit more is used 30% of the time.
test('plans the closed-form commitment and price of a fill rate', () => {
  const plan = planPredictions(shop({ fillRate: 0.91 }), {
    horizon: 50,
    predictions: demand,
    scenarios: 1000,
  });
  expect(plan.cost / 50).toBeCloseTo(70, 1);
  expect(plan.prices[0]).toBeCloseTo(1 / 0.3, 1);
});

test('solves equal predictions once, even as separate objects', () => {
  const predictions = (period) => scenarios([{ x: 10 * (period % 3) }, { x: 50 }]);
  expect(
    planPredictions(shop({ fillRate: 0.9 }), { horizon: 300, predictions }).excess,
  ).toHaveLength(3);
});

test('saves a budget for the better half of the horizon', () => {
  const problem = linear({
    sense: 'maximize',
    secondStage: { variables: { take: { objective: 'r', max: 1 } } },
    longTerm: { budget: { terms: { take: 1 }, max: 0.25 } },
  });
  const predictions = blocks(2000, [
    independent({ r: uniform(0, 1) }),
    independent({ r: uniform(1, 2) }),
  ]);
  // The best half of the second 1,000 rewards averages 1.75. Even pacing would earn 625.
  expect(run(problem, { horizon: 2000, predictions }).objective).toBeGreaterThan(0.98 * 500 * 1.75);
});

test('meets a target though its prediction is a single number, and too low', () => {
  const options = { horizon: 1000, predictions: scenarios([{ x: 30 }]) };
  expect(run(shop({ fillRate: 0.91 }), options, demand).constraints[0].met).toBe(true);
  expect(
    run(shop({ fillRate: 0.91 }), { ...options, widen: false }, demand).constraints[0].achieved,
  ).toBeLessThan(0.55);
});

test("takes a user's forecaster, which sees each row only after its period", () => {
  const yesterday = {
    name: 'yesterday',
    init: () => null,
    predict: (last) => (last === null ? undefined : scenarios([{ x: last }])),
    update: (_, { values }) => values[0],
  };
  const policy = ial(shop({ revenue: 4 }), { horizon: 3, forecaster: yesterday });
  const records = [
    ...play(
      policy,
      [7, 9, 4].map((x) => ({ values: [x] })),
    ),
  ];
  expect(records.map(({ commitment }) => commitment[0])).toEqual([0, 7, 9]);
});

test('a shared plan gives the same run', () => {
  const [problem, options] = [shop({ fillRate: 0.9 }), { horizon: 50, predictions: demand }];
  expect(run(problem, { ...options, plan: planPredictions(problem, options) })).toEqual(
    run(problem, options),
  );
});

test('refuses predictions that it cannot use', () => {
  expect(() => ial(shop({}), { horizon: 5 })).toThrow(/either predictions or a forecaster/);
  expect(() => ial(shop({}), { horizon: 5, predictions: scenarios([{ y: 1 }]) })).toThrow(/"x"/);
});
