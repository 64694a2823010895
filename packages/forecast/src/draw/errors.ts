// The latest rows' errors as scenarios. A row's errors stay together, so columns move together.
import { normal, type Vector } from '@recourse/two-stage-model';
import { DEVIATION_PER_SPREAD } from '../column/smoothers.js';
import { evenDraw } from '../column/sold-out.js';
import type { Marginal } from '../outlook.js';

export interface Errors {
  /** For each column, its error in each scenario, in spreads. */
  readonly columns: readonly Vector[];
  readonly weights: Vector;
}

/**
 * Sixty rows end near the 98th percentile, and a high service level needs more. So there are three
 * more scenarios, each weighing part of a row: the highest row, stretched twice, and then one above
 * every row in every column, and at least `LEAST_PEAK` spreads up before it is stretched.
 */
const TAIL_WEIGHTS = [0.3, 0.1, 0.005];
const TAIL_STRETCHES = [1.5, 2.2, 3];
const LEAST_PEAK = 2;

export function errorsOf(residuals: readonly Vector[]): Errors {
  const rows = residuals.length;
  const sums = new Array<number>(rows).fill(0);
  const columns = residuals[0].map((_, j) => {
    // The level and the spread rest on more rows than these, which therefore give only the shape.
    let mean = 0;
    let size = 0;
    for (let s = 0; s < rows; s++) mean += residuals[s][j] / rows;
    for (let s = 0; s < rows; s++) size += Math.abs(residuals[s][j] - mean) / rows;
    const errors = sums.slice();
    for (let s = 0; s < rows; s++)
      sums[s] += errors[s] = size > LEAST_SHAPE ? (residuals[s][j] - mean) / size : 0;
    return errors;
  });
  const highest = sums.indexOf(Math.max(...sums));
  const [first, second, last] = TAIL_STRETCHES;
  for (const errors of columns) {
    const error = errors[highest];
    errors.push(
      Math.max(error, first * error),
      Math.max(error, second * error),
      last * Math.max(LEAST_PEAK, ...errors),
    );
  }
  const total = TAIL_WEIGHTS.reduce((sum, weight) => sum + weight, rows);
  const weights = sums.fill(1 / total);
  for (const weight of TAIL_WEIGHTS) weights.push(weight / total);
  return { columns, weights };
}

/** Errors of less than this many spreads are rounding, and have no shape. */
const LEAST_SHAPE = 1e-6;

/** The scenarios from the lowest to the highest. Ties fall in an order of the column's own. */
export function orderOf(errors: Vector, column: number): number[] {
  const luck = (s: number): number => evenDraw(s * (s + column + 1) * (column + 1));
  return errors.map((_, s) => s).sort((a, b) => errors[a] - errors[b] || luck(a) - luck(b));
}

/** The probability at the middle of each scenario in this order. */
export function levelsOf(order: readonly number[], weights: Vector): Vector {
  let below = 0;
  return order.map((s) => (below += weights[s]) - weights[s] / 2);
}

const standardNormal = normal(0, 1);

/**
 * The log of the shared shock in each scenario. Sixty random pairs of error and shock would give a
 * ragged tail. So the shock rises with the columns' mean error, by just enough to add its variance.
 */
export function shocksOf(marginals: readonly Marginal[], errors: Errors, variance: number): Vector {
  const { columns, weights } = errors;
  const shared = weights.map(() => 0);
  const total = marginals.reduce(
    (sum, { mean, spread }) => sum + Math.max(Math.abs(mean), spread),
    0,
  );
  columns.forEach((column, j) => {
    for (let s = 0; s < shared.length && total > 0; s++)
      shared[s] += (marginals[j].spread / total) * column[s];
  });
  const ordinary =
    DEVIATION_PER_SPREAD * shared.reduce((sum, error, s) => sum + weights[s] * Math.abs(error), 0);
  const more = Math.sqrt(ordinary ** 2 + variance) - ordinary;
  const order = orderOf(shared, 0);
  levelsOf(order, weights).forEach(
    (level, rank) => (shared[order[rank]] = more * standardNormal(level)),
  );
  return shared;
}

/** A column's value in each scenario. `signedSize` is its usual size if it is signed, or else 0. */
export function amountsOf(
  { mean, spread, back }: Marginal,
  errors: Vector,
  shocks: Vector | undefined,
  signedSize: number,
): Vector {
  // Errors that would go below zero are cut off. That must not raise the mean, so the rest shrink.
  let cut = 0;
  for (let s = 0; s < errors.length && signedSize === 0; s++)
    cut += Math.max(0, -mean - spread * errors[s]);
  const kept = cut > 0 ? mean / (mean + cut / errors.length) : 1;
  const amounts = errors.slice();
  for (let s = 0; s < amounts.length; s++) {
    const isBack = back !== undefined && evenDraw(s) < back.chance;
    const value = Math.max(kept * (mean + spread * errors[s]), isBack ? back.mean : -Infinity);
    const shock = shocks && spread > 0 ? shocks[s] : 0;
    if (signedSize > 0) amounts[s] = value + shock * signedSize;
    else amounts[s] = value > 0 ? (shock === 0 ? value : value * Math.exp(shock)) : 0;
  }
  return amounts;
}
