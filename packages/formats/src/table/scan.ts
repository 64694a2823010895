// Gathers the cells that a model reads, from a table with a row for each period or each sale.
import { isDate } from '../cells/date.js';
import { isFilled, isTotalLabel, mentionsTotal } from '../cells/kind.js';
import { counted, FileError, listed, located } from '../errors.js';
import { checkWidth, findColumns, noRows } from './columns.js';
import { fileOrderNote, findDateColumn, type DateColumn } from './date-column.js';
import { settleDecimals } from './decimals.js';
import { KeyIndex } from './key-index.js';
import { NumberColumn } from './number-column.js';
import type { RowOptions } from './options.js';
import { eachRow, type Sheet } from './sheet.js';
import { SideColumns, type Sides } from './side-column.js';
import { checkTableSize } from './size.js';

/** When each entry happened, as the file writes it. An entry is a row, or a cell below a date. */
export interface Entries {
  readonly sheet: Sheet;
  /** Each entry's row number. */
  readonly rows: number[];
  readonly dateColumn?: Pick<DateColumn, 'kind' | 'name' | 'places' | 'lacksYear'>;
  readonly dates: string[];
  readonly clocks: string[];
  /** Where periods run across the columns: the heading above an entry. */
  readonly headingOf?: (entry: number) => string;
}

/** The cells that a model reads, in the file's order. */
export interface Scan extends Entries, Sides {
  /** For each of the model's columns: its values and, in a long table, the entry of each. */
  readonly series: readonly { readonly values: number[]; readonly entries?: number[] }[];
  /** Of a long table: every name in the key column. */
  readonly keys?: readonly string[];
  readonly warnings: string[];
}

export function scanTable(sheet: Sheet, options: RowOptions): Scan {
  const { file } = sheet;
  const { value, columns, count } = options;
  const { keys, outcomes, dateColumn } = columnsFor(sheet, options);
  const sides = new SideColumns(sheet, options, outcomes);
  const numbers = numberColumns(file, options);
  const entries = keys ? columns.map((): number[] => []) : [];
  const [rows, dates, clocks, totals]: [number[], string[], string[], number[]] = [[], [], [], []];
  checkTableSize(sheet, keys ? 1 : columns.length, 'Split the table, or use --by.');

  eachRow(sheet, (cells, row) => {
    if (isTotals(cells, dateColumn)) return totals.push(row);
    checkWidth(sheet, cells, row);
    if (!keys) {
      for (let j = 0; j < numbers.length; j++)
        numbers[j].add(count ? '1' : cells[outcomes[j]], row);
    } else {
      for (const j of keys.columnsOf(cells, row)) {
        numbers[j].add(value === undefined ? '1' : cells[outcomes[0]], row);
        entries[j].push(rows.length);
      }
    }
    sides.add(cells, row);
    if (dateColumn) dates.push(dateColumn.spell(cells));
    if (dateColumn?.clock !== undefined) clocks.push(cells[dateColumn.clock] ?? '');
    return rows.push(row);
  });
  if (rows.length === 0) throw noRows(sheet);

  const warnings = [
    ...sheet.warnings,
    ...settleDecimals(sheet, [...numbers, ...sides.numbers()], options.decimal),
    ...totalsNote(file, totals),
  ];
  const periods = keys ? Math.max(0, ...entries.map(({ length }) => length)) : rows.length;
  if (!dateColumn && options.date === undefined && periods > 1)
    warnings.push(fileOrderNote(sheet, outcomes));
  const series = numbers.map(({ values }, j) => ({ values, entries: entries.at(j) }));
  return {
    sheet,
    rows,
    dateColumn,
    dates,
    clocks,
    series,
    keys: keys?.names(),
    ...sides.read(),
    warnings,
  };
}

/** Where a table has its names, its numbers and its dates. */
export function columnsFor(sheet: Sheet, options: RowOptions) {
  const { file, header } = sheet;
  const { key, value, columns, count, sum, date } = options;
  if (count && (value !== undefined || (key === undefined && columns.length > 1))) {
    throw new FileError(
      { file },
      '--count takes each row as one unit. Leave out --value, and if the model has several stores, name the column of their names with --key.',
    );
  }
  if (!count && (key === undefined) !== (value === undefined)) {
    throw new FileError(
      { file },
      'a long table needs both --key, its column of names, and --value, its column of numbers ' +
        `(or --count, if each row is one sale). The columns are ${listed(header)}.`,
    );
  }
  const keys = key === undefined ? undefined : new KeyIndex(sheet, key, columns);
  const outcomes = count ? [] : findColumns(sheet, value === undefined ? columns : [value]);
  const taken = [...(keys?.places ?? []), ...outcomes];
  const dateColumn = findDateColumn(sheet, { date, taken, counts: Boolean(keys ?? sum) });
  return { keys, outcomes, dateColumn };
}

/** Where rows are added up, a negative one is a return. */
export function numberColumns(file: string, options: RowOptions): NumberColumn[] {
  const nonNegative = new Set(options.sum ? [] : options.nonNegative);
  return options.columns.map(
    (name) => new NumberColumn({ file, column: options.value ?? name }, nonNegative.has(name)),
  );
}

export const totalsNote = (file: string, rows: readonly number[]): string[] =>
  rows
    .slice(0, 1)
    .map((row) => located({ file, row }, `left out ${counted(rows.length, 'row')} of totals.`));

export function isTotals(cells: readonly string[], dateColumn?: DateColumn): boolean {
  if (!dateColumn) return isTotalLabel(cells[0]) && !cells.some(isDate);
  const { places } = dateColumn;
  const date = places.length === 1 ? (cells[places[0]] ?? '') : dateColumn.spell(cells);
  if (/^\d[^a-z]*$|T\d/i.test(date)) return false;
  return isFilled(date) ? mentionsTotal(date) && !isDate(date) : cells.some(mentionsTotal);
}
