// The distribution of a small count: negative binomial, Poisson or binomial, by its dispersion.
import type { Vector } from '@recourse/two-stage-model';

/** The tail is cut where a count has less than this chance. */
const NEGLIGIBLE = 1e-5;

/**
 * The chances of 0, 1, 2, … by Panjer's recursion: p(k) = p(k − 1) · (a + b/k), where
 * a = 1 − 1/dispersion and b = mean/dispersion − a. It covers all three distributions.
 */
export function countChances(mean: number, dispersion: number): Vector {
  // No count varies less than one that takes only the values 0 and 1.
  const spread = Math.max(dispersion, 1 - mean);
  const a = 1 - 1 / spread;
  const b = mean / spread - a;
  const chances = [1];
  let total = 1;
  for (let k = 1, chance = 1; ; k++) {
    chance *= a + b / k;
    if (!(chance > (k > mean ? NEGLIGIBLE * total : 0))) break;
    chances.push(chance);
    total += chance;
  }
  for (let k = 0; k < chances.length; k++) chances[k] /= total;
  return chances;
}

/**
 * −log of a count's chance, less that under a mean equal to the count. With e = dispersion − 1, the
 * negative binomial has p(k) ∝ dispersion^(−mean/e) · Π (mean + i · e) over i < k. So in lumpy demand
 * it is the number of sales that tells of the mean, more than their size.
 */
export function countLoss(count: number, mean: number, dispersion: number): number {
  const extra = dispersion - 1;
  // A steadier count gets Poisson's loss, scaled, as a binomial could make a sale impossible.
  if (extra <= 0)
    return (mean - count + (count > 0 ? count * Math.log(count / mean) : 0)) / dispersion;
  const none = ((mean - count) * Math.log1p(extra)) / extra;
  return count > 0 ? none + logRising(count, extra, count) - logRising(mean, extra, count) : none;
}

/**
 * Σ log(start + i · step) over i < count. The terms after the first are taken as an integral, which
 * is right to within 0.08. So the count may be huge, or a fraction once known effects are taken out.
 */
function logRising(start: number, step: number, count: number): number {
  if (count <= 1) return count * Math.log(start);
  const rest = count - 1;
  const from = start + step / 2;
  const integral =
    rest * (Math.log(from) - 1) + (from / step + rest) * Math.log1p((rest * step) / from);
  return Math.log(start) + integral;
}

/** The counts at some levels of probability, which must be in rising order. */
export function countQuantiles(chances: Vector, levels: ArrayLike<number>): number[] {
  const counts = new Array<number>(levels.length);
  for (let i = 0, k = 0, reach = chances[0]; i < levels.length; i++) {
    while (reach < levels[i] && k < chances.length - 1) reach += chances[++k];
    counts[i] = k;
  }
  return counts;
}
