// The forecast of one period: each column's level and season, times what is known of the period.
import type { Known, Vector } from '@recourse/two-stage-model';
import { QUIET, outlookOf, returnOf, type Column, type Outlook } from './column/column.js';
import { constantOf, dispersionOf, type Tally } from './column/tally.js';
import type { Cover } from './cover/cover.js';
import { isClosed, type Closure } from './known/closures.js';
import { gapsOf, impactOf, trimmed, type Effects, type Impact } from './known/effects.js';
import { cellOf, type Inputs } from './known/features.js';
import { SHARED_INDEX } from './known/names.js';
import { mapNumbers, zeros } from './lists.js';
import type { Moment } from './season/calendar.js';
import { effectOf, slotAt, type Profile } from './season/profile.js';
import { timeOfYearAt, type Year } from './season/year.js';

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
  /** Only where stock is ordered: the periods in a cover, and what each column has shown of covers. */
  readonly covers?: { readonly span: number; readonly columns: readonly Cover[] };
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
  /** In a gap: the chance that demand is back, and its mean if it is. */
  readonly back?: { readonly chance: number; readonly mean: number };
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

/** For a period further off than the next, give the `lastLifts` and the `learnt` columns of then. */
export function outlookAt(
  fit: Fit,
  period: Period,
  lastLifts = fit.effects?.lastLifts,
  learnt = fit.columns,
): PeriodOutlook {
  const { effects, profiles } = fit;
  const width = learnt.length;
  const seasons = new Array<Vector>(width);
  const outlooks = new Array<Outlook>(width);
  for (let j = 0; j < width; j++) {
    seasons[j] = seasonsAt(profiles, period, j, learnt[j].smoothers.signed);
    outlooks[j] = outlookOf(learnt[j], seasons[j]);
  }
  const inputs = inputsOf(fit, period, outlooks, lastLifts);
  const impact =
    effects && inputs
      ? impactOf(effects, trimmed(gapsOf(effects, inputs), effects.reach))
      : undefined;
  const columns = new Array<ColumnOutlook>(width);
  for (let j = 0; j < width; j++) {
    const { smoothers, size } = learnt[j];
    const { signed } = smoothers;
    const ordinary = outlooks[j];
    const shared = period.known && cellOf(period.known, SHARED_INDEX, j);
    const index = typeof shared === 'number' && shared > 0 ? shared : 1;
    const offset = effects ? effects.own[j].offset : 0;
    const lift = impact ? offset + impact.lifts[j] : offset;
    // A signed column has no logarithm, so its lift is a share of its usual size.
    const factor = signed ? 1 : index * Math.exp(lift);
    const mean = factor * ordinary.point + (signed ? lift * size : 0);
    const dispersion = signed ? 0 : dispersionOf(fit.tallies[j], size * Math.exp(offset), mean);
    const spread = factor * ordinary.spread;
    const gap = dispersion > 0 ? undefined : returnOf(learnt[j], ordinary.level);
    const back = gap && {
      chance: gap.chance,
      mean: factor * gap.level * seasons[j][profiles.length],
    };
    columns[j] = { mean, spread, dispersion, back, seasons: seasons[j], ordinary, index, offset };
  }
  return { columns, shock: impact ? impact.shock : 0, inputs, impact };
}

function seasonsAt(
  profiles: readonly Profile[],
  period: Period,
  j: number,
  signed: boolean,
): Vector {
  const effects = zeros(profiles.length + 1);
  effects[0] = signed ? 0 : 1;
  for (let p = 0; p < profiles.length; p++)
    effects[p + 1] = effectOf(profiles[p], slotAt(profiles[p], period), j, signed);
  return effects;
}

const NOTHING: Known = {};

function inputsOf(
  { columns, effects, year }: Fit,
  period: Period,
  outlooks: readonly Outlook[],
  lastLifts?: Vector,
): Inputs | undefined {
  const { known = NOTHING } = period;
  const isTold =
    effects?.features.some(({ kind }) => kind !== 'derived') ||
    Object.keys(known).some((name) => name !== SHARED_INDEX);
  const timeOfYear = year ? timeOfYearAt(year, period) : undefined;
  if (timeOfYear === undefined && !effects && !isTold) return undefined;
  if (!isTold) return { known, isTold, timeOfYear, lastLifts: undefined, seasons: [] };
  const seasons = mapNumbers(outlooks, ({ point, level }, j) =>
    columns[j].smoothers.signed || level === 0 ? 0 : Math.log(Math.max(point / level, QUIET)),
  );
  return { known, isTold, timeOfYear, lastLifts: lastLifts ?? zeros(columns.length), seasons };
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
