// Counts, sold-out rows, paths, and state from the first release.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { seasonalForecast } from '@recourse/forecast';
import { normal, poisson } from '@recourse/two-stage-model';
import { countChances, countLoss } from '../src/column/counts.js';
import { learnt, meanOf, offBy } from './learnt.js';
import { day, weekly } from './tables.js';

const drawn = (marginal, t) => marginal(random(2, t).next());

test.each([0.1, 3])('Poisson demand of %d gets its own quantiles', (mean) => {
  const { quantile } = learnt(400, (t) => ({ values: [drawn(poisson(mean), t)] }));
  expect([0.5, 0.98].map((p) => quantile(p))).toEqual([0.5, 0.98].map(poisson(mean)));
});

test.each([1, 1.5, 20])('a count’s loss is −log of its chance, at a dispersion of %d', (spread) => {
  for (const count of [1, 2, 5]) {
    const ratio = countChances(count, spread)[count] / countChances(0.7, spread)[count];
    expect(Math.abs(countLoss(count, 0.7, spread) - Math.log(ratio))).toBeLessThan(0.08);
  }
});

test('a slow mover that takes off is followed, though its sales are lumpy', () => {
  const means = Array.from({ length: 20 }, (_, seed) => {
    // One sale in 70 rows. Then half of the rows sell, 8 units on average.
    const rng = random(seed);
    const sold = () => (rng.next() < 0.5 ? 0 : Math.ceil(-7.5 * Math.log(1 - rng.next())));
    const rowAt = (t) => ({ values: [t < 70 ? Number(t === 10) : sold()] });
    return meanOf(learnt(110, rowAt, { season: 1 }).predict());
  });
  expect(offBy(means.reduce((a, b) => a + b) / means.length, 4)).toBeLessThan(0.25);
});

test.each([0, 3, 99.5])('a constant %d is forecast exactly', (value) => {
  const { predict, paths } = learnt(5, () => ({ values: [value] }));
  expect(new Set([...predict().outcomes.flat(), ...paths([{}, {}], 9, random(1)).values])).toEqual(
    new Set([value]),
  );
});

test.each([
  [normal(100, 20), 95, 100],
  [poisson(10), 9, 10],
])(
  'with most periods sold out, the mean errs upwards, and not far (%#)',
  (marginal, shelf, mean) => {
    const { predict } = learnt(300, (t) => {
      const demand = drawn(marginal, t);
      return { values: [Math.min(demand, shelf)], soldOut: [demand >= shelf] };
    });
    expect(meanOf(predict()) / mean).toBeGreaterThan(0.98);
    expect(meanOf(predict()) / mean).toBeLessThan(1.25);
  },
);

test('an item that was never offered, or that seemed to stop, is tried', () => {
  const empty = { values: [0], soldOut: [true] };
  expect(learnt(5, () => empty).quantile(0.5)).toBe(1);
  const rowAt = (t) =>
    t < 60 ? { values: [drawn(normal(100, 10), t)] } : t < 64 ? { values: [0] } : empty;
  expect(learnt(64, rowAt).quantile(0.5)).toBeLessThan(2);
  expect(learnt(67, rowAt).quantile(0.5)).toBeGreaterThan(5);
});

test('one value near the old level ends a gap in supply', () => {
  const rowAt = (t) => ({ values: [drawn(normal(100, 10), t) * (t >= 60 && t < 66 ? 0.05 : 1)] });
  expect(offBy(learnt(67, rowAt, { season: 1 }).quantile(0.5), 100)).toBeLessThan(0.25);
});

/** The variance of four periods' sum, over that of one period. */
function varianceRatio({ paths }) {
  const { values } = paths([{}, {}, {}, {}], 2000, random(1));
  const variance = (periods) => {
    const sums = Array.from({ length: 2000 }, (_, p) =>
      values.subarray(4 * p, 4 * p + periods).reduce((a, b) => a + b),
    );
    const mean = sums.reduce((a, b) => a + b) / 2000;
    return sums.reduce((sum, x) => sum + (x - mean) ** 2, 0);
  };
  return variance(4) / variance(1);
}

test('errors persist over a path as they do in the rows', () => {
  // Independent draws give 4. A random walk gives 1² + 2² + 3² + 4².
  expect(
    offBy(varianceRatio(learnt(400, (t) => ({ values: [drawn(poisson(5), t)] }))), 4),
  ).toBeLessThan(0.2);
  let level = 1000;
  expect(
    offBy(
      varianceRatio(learnt(400, (t) => ({ values: [(level += drawn(normal(0, 10), t))] }))),
      30,
    ),
  ).toBeLessThan(0.4);
});

test('paths of counts are whole, keep their mean, and move together', () => {
  const { paths, predict } = learnt(150, (t) => ({ values: [0, 0].fill(drawn(poisson(4), t)) }));
  const { values } = paths([{}, {}], 500, random(1));
  expect(values.every(Number.isInteger)).toBe(true);
  expect(offBy(values.reduce((a, b) => a + b) / 2000, meanOf(predict()))).toBeLessThan(0.1);
  const apart = values.reduce(
    (sum, value, i) => sum + (i % 2 ? Math.abs(value - values[i - 1]) : 0),
    0,
  );
  expect(apart / 1000).toBeLessThan(0.5);
});

test("the first release's state keeps its level, its week and its spread", () => {
  const forecast = seasonalForecast();
  expect(forecast.name).toBe('seasonal(auto, 60)');
  const saved = readFileSync('packages/forecast/test/fixtures/version-1.json', 'utf8');
  let state = forecast.upgrade(JSON.parse(saved));
  for (let t = 90; t < 97; t++) {
    const prediction = forecast.predict(state, day(t));
    expect(offBy(meanOf(prediction), weekly(t))).toBeLessThan(0.06);
    expect(offBy(prediction.outcomes[0][0], weekly(t))).toBeLessThan(0.2);
    expect(offBy(meanOf(prediction, 1), 4)).toBeLessThan(0.3);
    expect(meanOf(prediction, 2)).toBe(0);
    state = forecast.update(state, { date: day(t), values: [weekly(t), 4, 0] });
  }
});
