// What one value says, in the form that each part of the forecast learns from.
import type { Vector } from '@recourse/two-stage-model';
import { clamp } from './clamp.js';
import { QUIET, type Column, type Sighting } from './column/column.js';
import { countChances } from './column/counts.js';
import { lumpinessOf } from './column/shift.js';
import { DEVIATION_PER_SPREAD } from './column/smoothers.js';
import { cautious, evenDraw, guessAmount, guessCount, type Guess } from './column/sold-out.js';
import { LARGEST_LIFT } from './known/effects.js';
import type { Miss } from './known/learn.js';
import type { ColumnOutlook, Marginal, Period } from './outlook.js';

export interface Seen extends Period {
  readonly values: Vector;
  readonly soldOut?: readonly boolean[];
}

/** Even a column that has never been zero has this chance of it. */
const LEAST_ZERO_SHARE = 0.001;
/** An error of a hundredth is as exact as the regression believes any forecast to be. */
const LEAST_RELATIVE_VARIANCE = 1e-4;
/** A zero is read as about this share of its forecast, so that it has a logarithm. */
const NEAR_ZERO = 0.02;
/** A period with less than this share of the usual demand counts for less than a whole row. */
const FULLY_OPEN = 0.5;

/** A stopped item that was not on offer is taken to have had this share of its former demand. */
const TRIAL_SHARE = 0.3;

/** −log(the chance of a zero) if the value is zero, and −1 if it is not. */
export function surpriseOf(
  { size, watch }: Column,
  { mean, dispersion }: Marginal,
  seen: Seen,
  j: number,
): number {
  if (seen.values[j] !== 0) return -1;
  if (size === 0 || seen.soldOut?.[j]) return 0;
  const chance = dispersion > 0 ? countChances(mean, dispersion)[0] : watch.zeroShare;
  return -Math.log(Math.max(chance, LEAST_ZERO_SHARE));
}

export const unseen = ({ mean }: Marginal): Guess => ({ mean, draw: mean, chance: 1 });

/** The value itself, or where it sold out, a guess at the demand. */
export function demandOf(
  column: Column,
  marginal: ColumnOutlook,
  shock: number,
  run: number,
  seen: Seen,
  j: number,
): Guess {
  const sales = seen.values[j];
  if (!seen.soldOut?.[j]) return { mean: sales, draw: sales, chance: 0 };
  // An item that seems to have stopped is no longer offered, so its return would never be seen.
  const former = column.size / lumpinessOf(column.watch);
  if (!column.smoothers.signed && marginal.ordinary.level < QUIET * former) {
    const scale = former * marginal.index * Math.exp(marginal.offset);
    const back = sales > 0 ? Math.max(2 * sales, scale) : TRIAL_SHARE * scale;
    return { mean: back, draw: back, chance: 0 };
  }
  if (sales === 0) return unseen(marginal);
  // With nothing else to go on, demand is as likely to be above twice the sales as below.
  if (column.size === 0) return { mean: sales + Math.abs(sales), draw: sales, chance: 0.5 };
  const { mean, spread, dispersion } = marginal;
  const level = evenDraw(seen.row);
  if (dispersion > 0) {
    const guess = guessCount(
      Math.ceil(sales),
      countChances(mean, dispersion + shock * mean),
      level,
    );
    if (guess) return cautious(sales, mean, guess, run);
  }
  const deviation = Math.sqrt((DEVIATION_PER_SPREAD * spread) ** 2 + shock * mean ** 2);
  return cautious(sales, mean, guessAmount(sales, mean, deviation, level), run);
}

/**
 * log(demand / mean), made safe for zeros. With v the relative variance and c a little more, it is
 * (1 + c) · log((demand/mean + c) / (1 + c)) + v / (2 + 2c). That is the log where demand is large
 * and steady, and the relative error where it is rare. The last term makes its mean zero.
 */
export function missOf(
  column: Column,
  { mean, spread, dispersion }: Marginal,
  demand: Guess,
): Miss {
  const { signed } = column.smoothers;
  const scale = signed ? column.size : mean;
  const variance = dispersion > 0 ? dispersion * mean : (DEVIATION_PER_SPREAD * spread) ** 2;
  const v = Math.max(variance / scale / scale, LEAST_RELATIVE_VARIANCE);
  if (!Number.isFinite(v) || demand.chance === 1) return { error: 0, precision: 0 };
  const c = NEAR_ZERO + v;
  const error = signed
    ? (demand.mean - mean) / scale
    : (1 + c) * Math.log1p((demand.mean / mean - 1) / (1 + c)) + v / (2 + 2 * c);
  return { error: clamp(error, LARGEST_LIFT), precision: 1 / v };
}

/** Takes the period's factor out of its demand. A nearly closed period says little of the level. */
export function ordinaryOf(
  column: Column,
  outlook: ColumnOutlook,
  demand: Guess,
  lift: number,
): Sighting {
  const { ordinary, index, offset } = outlook;
  const { signed } = column.smoothers;
  const factor = signed ? 1 : index * Math.exp(offset + lift);
  const shift = signed ? (offset + lift) * column.size : 0;
  const open = signed || column.size === 0 ? 1 : Math.min(1, (index * Math.exp(lift)) / FULLY_OPEN);
  const weight = demand.chance === 1 ? 0 : open;
  const rest = (1 - open) * ordinary.point;
  return {
    value: (open * (demand.mean - shift)) / factor + rest,
    draw: (open * (demand.draw - shift)) / factor + rest,
    weight,
    // Selling out says little where it was expected.
    worth: weight * (1 - demand.chance),
    // A column of zeros is a count only until its first value says otherwise.
    dispersion: column.size > 0 || Number.isInteger(demand.mean) ? outlook.dispersion / factor : 0,
  };
}
