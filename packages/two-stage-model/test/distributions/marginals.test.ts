import { expect, test } from '@jest/globals';
import {
  InputError,
  atLeast,
  bernoulli,
  constant,
  discrete,
  exponential,
  gamma,
  lognormal,
  normal,
  poisson,
  uniform,
} from '@recourse/two-stage-model';

const grid = Array.from({ length: 20_000 }, (_, i) => (i + 0.5) / 20_000);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

test.each([
  ['constant', constant(3), 3, 0],
  ['uniform', uniform(2, 8), 5, 3],
  ['normal', normal(10, 3), 10, 9],
  ['lognormal', lognormal(1, 0.3), Math.exp(1.045), Math.expm1(0.09) * Math.exp(2.09)],
  ['exponential', exponential(4), 4, 16],
  ['gamma of small shape', gamma(0.3, 2), 0.6, 1.2],
  ['gamma', gamma(7, 2), 14, 28],
  ['gamma of huge shape', gamma(1e6, 1), 1e6, 1e6],
  ['poisson at zero', poisson(0), 0, 0],
  ['poisson', poisson(0.7), 0.7, 0.7],
  ['poisson beyond underflow', poisson(5000), 5000, 5000],
  ['poisson of huge mean', poisson(1e9), 1e9, 1e9],
  ['bernoulli', bernoulli(0.2), 0.2, 0.16],
  ['discrete', discrete([4, 9, 0], [3, 0, 1]), 3, 3],
  ['clipped normal', atLeast(0, normal(0, 1)), (2 * Math.PI) ** -0.5, 0.5 - 0.5 / Math.PI],
])('%s rises, and has the moments of its closed form', (_, marginal, average, variance) => {
  const values = grid.map(marginal);
  expect(values.every((value, i) => i === 0 || value >= values[i - 1])).toBe(true);
  expect(Math.abs(mean(values) - average)).toBeLessThanOrEqual(2e-4 * Math.sqrt(variance));
  const found = mean(values.map((value) => (value - average) ** 2));
  expect(Math.abs(found - variance)).toBeLessThanOrEqual(2e-3 * variance);
});

test('quantiles match published tables', () => {
  expect(normal(0, 1)(0.975)).toBeCloseTo(1.959963985, 8);
  expect(normal(0, 1)(1e-6)).toBeCloseTo(-4.753424309, 7);
  expect(gamma(5, 2)(0.95)).toBeCloseTo(18.307038, 5); // χ² with 10 degrees of freedom
  expect([0.42, 0.43, 0.99].map(poisson(3))).toEqual([2, 3, 8]);
});

test.each([1e-9, 0.01, 0.3, 0.9, 1 - 1e-6])('gamma agrees with its special cases at %d', (p) => {
  expect(gamma(1, 3)(p) / exponential(3)(p)).toBeCloseTo(1, 7);
  expect(gamma(0.5, 2)(p) / normal(0, 1)((1 + p) / 2) ** 2).toBeCloseTo(1, 5);
});

test('gamma stays finite at the most extreme draws', () => {
  for (const shape of [1e-4, 0.02, 0.5, 3, 200, 9999]) {
    const values = [1e-12, 2 ** -33, 0.5, 1 - 2 ** -33, 1 - 1e-12].map(gamma(shape, 1));
    expect(values.every((value) => value >= 0 && value < 2 * shape + 60)).toBe(true);
  }
});

test.each([
  [() => normal(0, -1), /sd/],
  [() => uniform(2, 1), /max.*at least 2/],
  [() => poisson(NaN), /mean/],
  [() => bernoulli(20), /at most 1/],
  [() => discrete([]), /at least one/],
])('a parameter out of range is named (%#)', (make, message) => {
  expect(make).toThrow(InputError);
  expect(make).toThrow(message);
});
