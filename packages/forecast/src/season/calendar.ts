// Which seasons a table's dates imply, and where a period falls in each.
import { readDate } from '@recourse/two-stage-model';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
const WEEK = 7 * DAY;
/** Rows this far apart are days, even when a clock change or a late scan shortens one. */
const SHORTEST_DAY = 20 * HOUR;
const SLOT_WIDTHS = [12, 8, 6, 4, 3, 2, 1, 0.5].map((hours) => hours * HOUR);

/** A season of `length` slots, each of them `width` units long. */
export interface Cycle {
  readonly unit: 'row' | 'millisecond' | 'date' | 'week' | 'month';
  readonly width: number;
  readonly length: number;
}

/** A period's place: its row, from 0, and its time in milliseconds (0 where there are no dates). */
export interface Moment {
  readonly row: number;
  readonly time: number;
}

export const timeOf = (date: string): number => readDate(date).wall;

/** The usual time from one row to the next: a median, which weekends and gaps do not move. */
export function stepOf(times: readonly number[]): number {
  const gaps = times.slice(1).map((time, i) => time - times[i]);
  return gaps.sort((a, b) => a - b)[(gaps.length - 1) >> 1] ?? 0;
}

/** The seasons of rows that are `step` apart, shortest first. Years have none; then come quarters. */
export function calendarCycles(step: number): Cycle[] {
  if (step > 200 * DAY) return [];
  if (step > 80 * DAY) return [{ unit: 'month', width: 3, length: 4 }];
  if (step >= 28 * DAY) return [{ unit: 'month', width: 1, length: 12 }];
  if (step >= WEEK) return [{ unit: 'week', width: 1, length: 52 }];
  if (step > SHORTEST_DAY) return [{ unit: 'millisecond', width: DAY, length: 7 }];
  const width = SLOT_WIDTHS.find((candidate) => candidate <= step) ?? 15 * MINUTE;
  return [DAY, WEEK].map((span) => ({ unit: 'millisecond', width, length: span / width }));
}

export const isDaily = (step: number): boolean => step > SHORTEST_DAY && step < WEEK;

export const rowCycle = (length: number): Cycle => ({ unit: 'row', width: 1, length });

/** How many slots of the cycle have passed since a fixed origin. */
export function tickOf({ unit, width }: Cycle, { row, time }: Moment): number {
  if (unit === 'row') return row;
  if (unit === 'millisecond') return Math.floor(time / width);
  if (unit === 'date') return dateTickOf(Math.floor(time / DAY));
  const date = new Date(time);
  const year = date.getUTCFullYear();
  if (unit === 'month') return Math.floor((12 * year + date.getUTCMonth()) / width);
  return 52 * year + Math.min(51, Math.floor((time - Date.UTC(year, 0)) / WEEK));
}

/** A daily forecast asks for each day many times, and a `Date` is slow. */
const dateTicks = new Map<number, number>();

/** A date has the same slot in every year if it is counted in a leap year, such as 2000. */
function dateTickOf(day: number): number {
  let tick = dateTicks.get(day);
  if (tick !== undefined) return tick;
  const date = new Date(day * DAY);
  const inYear = (Date.UTC(2000, date.getUTCMonth(), date.getUTCDate()) - Date.UTC(2000, 0)) / DAY;
  dateTicks.set(day, (tick = 366 * date.getUTCFullYear() + Math.round(inYear)));
  return tick;
}

export function slotOf(cycle: Cycle, moment: Moment): number {
  const tick = tickOf(cycle, moment);
  return tick - cycle.length * Math.floor(tick / cycle.length);
}

/** One step later. Months differ in length, so a step of months lands in the middle of one. */
export function advance(time: number, step: number): number {
  const months = Math.round(step / (30.44 * DAY));
  if (step <= 28 * DAY) return time + step;
  const date = new Date(time);
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + months, 15);
}
