import { expect, test } from '@jest/globals';
import { network } from '@recourse/two-stage-model';
import { thinned } from '../src/thinning.js';

const range = (count) => [...Array(count).keys()];
const problem = network({
  sources: Object.fromEntries(range(10).map((k) => [`s${k}`, { unitCost: 1 }])),
  sinks: Object.fromEntries(range(20).map((j) => [`d${j}`, { fillRate: 0.9 }])),
});

/** Each day has a prediction of its own, with a weekly pattern and a trend. */
const days = (count, scenarios) =>
  range(count).map((t) => {
    const outcome = problem.columns.map(() => (t % 7 === 5 ? 3 : 1) * (100 + t));
    const [outcomes, weights] = [outcome, 1 / scenarios].map((x) => Array(scenarios).fill(x));
    return { scenarios: { columns: problem.columns, outcomes, weights }, periods: 1 };
  });

const demandOf = (groups) =>
  groups.reduce((sum, { scenarios, periods }) => sum + periods * scenarios.outcomes[0][0], 0);

test('a small plan keeps every prediction', () => {
  const groups = days(100, 20);
  expect(thinned(problem, groups).groups).toBe(groups);
});

test('a large plan keeps the periods and the demand, though its stretches are whole weeks', () => {
  const all = days(700, 20);
  const { groups, places } = thinned(problem, all);
  expect(groups.map(({ periods }) => periods)).toEqual(Array(100).fill(7));
  expect(places).toEqual(range(700).map((t) => Math.floor(t / 7)));
  expect(demandOf(groups) / demandOf(all)).toBeCloseTo(1, 1);
});
