import { sum } from '@recourse/two-stage-model/internal';
import type { Estimate } from '../experiments/types.js';

export const mean = (values: readonly number[]): number => sum(values) / values.length;

/** The mean of two or more replications, with Student's 95% interval. */
export function estimate(values: readonly number[]): Estimate {
  const centre = mean(values);
  const freedom = values.length - 1;
  const variance = mean(values.map((x) => (x - centre) ** 2)) / freedom;
  return { mean: centre, margin: student(freedom) * Math.sqrt(variance) };
}

const FEW_DEGREES = [12.706, 4.303, 3.182, 2.776, 2.571];

/** The 97.5% point: from the table, and then by Fisher's expansion, which is right to 0.002. */
const student = (freedom: number): number =>
  FEW_DEGREES[freedom - 1] ?? 1.96 + (2.372 + (2.823 + 2.556 / freedom) / freedom) / freedom;

/** The p of y ≈ a·xᵖ, by least squares on the logarithms. None unless two points are positive. */
export function exponent(points: readonly { x: number; y: number }[]): number | null {
  const positive = points.filter(({ x, y }) => x > 0 && y > 0);
  const xs = positive.map(({ x }) => Math.log(x));
  if (new Set(xs).size < 2) return null;
  const centred = xs.map((x) => x - mean(xs));
  const covariance = mean(centred.map((x, k) => x * Math.log(positive[k].y)));
  return covariance / mean(centred.map((x) => x * x));
}
