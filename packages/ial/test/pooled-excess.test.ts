import { expect, test } from '@jest/globals';
import { network } from '@recourse/two-stage-model';
import { pooledExcess } from '../src/pooled-excess.js';

test('fill rates of one price share a planned shortage by their allowances', () => {
  const problem = network({
    sources: { pool: { unitCost: 1 } },
    sinks: { a: { fillRate: 0.9 }, b: { fillRate: 0.7 }, dear: { fillRate: 0.9 } },
  });
  const scenarios = { columns: problem.columns, outcomes: [[10, 10, 10]], weights: [1] };
  const plan = { prices: [1.5, 1.501, 3], excess: [[8, 0, -1]] };
  expect(pooledExcess(problem, plan, [{ scenarios, periods: 1 }])).toEqual([
    [2, 6, -1].map((amount) => expect.closeTo(amount)),
  ]);
});
