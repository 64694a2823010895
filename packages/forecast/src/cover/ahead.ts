// The means and variances of the next periods, from which an order is computed.
import type { ColumnAhead, DemandAhead, Vector } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { blend, trendOf } from '../column/smoothers.js';
import type { Column } from '../column/column.js';
import { mapNumbers } from '../lists.js';
import { marginalsOf, outlookAt } from '../outlook.js';
import type { ColumnOutlook, Fit, Period } from '../outlook.js';
import { DAY } from '../season/calendar.js';
import { doubtOf, issue, type Cover } from './cover.js';
import { TUNED } from './tuned.js';

/** An item that has let every season go by without a sale has stopped selling. */
const SILENCE = 366 * DAY;

/** Where there are no dates, a row is taken to be a day. */
export const clockOf = ({ row, time }: Period): number => time || row * DAY;

/**
 * What a period's season and known values multiply the level by. `lift` is the log of the latter. A
 * season of the column's own is believed as far as there have been lumps of demand to show it.
 */
export function exposureOf(
  { units, squares }: Cover,
  { ordinary, index, offset }: ColumnOutlook,
  lift: number,
): number {
  const belief = units > 0 ? 1 / (1 + (TUNED.seasonLumps * squares) / (units * units)) : 0;
  const season = ordinary.level > 0 ? 1 + belief * (ordinary.point / ordinary.level - 1) : 1;
  return season * index * Math.exp(offset + lift);
}

/** The one-period forecast's level, carried by its trend to the middle of a cover. */
export const quickLevel = ({ smoothers }: Column, level: number, span: number): number =>
  Math.max(0, level + trendOf(smoothers, (span - 1) / 2));

export function demandAhead(
  fit: Fit,
  covers: readonly Cover[],
  span: number,
  periods: readonly Period[],
): DemandAhead {
  let lastLifts = fit.effects?.lastLifts;
  const outlooks = periods.map((period) => {
    const outlook = outlookAt(fit, period, lastLifts);
    lastLifts = outlook.impact?.knownLifts;
    return {
      columns: outlook.columns,
      impact: outlook.impact,
      shock: outlook.shock,
      marginals: marginalsOf(fit, outlook),
    };
  });
  const columns = covers.map((cover, j): ColumnAhead => {
    const { whole } = fit.tallies[j];
    if (cover.units > 0 && clockOf(periods[0]) - cover.sold > SILENCE) {
      const none = periods.map(() => 0);
      return { means: none, variances: none, doubt: 0, usual: 0, whole };
    }
    const column = fit.columns[j];
    const { level: quick } = blend(column.smoothers, outlooks[0].columns[j].seasons);
    const now = cover.units > 0 ? issue(cover, quickLevel(column, quick, span)) : undefined;
    // A closed period, a constant column and one with no sale yet leave nothing to work out.
    const isCertain = (t: number): boolean => outlooks[t].marginals[j] !== outlooks[t].columns[j];
    const means = mapNumbers(outlooks, ({ columns: own, impact, marginals }, t) =>
      now && !isCertain(t)
        ? now.level * exposureOf(cover, own[j], impact?.lifts[j] ?? 0)
        : marginals[j].mean,
    );
    const variances = mapNumbers(means, (mean, t) =>
      now && !isCertain(t) ? now.dispersion * mean + outlooks[t].shock * mean * mean : 0,
    );
    if (!now || sum(variances) === 0)
      return { means, variances, doubt: 0, usual: 0, whole, unsold: !now };
    const usual = ((now.levels[0] / now.level) * sum(means)) / means.length;
    return { means, variances, doubt: doubtOf(cover, now), usual, whole };
  });
  return { columns, correlation: correlationOf(fit.residuals, columns) };
}

/** The one ρ at which the errors' total has the variance that it had: (1 − ρ) · Σσ² + ρ · (Σσ)². */
function correlationOf(residuals: readonly Vector[], columns: readonly ColumnAhead[]): number {
  if (columns.length === 1) return 0;
  const totals = residuals.map(() => 0);
  let [squares, deviations] = [0, 0];
  columns.forEach(({ variances }, j) => {
    const size = Math.sqrt(sum(residuals.map((row) => row[j] ** 2)));
    const deviation = size > 0 ? Math.sqrt(sum(variances)) : 0;
    if (deviation === 0) return;
    residuals.forEach((row, s) => (totals[s] += (deviation * row[j]) / size));
    squares += deviation ** 2;
    deviations += deviation;
  });
  const shared = sum(totals.map((total) => total ** 2)) - squares;
  return deviations ** 2 > squares ? Math.max(0, shared / (deviations ** 2 - squares)) : 0;
}
