// Bayesian linear regression, one row at a time, that switches off the features which do not help.
import type { Vector } from '@recourse/two-stage-model';
import { mapNumbers, zeros } from '../lists.js';

/** A symmetric or triangular matrix is kept as its lower half: row i has i + 1 numbers. */
type Triangle = readonly Vector[];

export interface Regression {
  /** Σ w·x·xᵀ and Σ w·x·y over the rows seen, in which w is one over a row's variance. */
  readonly gram: Triangle;
  readonly moments: Vector;
  /** For each feature, the share of its widest prior variance that the evidence allows it. */
  readonly relevance: Vector;
  readonly coefficients: Vector;
  /** L⁻¹, where L·Lᵀ is the coefficients' precision. */
  readonly root: Triangle;
}

export interface Observation {
  readonly x: Vector;
  readonly y: number;
  readonly weight: number;
}

export const noRegression: Regression = {
  gram: [],
  moments: [],
  relevance: [],
  coefficients: [],
  root: [],
};

/** The chance that a feature matters, before any row is seen. */
const PRIOR_CHANCE = 0.3;
/** Old rows fade over some 1,000 rows, which is slow enough to keep last year's holidays. */
const MEMORY = 0.999;

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** xᵀ·Σ·x: how unsure the coefficients leave the prediction at x. */
export function doubtAt({ root }: Regression, x: Vector): number {
  let sum = 0;
  for (let i = 0; i < root.length; i++) sum += dot(root[i], x) ** 2;
  return sum;
}

/** `widths` are the coefficients' prior deviations if they matter, and may name new features. */
export function regress(
  before: Regression,
  observations: readonly Observation[],
  widths: Vector,
): Regression {
  const size = widths.length;
  const moments = zeros(size);
  const gram = new Array<number[]>(size);
  for (let i = 0; i < size; i++) {
    const row = (gram[i] = zeros(i + 1));
    if (i >= before.gram.length) continue;
    moments[i] = MEMORY * before.moments[i];
    for (let k = 0, old = before.gram[i]; k <= i; k++) row[k] = MEMORY * old[k];
  }
  for (const { x, y, weight } of observations) {
    for (let i = 0; i < gram.length; i++) {
      const scaled = weight * x[i];
      if (scaled === 0) continue;
      moments[i] += scaled * y;
      for (let k = 0, row = gram[i]; k <= i; k++) row[k] += scaled * x[k];
    }
  }
  // In units of its prior deviation, each coefficient has a standard normal prior.
  const shares = mapNumbers(widths, (_, i) => before.relevance[i] ?? PRIOR_CHANCE);
  const units = mapNumbers(widths, (width, i) => width * Math.sqrt(shares[i]));
  const root = inverseRoot(gram, units);
  const coefficients = zeros(size);
  const variances = zeros(size);
  for (const row of root) {
    const along = dot(row, moments);
    for (let k = 0; k < row.length; k++) {
      coefficients[k] += row[k] * along;
      variances[k] += row[k] * row[k];
    }
  }
  const relevance = mapNumbers(units, (unit, i) =>
    unit > 0 ? relevanceOf(coefficients[i] / unit, variances[i] / unit ** 2, shares[i]) : shares[i],
  );
  return { gram, moments, relevance, coefficients, root };
}

/** L⁻¹·U, where U is the diagonal of `units` and L·Lᵀ = I + U·gram·U, by Cholesky's method. */
function inverseRoot(gram: Triangle, units: Vector): Triangle {
  const lower = new Array<number[]>(gram.length);
  const inverse = new Array<number[]>(gram.length);
  for (let i = 0; i < gram.length; i++) {
    const row = (lower[i] = gram[i].slice());
    for (let k = 0; k <= i; k++) {
      let rest = row[k] * units[i] * units[k];
      for (let m = 0, other = lower[k]; m < k; m++) rest -= row[m] * other[m];
      row[k] = k < i ? rest / lower[k][k] : Math.sqrt(1 + Math.max(0, rest));
    }
    const solved = (inverse[i] = row.slice());
    for (let k = 0; k < i; k++) {
      let sum = 0;
      for (let m = k; m < i; m++) sum -= row[m] * inverse[m][k];
      solved[k] = sum / row[i];
    }
    solved[i] = units[i] / row[i];
  }
  return inverse;
}

/**
 * A spike-and-slab prior: a coefficient is either zero or of the full width. Taking today's prior
 * out of the posterior (`mean`, `variance`) leaves what the rows alone say. With g their precision
 * in units of the full width and z their t statistic, the odds that the feature matters grow by
 * exp(z²/2 · g/(1 + g)) / √(1 + g). The result is the normal prior that shrinks as much.
 */
function relevanceOf(mean: number, variance: number, share: number): number {
  const precision = 1 / variance - 1;
  if (!(precision > 1e-9)) return PRIOR_CHANCE;
  const g = precision / share;
  const zSquared = (mean / variance) ** 2 / precision;
  const against = Math.sqrt(1 + g) * Math.exp((-zSquared * g) / (2 * (1 + g)));
  const chance = 1 / (1 + (against * (1 - PRIOR_CHANCE)) / PRIOR_CHANCE);
  return chance / (1 + g * (1 - chance));
}
