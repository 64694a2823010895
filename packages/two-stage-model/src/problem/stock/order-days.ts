import { readDate } from '../dates.js';
import { InputError } from '../errors.js';
import type { SourceRules } from './types.js';

const weekdayOf = (date: string): number => new Date(readDate(date).wall).getUTCDay();

/** A clock change can take an hour off a week. */
const WEEK = 6.9 * 86_400_000;

/** Whether periods are all a week or more apart, so that each holds every weekday. */
export const areWeekly = (periods: readonly { readonly date?: string }[]): boolean =>
  periods.length > 1 &&
  periods.every(({ date }, t) => {
    const before = periods[t - 1]?.date;
    return (
      date !== undefined &&
      (before === undefined || readDate(date).wall - readDate(before).wall >= WEEK)
    );
  });

/** Whether a source takes orders in a period. `elapsed` is 0 in the first period of all. */
export function takesOrders(source: SourceRules, elapsed: number, date?: string): boolean {
  if (!source.orderOn) return elapsed % source.orderEvery === 0;
  if (date === undefined) {
    throw new InputError(
      `"${source.name}" has orderOn, so each period needs a date. Give the dates, or use ` +
        'orderEvery, which counts periods.',
    );
  }
  return source.orderOn.includes(weekdayOf(date));
}

/** The most periods from one order to the next. With weekdays, a period is taken to be a day. */
export function longestGap({ orderOn, orderEvery }: SourceRules): number {
  if (!orderOn) return orderEvery;
  const untilNext = (day: number): number =>
    Math.min(...orderOn.map((next) => daysUntil(day, next)));
  return Math.max(...orderOn.map(untilNext));
}

/** How many of the `periods` after an order day are order days too. */
export function orderDaysAhead(
  { orderOn, orderEvery }: SourceRules,
  periods: number,
  date?: string,
): number {
  if (!orderOn || date === undefined) return Math.floor(periods / orderEvery);
  const today = weekdayOf(date);
  return [...new Set(orderOn)].reduce(
    (sum, day) => sum + Math.floor((periods + 7 - daysUntil(today, day)) / 7),
    0,
  );
}

/** From 1 to 7. */
const daysUntil = (from: number, to: number): number => ((to - from + 6) % 7) + 1;
