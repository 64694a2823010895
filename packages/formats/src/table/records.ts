import Papa from 'papaparse';
import { FileError } from '../errors.js';

/** Text is parsed in pieces of this size, so that the cells of a large file are never all alive. */
const PIECE = 2 ** 15;

interface Records {
  readonly rows: string[][];
  /** The index of the first row whose quotes do not pair up. */
  readonly broken?: number;
}

export function parseRecords(text: string, delimiter: string): Records {
  // With no quotes there is nothing to parse, and splitting is four times quicker.
  if (!text.includes('"')) return { rows: text.split('\n').map((line) => line.split(delimiter)) };
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  return { rows: data, broken: errors.length > 0 ? (errors[0].row ?? 0) : undefined };
}

/** Visits each record with the number that `nextRow` gives it, until `visit` returns false. */
export function eachRecord(
  text: string,
  { file, delimiter }: { readonly file: string; readonly delimiter: string },
  nextRow: () => number,
  visit: (cells: string[], row: number) => unknown,
): void {
  for (let start = 0, size = PIECE; start < text.length;) {
    const lineEnd = text.indexOf('\n', start + size);
    const end = lineEnd < 0 ? text.length : lineEnd;
    const { rows, broken } = parseRecords(text.slice(start, end), delimiter);
    // The piece may end inside a quoted cell.
    if (broken === rows.length - 1 && end < text.length) {
      size = 2 * (end - start);
      continue;
    }
    for (let i = 0; i < rows.length; i++) {
      const row = nextRow();
      if (i === broken) throw new FileError({ file, row }, BROKEN_QUOTES);
      if (visit(rows[i], row) === false) return;
    }
    [start, size] = [end + 1, PIECE];
  }
}

const BROKEN_QUOTES =
  'a cell opens with a quote (") and does not close with one. ' +
  'Close it, and write a quote inside a cell twice ("").';

/** The first records, each with the place in the text where the next begins. */
export function headRecords(text: string, delimiter: string, count: number) {
  const records: { cells: string[]; end: number; broken: boolean }[] = [];
  Papa.parse<string[]>(text.slice(0, 2 ** 21), {
    delimiter,
    newline: '\n',
    fastMode: false,
    step: ({ data, meta, errors }, parser) => {
      const record = { cells: data, end: meta.cursor, broken: errors.length > 0 };
      if (records.push(record) >= count) parser.abort();
    },
  });
  return records;
}

export function joinCells(cells: readonly string[], delimiter: string): string {
  const needsQuotes = (cell: string) => cell.includes(delimiter) || /["\n]/.test(cell);
  return cells
    .map((cell) => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
    .join(delimiter);
}
