// Turns a calendar of holidays into two known columns: the holiday, and being next to one.
import type { Known } from '@recourse/two-stage-model';
import { DAY } from '../season/calendar.js';

/** The name of the holiday on a day such as `2026-12-25`, if there is one. */
export type Holidays = (day: string) => string | undefined;

const [MONDAY, FRIDAY] = [1, 5];
/** Rows further apart than this hold the same holidays every year, and so their season has them. */
const LONGEST_STEP = 14 * DAY;

/** A row that is longer than a day has the first holiday in the days from its date to the next. */
export function holidaysAt(holidays: Holidays, time: number, step: number): Known {
  if (step > LONGEST_STEP) return {};
  const days = Math.max(1, Math.round(step / DAY));
  const nameAt = (rows: number): string | null => {
    for (let day = rows * days; day < (rows + 1) * days; day++) {
      const name = holidays(new Date(time + day * DAY).toISOString().slice(0, 10));
      if (name) return name;
    }
    return null;
  };
  const holiday = nameAt(0);
  const near = holiday ? null : nameAt(1) ? 'before' : nameAt(-1) ? 'after' : null;
  // Many people take off a lone working day between a holiday and a weekend.
  const isBridge =
    near && days === 1 && new Date(time).getUTCDay() === (near === 'before' ? MONDAY : FRIDAY);
  return { 'holidays:name': holiday, 'holidays:near': isBridge ? 'bridge' : near };
}
