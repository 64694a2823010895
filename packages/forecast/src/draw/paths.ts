// Joint futures over several periods, in which each error moves the level as a real one would.
import type { Forecaster, Paths, Vector } from '@recourse/two-stage-model';
import { relativeVarianceOf, type Column } from '../column/column.js';
import {
  DEVIATION_PER_SPREAD,
  TREND_DAMPING,
  blend,
  blendAhead,
  lastingOf,
  rateOf,
  trendOf,
  trendRateOf,
} from '../column/smoothers.js';
import {
  marginalsOf,
  outlookAt,
  type ColumnOutlook,
  type Fit,
  type Period,
  type PeriodOutlook,
} from '../outlook.js';
import { amountsOf, errorsOf, orderOf, shocksOf, type Errors } from './errors.js';
import { chancesOf } from './scenarios.js';

type Random = Parameters<NonNullable<Forecaster['paths']>>[3];

/**
 * Each period's draws are spread evenly over its distribution and then shuffled (a Latin
 * hypercube), so that few paths give steady quantiles. A path's value is its draw times its own
 * level. Its error then moves that level at the smoothers' rate.
 */
export function drawPaths(
  fit: Fit,
  periods: readonly Period[],
  columns: readonly string[],
  count: number,
  random: Random,
): Paths {
  const width = columns.length;
  const stride = periods.length * width;
  const values = new Float64Array(count * stride);
  /** For each column and path, how far its level has moved: a share, or if signed, an amount. */
  const drifts = new Float64Array(count * width);
  const slopes = new Float64Array(count * width);
  const draws = new Float64Array(count);
  const hand = new Int32Array(count);
  const draw = drawer(fit, draws);
  let lasting: Vector = [];
  let lastLifts = fit.effects?.lastLifts;
  periods.forEach((period, t) => {
    const ahead = fit.columns.map((column, j) =>
      t === 0 || column.size === 0
        ? column
        : { ...column, smoothers: blendAhead(column.smoothers, lasting[j] ** t) },
    );
    const outlook = outlookAt({ ...fit, columns: ahead }, period, lastLifts);
    if (t === 0) lasting = outlook.columns.map((one, j) => lastingIn(ahead[j], one));
    lastLifts = outlook.impact?.knownLifts;
    const drawColumn = draw(outlook, random.next());
    shuffle(hand, random);
    for (let j = 0; j < width; j++) {
      const { smoothers, age } = ahead[j];
      const { whole } = fit.tallies[j];
      const mean = drawColumn(j);
      if (mean === undefined) {
        for (let at = t * width + j; at < values.length; at += stride) values[at] = draws[0];
        continue;
      }
      const { signed } = smoothers;
      const { level } = outlook.columns[j].ordinary;
      const rate = rateOf(fit.columns[j].smoothers, age + t);
      // What a level's own youth leaves unsure does not fade.
      const kept = 1 - (rate - 1 / (age + t + 1)) * (1 - lasting[j]);
      const trendRate = trendRateOf(fit.columns[j].smoothers) * lasting[j];
      const trend = trendOf(smoothers, t);
      const growth = level > 0 ? Math.max(0, 1 + trend / level) : 1;
      const pull = signed ? 1 : mean > 0 ? shareOfLevel(outlook, j) / mean : 0;
      for (let p = 0, at = t * width + j, d = j * count; p < count; p++, at += stride, d++) {
        const drawn = draws[hand[p]];
        const value = signed ? drawn + trend + drifts[d] : drawn * growth * (1 + drifts[d]);
        const error = pull * (drawn - mean) * (signed ? 1 : 1 + drifts[d]);
        slopes[d] = TREND_DAMPING * slopes[d] + trendRate * error;
        drifts[d] = kept * (drifts[d] + rate * error + slopes[d]);
        if (!signed && drifts[d] < -1) drifts[d] = -1;
        // Rounding up by chance keeps the mean, even where it is far below 1.
        values[at] =
          whole && value !== Math.floor(value) ? Math.floor(value + random.next()) : value;
      }
    }
  });
  return { columns, count, periods: periods.length, values };
}

function lastingIn(column: Column, { dispersion, seasons, ordinary }: ColumnOutlook): number {
  if (ordinary.spread === 0) return 1;
  const swing = ordinary.point - blend(blendAhead(column.smoothers, 0), seasons).point;
  return lastingOf(relativeVarianceOf(column, dispersion), swing / ordinary.spread);
}

/** The part of a period's error that reaches the level: less on a quiet day, and in a promotion. */
function shareOfLevel({ columns, shock }: PeriodOutlook, j: number): number {
  const { point, level, spread } = columns[j].ordinary;
  if (point === 0) return 1;
  const ordinary = ((DEVIATION_PER_SPREAD * spread) / point) ** 2;
  return Math.min(1, point / level) * Math.sqrt(ordinary / (ordinary + shock));
}

/**
 * Fills `draws` for one column of one period, and gives their mean, or nothing if there is no
 * doubt. Draw p is of the same scenario in every column. The errors are worked out once, if at all.
 */
function drawer(fit: Fit, draws: Float64Array) {
  let errors: Errors | undefined;
  const orders: number[][] = [];
  return (outlook: PeriodOutlook, start: number) => {
    const marginals = marginalsOf(fit, outlook);
    let shocks: Vector | undefined;
    return (j: number): number | undefined => {
      const marginal = marginals[j];
      if (marginal.dispersion > 0) {
        spreadOver(draws, chancesOf(marginal, outlook.shock), start);
        if (marginals.length === 1) return meanOf(draws);
        errors ??= errorsOf(fit.residuals);
        dealInOrder(draws, errors.weights, (orders[j] ??= orderOf(errors.columns[j], j)), start);
        return meanOf(draws);
      }
      if (marginal.spread === 0) return void draws.fill(marginal.mean);
      errors ??= errorsOf(fit.residuals);
      if (outlook.shock > 0) shocks ??= shocksOf(marginals, errors, outlook.shock);
      const { smoothers, size } = fit.columns[j];
      const amounts = amountsOf(marginal, errors.columns[j], shocks, smoothers.signed ? size : 0);
      spreadOver(draws, errors.weights, start);
      for (let p = 0; p < draws.length; p++) draws[p] = amounts[draws[p]];
      return meanOf(draws);
    };
  };
}

/** Draw p is the index at which the weights sum to (p + start) / the number of draws. */
function spreadOver(draws: Float64Array, weights: Vector, start: number): void {
  for (let p = 0, k = 0, reach = weights[0]; p < draws.length; p++) {
    while (reach * draws.length < p + start && k < weights.length - 1) reach += weights[++k];
    draws[p] = k;
  }
}

/** Rearranges rising draws, so that the scenarios with the lowest errors get the lowest. */
function dealInOrder(
  draws: Float64Array,
  weights: Vector,
  order: readonly number[],
  start: number,
): void {
  const rising = draws.slice();
  const scenarios = new Float64Array(draws.length);
  spreadOver(scenarios, weights, start);
  const firsts = weights.map(() => 0);
  for (let p = draws.length - 1; p >= 0; p--) firsts[scenarios[p]] = p;
  let next = 0;
  for (const s of order)
    for (let p = firsts[s]; p < draws.length && scenarios[p] === s; p++) draws[p] = rising[next++];
}

function meanOf(draws: Float64Array): number {
  let sum = 0;
  for (let p = 0; p < draws.length; p++) sum += draws[p];
  return sum / draws.length;
}

/** Fills the hand with 0, 1, 2, … in a random order (Fisher and Yates). */
function shuffle(hand: Int32Array, random: Random): void {
  for (let p = 0; p < hand.length; p++) {
    const other = Math.floor(random.next() * (p + 1));
    hand[p] = hand[other];
    hand[other] = p;
  }
}
