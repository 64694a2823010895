// Finds likely slips of the hand in a whole table. It may look at later rows, as it decides nothing.
import type { Holidays } from '@recourse/forecast';
import { readDate, type Row } from '@recourse/two-stage-model';
import { FAR_VALUE_ROWS, farValues } from './far-values.js';

const DAY = 86_400_000;
/** A wrong year moves a date by at least this much, less the few days since the row before. */
const FAR = 300 * DAY;
/** A date looks wrong if at most this many rows are on its side of a gap of more than this many usual steps. */
const FEW = 7;
/** Values within this factor of each other are alike. */
const ALIKE = 1.5;
/** A known column's value is its usual one if it has that value in this share of the recent rows. */
const USUAL = 0.75;
/** How many far values are named, the latest first: they weigh most in the next order. */
const MOST_NAMED = 3;

/** A warning for each date or value that is far from the others, and that nothing explains. Only `recent` rows' values are looked at. */
export function slipsIn(
  columns: readonly string[],
  rows: readonly Row[],
  holidays?: Holidays,
  recent = Infinity,
): string[] {
  const values: string[] = [];
  // Noisy demand has far values in proportion to its rows, so none may cost a pass over the table.
  const sorted: Float64Array[] = [];
  const inOrder = (j: number): Float64Array =>
    (sorted[j] ??= Float64Array.from(rows, (row) => row.values[j]).sort());
  rows.forEach(({ date }, t) => {
    if (t < rows.length - recent) return;
    const isSuspect = (j: number): boolean => !isExplained(rows, t, j, inOrder(j), holidays);
    for (const text of farValues(columns, rows, t, isSuspect)) {
      const when = date === undefined ? `In row ${t + 1} of the data` : `On ${date}`;
      values.push(`${when}, ${text} It is used as it is: check it.`);
    }
  });
  const earlier = values.length - MOST_NAMED;
  return [
    ...farDates(rows),
    ...values.slice(-MOST_NAMED).reverse(),
    ...(earlier > 0 ? [`Earlier values that are far from their forecast: ${earlier}.`] : []),
  ];
}

/** Rows are in order of date, so one with a wrong year is at either end. */
function farDates(rows: readonly Row[]): string[] {
  const dates = rows.map(({ date }) => date).filter((date) => date !== undefined);
  const ends = [dates.slice(0, 2 * FEW + 2), dates.slice(-2 * FEW - 2).reverse()];
  return ends.flatMap((end) => {
    const times = end.map((date) => readDate(date).wall);
    const steps = times.slice(1).map((time, i) => Math.abs(time - times[i]));
    const usual = steps.toSorted((a, b) => a - b)[(steps.length - 1) >> 1];
    const at = steps.findIndex((step) => step > Math.max(FAR, FEW * usual));
    if (at < 0 || at >= Math.min(FEW, dates.length / 2)) return [];
    const side = times[at] > times[at + 1] ? 'after' : 'before';
    return `The date ${end[at]} is far ${side} the others, of which the nearest is ${end[at + 1]}. It is used as it is: check its year.`;
  });
}

/** Whether the value in row `t` of column `j`, which `sorted` holds in order, has a cause that the table shows. */
function isExplained(
  rows: readonly Row[],
  t: number,
  j: number,
  sorted: Float64Array,
  holidays?: Holidays,
): boolean {
  const { date, values } = rows[t];
  if (date !== undefined && holidays?.(date.slice(0, 10))) return true;
  const before = rows.slice(Math.max(0, t - FAR_VALUE_ROWS), t);
  const isHigh = values[j] > median(before.map((row) => row.values[j]));
  // Peaks differ more than troughs, so any other that is half as high counts.
  const [least, most] = isHigh ? [values[j] / 2, Infinity] : [values[j] / ALIKE, values[j] * ALIKE];
  const isAlike = (row?: Row): boolean =>
    row !== undefined && row.values[j] >= least && row.values[j] <= most;
  // It happens now and then, or it lasted. One other such row could be a second slip.
  const recurs = sorted[countBelow(sorted, least) + 2] <= most;
  if (recurs || isAlike(rows[t + 1]) || isAlike(rows[t - 1])) return true;
  return isShared(before, rows[t], j) || isForetold(before, rows[t], j);
}

function countBelow(sorted: Float64Array, bound: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A slip is in one cell. A holiday, a storm or a promotion moves other columns the same way. */
function isShared(before: readonly Row[], { values }: Row, j: number): boolean {
  const moves = values.map((value, k) => value / median(before.map((row) => row.values[k])));
  const others = moves.filter((move, k) => k !== j && Number.isFinite(move));
  const along = others.filter((move) => (moves[j] > 1 ? move > ALIKE : move * ALIKE < 1));
  return along.length > others.length / 2;
}

/** A known column, such as a price or a deal, was not at its usual value. */
function isForetold(before: readonly Row[], row: Row, j: number): boolean {
  return Object.keys(row.known ?? {}).some((name) => {
    const valueIn = ({ known }: Row): unknown => {
      const value = known?.[name];
      return Array.isArray(value) ? value[j] : value;
    };
    const [value, earlier] = [valueIn(row), before.map(valueIn)];
    const isUsual = (one: unknown): boolean =>
      earlier.filter((each) => each === one).length >= USUAL * earlier.length;
    return value !== null && !isUsual(value) && earlier.some(isUsual);
  });
}

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
