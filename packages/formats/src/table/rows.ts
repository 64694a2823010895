import type { Preview, Row } from '@recourse/two-stage-model';
import { isFilled } from '../cells/kind.js';
import { counted, located } from '../errors.js';
import { acrossFor } from './across.js';
import { datesFollowing } from './calendar.js';
import { gridOf } from './grid.js';
import { checkCodes } from './item-key.js';
import { itemTimelineOf } from './item-timeline.js';
import { countPast, knownOf, soldOutOf } from './known.js';
import { markLaunches } from './launch.js';
import { newSinks } from './new-sinks.js';
import { openTable } from './open.js';
import { checkChoices, withSum, type OpenOptions, type RowOptions } from './options.js';
import { applyUnits, undoReversals } from './quantities.js';
import { scanAcross } from './scan-across.js';
import { scanTable, type Scan } from './scan.js';
import type { Sheet } from './sheet.js';
import { sifted } from './sift.js';
import { timelineOf } from './timeline.js';

export interface Table {
  /** Oldest first. */
  readonly rows: Row[];
  /**
   * The closing periods that have known values and no demand yet, if there are any. An item with
   * too few rows to show its calendar has the next dates here.
   */
  readonly future?: Preview[];
  /** What was assumed or left out, for the user to see. */
  readonly warnings: string[];
}

/** Reads the named columns of a wide or long table, one row a period. */
export function readRows(sheet: Sheet, given: RowOptions): Table {
  checkCodes(sheet);
  const options = withSum(given);
  const scan = scanOf(sheet, options);
  dropUnlabelledTotals(scan);
  applyUnits(scan, options);
  const timeline = (sheet.item ? itemTimelineOf : timelineOf)(scan, options);
  const reversals = undoReversals(scan, timeline, options);
  const { partial = [] } = timeline;
  const happened = countPast(scan, timeline);
  const past = partial.includes(happened - 1) ? happened - 1 : happened;
  const grid = gridOf(scan, { ...timeline, length: past }, options);
  const [known, soldOut] = [knownOf(scan, timeline), soldOutOf(scan, timeline)];
  markLaunches(scan, { ...timeline, length: past }, options, soldOut);
  const rows: Row[] = [];
  const blank = Array.from(grid.values, () => NaN);
  for (let period = partial.includes(0) ? 1 : 0; period < past; period++) {
    if (grid.skipped.has(period)) continue;
    const values = blank.slice();
    for (let j = 0; j < values.length; j++) values[j] = grid.values[j][period];
    const row: { -readonly [Key in keyof Row]: Row[Key] } = { values };
    if (timeline.dates) row.date = timeline.dates[period];
    if (known) row.known = known[period];
    if (soldOut.has(period)) row.soldOut = soldOut.get(period);
    rows.push(row);
  }
  const foreseen = (timeline.dates ?? [])
    .slice(past)
    .flatMap((date, k) => (known ? { date, known: known[past + k] } : []));
  const future = foreseen.length > 0 || options.after ? foreseen : lentFuture(sheet, rows);
  const warnings = [
    ...scan.warnings,
    ...timeline.warnings,
    ...reversals,
    ...grid.warnings,
    ...outliers(scan, options),
    ...(options.newSinks ? newSinks(scan, timeline, past, options) : []),
  ];
  return { rows, ...(future.length > 0 && { future }), warnings };
}

/** Two weeks of days are enough for the dates after them to follow the same calendar. */
const LENT_PERIODS = 14;

/** The next periods of an item that has too few rows to show them, by the other items' calendar. */
function lentFuture({ whole }: Sheet, rows: readonly Row[]): Preview[] {
  const last = rows.at(-1)?.date;
  if (last === undefined || !whole?.dates || whole.dates.length < 2) return [];
  return datesFollowing(last, whole.dates, LENT_PERIODS).map((date) => ({ date }));
}

/** The cells that a model reads, whichever way the periods run. */
export function scanOf(table: Sheet, options: RowOptions): Scan {
  checkChoices(table.file, options);
  const sheet = sifted(table, options);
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
