// How the `--by` columns name an item, in the table and in the files that go with it.
import { counted, FileError, listed, located, quoted } from '../errors.js';
import { isRounded, roundedCode } from '../text/codes.js';
import { nameIn } from '../text/names.js';
import { findColumns, namesIn } from './columns.js';
import type { Names } from './options.js';
import type { Sheet } from './sheet.js';

/** A row that belongs to no item, and the column that it leaves empty. */
export interface Unnamed {
  readonly row: number;
  readonly column: string;
}

/** Reads which item each row is for. */
export class ItemKey {
  private readonly columns: readonly string[];
  private readonly places: readonly number[];
  private readonly file: string;
  private readonly slashed = new Map<string, readonly string[]>();

  constructor(sheet: Sheet, by: Names) {
    this.file = sheet.file;
    this.columns = namesIn(sheet, by);
    this.places = findColumns(sheet, this.columns);
  }

  valuesIn(cells: readonly string[]): string[] {
    return this.places.map((place) => nameIn(cells[place]));
  }

  /** The row's values in the `by` columns, joined by `/`. */
  nameIn(cells: readonly string[], row: number): string {
    if (this.places.length === 1) return nameIn(cells[this.places[0]]);
    const values = this.valuesIn(cells);
    const name = values.join('/');
    if (values.some((value) => value.includes('/'))) this.refuseClash(name, values, row);
    return name;
  }

  /** The first of the `by` columns that this row leaves empty. */
  emptyIn(cells: readonly string[]): string | undefined {
    return this.columns[this.valuesIn(cells).indexOf('')];
  }

  /** Says that rows with no name were left out, if they `areStrays`. Otherwise refuses the table. */
  unnamedNote(unnamed: readonly Unnamed[], areStrays: boolean): string[] {
    if (unnamed.length === 0) return [];
    const place = { file: this.file, ...unnamed[0] };
    if (areStrays) {
      const rows = counted(unnamed.length, 'row');
      return [located(place, `left out ${rows} with no item's name, the first here. Fill it in.`)];
    }
    throw new FileError(
      place,
      'the cell is empty, so the row belongs to no item. Fill it in. ' +
        'If a name stands only on the first of its rows, add --fill-down with this column.',
    );
  }

  /** ("a/b", "c") and ("a", "b/c") are two items with one name. */
  private refuseClash(name: string, values: readonly string[], row: number): void {
    const earlier = this.slashed.get(name) ?? values;
    this.slashed.set(name, earlier);
    if (earlier.every((value, i) => value === values[i])) return;
    throw new FileError(
      { file: this.file, row },
      `the items (${listed(earlier)}) and (${listed(values)}) would both be called ${quoted(name)}. ` +
        'Replace the / in one of them.',
    );
  }
}

/** An item whose code has been rounded may be several items, so it cannot be planned. */
export function checkCodes({ file, item, numbering }: Sheet): void {
  const rounded = item?.find(isRounded);
  if (rounded !== undefined) throw new FileError({ file, row: numbering[0] }, roundedCode(rounded));
}
