// The forecast under one choice of seasons: profiles, columns and joint residuals.
import type { Vector } from '@recourse/two-stage-model';
import type { Cycle, Moment } from './calendar.js';
import { learn, outlookOf, startColumn, type Column, type Outlook } from './column.js';
import { effectsAt, startProfile, updateProfile, type Profile } from './profile.js';
import { moveLevels } from './smoothers.js';

export interface Fit {
  readonly profiles: readonly Profile[];
  readonly columns: readonly Column[];
  /** The latest rows' errors, in spreads, oldest first. */
  readonly residuals: readonly Vector[];
}

/** These stand in for residuals until real ones push them out. */
const FIRST_RESIDUALS = [-1.5, 1.5, -0.5, 0.5];

export function startFit(cycles: readonly Cycle[], signed: readonly boolean[], first: Moment): Fit {
  return {
    profiles: cycles.map((cycle) => startProfile(cycle, first)),
    columns: signed.map((isSigned) => startColumn(cycles.length, isSigned)),
    residuals: FIRST_RESIDUALS.map((residual) => signed.map(() => residual)),
  };
}

export function outlooksAt(fit: Fit, moment: Moment): Outlook[] {
  const effectsOf = columnEffects(fit, moment);
  return fit.columns.map((column, j) => outlookOf(column, effectsOf(j)));
}

export function updateFit(fit: Fit, moment: Moment, values: Vector, kept: number): Fit {
  const effectsOf = columnEffects(fit, moment);
  const lessons = fit.columns.map((column, j) => learn(column, effectsOf(j), values[j]));
  const believed = lessons.map((lesson) => lesson.believed);
  const signed = signsOf(fit);
  const profiles = fit.profiles.map((profile) => updateProfile(profile, moment, believed, signed));
  // When a season first takes effect, its smoothers start from the mean of the cycle.
  const fresh = profiles.map(({ means }, p) => (fit.profiles[p].means ? null : means));
  const settle = (column: Column, j: number): Column => ({
    ...column,
    smoothers: moveLevels(column.smoothers, [undefined, ...fresh.map((means) => means?.[j])]),
  });
  const columns = lessons.map((lesson) => lesson.column);
  return {
    profiles,
    columns: fresh.some(Boolean) ? columns.map(settle) : columns,
    residuals:
      moment.row === 0
        ? fit.residuals
        : [...fit.residuals, lessons.map((lesson) => lesson.residual)].slice(-kept),
  };
}

export const signsOf = (fit: Fit): boolean[] =>
  fit.columns.map(({ smoothers }) => smoothers.signed);

/** A column's effects in a period: that of no season, then that of each profile. */
function columnEffects({ profiles, columns }: Fit, moment: Moment): (column: number) => Vector {
  const bySeason = [undefined, ...profiles.map((profile) => effectsAt(profile, moment))];
  return (j) => bySeason.map((effects) => effects?.[j] ?? (columns[j].smoothers.signed ? 0 : 1));
}
