import type { Vector } from '@recourse/core-learners';
import { InputError } from '../problem/errors.js';
import { gammaQuantile, normalQuantile } from './special.js';
import { indexAt, normalise, orderOf } from './weights.js';

/** One column's distribution, as its quantile function on the open interval (0, 1). */
export type Marginal = (p: number) => number;

export function constant(value: number): Marginal {
  check('constant', 'value', value);
  return () => value;
}

export function uniform(min: number, max: number): Marginal {
  check('uniform', 'min', min);
  check('uniform', 'max', max, min);
  return (p) => min + p * (max - min);
}

export function normal(mean: number, sd: number): Marginal {
  check('normal', 'mean', mean);
  check('normal', 'sd', sd, 0);
  return (p) => mean + sd * normalQuantile(p);
}

/** exp(N(mu, sigma²)): the parameters are those of the logarithm. */
export function lognormal(mu: number, sigma: number): Marginal {
  check('lognormal', 'mu', mu);
  check('lognormal', 'sigma', sigma, 0);
  return (p) => Math.exp(mu + sigma * normalQuantile(p));
}

/** By its mean, which is one over the rate. */
export function exponential(mean: number): Marginal {
  check('exponential', 'mean', mean, 0);
  return (p) => -mean * Math.log1p(-p);
}

/** Its mean is shape · scale. */
export function gamma(shape: number, scale: number): Marginal {
  check('gamma', 'shape', shape, 0);
  check('gamma', 'scale', scale, 0);
  if (shape === 0) return constant(0);
  const quantile = gammaQuantile(shape);
  return (p) => scale * quantile(p);
}

export function poisson(mean: number): Marginal {
  check('poisson', 'mean', mean, 0);
  const sd = Math.sqrt(mean);
  if (mean > 1e6) {
    // The Cornish–Fisher expansion, where a table would be long.
    return (p) => {
      const z = normalQuantile(p);
      return Math.round(mean + sd * z + (z * z - 1) / 6);
    };
  }
  // P(k) = P(k − 1) · mean / k. Nine standard deviations out, the masses are lost in rounding.
  const first = Math.max(0, Math.floor(mean - 9 * sd));
  const masses = [1];
  for (let k = first + 1; k < mean + 9 * sd + 20; k++)
    masses.push((masses[k - first - 1] * mean) / k);
  const index = indexAt(normalise(masses.length, masses));
  return (p) => first + index(p);
}

/** 1 with this probability, and otherwise 0. */
export function bernoulli(probability: number): Marginal {
  check('bernoulli', 'probability', probability, 0, 1);
  return (p) => (p > 1 - probability ? 1 : 0);
}

/** One of the values, in proportion to its weight. Default: equal weights. */
export function discrete(values: Vector, weights?: Vector): Marginal {
  for (const value of values) check('discrete', 'each value', value);
  const shares = normalise(values.length, weights);
  const order = orderOf(values);
  const rising = order.map((i) => values[i]);
  const index = indexAt(order.map((i) => shares[i]));
  return (p) => rising[index(p)];
}

/** max(floor, X): what falls below the floor is moved up to it, not drawn again. */
export function atLeast(floor: number, marginal: Marginal): Marginal {
  check('atLeast', 'floor', floor);
  return (p) => Math.max(floor, marginal(p));
}

function check(family: string, name: string, value: number, min = -Infinity, max = Infinity): void {
  if (Number.isFinite(value) && value >= min && value <= max) return;
  const range =
    (min > -Infinity ? `, at least ${min}` : '') + (max < Infinity ? ` and at most ${max}` : '');
  throw new InputError(`${family}: ${name} must be a finite number${range}, but is ${value}.`);
}
