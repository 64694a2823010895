import { OrderError, readDate } from '@recourse/two-stage-model';
import type { State } from './documents.js';

export const hasTime = (date: string): boolean => date.length > 10;

/** The date to the second, so that a column of dates and times has one form. */
export const inFull = (date: string): string =>
  hasTime(date) ? date.replace(/^.{11}\d\d:\d\d(?!:)/, '$&:00') : `${date}T00:00:00`;

export function checkDate(date: string | undefined): void {
  if (date !== undefined) readDate(date);
}

/** Catches yesterday's file, given again as today's. */
export function checkLater(period: number, date?: string, last?: string): void {
  if (date === undefined || last === undefined || gap(date, last) > 0) return;
  throw new OrderError(
    `Period ${period} cannot be dated ${date}: the store has already seen ${last}. ` +
      'Give a later date, or none.',
  );
}

/** The date of an order or a count. The stock cannot go back to before its latest count. */
export function dateFrom(state: State, given?: string, planned?: string): string | undefined {
  const [date, counted] = [given ?? planned, state.gap?.date];
  if (counted === undefined || (date !== undefined && gap(date, counted) >= 0)) return date;
  if (given === undefined) return counted;
  throw new OrderError(
    `${given} is too early: the stock was counted on ${counted}. Give that date or a later one.`,
  );
}

/** Whether a date that was given contradicts one that is known. */
export const contradicts = (given?: string, known?: string): boolean =>
  given !== undefined && known !== undefined && gap(given, known) !== 0;

const hasZone = (date: string): boolean => hasTime(date) && /(Z|[+-]\d\d(:?\d\d)?)$/i.test(date);

/** A time with no zone can be compared only by its clock reading. */
export function gap(a: string, b: string): number {
  const scale = hasZone(a) && hasZone(b) ? 'instant' : 'wall';
  return readDate(a)[scale] - readDate(b)[scale];
}
