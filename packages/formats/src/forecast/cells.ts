// Reads the columns of a forecast file that are used. An entry is one of its rows, counted from 0.
import { isTotalLabel } from '../cells/kind.js';
import type { Decimal } from '../cells/number.js';
import { FileError } from '../errors.js';
import { checkWidth, noRows } from '../table/columns.js';
import { settleDecimals } from '../table/decimals.js';
import { NumberColumn } from '../table/number-column.js';
import { eachRow, type Sheet } from '../table/sheet.js';
import { checkTableSize } from '../table/size.js';
import type { End } from './periods.js';
import type { SpanCells } from './spans.js';

interface Wanted {
  /** The columns of numbers, each with whether it may not be negative. */
  readonly numbers: ReadonlyMap<number, boolean>;
  readonly texts: readonly (number | undefined)[];
  readonly ends: readonly End[];
  readonly decimal?: Decimal;
}

interface Outline extends SpanCells {
  /** Reads the rest. */
  readonly cells: () => Cells;
}

export interface Cells {
  /** Each entry's row number. */
  readonly rows: readonly number[];
  /** Each entry's place among the outline's spans. */
  readonly spans: readonly number[];
  readonly numbers: (place: number) => readonly number[];
  readonly texts: (place: number) => readonly string[];
  readonly warnings: string[];
}

/** The distinct spans of periods, and how many rows each has. They show a forecast's size before it is in memory. */
export function outlineOf(sheet: Sheet, wanted: Wanted): Outline {
  checkTableSize(sheet, wanted.numbers.size, 'Use a sample of the scenarios.');
  const ends = wanted.ends.map((end) => ({ ...end, cells: new Array<string>() }));
  const [rows, counts] = [new Array<number>(), new Array<number>()];
  const places = new Map<string, number>();
  const spanOf = (cells: readonly string[], row: number): number => {
    const spelt = ends.map((end) => end.spell(cells).trim());
    const key = spelt.join('\0');
    const known = places.get(key);
    if (known !== undefined) return known;
    ends.forEach((end, i) => end.cells.push(spelt[i]));
    places.set(key, rows.length);
    counts.push(0);
    return rows.push(row) - 1;
  };
  eachEntry(sheet, wanted, (cells, row) => counts[spanOf(cells, row)]++);
  if (rows.length === 0) throw noRows(sheet);
  return { sheet, rows, counts, ends, cells: () => readCells(sheet, wanted, spanOf) };
}

function eachEntry(
  sheet: Sheet,
  { texts }: Wanted,
  visit: (cells: string[], row: number) => void,
): void {
  const isNamed = texts.includes(0);
  eachRow(sheet, (cells, row) => {
    if (!isNamed && isTotalLabel(cells[0])) return;
    checkWidth(sheet, cells, row);
    visit(cells, row);
  });
}

function readCells(
  sheet: Sheet,
  wanted: Wanted,
  spanOf: (cells: readonly string[], row: number) => number,
): Cells {
  const { file, header } = sheet;
  const numbers = new Map<number, NumberColumn>();
  for (const [place, nonNegative] of wanted.numbers) {
    numbers.set(place, new NumberColumn({ file, column: header[place] }, nonNegative));
  }
  const texts = new Map<number, string[]>();
  for (const place of wanted.texts) if (place !== undefined) texts.set(place, []);
  const [rows, spans] = [new Array<number>(), new Array<number>()];
  eachEntry(sheet, wanted, (cells, row) => {
    for (const [place, column] of numbers) column.add(cells[place], row);
    for (const [place, column] of texts) column.push(cells[place]?.trim() ?? '');
    spans.push(spanOf(cells, row));
    rows.push(row);
  });
  for (const { values, place } of numbers.values()) {
    const gap = values.findIndex(Number.isNaN);
    if (gap < 0) continue;
    const reason = 'the value is missing. Fill it in, or remove the row.';
    throw new FileError({ ...place, row: rows[gap] }, reason);
  }
  return {
    rows,
    spans,
    numbers: (place) => numbers.get(place)?.values ?? [],
    texts: (place) => texts.get(place) ?? [],
    warnings: settleDecimals(sheet, [...numbers.values()], wanted.decimal),
  };
}
