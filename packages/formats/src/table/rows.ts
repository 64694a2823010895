import type { Preview, Row } from '@recourse/two-stage-model';
import { isFilled } from '../cells/kind.js';
import { counted, located } from '../errors.js';
import { acrossFor } from './across.js';
import { gridOf } from './grid.js';
import { itemTimelineOf } from './item-timeline.js';
import { countPast, knownOf, soldOutOf } from './known.js';
import { newSinks } from './new-sinks.js';
import { openTable } from './open.js';
import { checkChoices, withSum, type OpenOptions, type RowOptions } from './options.js';
import { scanAcross } from './scan-across.js';
import { scanTable, type Scan } from './scan.js';
import type { Sheet } from './sheet.js';
import { timelineOf } from './timeline.js';

export interface Table {
  /** Oldest first. */
  readonly rows: Row[];
  /** The closing periods that have known values and no demand yet, if there are any. */
  readonly future?: Preview[];
  /** What was assumed or left out, for the user to see. */
  readonly warnings: string[];
}

/** Reads the named columns of a wide or long table, one row a period. */
export function readRows(sheet: Sheet, given: RowOptions): Table {
  const options = withSum(given);
  const scan = scanOf(sheet, options);
  dropUnlabelledTotals(scan);
  const timeline = (sheet.item ? itemTimelineOf : timelineOf)(scan, options);
  const past = countPast(scan, timeline);
  const grid = gridOf(scan, { ...timeline, length: past }, options);
  const [known, soldOut] = [knownOf(scan, timeline), soldOutOf(scan, timeline)];
  const rows: Row[] = [];
  const blank = Array.from(grid.values, () => NaN);
  for (let period = 0; period < past; period++) {
    if (grid.skipped.has(period)) continue;
    const values = blank.slice();
    for (let j = 0; j < values.length; j++) values[j] = grid.values[j][period];
    const row: { -readonly [Key in keyof Row]: Row[Key] } = { values };
    if (timeline.dates) row.date = timeline.dates[period];
    if (known) row.known = known[period];
    if (soldOut.has(period)) row.soldOut = soldOut.get(period);
    rows.push(row);
  }
  const future = (timeline.dates ?? [])
    .slice(past)
    .map((date, k) => ({ date, known: known?.[past + k] }));
  const warnings = [
    ...scan.warnings,
    ...timeline.warnings,
    ...grid.warnings,
    ...outliers(scan, options),
    ...(options.newSinks ? newSinks(scan, timeline, past, options) : []),
  ];
  return { rows, ...(future.length > 0 && { future }), warnings };
}

/** The cells that a model reads, whichever way the periods run. */
export function scanOf(sheet: Sheet, options: RowOptions): Scan {
  checkChoices(sheet.file, options);
  const across = acrossFor(sheet, options);
  return across ? scanAcross(sheet, across, options) : scanTable(sheet, options);
}

/** `openTable`, then `readRows`. */
export async function readTable(
  input: Uint8Array | string,
  options: OpenOptions & RowOptions,
): Promise<Table> {
  const { key, value, columns } = options;
  const expected = key !== undefined && value !== undefined ? [key, value] : columns;
  return readRows(await openTable(input, { ...options, columns: expected }), options);
}

/** A last row with no date that is the sum of every column is a totals row, even without a label. */
function dropUnlabelledTotals({ sheet, rows, dates, clocks, series, keys, warnings }: Scan): void {
  const last = rows.length - 1;
  if (keys || isFilled(dates[last] ?? '')) return;
  const isSum = ({ values }: Scan['series'][number]) => {
    const sum = values.slice(0, last).reduce((total, value) => total + (value || 0), 0);
    return Math.abs(values[last] - sum) <= 1e-6 * Math.abs(sum);
  };
  // With no dates, only many terms rule out chance.
  const terms = dates.length > 0 ? 2 : 8;
  const hasTerms = ({ values }: Scan['series'][number]) =>
    values.filter((value) => value > 0).length > terms;
  if (!series.every(isSum) || !series.some(hasTerms)) return;
  warnings.push(
    located({ file: sheet.file, row: rows[last] }, 'left out, as it is the sum of the rows above.'),
  );
  for (const list of [rows, dates, clocks, ...series.map(({ values }) => values)]) list.pop();
}

/** Warns of values over a thousand times the size of nine in ten of their column's others. */
function outliers(
  { sheet, rows, series, headingOf }: Scan,
  { columns, value }: RowOptions,
): string[] {
  const warnings = series.flatMap(({ values, entries }, column) => {
    const usual = usualSize(values);
    const isWild = (each: number) => Math.abs(each) > 1000 * usual;
    const first = values.findIndex(isWild);
    if (first < 0) return [];
    const others = values.filter(isWild).length - 1;
    const note =
      `${values[first]} is over 1,000 times the usual size of the values (up to ${usual})` +
      `${others > 0 ? `, like ${counted(others, 'other')}` : ''}. It is used as it is: check it.`;
    const entry = entries?.[first] ?? first;
    const name = headingOf?.(entry) ?? value ?? columns[column];
    return located({ file: sheet.file, row: rows[entry], column: name }, note);
  });
  return warnings.slice(0, 5);
}

function usualSize(values: readonly number[]): number {
  const sizes: number[] = [];
  const stride = Math.max(1, values.length / 1000);
  for (let at = 0; at < values.length; at += stride) {
    const size = Math.abs(values[Math.floor(at)]);
    if (size > 0) sizes.push(size);
  }
  if (sizes.length < 3) return Infinity;
  return Float64Array.from(sizes).sort()[Math.floor(0.9 * (sizes.length - 1))];
}
