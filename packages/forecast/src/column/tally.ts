// What a column's values show as they were written: whether they are constant, or are small counts.
import { FURTHEST } from './smoothers.js';

export interface Tally {
  /** The one value that all rows have had, or null once two have differed or one has sold out. */
  readonly constant: number | null;
  readonly rows: number;
  readonly whole: boolean;
  /** Fading sums, whose ratio is the variance over the mean. */
  readonly squaredErrors: number;
  readonly forecasts: number;
}

export const noTally: Tally = { constant: 0, rows: 0, whole: true, squaredErrors: 0, forecasts: 0 };

/** Equal values that it takes, from the first row on, to call a column constant. */
const CONSTANT_ROWS = 4;
/** Real counts vary more than Poisson's 1. This first guess counts for as much as 4 units sold. */
const FIRST_DISPERSION = 2;
const FIRST_UNITS = 4;
/** The sums fade over some 140 rows. */
const MEMORY = 0.993;
/** Above this usual size, past errors describe a column better than a count's distribution does. */
const LARGEST_COUNT = 30;
/** Beyond these, the list of a count's chances would be long. Below that, it is too regular. */
const LARGEST_MEAN = 300;
const MOST_DISPERSION = 200;
const LEAST_DISPERSION = 0.5;

export const constantOf = ({ constant, rows }: Tally): number | null =>
  rows >= CONSTANT_ROWS ? constant : null;

/** For a small count of this usual size and forecast, its variance over its mean. Otherwise 0. */
export function dispersionOf(tally: Tally, size: number, mean: number): number {
  if (!tally.whole || size > LARGEST_COUNT || mean > LARGEST_MEAN) return 0;
  const dispersion =
    (tally.squaredErrors + FIRST_DISPERSION * FIRST_UNITS) / (tally.forecasts + FIRST_UNITS);
  return dispersion < MOST_DISPERSION && (dispersion > LEAST_DISPERSION || mean < 1)
    ? dispersion
    : 0;
}

/** `value` is null where it sold out. `size` is 0 while there is no forecast to have missed. */
export function updateTally(
  tally: Tally,
  value: number | null,
  error: number,
  mean: number,
  size: number,
): Tally {
  return {
    constant: tally.rows === 0 || tally.constant === value ? value : null,
    rows: tally.rows + 1,
    whole: tally.whole && (value === null || Number.isInteger(value)),
    squaredErrors: MEMORY * tally.squaredErrors + Math.min(Math.abs(error), FURTHEST * size) ** 2,
    forecasts: MEMORY * tally.forecasts + mean,
  };
}
