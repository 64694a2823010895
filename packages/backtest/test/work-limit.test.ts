import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { backtest, bestFixed } from '@recourse/backtest';
import { linear, network } from '@recourse/two-stage-model';

const range = (count) => [...Array(count).keys()];
const named = (prefix, count, value) =>
  Object.fromEntries(range(count).map((k) => [prefix + k, value]));

function example(sources, source, count) {
  const rng = random(1);
  const problem = network({
    sources: named('s', sources, { unitCost: 1, ...source }),
    sinks: named('d', 10, { fillRate: 0.9 }),
  });
  return [problem, range(count).map(() => ({ values: range(10).map(() => 20 * rng.next()) }))];
}

test('the best of many levels is the least one that meets the targets', () => {
  const levels = range(26).map((k) => 7 * k);
  const [free] = bestFixed(...example(1, {}, 30)).commitment;
  const { commitment, relaxed } = bestFixed(...example(1, { levels }, 30));
  expect([commitment, relaxed]).toEqual([[levels.find((level) => level >= free)], false]);
});

test('too many discrete commitments to try give a bound that says so', () => {
  const levels = [0, 15, 30];
  const bound = bestFixed(...example(5, { levels }, 120));
  expect(bound.relaxed).toBe(true);
  // Five sources at one cost can only commit a multiple of 15 between them.
  const best = bestFixed(...example(1, { levels: range(11).map((k) => 15 * k) }, 120));
  expect(bound.objective).toBeLessThan(best.objective);
  expect(bound.objective).toBeGreaterThan(best.objective - 15 * 120);
});

test('the starting plan and the comparisons report their rounds', () => {
  const events = [];
  backtest(...example(5, {}, 90), {
    policy: 'dal',
    history: 45,
    onProgress: () => events.push('round'),
    onPeriod: () => events.push('period'),
  });
  expect([events[0], events.at(-1)]).toEqual(['round', 'round']);
});

test('a linear model in whole batches gets the fewest that meet its target', () => {
  const rng = random(2);
  const rows = range(40).map(() => ({ values: [50 + 100 * rng.next()] }));
  const batches = (sizes, count) =>
    linear({
      firstStage: {
        variables: named('b', sizes.length, { objective: 1, max: count, integer: true }),
      },
      secondStage: {
        variables: { sold: { max: 'demand' } },
        constraints: {
          made: {
            terms: { sold: 1, ...Object.fromEntries(sizes.map((x, k) => [`b${k}`, -x])) },
            max: 0,
          },
        },
      },
      longTerm: { service: { terms: { sold: 1 }, min: { column: 'demand', times: 0.9 } } },
    });
  const total = (most) => rows.reduce((sum, { values }) => sum + Math.min(most, values[0]), 0);
  const least = range(100).find((count) => total(3 * count) >= 0.9 * total(Infinity));
  expect(bestFixed(batches([3], 100), rows)).toMatchObject({
    commitment: [least],
    objective: 40 * least,
  });
});
