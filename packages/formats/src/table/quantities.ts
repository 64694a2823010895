// Turns the quantities of a log's lines into demand: their signs, their units and their reversals.
import { parseFactor } from '../cells/factor.js';
import { isFilled } from '../cells/kind.js';
import { parseNumeral } from '../cells/number.js';
import { counted, FileError, located, quoted } from '../errors.js';
import { findColumns } from './columns.js';
import { conditionsIn } from './conditions.js';
import { settleDecimals } from './decimals.js';
import { NumberColumn } from './number-column.js';
import type { RowOptions } from './options.js';
import type { Scan } from './scan.js';
import { eachRow, type Sheet } from './sheet.js';
import type { Timeline } from './timeline.js';

/** A sale is looked for this many periods before its reversal: two months of days. */
const LOOK_BACK = 62;
/** The lines of a busy item are searched only so far, which keeps the time in step with the rows. */
const MOST_LINES = 2000;

const demandsOf = ({ series }: Scan, { columns, nonNegative = columns }: RowOptions) =>
  series.filter((_, j) => nonNegative.includes(columns[j]));

/** Applies `negate`, `returns` and `times` to the columns of demand, in place. */
export function applyUnits(scan: Scan, options: RowOptions): void {
  const { sheet, rows } = scan;
  const { negate, times = '' } = options;
  const conditions = conditionsIn(sheet, options.returns);
  if (!negate && conditions.length === 0 && times === '') return;
  const returns = new Set<number>();
  eachRow(sheet, (cells, row) => {
    if (conditions.some(({ place, holds }) => holds(cells[place]))) returns.add(row);
  });
  const factors = times === '' ? undefined : factorsOf(scan, times, options);
  for (const { values, entries } of demandsOf(scan, options)) {
    values.forEach((value, i) => {
      const row = rows[entries?.[i] ?? i];
      const signed = returns.has(row) ? -Math.abs(value) : negate ? -value : value;
      values[i] = signed * (factors?.get(row) ?? 1) + 0;
    });
  }
}

/** Each row's factor. An empty cell means single units, as ERPs leave it for the base unit. */
function factorsOf({ sheet, warnings }: Scan, column: string, { decimal }: RowOptions) {
  const [place] = findColumns(sheet, [column]);
  const numbers = new NumberColumn({ file: sheet.file, column }, true);
  const rows: number[] = [];
  eachRow(sheet, (cells, row) => {
    const cell = cells[place] ?? '';
    if (!isFilled(cell)) return;
    const factor = parseFactor(cell);
    if (!(factor > 0)) throw noFactor(sheet, column, cell, row);
    numbers.add(parseNumeral(cell) ? cell : String(factor), row);
    rows.push(row);
  });
  warnings.push(...settleDecimals(sheet, [numbers], decimal));
  return new Map(rows.map((row, i) => [row, numbers.values[i]]));
}

const noFactor = ({ file }: Sheet, column: string, cell: string, row: number) =>
  new FileError(
    { file, row, column },
    `${quoted(cell)} does not say how many units one is. Write a number above 0, or a name such as "Box of 12".`,
  );

interface Line {
  readonly index: number;
  readonly period: number;
}

/**
 * Takes each negative line that reverses an earlier sale off that sale, in place. The other negative
 * lines are returns, and stay in their own periods.
 */
export function undoReversals(scan: Scan, { periodOf }: Timeline, options: RowOptions): string[] {
  if (!options.sum || !options.nonNegative) return [];
  const undone: number[] = [];
  for (const { values, entries } of demandsOf(scan, options)) {
    if (!values.some((value) => value < 0)) continue;
    const lines = values.map((_, index) => ({
      index,
      period: periodOf[entries?.[index] ?? index],
    }));
    for (const { index } of reverseAmong(values, lines))
      undone.push(scan.rows[entries?.[index] ?? index]);
  }
  const note = `${counted(undone.length, 'negative line')}, the first here, undid a sale of an earlier period, and came off that sale.`;
  return undone.slice(0, 1).map((row) => located({ file: scan.sheet.file, row }, note));
}

/** The lines that were reversals. */
function reverseAmong(values: number[], lines: Line[]): Line[] {
  const sizes = Float64Array.from(values.filter((value) => value > 0)).sort();
  const usual = sizes[sizes.length >> 1];
  const sold = new Map<number, number>();
  for (const { index, period } of lines) {
    if (values[index] > 0) sold.set(period, (sold.get(period) ?? 0) + values[index]);
  }
  // Within a period the sales come first, so that a return meets those before any older ones.
  lines.sort((a, b) => a.period - b.period || values[b.index] - values[a.index]);
  const sales: Line[] = [];
  return lines.filter((line) => {
    const size = -values[line.index];
    if (size < 0) sales.push(line);
    const own = sold.get(line.period) ?? 0;
    // A return that is small, or small beside its period's sales, does no harm where it is.
    if (!(size >= usual / 2 && 2 * size > own)) return false;
    const recent = sales
      .slice(-MOST_LINES)
      .filter(({ period }) => line.period - period <= LOOK_BACK);
    // A line of the usual size has many twins by chance, so only the latest sales can be its own.
    const isLarge = size > 2 * usual;
    const last = recent.findLast(({ index }) => values[index] > 0)?.period;
    const sale =
      recent.findLast(
        ({ index, period }) => values[index] === size && (isLarge || period === last),
      ) ?? recent.findLast(({ index }) => isLarge && size > own && values[index] > size);
    if (!sale || sale.period === line.period) return false;
    values[sale.index] -= size;
    values[line.index] = 0;
    return true;
  });
}
