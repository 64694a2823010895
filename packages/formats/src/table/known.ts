// Puts the known columns and the in-stock flags in their periods.
import type { Known } from '@recourse/two-stage-model';
import type { Scan } from './scan.js';
import type { SideValue } from './side-column.js';
import type { Timeline } from './timeline.js';

/** What is known of each period, if the table has known columns. */
export function knownOf(scan: Scan, timeline: Timeline): Known[] | undefined {
  if (scan.known.length === 0) return undefined;
  const columns = scan.known.map(({ name, valueOf }) => ({
    name,
    lists: entryLists(scan).map((entries) => byPeriod(entries, valueOf, timeline)),
  }));
  return Array.from({ length: timeline.length }, (_, period) =>
    Object.fromEntries(
      columns.map(({ name, lists }) => [
        name,
        scan.keys ? lists.map((list) => list[period]) : lists[0][period],
      ]),
    ),
  );
}

/** The flags of each period in which any column sold out. */
export function soldOutOf(scan: Scan, { periodOf }: Timeline): Map<number, boolean[]> {
  const { isSoldOut, series, keys } = scan;
  const periods = new Map<number, boolean[]>();
  if (!isSoldOut) return periods;
  entryLists(scan).forEach((entries, column) => {
    for (const entry of entries.filter(isSoldOut)) {
      const flags = periods.get(periodOf[entry]) ?? series.map(() => !keys);
      flags[column] = true;
      periods.set(periodOf[entry], flags);
    }
  });
  return periods;
}

/** How many periods have happened. The rest close the table with known values and no demand. */
export function countPast(scan: Scan, timeline: Timeline): number {
  const { periodOf, length, dates, shared = 0 } = timeline;
  if (scan.known.length === 0 || !dates) return length;
  let past = shared;
  for (const { values, entries } of scan.series) {
    values.forEach((value, i) => {
      if (!Number.isNaN(value)) past = Math.max(past, periodOf[entries?.[i] ?? i] + 1);
    });
  }
  const isForeseen = (entry: number) =>
    periodOf[entry] >= past && scan.known.some(({ valueOf }) => valueOf(entry) !== null);
  return past > 0 && scan.rows.some((_, entry) => isForeseen(entry)) ? past : length;
}

/** The entries of each column of a long table, or one list of all the entries of a wide one. */
const entryLists = ({ keys, series, rows }: Scan): (readonly number[])[] =>
  keys ? series.map(({ entries = [] }) => entries) : [[...rows.keys()]];

/** Where rows are added up, a period has the mean of their numbers, or the first of their labels. */
function byPeriod(
  entries: readonly number[],
  valueOf: (entry: number) => SideValue,
  { periodOf, length }: Timeline,
): SideValue[] {
  const values = new Array<SideValue>(length).fill(null);
  const counts = new Int32Array(length);
  const hasRow = new Uint8Array(length);
  for (const entry of entries) {
    const [period, value] = [periodOf[entry], valueOf(entry)];
    hasRow[period] = 1;
    if (value === null) continue;
    const [mean, count] = [values[period], ++counts[period]];
    values[period] =
      typeof mean === 'number' && typeof value === 'number'
        ? mean + (value - mean) / count
        : (mean ?? value);
  }
  // A period with no row keeps the last value. A blank would tell the forecast that nothing sold.
  for (let period = 1; period < length; period++) {
    if (!hasRow[period]) values[period] = values[period - 1];
  }
  return values;
}
