import { expect, test } from '@jest/globals';
import { backtest } from '@recourse/backtest';
import { random } from '@recourse/core-learners';
import { highs } from '@recourse/lp-adapters';
import { drawRows, extensiveForm, network, scenarios } from '@recourse/two-stage-model';
import { worstShortfall } from './tables.js';

const horizon = 4000;
const draws = random(1, 'network');
const sources = ['p', 'q', 'r'];
const sinks = ['a', 'b', 'c', 'd', 'e', 'f'];
const problem = network({
  sources: Object.fromEntries(sources.map((name) => [name, { unitCost: 1 + 0.4 * draws.next() }])),
  sinks: Object.fromEntries(sinks.map((name, j) => [name, { fillRate: [0.98, 0.95, 0.9][j % 3] }])),
  links: sources.flatMap((from) => sinks.map((to) => ({ from, to, unitCost: draws.next() }))),
});
// A finite distribution, so that the optimum is exact: one LP over all of its scenarios.
const truth = scenarios(
  Array.from({ length: 40 }, () =>
    Object.fromEntries(sinks.map((name, j) => [name, (5 + 8 * j) * (0.3 + 1.4 * draws.next())])),
  ),
);

test.each([
  ['ial', 0.015, { predictions: truth }],
  ['dal', 0.04, {}],
])(
  'on three sources with link costs, the regret of %s is at most %d',
  async (policy, limit, options) => {
    const { program, offset } = extensiveForm(problem, [{ scenarios: truth, periods: horizon }], {
      horizon,
    });
    const lp = (await highs()).load(program);
    expect(lp.solve()).toBe('optimal');
    const rows = [...drawRows(truth, problem.columns, horizon, random(2))];
    const result = backtest(problem, rows, { policy, compare: false, ...options });
    expect(result.objective / (lp.objective + offset) - 1).toBeLessThanOrEqual(limit);
    expect(worstShortfall(result)).toBeLessThanOrEqual(0.0025);
    lp.dispose();
  },
);
