// Which seasons a table has, and which period comes next.
import type { Vector } from '@recourse/two-stage-model';
import {
  advance,
  calendarCycles,
  rowCycle,
  stepOf,
  timeOf,
  type Cycle,
  type Moment,
} from './calendar.js';
import { detectSeason } from './detect.js';
import { isSkipped, type Profile } from './profile.js';

export interface Past extends Moment {
  readonly values: Vector;
  /** Whether its time was given or could be inferred. */
  readonly dated: boolean;
}

/** Rows to keep. Finding a season in the rows takes more than reading it from their dates. */
export const HISTORY = { dated: 30, undated: 180 };

/** The seasons are reconsidered at every row at first, then at every eighth, and then seldom. */
export const isReviewDue = (row: number): boolean =>
  row < 32 || row % (row < HISTORY.undated ? 8 : HISTORY.undated) === 0;

/** The usual time between rows, or 0 where there are no dates to tell. */
export const stepIn = (history: readonly Past[]): number =>
  history.every(({ dated }) => dated) ? Math.max(0, stepOf(history.map(({ time }) => time))) : 0;

export function chooseCycles(
  history: readonly Past[],
  step: number,
  current: readonly Cycle[],
  season?: number,
): Cycle[] {
  const calendar = step > 0 ? calendarCycles(step) : undefined;
  if (calendar && season === undefined) return calendar;
  if (season !== undefined) {
    return season === 1
      ? []
      : [calendar?.find(({ length }) => length === season) ?? rowCycle(season)];
  }
  const length = detectSeason(
    history.map(({ values }) => values),
    current[0]?.length ?? 1,
  );
  if (length === 1) return [];
  // Hours and half-hours have a week as well, which is too long to find in the history.
  return length % 24 === 0 ? [rowCycle(length), rowCycle(7 * length)] : [rowCycle(length)];
}

/** The period after `last`: at its date, or else one step on, past any slots that the table skips. */
export function momentAfter(
  last: Moment | undefined,
  step: number,
  all: readonly Profile[],
  date?: string,
): Moment {
  const row = last ? last.row + 1 : 0;
  if (date !== undefined) return { row, time: timeOf(date) };
  if (!last || step === 0) return { row, time: 0 };
  const profiles = all.filter(({ cycle }) => cycle.unit === 'millisecond' && step <= cycle.width);
  const stride = profiles[0]?.cycle.width ?? 0;
  const moment = { row, time: advance(last.time, step) };
  for (let left = profiles.at(-1)?.cycle.length ?? 0; left > 0; left--) {
    if (!profiles.some((profile) => isSkipped(profile, moment))) break;
    moment.time += stride;
  }
  return moment;
}
