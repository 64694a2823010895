import { InputError, OrderError } from '@recourse/two-stage-model';

const ISO = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d)?)?$/;
const MIDNIGHT = '0000-00-00T00:00:00';

export const hasTime = (date: string): boolean => date.length > 10;

/** The date to the second. In this form, the order of the text is the order in time. */
export const inFull = (date: string): string => date + MIDNIGHT.slice(date.length);

export function checkDate(date: string | undefined): void {
  if (date === undefined) return;
  const time = ISO.test(date) ? Date.parse(`${inFull(date)}Z`) : NaN;
  // `Date.parse` takes 30 February for a day in March.
  if (!Number.isNaN(time) && new Date(time).toISOString().startsWith(date)) return;
  throw new InputError(
    `${JSON.stringify(date)} is not a date. Write it as 2026-03-01 or 2026-03-01T14:00:00.`,
  );
}

/** Catches yesterday's file, given again as today's. */
export function checkLater(period: number, date?: string, last?: string): void {
  if (date === undefined || last === undefined || inFull(date) > inFull(last)) return;
  throw new OrderError(
    `Period ${period} cannot be dated ${date}: the store has already seen ${last}. ` +
      'Give a later date, or none.',
  );
}

/** Whether a date that was given contradicts one that is known. */
export const contradicts = (given?: string, known?: string): boolean =>
  given !== undefined && known !== undefined && inFull(given) !== inFull(known);
