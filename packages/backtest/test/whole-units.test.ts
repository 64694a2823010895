import { backtest } from '@recourse/backtest';
import { random } from '@recourse/core-learners';
import { network, type NetworkSpec } from '@recourse/two-stage-model';

const draws = random(1, 'whole');
const rows = Array.from({ length: 120 }, () => ({
  values: [9, 5].map((most) => 3 + Math.floor(most * draws.next())),
}));
const sinks = { north: { fillRate: 0.9 }, south: { fillRate: 0.8, cap: 450.5 } };

const sources: NetworkSpec['sources'][] = [
  { oven: { unitCost: 1, min: 0.5 } },
  { oven: { unitCost: 1, max: 7.5 }, van: { unitCost: 2, budget: 700.5 } },
  { oven: { unitCost: 1, leadTime: 1, shelfLife: 2 } },
];

test.each(
  sources.flatMap((each) => (['ial', 'dal'] as const).map((policy) => [policy, each] as const)),
)('%s keeps %j whole on the plain simplex, and near its targets', (policy, sources) => {
  const amounts: number[] = [];
  const { constraints } = backtest(network({ sources, sinks, wholeUnits: true }), rows, {
    ...{ policy, history: 20, compare: false },
    onPeriod: ({ commitment, response }) => void amounts.push(...commitment, ...response),
  });
  expect(amounts.filter((x) => !Number.isInteger(x))).toEqual([]);
  for (const { form, target, achieved, met } of constraints) {
    expect(form === 'share' ? achieved > target - 0.02 : met).toBe(true);
  }
});
