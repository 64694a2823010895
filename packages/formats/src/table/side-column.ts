// Columns that stand beside demand: what is known in advance, and whether an item was in stock.
import { parseFlag } from '../cells/kind.js';
import { isMissing, parseNumeral } from '../cells/number.js';
import { FileError, quoted } from '../errors.js';
import { nameIn } from '../text/names.js';
import { findColumns, namesIn } from './columns.js';
import { NumberColumn } from './number-column.js';
import type { TableOptions } from './options.js';
import type { Sheet } from './sheet.js';

/** A number, a label, or null where the cell is empty. */
export type SideValue = number | string | null;

/** Codes such as 0, a and b are labels. Among more numbers than this, a word is a slip. */
const MOST_CODES = 12;

export interface Sides {
  readonly known: readonly {
    readonly name: string;
    readonly valueOf: (entry: number) => SideValue;
  }[];
  readonly isSoldOut?: (entry: number) => boolean;
}

/** Gathers the cells of `--known`, `--in-stock` and `--out-of-stock`, row by row. */
export class SideColumns {
  private readonly places: readonly number[];
  /** The known columns, and then those that mark what sold out. */
  private readonly columns: readonly SideColumn[];
  private readonly known: readonly SideColumn[];
  /** For each of the latter, whether a number above 0 means that the item was in stock. */
  private readonly senses: readonly boolean[];
  private parsed: readonly (NumberColumn | undefined)[] = [];

  constructor(sheet: Sheet, options: TableOptions, outcomes: readonly number[]) {
    const { known, inStock, outOfStock } = options;
    const knownNames = namesIn(sheet, known);
    const marks = [inStock, outOfStock].flatMap((name, k) => (name ? { name, k } : []));
    const names = [...knownNames, ...marks.map(({ name }) => name)];
    this.senses = marks.map(({ k }) => k === 0);
    this.places = names.length > 0 ? findColumns(sheet, names) : [];
    this.columns = names.map((column) => new SideColumn({ file: sheet.file, column }));
    this.known = this.columns.slice(0, knownNames.length);
    const leak = this.known.find((_, k) => outcomes.includes(this.places[k]));
    if (!leak) return;
    throw new FileError(
      leak.place,
      'the model reads this column as an outcome, so it is not known in advance. Take it out of --known.',
    );
  }

  add(cells: readonly string[], row: number): void {
    for (let k = 0; k < this.columns.length; k++) this.columns[k].add(cells[this.places[k]], row);
  }

  /** The known columns that hold numbers, whose decimal marks must be settled before `read`. */
  numbers(): NumberColumn[] {
    this.parsed = this.known.map((column) => column.numbers());
    return this.parsed.flatMap((column) => column ?? []);
  }

  read(): Sides {
    const known = this.known.map((column, k) => {
      const numbers = this.parsed[k]?.values.map((value) => (Number.isNaN(value) ? null : value));
      const values = numbers ?? column.labels();
      return { name: column.place.column, valueOf: (entry: number) => values[column.codes[entry]] };
    });
    const marks = this.columns
      .slice(this.known.length)
      .map((column, k) => ({ codes: column.codes, soldOut: column.soldOut(this.senses[k]) }));
    const isSoldOut = (entry: number) => marks.some(({ codes, soldOut }) => soldOut[codes[entry]]);
    return { known, isSoldOut: marks.length > 0 ? isSoldOut : undefined };
  }
}

/** Keeps each spelling once, as such a column repeats a few values over many rows. */
class SideColumn {
  /** Each entry's place among the spellings. */
  readonly codes: number[] = [];
  private readonly places = new Map<string, number>();
  /** The row in which each spelling first stands. */
  private readonly rows: number[] = [];

  constructor(readonly place: { readonly file: string; readonly column: string }) {}

  add(cell: string | undefined = '', row: number): void {
    let code = this.places.get(cell);
    if (code === undefined) this.places.set(cell, (code = this.rows.push(row) - 1));
    this.codes.push(code);
  }

  /** The spellings as numbers, with yes and no as 1 and 0. Nothing if they are labels. */
  numbers(): NumberColumn | undefined {
    const written = [...this.places.keys()];
    const areFlags = written.every(
      (cell) => parseFlag(cell) !== undefined || /^[01]$/.test(cell) || isMissing(cell),
    );
    const cells = areFlags ? written.map((cell) => String(parseFlag(cell) ?? cell)) : written;
    const words = cells.filter((cell) => !isMissing(cell) && !parseNumeral(cell)).length;
    if (words > 0 && cells.length - words <= Math.max(words, MOST_CODES)) return undefined;
    const column = new NumberColumn(this.place, false);
    cells.forEach((cell, code) => column.add(cell, this.rows[code]));
    return column;
  }

  labels(): SideValue[] {
    // "None" is a label like any other, as in a column that names the kind of promotion.
    const isBlank = (cell: string) => isMissing(cell) && !/^\s*none\s*$/i.test(cell);
    return [...this.places.keys()].map((cell) => (isBlank(cell) ? null : nameIn(cell)));
  }

  /** For each spelling, whether it says that the item sold out. */
  soldOut(saysInStock: boolean): boolean[] {
    return [...this.places.keys()].map((cell, code) => {
      if (isMissing(cell)) return false;
      const mark = parseFlag(cell) ?? parseNumeral(cell)?.value;
      if (mark !== undefined) return saysInStock ? mark <= 0 : mark > 0;
      throw new FileError(
        { ...this.place, row: this.rows[code] },
        `${quoted(cell)} does not say whether the item was in stock. Write 1 or 0, or true or false.`,
      );
    });
  }
}
