// Joint futures over several periods, in which each error moves the level as a real one would.
import type { Random } from '@recourse/core-learners';
import type { Paths, Vector } from '@recourse/two-stage-model';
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
import { mapNumbers } from '../lists.js';
import {
  outlookAt,
  type ColumnOutlook,
  type Fit,
  type Period,
  type PeriodOutlook,
} from '../outlook.js';
import { deckOf, type Deck } from './deck.js';
import { dealOf, Draws, sourceOf } from './draws.js';

/** How one column's level answers to an error in one period. */
interface Response {
  readonly signed: boolean;
  readonly whole: boolean;
  /** The mean of the draws, and the share of an error that reaches the level. */
  readonly mean: number;
  readonly pull: number;
  /** The shares of that which the level and the trend take up, and the share of a drift that lasts. */
  readonly rate: number;
  readonly trendRate: number;
  readonly kept: number;
  /** What the trend has added by this period: as an amount, and as a factor. */
  readonly trend: number;
  readonly growth: number;
}

/**
 * Each period's draws are spread evenly over its distribution and then shuffled (a Latin
 * hypercube), so that few paths give steady quantiles. A path's value is its draw times its own
 * level. Its error then moves that level at the smoothers' rate.
 *
 * New typed arrays would take longer than filling them, so each call overwrites the one before.
 */
export class PathDrawer {
  private values = new Float64Array();
  /** For each column and path, how far its level has moved: a share, or if signed, an amount. */
  private drifts = new Float64Array();
  private slopes = new Float64Array();
  private draws = new Draws(0);
  private deck?: Deck;

  draw(
    fit: Fit,
    periods: readonly Period[],
    columns: readonly string[],
    count: number,
    random: Random,
  ): Paths {
    const width = columns.length;
    const stride = periods.length * width;
    this.clear(count, width, stride);
    const { values, draws } = this;
    const paths = { columns, count, periods: periods.length, values };
    if (fit.columns.every(isUnsold)) {
      values.fill(0);
      return paths;
    }
    const deck = (this.deck = deckOf(random.next(), count, periods.length, width, this.deck));
    const source = sourceOf(fit);
    let lasting: Vector = [];
    let lastLifts = fit.effects?.lastLifts;
    for (let t = 0; t < periods.length; t++) {
      const ahead =
        t === 0 ? fit.columns : fit.columns.map((column, j) => faded(column, lasting[j] ** t));
      const outlook = outlookAt(fit, periods[t], lastLifts, ahead);
      if (t === 0) lasting = mapNumbers(outlook.columns, (one, j) => lastingIn(ahead[j], one));
      lastLifts = outlook.impact?.knownLifts;
      const deal = dealOf(source, outlook, deck.starts[t]);
      for (let j = 0; j < width; j++) {
        const mean = draws.fill(deal, j);
        if (mean === undefined) {
          const certain = deal.marginals[j].mean;
          for (let at = t * width + j; at < values.length; at += stride) values[at] = certain;
          continue;
        }
        const { smoothers, age } = fit.columns[j];
        const { signed } = smoothers;
        const { level } = outlook.columns[j].ordinary;
        const rate = rateOf(smoothers, age + t);
        const trend = trendOf(ahead[j].smoothers, t);
        const response: Response = {
          signed,
          whole: fit.tallies[j].whole,
          mean,
          pull: signed ? 1 : mean > 0 ? shareOfLevel(outlook, j) / mean : 0,
          rate,
          trendRate: trendRateOf(smoothers) * lasting[j],
          // What a level's own youth leaves unsure does not fade.
          kept: 1 - (rate - 1 / (age + t + 1)) * (1 - lasting[j]),
          trend,
          growth: level > 0 ? Math.max(0, 1 + trend / level) : 1,
        };
        this.place(response, deck, t, j);
        if (t + 1 < periods.length) this.drift(response, deck.hands[t], j);
      }
    }
    return paths;
  }

  private clear(count: number, width: number, stride: number): void {
    if (this.draws.values.length !== count) this.draws = new Draws(count);
    if (this.values.length !== count * stride) this.values = new Float64Array(count * stride);
    if (this.drifts.length !== count * width) {
      this.drifts = new Float64Array(count * width);
      this.slopes = new Float64Array(count * width);
    }
    this.drifts.fill(0);
    this.slopes.fill(0);
  }

  /** Column j's value in period t of every path. */
  private place(
    { signed, whole, trend, growth }: Response,
    deck: Deck,
    t: number,
    j: number,
  ): void {
    const { values, drifts } = this;
    const draws = this.draws.values;
    const { count, width, hands, roundings } = deck;
    const hand = hands[t];
    const stride = hands.length * width;
    for (let p = 0, at = t * width + j, d = j * count; p < count; p++, at += stride, d++) {
      const drawn = draws[hand[p]];
      const value = signed ? drawn + trend + drifts[d] : drawn * growth * (1 + drifts[d]);
      // Rounding up by chance keeps the mean, even where it is far below 1.
      values[at] = whole ? Math.floor(value + roundings[at]) : value;
    }
  }

  /** Moves column j's level on every path, by the error of its draw. */
  private drift(response: Response, hand: Int32Array, j: number): void {
    const { signed, mean, pull, rate, trendRate, kept } = response;
    const { drifts, slopes } = this;
    const draws = this.draws.values;
    const least = signed ? -Infinity : -1;
    for (let p = 0, d = j * hand.length; p < hand.length; p++, d++) {
      const drift = drifts[d];
      const error = pull * (draws[hand[p]] - mean) * (signed ? 1 : 1 + drift);
      const slope = (slopes[d] = TREND_DAMPING * slopes[d] + trendRate * error);
      const moved = kept * (drift + rate * error + slope);
      drifts[d] = moved < least ? least : moved;
    }
  }
}

/** Whether a column has had nothing but zeros, as many items of a catalogue have for years. */
const isUnsold = ({ size, age }: Column): boolean => size === 0 && age > 0;

/** A column as it is seen from further off, where its fast smoothers keep only a share. */
function faded(column: Column, kept: number): Column {
  const { smoothers, age, size, former, noise, watch } = column;
  if (size === 0) return column;
  return { smoothers: blendAhead(smoothers, kept), age, size, former, noise, watch };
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
