import type { LongTermConstraint } from '@recourse/two-stage-model';

/** How many of so many periods must be served in full. The share may carry rounding. */
export const fullPeriods = (share: number, periods: number): number =>
  Math.max(0, Math.ceil(share * periods - 1e-9));

/** A constraint's figure for a message, to so many significant digits. A share is in percent. */
export const inForm = (value: number, form: LongTermConstraint['form'], digits: number): string =>
  form === 'share'
    ? `${Number((100 * value).toPrecision(digits))}%`
    : String(Number(value.toPrecision(digits)));
