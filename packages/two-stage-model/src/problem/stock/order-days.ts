import { InputError } from '../errors.js';
import type { SourceRules } from './types.js';

/** Whether a source takes orders in a period. `elapsed` is 0 in the first period of all. */
export function takesOrders(source: SourceRules, elapsed: number, date?: string): boolean {
  if (!source.orderOn) return elapsed % source.orderEvery === 0;
  if (date === undefined) {
    throw new InputError(
      `"${source.name}" has orderOn, so each period needs a date. Give the dates, or use ` +
        'orderEvery, which counts periods.',
    );
  }
  return source.orderOn.includes(new Date(date.slice(0, 10)).getUTCDay());
}

/** The most periods from one order to the next. With weekdays, a period is taken to be a day. */
export function longestGap({ orderOn, orderEvery }: SourceRules): number {
  if (!orderOn) return orderEvery;
  const untilNext = (day: number): number =>
    Math.min(...orderOn.map((next) => ((next - day + 6) % 7) + 1));
  return Math.max(...orderOn.map(untilNext));
}
