import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { gamma, poisson } from '@recourse/two-stage-model';
import { seasonalForecast } from '../src/index.js';

const COVER = 6;
const forecaster = seasonalForecast({ season: 1 });

/** The mean and the variance of the next cover, after each row. */
function coversOf(sales) {
  let state = forecaster.init(['a'], COVER);
  return sales.map((sold) => {
    state = forecaster.update(state, { values: [sold] });
    const [{ means, variances, doubt }] = forecaster.ahead(state, Array(COVER).fill({})).columns;
    const [mean, own] = [means, variances].map((each) => each.reduce((a, b) => a + b));
    return { mean, variance: own + doubt * mean * mean };
  });
}

const drawn = (length, draw, draws = random(5)) =>
  Array.from({ length }, () => draw(() => draws.next()));
const meanOf = (covers, key) => covers.reduce((sum, one) => sum + one[key], 0) / covers.length;

test.each([
  ['Poisson', (u) => poisson(20)(u()), 20, 20],
  ['gamma', (u) => gamma(2, 5)(u()), 10, 50],
  ['lumps', (u) => (u() < 0.1 ? 100 : 0), 10, 900],
])('on steady %s demand, a cover comes to its true moments', (_, draw, mean, variance) => {
  const late = coversOf(drawn(2500, draw)).slice(1000);
  expect(meanOf(late, 'mean') / (COVER * mean)).toBeCloseTo(1, 0.7);
  expect(meanOf(late, 'variance') / (COVER * variance)).toBeGreaterThan(0.9);
  expect(meanOf(late, 'variance') / (COVER * variance)).toBeLessThan(1.45);
});

const steady = drawn(120, (u) => poisson(20)(u()));

test('one sale of a thousand times the usual does not become the forecast, but a second does count', () => {
  const [once, , twice] = coversOf([...steady, 20_000, 20, 20_000]).slice(-3);
  expect(once.mean + 3 * Math.sqrt(once.variance)).toBeLessThan(3 * 20 * COVER);
  expect(twice.variance).toBeGreaterThan(1000 * once.variance);
});

test('a launch is followed within a few sales, and one lump is not taken for one', () => {
  const zeros = Array(100).fill(0);
  expect(coversOf([...zeros, ...steady.slice(0, 4)]).at(-1).mean).toBeGreaterThan(0.7 * 20 * COVER);
  expect(coversOf([...zeros, 500]).at(-1).mean).toBeLessThan(100);
});

test('after a gap, the forecast stays within what was sold before it', () => {
  const back = coversOf([...steady, ...Array(40).fill(0), ...steady.slice(0, 20)]).slice(-20);
  for (const { mean, variance } of back)
    expect(mean + 2 * Math.sqrt(variance)).toBeLessThan(2.5 * 20 * COVER);
  expect(back.at(-1).mean).toBeGreaterThan(0.7 * 20 * COVER);
});

test('an item that has not sold for over a year has stopped', () => {
  const covers = coversOf([30, 0, 0, 30, ...Array(370).fill(0)]);
  expect(covers[360].mean).toBeGreaterThan(0);
  expect(covers.at(-1)).toEqual({ mean: 0, variance: 0 });
});
