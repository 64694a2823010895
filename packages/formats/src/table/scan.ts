import { isDate } from '../cells/date.js';
import { isFilled, isTotalLabel, mentionsTotal } from '../cells/kind.js';
import { counted, FileError, listed, located } from '../errors.js';
import { nameFinder, nameIn } from '../text/names.js';
import { checkWidth, findColumns, namesIn, noRows } from './columns.js';
import { countdowns, findDateColumn, type DateColumn } from './date-column.js';
import { settleDecimals } from './decimals.js';
import { NumberColumn } from './number-column.js';
import { checkChoices, type RowOptions } from './options.js';
import { eachRow, type Sheet } from './sheet.js';
import { SideColumn, type SideValue } from './side-column.js';
import { checkTableSize } from './size.js';

/** The cells that a model reads, in the file's order. An entry is one row of the file. */
export interface Scan {
  readonly sheet: Sheet;
  /** Each entry's row number. */
  readonly rows: number[];
  readonly dateColumn?: DateColumn;
  readonly dates: string[];
  readonly clocks: string[];
  /** For each of the model's columns: its values and, in a long table, the entry of each. */
  readonly series: readonly { readonly values: number[]; readonly entries?: number[] }[];
  /** Of a long table: every name in the key column. */
  readonly keys?: readonly string[];
  readonly known: readonly {
    readonly name: string;
    readonly valueOf: (entry: number) => SideValue;
  }[];
  readonly isSoldOut?: (entry: number) => boolean;
  readonly warnings: string[];
}

export function scanTable(sheet: Sheet, options: RowOptions): Scan {
  const { file } = sheet;
  const { key, value, columns } = options;
  checkChoices(file, options);
  if ((key === undefined) !== (value === undefined)) {
    const reason =
      'a long table needs both --key, its column of names, and --value, its column of numbers.';
    throw new FileError({ file }, `${reason} The columns are ${listed(sheet.header)}.`);
  }
  const isLong = key !== undefined && value !== undefined;
  const taken = findColumns(sheet, isLong ? [key, value] : columns);
  const knownNames = namesIn(sheet, options.known);
  const sideNames = [...knownNames, ...(options.inStock === undefined ? [] : [options.inStock])];
  const sidePlaces = findColumns(sheet, sideNames);
  const sides = sideNames.map((column) => new SideColumn({ file, column }));
  const leak = knownNames.find(
    (_, k) => sidePlaces[k] === taken.at(-1) || (!isLong && taken.includes(sidePlaces[k])),
  );
  if (leak !== undefined) {
    throw new FileError(
      { file, column: leak },
      'the model reads this column as an outcome, so it is not known in advance. Take it out of --known.',
    );
  }
  const dateColumn = findDateColumn(sheet, {
    date: options.date,
    taken,
    counts: isLong || !!options.sum,
  });
  const nonNegative = new Set(options.nonNegative);
  const numbers = columns.map(
    (name) => new NumberColumn({ file, column: value ?? name }, nonNegative.has(name)),
  );
  const entries = isLong ? columns.map((): number[] => []) : [];
  const keys = new KeyIndex(columns);
  const [rows, dates, clocks, totals]: [number[], string[], string[], number[]] = [[], [], [], []];
  checkTableSize(sheet, isLong ? 1 : columns.length, 'Split the table, or use --by.');

  eachRow(sheet, (cells, row) => {
    if (isTotals(cells, dateColumn)) return void totals.push(row);
    checkWidth(sheet, cells, row);
    if (!isLong) {
      for (let j = 0; j < taken.length; j++) numbers[j].add(cells[taken[j]], row);
    } else {
      const name = cells[taken[0]] ?? '';
      if (!isFilled(name))
        throw new FileError({ file, row, column: key }, 'the name is missing. Fill it in.');
      for (const j of keys.columnsOf(name)) {
        numbers[j].add(cells[taken[1]], row);
        entries[j].push(rows.length);
      }
    }
    for (let k = 0; k < sides.length; k++) sides[k].add(cells[sidePlaces[k]], row);
    if (dateColumn) dates.push(cells[dateColumn.index] ?? '');
    if (dateColumn?.clock !== undefined) clocks.push(cells[dateColumn.clock] ?? '');
    rows.push(row);
  });
  if (rows.length === 0) throw noRows(sheet);

  const knownNumbers = knownNames.map((_, k) => sides[k].numbers());
  const allNumbers = [...numbers, ...knownNumbers.flatMap((column) => column ?? [])];
  const warnings = [...sheet.warnings, ...settleDecimals(sheet, allNumbers, options.decimal)];
  const known = knownNames.map((name, k) => {
    const values =
      knownNumbers[k]?.values.map((value) => (Number.isNaN(value) ? null : value)) ??
      sides[k].labels();
    return { name, valueOf: (entry: number) => values[sides[k].codes[entry]] };
  });
  const stock = sides.at(knownNames.length);
  const soldOut = stock?.soldOut();
  if (!dateColumn && options.date === undefined) warnings.push(...countdowns(sheet, taken));
  if (totals.length > 0) {
    warnings.push(
      located({ file, row: totals[0] }, `left out ${counted(totals.length, 'row')} of totals.`),
    );
  }
  const series = numbers.map(({ values }, j) => ({ values, entries: entries.at(j) }));
  return {
    sheet,
    rows,
    dateColumn,
    dates,
    clocks,
    series,
    keys: isLong ? keys.names() : undefined,
    known,
    isSoldOut: stock && soldOut && ((entry) => soldOut[stock.codes[entry]]),
    warnings,
  };
}

function isTotals(cells: readonly string[], dateColumn?: DateColumn): boolean {
  if (!dateColumn) return isTotalLabel(cells[0]) && !cells.some(isDate);
  const date = cells[dateColumn.index] ?? '';
  if (/^\d[^a-z]*$|T\d/i.test(date)) return false;
  return isFilled(date) ? mentionsTotal(date) && !isDate(date) : cells.some(mentionsTotal);
}

/** Which of the model's columns each name of a long table feeds. */
class KeyIndex {
  private readonly seen = new Map<string, readonly number[]>();
  private readonly find: (name: string) => readonly number[];

  constructor(columns: readonly string[]) {
    this.find = nameFinder(columns);
  }

  columnsOf(cell: string): readonly number[] {
    let columns = this.seen.get(cell);
    if (!columns) this.seen.set(cell, (columns = this.find(nameIn(cell))));
    return columns;
  }

  names(): string[] {
    return [...new Set([...this.seen.keys()].map((cell) => nameIn(cell)))];
  }
}
