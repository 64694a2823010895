import type { Random, Vector } from '@recourse/core-learners';
import { sum } from '../numbers.js';
import { InputError } from '../problem/errors.js';
import type { ScenarioSet } from '../problem/problem.js';
import { trackCorrelations } from './correlations.js';
import {
  dimensionOf,
  isScenarioSet,
  outcomeAt,
  type Distribution,
  type Sampler,
} from './distribution.js';
import { normalise, orderOf } from './weights.js';

/** How many swaps are tried, for each scenario. Each try works out two outcomes. */
const SWAPS_PER_POINT = 40;
/** Above this, tracking every pair of coordinates costs more than it gains. */
const MOST_BALANCED_DIMENSIONS = 200;

/**
 * `count` equally likely scenarios that stand for a distribution; a scenario set is returned as it
 * is. They form a Latin hypercube at the strata's midpoints, paired so that the uniforms are
 * uncorrelated and the columns' total, which sizes a shared commitment, has the right quantiles.
 */
export function discretise(distribution: Distribution, count: number, random: Random): ScenarioSet {
  if (!Number.isInteger(count) || count < 1) {
    throw new InputError(
      `The number of scenarios must be a whole number above 0, but is ${count}.`,
    );
  }
  if (isScenarioSet(distribution)) return distribution;
  const dimension = dimensionOf(distribution);
  const points = latinHypercube(count, dimension, random);
  if (count > 2 && dimension > 1 && dimension <= MOST_BALANCED_DIMENSIONS) {
    balance(points, distribution, random);
  }
  return {
    columns: distribution.columns,
    outcomes: points.map((point) => outcomeAt(distribution, point)),
    weights: normalise(count),
  };
}

const below = (count: number, random: Random): number => Math.floor(random.next() * count);

function swap(a: number[], b: number[], j: number): void {
  const held = a[j];
  a[j] = b[j];
  b[j] = held;
}

function latinHypercube(count: number, dimension: number, random: Random): number[][] {
  const points = Array.from({ length: count }, (_, i) =>
    new Array<number>(dimension).fill((i + 0.5) / count),
  );
  for (let j = 0; j < dimension; j++) {
    for (let i = count - 1; i > 0; i--) swap(points[i], points[below(i + 1, random)], j);
  }
  return points;
}

/**
 * Swaps one coordinate between two points, which keeps every marginal, whenever that lowers the
 * totals' mean squared error (over their variance) plus the mean squared correlation.
 */
function balance(points: number[][], sampler: Sampler, random: Random): void {
  const [count, dimension] = [points.length, points[0].length];
  const totalAt = (point: Vector): number => sum(outcomeAt(sampler, point));
  const totals = points.map(totalAt);
  const targets = byRankOf(totals, totalQuantiles(totalAt, count, dimension, random));
  const mean = sum(targets) / count;
  const spread = sum(targets.map((target) => (target - mean) ** 2)) || Infinity;
  const error = (i: number, total: number): number => (total - targets[i]) ** 2 / spread;
  const correlations = trackCorrelations(points);
  const orders = points[0].map((_, j) => orderOf(points.map((point) => point[j])));

  for (let step = 0; step < SWAPS_PER_POINT * count; step++) {
    // Partners at every distance, so that both large and small errors can be mended.
    const [j, distance] = [below(dimension, random), Math.floor(count ** random.next())];
    const low = below(count - distance, random);
    const [a, b] = [orders[j][low], orders[j][low + distance]];
    const before = error(a, totals[a]) + error(b, totals[b]) - correlations.change(a, b, j);
    if (before <= 0) continue;
    swap(points[a], points[b], j);
    const [totalA, totalB] = [totalAt(points[a]), totalAt(points[b])];
    if (error(a, totalA) + error(b, totalB) < before) {
      [totals[a], totals[b]] = [totalA, totalB];
      [orders[j][low], orders[j][low + distance]] = [b, a];
      correlations.swapped(a, b, j);
    } else swap(points[a], points[b], j);
  }
}

/** The rising values, rearranged to be in the same order as `pattern`. */
function byRankOf(pattern: Vector, rising: Vector): number[] {
  const arranged = [...rising];
  orderOf(pattern).forEach((i, rank) => (arranged[i] = rising[rank]));
  return arranged;
}

/** How many quasi-random points stand for each stratum of the total. */
const PER_STRATUM = 32;

/**
 * The total's mean in each of `count` equal strata. The points are Richtmyer's, frac(shift + i · √prime),
 * folded by u ↦ |2u − 1|, which makes a mean over them converge faster.
 */
function totalQuantiles(
  totalAt: (point: Vector) => number,
  count: number,
  dimension: number,
  random: Random,
): number[] {
  const steps = primes(dimension).map(Math.sqrt);
  const shifts = steps.map(() => random.next());
  const fold = (x: number): number => 1e-12 + (1 - 2e-12) * Math.abs(2 * (x - Math.floor(x)) - 1);
  const totals = new Float64Array(count * PER_STRATUM)
    .map((_, i) => totalAt(steps.map((step, j) => fold(shifts[j] + i * step))))
    .sort();
  return Array.from(
    { length: count },
    (_, i) => sum([...totals.subarray(i * PER_STRATUM, (i + 1) * PER_STRATUM)]) / PER_STRATUM,
  );
}

function primes(count: number): number[] {
  const found: number[] = [];
  for (let n = 2; found.length < count; n++) if (found.every((p) => n % p !== 0)) found.push(n);
  return found;
}
