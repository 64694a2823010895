import { describe, expect, test } from '@jest/globals';
import { corrupt, inaccuracy, lowerBoundInstance, misforecast } from '@recourse/bench';
import { fixedPrices, random } from '@recourse/core-learners';
import { dal } from '@recourse/dal';
import { blocks, distributionAt, independent, InputError } from '@recourse/two-stage-model';
import { normal, scenarios, uniform } from '@recourse/two-stage-model';
import { wasserstein } from '../src/adversaries/wasserstein.js';
import { runPolicy } from '../src/regret/score.js';

describe('corrupt', () => {
  const rows = Array.from({ length: 100 }, () => ({ values: [4, 6] }));
  const altered = (sources) =>
    sources.flatMap((row, t) => ((row.values ?? row([1]).values)[0] === 4 ? [] : [t]));

  test.each(['random', 'burst', 'aimed'])('%s alters exactly W outcomes', (adversary) => {
    for (const count of [0, 1, 37, 100]) {
      expect(altered(corrupt(rows, { adversary, count }))).toHaveLength(count);
    }
    expect(altered(rows)).toEqual([]);
  });

  test('a burst is one stretch in the middle, and the seed decides a scatter', () => {
    expect(altered(corrupt(rows, { adversary: 'burst', count: 4 }))).toEqual([48, 49, 50, 51]);
    const scatter = (seed) => altered(corrupt(rows, { adversary: 'random', count: 9, seed }));
    expect(scatter(1)).toEqual(scatter(1));
    expect(scatter(1)).not.toEqual(scatter(2));
  });

  test('the aimed adversary raises demand against a low commitment, and cuts it against a high one', () => {
    const sources = corrupt(rows, { adversary: 'aimed', count: 100, factor: 4 });
    const met = [10, 20, 5].map((commitment, t) => sources[t]([commitment]).values[0]);
    expect(met).toEqual([16, 1, 16]);
  });

  test.each([{ count: 101 }, { count: 1.5 }, { factor: 0 }, { adversary: 'sly' }])(
    'refuses %j',
    (change) => {
      expect(() => corrupt(rows, { adversary: 'burst', count: 1, ...change })).toThrow(InputError);
    },
  );
});

describe('the Wasserstein distance', () => {
  test('in one dimension is the area between the distribution functions', () => {
    const draws = random(1, 'sets');
    const someSet = () => {
      const points = Array.from({ length: 1 + Math.floor(12 * draws.next()) }, () => draws.next());
      return scenarios(
        points.map((x) => ({ x: Math.round(20 * x) })),
        points.map(() => draws.next()),
      );
    };
    const upTo = (set, x) => set.weights.reduce((p, w, s) => p + w * (set.outcomes[s][0] <= x), 0);
    for (let trial = 0; trial < 100; trial++) {
      const [a, b] = [someSet(), someSet()];
      let area = 0;
      for (let x = 0; x < 20; x++) area += Math.abs(upTo(a, x) - upTo(b, x));
      expect(wasserstein(a, b)).toBeCloseTo(area, 7);
    }
  });

  test('takes the most different column, matched by name', () => {
    expect(wasserstein(scenarios([{ a: 1, b: 10 }]), scenarios([{ b: 13, a: 2 }]))).toBe(3);
  });

  test.each([
    [{}, 0],
    [{ bias: 0.2 }, 0.2 * (5 * 10 + 5 * 30)],
    [{ spread: 0 }, 10 * 2],
    [{ lag: 2 }, 2 * 20],
  ])('of a forecast with error %j sums to %d', (error, expected) => {
    const truth = blocks(10, [
      independent({ x: uniform(6, 14) }),
      independent({ x: uniform(26, 34) }),
    ]);
    const found = inaccuracy(truth, misforecast(truth, error), 10, { scenarios: 20 });
    expect(found).toBeCloseTo(expected, 6);
  });
});

describe('misforecast', () => {
  test('gives periods that share a distribution one prediction, and keeps demand from going negative', () => {
    const wrong = misforecast(scenarios([{ x: 1 }, { x: 9 }]), { spread: 2 });
    expect(distributionAt(wrong, 1)).toBe(distributionAt(wrong, 2));
    expect(distributionAt(wrong, 1).outcomes).toEqual([[0], [13]]);
  });

  test.each([{ bias: -2 }, { spread: NaN }, { lag: 0.5 }])('refuses %j', (error) => {
    expect(() => misforecast(independent({ x: normal(0, 1) }), error)).toThrow(InputError);
  });
});

describe.each(['predictions', 'corruptions'])('the lower bound for %s', (kind) => {
  const horizon = 400;
  const { problem, expected, futures, floor } = lowerBoundInstance(kind, { horizon, size: 40 });

  test('strays from what was expected by its size', () => {
    for (const { rows } of futures) {
      const truth = (period) => scenarios([{ reward: rows[period - 1].values[0] }]);
      expect(inaccuracy(truth, expected, horizon)).toBeCloseTo(40, 9);
      const changed = rows.filter(({ values }) => values[0] !== 1);
      expect(changed).toHaveLength(kind === 'corruptions' ? 40 : 200);
    }
  });

  test.each([
    ['debt', 'debt'],
    ['hedge', 'hedge'],
    ['spending at once', fixedPrices([0])],
    ['waiting', fixedPrices([1])],
  ])('holds against %s', (_, prices) => {
    const regrets = futures.map(
      ({ rows, optimum }) => optimum - runPolicy(dal(problem, { horizon, prices }), rows).objective,
    );
    expect(Math.max(...regrets)).toBeGreaterThanOrEqual(floor - 1e-9);
  });
});
