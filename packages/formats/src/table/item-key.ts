// How the `--by` columns name an item, in the table and in the files that go with it.
import { FileError, listed, quoted } from '../errors.js';
import { nameIn } from '../text/names.js';
import { findColumns, namesIn } from './columns.js';
import type { Names } from './options.js';
import type { Sheet } from './sheet.js';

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

  refuseEmpty(cells: readonly string[], row: number): void {
    const empty = this.valuesIn(cells).indexOf('');
    if (empty < 0) return;
    throw new FileError(
      { file: this.file, row, column: this.columns[empty] },
      'the cell is empty, so the row belongs to no item. Fill it in.',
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
