import { random } from '@recourse/core-learners';
import { createPolicy, network, play } from '@recourse/two-stage-model';
import { meanAbove } from '../../src/loop/censored-mean.js';

test('the mean above a point is that of the true law, though a third of the sample is censored', () => {
  const draws = random(1, 'censored');
  const exponential = (mean: number): number => -mean * Math.log(draws.next());
  const sample = Array.from({ length: 20_000 }, () => {
    const [demand, stock] = [exponential(10), exponential(20)];
    return demand < stock ? { value: demand } : { value: stock, atLeast: true as const };
  });
  // An exponential law has no memory: E[X | X ≥ x] = x + 10.
  for (const from of [0, 5, 40]) expect(meanAbove(sample, from) - from).toBeCloseTo(10, 0);
});

test.each([1, 1000])(
  'on a bell curve in units of %d, the estimated fill rate errs low, by under 3 points',
  (unit) => {
    const draws = random(1, 'bell');
    const bell = (): number =>
      Array.from({ length: 12 }, () => draws.next()).reduce((a, b) => a + b) - 6;
    const rows = Array.from({ length: 1000 }, () => ({ values: [unit * (100 + 25 * bell())] }));
    const problem = network({
      sources: { oven: { unitCost: 1 } },
      sinks: { shop: { fillRate: 0.95 } },
    });
    const [seen, hidden] = [false, true].map((salesOnly) => {
      const policy = createPolicy(problem, { horizon: rows.length, salesOnly }, () => ({
        name: 'fixed',
        commit: () => [120 * unit],
      }));
      Array.from(play(policy, rows));
      return policy.summary().constraints[0].achieved;
    });
    expect(hidden).toBeLessThan(seen);
    expect(hidden).toBeGreaterThan(seen - 0.03);
  },
);
