// Columns that stand beside demand: what is known in advance, and whether an item was in stock.
import { parseFlag } from '../cells/kind.js';
import { isMissing, parseNumeral } from '../cells/number.js';
import { FileError, quoted } from '../errors.js';
import { nameIn } from '../text/names.js';
import { NumberColumn } from './number-column.js';

/** A number, a label, or null where the cell is empty. */
export type SideValue = number | string | null;

/** Codes such as 0, a and b are labels. Among more numbers than this, a word is a slip. */
const MOST_CODES = 12;

/** Keeps each spelling once, as such a column repeats a few values over many rows. */
export class SideColumn {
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
    const cells = [...this.places.keys()].map((cell) => String(parseFlag(cell) ?? cell));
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

  /** For each spelling of an `--in-stock` column, whether it says that the item sold out. */
  soldOut(): boolean[] {
    return [...this.places.keys()].map((cell, code) => {
      if (isMissing(cell)) return false;
      const inStock = parseFlag(cell) ?? parseNumeral(cell)?.value;
      if (inStock !== undefined) return inStock <= 0;
      throw new FileError(
        { ...this.place, row: this.rows[code] },
        `${quoted(cell)} does not say whether the item was in stock. Write 1 or 0, or true or false.`,
      );
    });
  }
}
