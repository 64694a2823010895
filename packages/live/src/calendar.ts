// What the latest rows show of a store's calendar: which period comes next, and which were skipped.
import { readDate, type Row } from '@recourse/two-stage-model';
import { hasTime } from './dates.js';

const DAY = 86_400_000;
const WEEK = 7 * DAY;
/** The mean length of a month, which is the one step that is not a fixed time. */
const MONTH = 30.44 * DAY;
/** A gap of over half a year, and of over ten steps, is more likely a wrong year than a closure. */
const FAR = { time: 183 * DAY, steps: 10 };

/** How many past rows show on which weekdays the shop is open: four weeks of days. */
export const CALENDAR_ROWS = 28;

/** Fewer rows than a week of days show too little of a calendar to rule a date out. */
const FEW_ROWS = 7;

const wallsOf = (rows: readonly Row[]): number[] =>
  rows.flatMap(({ date }) => (date === undefined ? [] : readDate(date).wall));

/** The shortest gap between the times. The hour that clocks repeat is none. */
const stepOf = (times: readonly number[]): number | undefined => {
  const gaps = times.slice(1).flatMap((time, t) => (time > times[t] ? time - times[t] : []));
  return gaps.length > 0 ? Math.min(...gaps) : undefined;
};

/** Whether `date` is far after `from`, for a calendar like that of the rows. */
export function isFar(from: string, date: string, rows: readonly Row[]): boolean {
  const gap = readDate(date).wall - readDate(from).wall;
  return gap > FAR.time && gap > FAR.steps * (stepOf(wallsOf(rows)) ?? MONTH);
}

/** Warns of a date that does not follow on from `before`, which are the latest rows, oldest first. */
export function dateWarnings(before: readonly Row[], date?: string): string[] {
  const last = before.at(-1)?.date;
  if (date === undefined || last === undefined) return [];
  if (isFar(last, date, before)) return [`${date} is far ahead of the last date, ${last}.`];
  const skipped = skippedBefore(wallsOf(before), readDate(date).wall);
  if (skipped === 0) return [];
  const noun = hasTime(date) || stepOf(wallsOf(before)) !== DAY ? 'period' : 'day';
  const count = skipped === 1 ? `1 ${noun} is` : `${skipped} ${noun}s are`;
  return [`${count} skipped between ${last} and ${date}.`];
}

/** How many periods lie between the last of these rows and a date. */
export const skippedTo = (rows: readonly Row[], date?: string): number =>
  date === undefined || rows.at(-1)?.date === undefined
    ? 0
    : skippedBefore(wallsOf(rows), readDate(date).wall);

/** Whether a later row can be a period of these rows' calendar. A closed day can, if it had sales. */
export function hasRoomFor(
  rows: readonly Row[],
  { date, values }: Row & { date: string },
): boolean {
  const [times, time] = [wallsOf(rows), readDate(date).wall];
  const step = stepOf(times);
  if (step === undefined || times.length < FEW_ROWS) return times.length > 0;
  if (step <= DAY && values.some((value) => value !== 0)) return true;
  return skippedBefore(times, time + step) > skippedBefore(times, time);
}

/** Whether another row should have come after these, on or before `date`. */
export function hasMissed(rows: readonly Row[], date: string): boolean {
  const times = wallsOf(rows);
  const [time, last, step] = [readDate(date).wall, times[times.length - 1], stepOf(times)];
  if (step === undefined) return true;
  return step > DAY ? time - last >= step : skippedBefore(times, time + step) > 0;
}

/** The first day after these that falls on one of their weekdays. */
export function nextOpenDay(dates: readonly string[]): string {
  const days = dates.map((date) => new Date(readDate(date).wall));
  const last = days[days.length - 1].getTime();
  // Less than two weeks cannot show that a weekday is closed.
  const isShort = last - days[0].getTime() < 13 * DAY;
  const open = new Set(days.map((day) => day.getUTCDay()));
  let next = new Date(last + DAY);
  while (!isShort && !open.has(next.getUTCDay())) next = new Date(next.getTime() + DAY);
  return next.toISOString().slice(0, 10);
}

/** How many periods lie between the last time and `next`, leaving out those that are always closed. */
function skippedBefore(times: readonly number[], next: number): number {
  const [first, last, step] = [times[0], times[times.length - 1], stepOf(times)];
  if (step === undefined) return 0;
  if (step > DAY) {
    const length = step >= 4 * WEEK ? Math.round(step / MONTH) * MONTH : step;
    return Math.max(0, Math.round((next - last) / length) - 1);
  }
  // A time of the week, or of the day, that has gone by without a row is taken to be closed.
  const cycle = [WEEK, DAY].find((length) => last - first >= length && length > step);
  if (!cycle) return Math.max(0, Math.round((next - last) / step) - 1);
  const open = new Set(times.map((time) => time % cycle));
  let skipped = 0;
  for (let time = last + step; time < next; time += step) {
    if (open.has(time % cycle)) skipped++;
  }
  return skipped;
}
