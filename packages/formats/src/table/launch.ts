// The periods before an item's launch have no rows, which does not mean that nobody wanted it.
import type { RowOptions } from './options.js';
import type { Scan } from './scan.js';
import type { Timeline } from './timeline.js';

/** Of a thousand items that were always on sale, fewer than one should be taken for new. */
const CHANCE = 0.001;

/** A shorter wait is no sign of a launch, and hardly moves a forecast. */
const LEAST_LATE = 2;

/**
 * Marks as sold out the periods before a series begins, where its rows would hardly all have come
 * so late by chance. They then say nothing of demand, and every item still has the same periods.
 */
export function markLaunches(
  { sheet, series, keys }: Scan,
  { periodOf, length }: Timeline,
  { sum, missing, columns, nonNegative = [], after = [] }: RowOptions,
  soldOut: Map<number, boolean[]>,
): void {
  // A wide table's empty cells may be zeros that nobody typed, whichever sink they belong to.
  const isSeries = keys !== undefined || sheet.item !== undefined;
  if (!isSeries || after.length > 0 || (!sum && missing !== 'zero')) return;
  series.forEach(({ values, entries }, column) => {
    if (!nonNegative.includes(columns[column])) return;
    const hasRow = new Uint8Array(length);
    values.forEach((value, i) => {
      if (!Number.isNaN(value)) hasRow[periodOf[entries?.[i] ?? i]] = 1;
    });
    const first = hasRow.indexOf(1);
    if (first < LEAST_LATE || chanceOfLateStart(hasRow, first) >= CHANCE) return;
    for (let period = 0; period < first; period++) {
      const flags = soldOut.get(period) ?? series.map(() => false);
      flags[column] = true;
      soldOut.set(period, flags);
    }
  });
}

/** If k of n periods had a row at random, all would be among the last m with chance C(m, k) / C(n, k). */
function chanceOfLateStart(hasRow: Uint8Array, first: number): number {
  const { length } = hasRow;
  const count = hasRow.reduce((sum, each) => sum + each, 0);
  let chance = 1;
  for (let k = 0; k < count; k++) chance *= (length - first - k) / (length - k);
  return chance;
}
