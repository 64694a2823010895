import type { Vector } from '@recourse/core-learners';
import { InputError } from '../problem/errors.js';

/** Checks `count` weights and scales them to sum to 1. Without any, all are equal. */
export function normalise(count: number, weights?: Vector): number[] {
  if (count === 0) throw new InputError('A distribution needs at least one outcome.');
  if (!weights) return new Array<number>(count).fill(1 / count);
  if (weights.length !== count) {
    throw new InputError(
      `There are ${weights.length} weights for ${count} outcomes. Give one each.`,
    );
  }
  const bad = weights.findIndex((weight) => !Number.isFinite(weight) || weight < 0);
  if (bad >= 0) {
    throw new InputError(
      `Weight ${bad + 1} is ${weights[bad]}. A weight must be a finite number, and not negative.`,
    );
  }
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (total === 0 || total === Infinity) {
    throw new InputError(`The weights sum to ${total}. Their sum must be finite and above zero.`);
  }
  return weights.map((weight) => weight / total);
}

/** The index at which the weights, which sum to 1, have added up to `p`. Never one of no weight. */
export function indexAt(weights: Vector): (p: number) => number {
  let sum = 0;
  const cumulative = weights.map((weight) => (sum += weight));
  const first = weights.findIndex((weight) => weight > 0);
  const last = weights.findLastIndex((weight) => weight > 0);
  return (p) => {
    let [low, high] = [first, last];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (cumulative[middle] >= p) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}

/** The indices of the values, from the least value to the greatest. */
export const orderOf = (values: Vector): number[] =>
  values.map((_, i) => i).sort((a, b) => values[a] - values[b]);
