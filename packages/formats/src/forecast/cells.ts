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

interface Wanted {
  /** The columns of numbers, each with whether it may not be negative. */
  readonly numbers: ReadonlyMap<number, boolean>;
  readonly texts: readonly (number | undefined)[];
  readonly ends: readonly End[];
  readonly decimal?: Decimal;
}

export interface Cells {
  /** Each entry's row number. */
  readonly rows: readonly number[];
  readonly numbers: (place: number) => readonly number[];
  readonly texts: (place: number) => readonly string[];
  readonly ends: readonly { readonly column: string; readonly cells: readonly string[] }[];
  readonly warnings: string[];
}

export function readCells(sheet: Sheet, wanted: Wanted): Cells {
  const { file, header } = sheet;
  checkTableSize(sheet, wanted.numbers.size, 'Use a sample of the scenarios.');
  const numbers = new Map<number, NumberColumn>();
  for (const [place, nonNegative] of wanted.numbers) {
    numbers.set(place, new NumberColumn({ file, column: header[place] }, nonNegative));
  }
  const texts = new Map<number, string[]>();
  for (const place of wanted.texts) if (place !== undefined) texts.set(place, []);
  const ends = wanted.ends.map((end) => ({ ...end, cells: new Array<string>() }));
  const rows: number[] = [];
  eachRow(sheet, (cells, row) => {
    if (isTotalLabel(cells[0]) && !texts.has(0)) return;
    checkWidth(sheet, cells, row);
    for (const [place, column] of numbers) column.add(cells[place], row);
    for (const [place, column] of texts) column.push(cells[place]?.trim() ?? '');
    for (const end of ends) end.cells.push(end.spell(cells).trim());
    rows.push(row);
  });
  if (rows.length === 0) throw noRows(sheet);
  for (const { values, place } of numbers.values()) {
    const gap = values.findIndex(Number.isNaN);
    if (gap < 0) continue;
    const reason = 'the value is missing. Fill it in, or remove the row.';
    throw new FileError({ ...place, row: rows[gap] }, reason);
  }
  return {
    rows,
    numbers: (place) => numbers.get(place)?.values ?? [],
    texts: (place) => texts.get(place) ?? [],
    ends,
    warnings: settleDecimals(sheet, [...numbers.values()], wanted.decimal),
  };
}
