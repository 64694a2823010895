// One column's point forecast: exponential smoothers, blended by how well each has done lately.
import type { Vector } from '@recourse/two-stage-model';
import { clamp } from './clamp.js';

/** From a long mean to the last value. A `robust` one takes no more than an ordinary error gives. */
const RECIPES = [
  { rate: 0.005, trendRate: 0, robust: false },
  { rate: 0.06, trendRate: 0, robust: false },
  { rate: 0.25, trendRate: 0.01, robust: true },
  { rate: 0.6, trendRate: 0, robust: true },
  { rate: 1, trendRate: 0.15, robust: false },
];
/** In spreads, the largest error that anything learns from. */
export const FURTHEST = 10;
const TREND_DAMPING = 0.9;
const LOSS_WEIGHT = 0.3;
const LOSS_FORGETTING = 0.015;

/** Every recipe under each season, where the first season is none at all. */
export interface Smoothers {
  /** Whether the column has been negative. Its effects are then added, and otherwise multiplied. */
  readonly signed: boolean;
  readonly levels: Vector;
  readonly trends: Vector;
  /** Discounted losses, less the least of them. */
  readonly losses: Vector;
  /** exp(−loss), scaled to sum to 1. */
  readonly weights: Vector;
}

export interface Reading {
  readonly value: number;
  /** The size of an ordinary error. */
  readonly spread: number;
  /** The number of rows that the levels rest on. */
  readonly age: number;
  /** Rows for each value that is not zero. */
  readonly lumpiness: number;
}

export function startSmoothers(seasons: number, signed: boolean): Smoothers {
  const zeros = new Array<number>((seasons + 1) * RECIPES.length).fill(0);
  return {
    signed,
    levels: zeros,
    trends: zeros,
    losses: zeros,
    weights: zeros.map(() => 1 / zeros.length),
  };
}

/** Sets the level under each season for which one is given. */
export function moveLevels(
  smoothers: Smoothers,
  levels: readonly (number | undefined)[],
): Smoothers {
  const given = (k: number): number | undefined => levels[Math.floor(k / RECIPES.length)];
  return {
    ...smoothers,
    levels: smoothers.levels.map((level, k) => given(k) ?? level),
    trends: smoothers.trends.map((trend, k) => (given(k) === undefined ? trend : 0)),
  };
}

/** The blended forecast, and the blended level without its season. */
export function blend(
  { signed, levels, weights }: Smoothers,
  effects: Vector,
): { point: number; level: number } {
  let point = 0;
  let level = 0;
  for (let season = 0, k = 0; season < effects.length; season++) {
    for (let r = 0; r < RECIPES.length; r++, k++) {
      point += weights[k] * (signed ? levels[k] + effects[season] : levels[k] * effects[season]);
      level += weights[k] * levels[k];
    }
  }
  return { point, level };
}

export function updateSmoothers(
  smoothers: Smoothers,
  effects: Vector,
  { value, spread, age, lumpiness }: Reading,
): Smoothers {
  const { signed } = smoothers;
  const levels = smoothers.levels.slice();
  const trends = smoothers.trends.slice();
  const losses = smoothers.losses.slice();
  // Zeros that come at random make lucky streaks, so the long mean must be beaten clearly.
  const handicap = 0.03 * (1 - 1 / lumpiness);
  const memory = 1 - LOSS_FORGETTING / lumpiness;
  for (let season = 0, k = 0; season < effects.length; season++) {
    const effect = effects[season];
    // A quiet slot says little about the level, so its error is not scaled up.
    const gain = signed ? 1 : 1 / Math.max(1, effect);
    for (let r = 0; r < RECIPES.length; r++, k++) {
      const { rate, trendRate, robust } = RECIPES[r];
      const error = value - (signed ? levels[k] + effect : levels[k] * effect);
      const step = gain * clamp(error, (robust ? 1.5 : FURTHEST) * lumpiness * spread);
      trends[k] = TREND_DAMPING * trends[k] + trendRate * step;
      levels[k] += Math.max(rate, 1 / (age + 1)) * step + trends[k];
      if (!signed && levels[k] < 0) levels[k] = trends[k] = 0;
      losses[k] = memory * losses[k] + LOSS_WEIGHT * huber(error / spread, 2 * lumpiness);
      if (k > 0) losses[k] += handicap;
    }
  }
  return { signed, levels, trends, losses, weights: weigh(losses) };
}

/** Quadratic up to `bend`, linear up to three times that, and flat beyond. */
function huber(error: number, bend: number): number {
  const size = Math.min(Math.abs(error), 3 * bend);
  return size < bend ? (size * size) / 2 : bend * (size - bend / 2);
}

/** Exponential weights. The losses are shifted in place, so that the least is zero. */
function weigh(losses: number[]): Vector {
  const weights = losses.slice();
  let least = Infinity;
  let total = 0;
  for (const loss of losses) if (loss < least) least = loss;
  for (let k = 0; k < losses.length; k++) total += weights[k] = Math.exp(-(losses[k] -= least));
  for (let k = 0; k < losses.length; k++) weights[k] /= total;
  return weights;
}

/** The share of an error that the blended level takes up. */
export const rateOf = ({ weights }: Smoothers, age: number): number =>
  weights.reduce(
    (sum, w, k) => sum + w * Math.max(RECIPES[k % RECIPES.length].rate, 1 / (age + 1)),
    0,
  );
