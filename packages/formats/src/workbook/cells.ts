// The cells of one sheet, row by row.
import { DAY, isoOf, parseDate } from '../cells/date.js';
import { numberText } from '../table/tabbed.js';
import type { Book } from './book.js';
import { codeText, type Style } from './styles.js';
import { RichText, walk } from './xml.js';

export interface Cell {
  /** From 0, as rows are. */
  readonly column: number;
  /** What a CSV file would have. */
  readonly text: string;
  readonly kind: 'number' | 'date' | 'text';
  /** Set where the cell is a formula that was never worked out. Its text is then empty. */
  readonly formula?: string;
  /** Of a duration shown as 36:30, which may also be a time of day: 36.5. */
  readonly amount?: string;
}

/** A cell as the file has it. */
interface Written {
  readonly column: number;
  readonly type: string;
  readonly style: Style;
  value: string;
  formula?: string;
}

/** A formula followed by a value that is neither empty nor 0. */
const RESULT = /(?:<\/(?:\w+:)?f>|<(?:\w+:)?f(?:\s[^<>]*)?\/>)\s*<(?:\w+:)?v>(?!0?<)/;

/** Visits each row that has a cell with something in it, until `visit` returns false. */
export function eachRowOf(
  xml: string,
  book: Book,
  visit: (cells: readonly Cell[], row: number) => unknown,
): void {
  // Some programs save 0 as the result of every formula, and ask the spreadsheet to do better.
  const hasResults = !book.awaitsCalculation || RESULT.test(xml);
  const rich = new RichText();
  let cells: Cell[] = [];
  let cell: Written | undefined;
  // A row or a cell may leave out its place, and then follows the one before.
  let [row, column] = [-1, -1];
  walk(xml, {
    open(name, attribute) {
      if (name === 'row') [row, column] = [Number(attribute('r') ?? row + 2) - 1, -1];
      if (name !== 'c') return;
      const address = attribute('r');
      column = address ? placeOf(address).column : column + 1;
      const style = book.styles.at(Number(attribute('s') ?? 0)) ?? { kind: 'number' };
      cell = { column, type: attribute('t') ?? 'n', style, value: '' };
    },
    close(name, text) {
      if (name === 'sheetData') return false;
      if (name === 'row') {
        const filled = cells;
        cells = [];
        return filled.length === 0 || visit(filled, row);
      }
      if (!cell) return true;
      if (name === 'v') cell.value = text;
      else if (name === 'f') cell.formula = text;
      else if (name === 'is') cell.value = rich.take();
      else if (name !== 'c') rich.close(name, text);
      else {
        const read = cellOf(cell, book, hasResults);
        if (read.text !== '' || read.formula !== undefined) cells.push(read);
        cell = undefined;
      }
      return true;
    },
  });
}

function cellOf(written: Written, book: Book, hasResults: boolean): Cell {
  const { column, type, style, value, formula } = written;
  const isDate = style.kind === 'date';
  // Only a formula that gives text can have an empty result.
  if (formula !== undefined && (!hasResults || (value === '' && type !== 'str'))) {
    return { column, text: '', kind: isDate ? 'date' : 'number', formula };
  }
  if (value === '') return { column, text: '', kind: 'text' };
  if (type === 's') {
    if (!(Number(value) in book.strings)) throw new Error('A shared string is missing.');
    return { column, text: book.strings[Number(value)], kind: 'text' };
  }
  if (type === 'd') {
    const wall = parseDate(value, 'ymd')?.wall;
    return { column, text: wall === undefined ? value : isoOf(wall), kind: 'date' };
  }
  // An error such as #N/A stays as it is, and is a missing value as it is in a CSV file.
  if (type !== 'n' || Number.isNaN(Number(value))) return { column, text: value, kind: 'text' };
  const number = Number(value);
  if (style.kind === 'code' && Number.isSafeInteger(number) && number >= 0) {
    return { column, text: codeText(number, style.pieces), kind: 'number' };
  }
  const seconds = Math.round((number * DAY) / 1000);
  if (style.kind === 'duration') {
    const amount = numberText(Number((number * style.perDay).toPrecision(12)));
    if (!style.hasClock) return { column, text: amount, kind: 'number' };
    return { column, text: clockText(seconds), kind: 'date', amount };
  }
  if (!isDate) return { column, text: numberText(number), kind: 'number' };
  const wall = book.epoch + seconds * 1000;
  return { column, text: Number.isNaN(+new Date(wall)) ? '#VALUE!' : isoOf(wall), kind: 'date' };
}

function clockText(seconds: number): string {
  if (seconds < 0) return `-${clockText(-seconds)}`;
  const hours = String(Math.floor(seconds / 3600)).padStart(2, '0');
  return hours + isoOf((seconds % 3600) * 1000, true).slice(-6);
}

/** The row and column of an address such as C2, counted from 0. */
export function placeOf(address: string): { row: number; column: number } {
  const match = /^\$?([A-Z]{1,3})\$?(\d+)$/i.exec(address);
  if (!match) throw new Error('A cell has no proper address.');
  let column = 0;
  for (const letter of match[1].toUpperCase()) column = column * 26 + letter.charCodeAt(0) - 64;
  return { row: Number(match[2]) - 1, column: column - 1 };
}

export const lettersOf = (column: number): string =>
  column < 0
    ? ''
    : lettersOf(Math.floor(column / 26) - 1) + String.fromCharCode(65 + (column % 26));
