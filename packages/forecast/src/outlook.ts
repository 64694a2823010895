// The forecast of one period: each column's level and season, times what is known of the period.
import type { Known, Vector } from '@recourse/two-stage-model';
import { QUIET, outlookOf, type Column, type Outlook } from './column/column.js';
import { constantOf, dispersionOf, type Tally } from './column/tally.js';
import { isClosed, type Closure } from './known/closures.js';
import {
  aftermathOf,
  gapsOf,
  impactOf,
  trimmed,
  type Effects,
  type Impact,
} from './known/effects.js';
import { cellOf, type Inputs } from './known/features.js';
import { SHARED_INDEX } from './known/names.js';
import type { Moment } from './season/calendar.js';
import { effectOf, slotAt, type Profile } from './season/profile.js';
import { yearFeatures, type Year } from './season/year.js';

/** All that has been learnt under one choice of seasons. */
export interface Fit {
  readonly columns: readonly Column[];
  readonly tallies: readonly Tally[];
  /** For each column, −log of the chance of its present run of sold-out periods. */
  readonly soldOutRuns: Vector;
  readonly profiles: readonly Profile[];
  /** Null unless the rows are days. */
  readonly year: Year | null;
  /** Null while there is nothing to regress on. */
  readonly effects: Effects | null;
  readonly closures: readonly Closure[];
  /** The latest rows' errors, in spreads, oldest first. */
  readonly residuals: readonly Vector[];
}

export interface Period extends Moment {
  readonly known?: Known;
}

/** One column's distribution in one period. */
export interface Marginal {
  readonly mean: number;
  /** The mean size of an error. */
  readonly spread: number;
  /** For a small count, its variance over its mean. Otherwise 0. */
  readonly dispersion: number;
}

/** A marginal with its parts: mean = ordinary.point · index · exp(offset + lift). */
export interface ColumnOutlook extends Marginal {
  /** The effect of no season, and then that of each profile. */
  readonly seasons: Vector;
  readonly ordinary: Outlook;
  readonly index: number;
  readonly offset: number;
}

export interface PeriodOutlook {
  readonly columns: readonly ColumnOutlook[];
  /** The variance of the log of a shock that all columns share, on top of their ordinary errors. */
  readonly shock: number;
  /** Absent while there is nothing to regress on. */
  readonly inputs?: Inputs;
  readonly impact?: Impact;
}

/** `lastLifts` are those of the period before, where that too is still to come. */
export function outlookAt(
  fit: Fit,
  period: Period,
  lastLifts = fit.effects?.lastLifts,
): PeriodOutlook {
  const { effects, profiles } = fit;
  const slots = profiles.map((profile) => slotAt(profile, period));
  const seasons = fit.columns.map(({ smoothers: { signed } }, j) => {
    const list = [signed ? 0 : 1];
    for (let p = 0; p < profiles.length; p++) list.push(effectOf(profiles[p], slots[p], j, signed));
    return list;
  });
  const outlooks = fit.columns.map((column, j) => outlookOf(column, seasons[j]));
  const inputs = inputsOf(fit, period, outlooks, lastLifts);
  const impact =
    effects && inputs
      ? impactOf(effects, trimmed(gapsOf(effects, inputs), effects.reach))
      : undefined;
  const columns = fit.columns.map(({ smoothers: { signed }, size }, j): ColumnOutlook => {
    const ordinary = outlooks[j];
    const shared = period.known && cellOf(period.known, SHARED_INDEX, j);
    const index = typeof shared === 'number' && shared > 0 ? shared : 1;
    const offset = effects?.own[j].offset ?? 0;
    const lift = offset + (impact?.lifts[j] ?? 0);
    // A signed column has no logarithm, so its lift is a share of its usual size.
    const factor = signed ? 1 : index * Math.exp(lift);
    const mean = factor * ordinary.point + (signed ? lift * size : 0);
    const dispersion = signed ? 0 : dispersionOf(fit.tallies[j], size * Math.exp(offset), mean);
    const spread = factor * ordinary.spread;
    return { mean, spread, dispersion, seasons: seasons[j], ordinary, index, offset };
  });
  return { columns, shock: impact?.shock ?? 0, inputs, impact };
}

function inputsOf(
  { columns, effects, year }: Fit,
  period: Period,
  outlooks: readonly Outlook[],
  lastLifts?: Vector,
): Inputs | undefined {
  const { known = {} } = period;
  const isTold =
    Object.keys(known).some((name) => name !== SHARED_INDEX) ||
    effects?.features.some(({ kind }) => kind !== 'derived');
  const yearly = year ? yearFeatures(year, period) : undefined;
  if (!yearly && !effects && !isTold) return undefined;
  const seasons = outlooks.map(({ point, level }, j) =>
    columns[j].smoothers.signed || level === 0 ? 0 : Math.log(Math.max(point / level, QUIET)),
  );
  const derived = isTold
    ? { ...yearly, ...aftermathOf(lastLifts ?? columns.map(() => 0)) }
    : yearly;
  return { known, derived: derived ?? {}, seasons };
}

const exactly = (mean: number): Marginal => ({ mean, spread: 0, dispersion: 0 });
/** A column that has only ever sold out at zero needs a first unit, or its demand is never seen. */
const TRIAL = exactly(1);

/** The columns' forecasts, except where the rows leave no doubt or say nothing at all. */
export const marginalsOf = (fit: Fit, { columns, inputs }: PeriodOutlook): Marginal[] =>
  columns.map((marginal, j) => {
    if (inputs && isClosed(fit.closures, inputs.known, j)) return exactly(0);
    if (fit.columns[j].size === 0) return fit.columns[j].age === 0 ? TRIAL : exactly(0);
    const constant = constantOf(fit.tallies[j]);
    return constant === null ? marginal : exactly(constant);
  });
