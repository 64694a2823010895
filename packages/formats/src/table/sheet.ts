import type { DateOrder } from '../cells/date.js';
import { isFilled } from '../cells/kind.js';
import type { Decimal } from '../cells/number.js';
import type { Per } from './options.js';
import { eachRecord, joinCells } from './records.js';

/** How a table's dates and times become periods. */
export interface DateStyle {
  /** Whether the time of day comes from a column of its own. */
  readonly clocks: boolean;
  /** Whether the times are local midnights, written in UTC. */
  readonly midnights: boolean;
  readonly per?: Per;
  readonly order?: DateOrder;
  /** The starts of the first and last periods, where the table has only part of them. */
  readonly partial?: readonly number[];
}

/** The periods of a whole table, which each of its items has too. */
export interface SharedCalendar {
  readonly style?: DateStyle;
  /** Their times or numbers, as runs of first, step and count. */
  readonly periods: readonly number[];
}

/**
 * A table whose header has been found. Its rows stay as text until they are read, so it is small
 * and is plain JSON. Rely on `file`, `header` and `warnings` only.
 */
export interface Sheet {
  readonly file: string;
  readonly header: readonly string[];
  readonly warnings: readonly string[];
  readonly delimiter: string;
  readonly body: string;
  /** The file's row numbers for the rows of `body`, as runs of first, step and count. */
  readonly numbering: readonly number[];
  /** The name of a workbook's sheet, where it was chosen from several. */
  readonly guessed?: string;
  /** Set on a part of a larger table, with what only the whole shows. */
  readonly whole?: {
    readonly decimal?: Decimal;
    readonly dateOrder?: DateOrder;
    readonly isDated?: boolean;
    readonly calendar?: SharedCalendar;
    /** Where periods run across the columns: how many columns it fills. */
    readonly width?: number;
    /** For an item with too few rows to show a calendar: the last dates of another. */
    readonly dates?: readonly string[];
  };
  /** Set on an item's part of a larger table: its value in each of the `by` columns. */
  readonly item?: readonly string[];
  /** Set once its rows have been filled down, filtered or unpivoted, which is done only once. */
  readonly isSifted?: boolean;
}

/** Visits each row of data, with its number in the file, until `visit` returns false. */
export function eachRow(sheet: Sheet, visit: (cells: string[], row: number) => unknown): void {
  const { numbering, header } = sheet;
  // Files that were joined end to end keep their headers. Only a word proves that a row is one.
  const word = header.findIndex((name) => /\p{L}/u.test(name));
  const isHeader = (cells: readonly string[]) =>
    word >= 0 &&
    cells[word] === header[word] &&
    cells.every((cell, i) => cell.trim() === (header[i] ?? ''));
  let run = 0;
  let done = 0;
  const nextRow = () => {
    if (done === numbering[run + 2] && run + 3 < numbering.length) {
      run += 3;
      done = 0;
    }
    return numbering[run] + numbering[run + 1] * done++;
  };
  eachRecord(
    sheet.body,
    sheet,
    nextRow,
    (cells, row) => !cells.some(isFilled) || isHeader(cells) || visit(cells, row),
  );
}

export function firstRows(sheet: Sheet, count: number): string[][] {
  const rows: string[][] = [];
  eachRow(sheet, (cells) => rows.push(cells) < count);
  return rows;
}

/** Joins a row's cells again. Only a sheet with quotes can have a cell that needs them. */
export function lineMaker({ body, delimiter }: Sheet): (cells: readonly string[]) => string {
  return body.includes('"')
    ? (cells) => joinCells(cells, delimiter)
    : (cells) => cells.join(delimiter);
}

/** Gathers the rows of a new sheet, which keep their numbers in the file. */
export class RowWriter {
  private readonly blocks: string[] = [];
  private readonly lines: string[] = [];
  private readonly numbering: number[] = [];

  add(line: string, row: number): void {
    // Many short strings take several times the memory of one long one.
    if (this.lines.length === 32) this.blocks.push(this.lines.splice(0).join('\n'));
    this.lines.push(line);
    extendNumbering(this.numbering, row);
  }

  take(): Pick<Sheet, 'body' | 'numbering'> {
    const body = [...this.blocks.splice(0), ...this.lines.splice(0)].join('\n');
    return { body, numbering: this.numbering };
  }
}

/** Adds a row's number to runs of first, step and count. */
export function extendNumbering(numbering: number[], row: number): void {
  const run = numbering.length - 3;
  if (run >= 0 && numbering[run + 2] === 1) numbering[run + 1] = row - numbering[run];
  if (run >= 0 && row === numbering[run] + numbering[run + 1] * numbering[run + 2]) {
    numbering[run + 2]++;
  } else {
    numbering.push(row, 1, 1);
  }
}

/** The numbers that runs of first, step and count stand for. */
export function numbersIn(runs: readonly number[]): number[] {
  const numbers: number[] = [];
  for (let run = 0; run < runs.length; run += 3) {
    for (let k = 0; k < runs[run + 2]; k++) numbers.push(runs[run] + runs[run + 1] * k);
  }
  return numbers;
}
