// One column's point forecast: exponential smoothers, blended by how well each has done lately.
import type { Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { countLoss } from './counts.js';

/** In spreads, the largest error that anything learns from. */
export const FURTHEST = 10;
/**
 * From a long mean to the last value. Each learns from an error of up to `limit` spreads, so that
 * a fast one does not chase a holiday, and a slow one still finds the mean of a skewed column.
 */
const RECIPES = [
  { rate: 0.005, trendRate: 0, limit: FURTHEST },
  { rate: 0.06, trendRate: 0, limit: FURTHEST },
  { rate: 0.25, trendRate: 0.01, limit: 1.5 },
  { rate: 0.6, trendRate: 0, limit: 1.5 },
  { rate: 1, trendRate: 0.15, limit: 3 },
];
/** The first recipes are the slow ones. */
const SLOW = 2;
/** φ: the share of a trend that lasts from one period to the next. */
export const TREND_DAMPING = 0.9;
/** Losses are log likelihoods times this. Less than 1, since no smoother is the true model. */
const LOSS_WEIGHT = 0.4;
/** Losses fade over some 100 rows, so that the blend can change its mind. */
const LOSS_MEMORY = 0.99;
/** In deviations: where the loss turns from a square to a line. It is flat from three times that. */
const BEND = 1.6;
/** A count's forecast is scored as if this share of its size higher, so that no sale is impossible. */
const LEAST_COUNT = 0.02;
/** Lucky streaks flatter a fast smoother, so its prior is exp(−this · rate · relative variance). */
const WARINESS = 4;
/** A level that is far too low looks like noise. So the prior has a limit that a few sales can overcome. */
const MOST_WARINESS = 25;
/** With errors of 25%, a quarter of a swing fades in each period. With 10% or less, none does. */
const FADING = 5.5;
const SMOOTH = 0.01;
/** In spreads, the size of a swing that is as likely to be real as not. */
const SWING = 3;
/** The log of the long mean's prior odds on any other smoother. It keeps orders steady in noise. */
const HEAD_START = 1;
/** A normal error's deviation, over its mean size. */
export const DEVIATION_PER_SPREAD = Math.sqrt(Math.PI / 2);

/** Every recipe under each season, where the first season is none at all. */
export interface Smoothers {
  /** Whether the column has been negative. Its effects are then added, and otherwise multiplied. */
  readonly signed: boolean;
  readonly levels: Vector;
  readonly trends: Vector;
  /** Discounted losses, less the least of them. */
  readonly losses: Vector;
  /** prior · exp(−loss), scaled to sum to 1. */
  readonly weights: Vector;
}

interface Reading {
  readonly value: number;
  /** The mean size of an error, stretched where demand is rare and so far from its mean. */
  readonly spread: number;
  /** For a small count, its variance over its mean. Otherwise 0. */
  readonly dispersion: number;
  /** The usual size of a value, and the variance of an error over the square of the level. */
  readonly size: number;
  readonly relativeVariance: number;
  /** The number of rows that the levels rest on. */
  readonly age: number;
}

export function startSmoothers(seasons: number, signed: boolean): Smoothers {
  const zeros = new Array<number>((seasons + 1) * RECIPES.length).fill(0);
  const weights = zeros.map(() => 1 / zeros.length);
  return { signed, levels: zeros, trends: zeros, losses: zeros, weights };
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
  seasons: Vector,
): { point: number; level: number } {
  let point = 0;
  let level = 0;
  for (let s = 0, k = 0; s < seasons.length; s++) {
    for (let r = 0; r < RECIPES.length; r++, k++) {
      point += weights[k] * (signed ? levels[k] + seasons[s] : levels[k] * seasons[s]);
      level += weights[k] * levels[k];
    }
  }
  return { point, level };
}

/** The share of an error that the blended level takes up. A young level is a plain mean. */
export function rateOf({ weights }: Smoothers, age: number): number {
  let rate = 0;
  for (let k = 0; k < weights.length; k++)
    rate += weights[k] * Math.max(RECIPES[k % RECIPES.length].rate, 1 / (age + 1));
  return rate;
}

/** The share of an error that the blended trend takes up. */
export const trendRateOf = ({ weights }: Smoothers): number =>
  weights.reduce((sum, weight, k) => sum + weight * RECIPES[k % RECIPES.length].trendRate, 0);

/**
 * The share of what the fast smoothers see that lasts one more period. In noise it is little, unless
 * they are so many `spreads` from the slow ones that noise cannot be the cause.
 */
export function lastingOf(relativeVariance: number, spreads: number): number {
  const fading = FADING * Math.max(0, relativeVariance - SMOOTH);
  return Math.exp(-fading / (1 + (spreads / SWING) ** 4));
}

/** The blend for a later period: the fast smoothers keep a share, and the slow ones get the rest. */
export function blendAhead(smoothers: Smoothers, kept: number): Smoothers {
  const weights = smoothers.weights.slice();
  for (let first = 0; first < weights.length; first += RECIPES.length) {
    let freed = 0;
    for (let k = first + SLOW; k < first + RECIPES.length; k++) {
      freed += (1 - kept) * weights[k];
      weights[k] *= kept;
    }
    for (let k = first; k < first + SLOW; k++) weights[k] += freed / SLOW;
  }
  return {
    signed: smoothers.signed,
    levels: smoothers.levels,
    trends: smoothers.trends,
    losses: smoothers.losses,
    weights,
  };
}

/** How far the blended trend takes the level in some more periods: trend · (φ + φ² + …). */
export function trendOf({ trends, weights }: Smoothers, periods: number): number {
  const trend = weights.reduce((sum, weight, k) => sum + weight * trends[k], 0);
  return (trend * TREND_DAMPING * (1 - TREND_DAMPING ** periods)) / (1 - TREND_DAMPING);
}

export function updateSmoothers(
  smoothers: Smoothers,
  seasons: Vector,
  reading: Reading,
): Smoothers {
  const { value, spread, dispersion, size, age } = reading;
  const { signed } = smoothers;
  const levels = smoothers.levels.slice();
  const trends = smoothers.trends.slice();
  const losses = smoothers.losses.slice();
  for (let s = 0, k = 0; s < seasons.length; s++) {
    // A quiet slot says little about the level, so its error is not scaled up.
    const gain = signed ? 1 : 1 / Math.max(1, seasons[s]);
    for (let r = 0; r < RECIPES.length; r++, k++) {
      const { rate, trendRate, limit } = RECIPES[r];
      const forecast = signed ? levels[k] + seasons[s] : levels[k] * seasons[s];
      // A count's errors are lopsided, so trimming them would lower its mean.
      const most = dispersion > 0 ? FURTHEST * size : limit * spread;
      const step = gain * clamp(value - forecast, most);
      trends[k] = TREND_DAMPING * trends[k] + trendRate * step;
      levels[k] += Math.max(rate, 1 / (age + 1)) * step + trends[k];
      if (!signed && levels[k] < 0) levels[k] = trends[k] = 0;
      const loss =
        dispersion > 0
          ? countLoss(value, forecast + LEAST_COUNT * size, dispersion)
          : huber((value - forecast) / (DEVIATION_PER_SPREAD * spread));
      losses[k] = LOSS_MEMORY * losses[k] + LOSS_WEIGHT * Math.min(loss, WORST_LOSS);
    }
  }
  return {
    signed,
    levels,
    trends,
    losses,
    weights: weigh(losses, WARINESS * reading.relativeVariance),
  };
}

const huber = (error: number): number =>
  Math.abs(error) < BEND ? (error * error) / 2 : BEND * (Math.abs(error) - BEND / 2);
const WORST_LOSS = huber(3 * BEND);

/** Exponential weights. The losses are shifted in place, so that the least is zero. */
function weigh(losses: number[], penalty: number): Vector {
  const weights = losses.slice();
  let least = Infinity;
  let total = 0;
  for (const loss of losses) if (loss < least) least = loss;
  const wariness = Math.min(penalty, MOST_WARINESS);
  for (let k = 0; k < losses.length; k++) {
    losses[k] -= least;
    total += weights[k] = Math.exp(
      -losses[k] -
        wariness * RECIPES[k % RECIPES.length].rate +
        (k % RECIPES.length === 0 ? HEAD_START : 0),
    );
  }
  for (let k = 0; k < losses.length; k++) weights[k] /= total;
  return weights;
}
