// The yearly season of a daily table: how each date stood out in earlier years.
import { slotOf, type Cycle, type Moment } from './calendar.js';

export interface Year {
  /** For each date, in hundredths, the log of its demand over that of the weeks before it. */
  readonly marks: readonly (number | null)[];
  readonly rows: number;
  /** The log of demand in the latest weeks, without their weekdays and known effects. */
  readonly recent: number;
}

const DATES: Cycle = { unit: 'date', width: 1, length: 366 };
/** "The weeks before" are some 120 days, and "earlier years" some 4. */
const RECENT_RATE = 0.008;
const YEAR_RATE = 0.25;
/** This share of the level is added to a day's demand, so that a zero has a logarithm. */
const CUSHION = 0.1;
/** The days on either side of a date that count towards it, each less than the one before. */
const NEAR = 4;

export const startYear = (): Year => ({
  marks: new Array<null>(DATES.length).fill(null),
  rows: 0,
  recent: 0,
});

/**
 * The marks of the week around a date, or nothing until the date has been seen. The regression
 * learns how far to believe it. One day's mark alone is too often a holiday that has since moved.
 */
export function timeOfYearAt({ marks }: Year, moment: Moment): number | undefined {
  const slot = slotOf(DATES, moment);
  if (marks[slot] === null) return undefined;
  let sum = 0;
  let total = 0;
  for (let days = -NEAR; days <= NEAR; days++) {
    const weight = NEAR + 1 - Math.abs(days);
    sum += weight * (marks[(slot + days + DATES.length) % DATES.length] ?? 0);
    total += weight;
  }
  return sum / total / 100;
}

/** `point` over `level` is the weekday's effect, which is taken out. */
export function updateYear(
  year: Year,
  moment: Moment,
  demand: number,
  point: number,
  level: number,
): Year {
  if (level === 0) return year;
  const { marks, rows } = year;
  const today = Math.log(level * ((demand + CUSHION * level) / (point + CUSHION * level)));
  const recent = rows === 0 ? today : year.recent;
  const slot = slotOf(DATES, moment);
  const old = marks[slot];
  const years = Math.max(1, Math.floor(rows / DATES.length));
  const rate = old === null ? 1 : Math.max(YEAR_RATE, 1 / (years + 1));
  const mark = (1 - rate) * (old ?? 0) + rate * 100 * (today - recent);
  return {
    // Whole hundredths keep a snapshot small. Adding zero turns −0, which JSON cannot hold, into 0.
    marks: marks.with(slot, Math.round(mark) + 0),
    rows: rows + 1,
    recent: recent + Math.max(RECENT_RATE, 1 / (rows + 1)) * (today - recent),
  };
}
