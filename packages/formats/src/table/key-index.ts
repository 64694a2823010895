import { FileError } from '../errors.js';
import { nameFinder, nameIn } from '../text/names.js';
import { findColumns, namesIn } from './columns.js';
import type { Sheet } from './sheet.js';

/** Which of the model's columns each row of a long table feeds. */
export class KeyIndex {
  /** The key's columns. With several, a name is their values joined by `/`. */
  readonly places: readonly number[];
  private readonly seen = new Map<string, readonly number[]>();
  private readonly find: (name: string) => readonly number[];

  constructor(
    private readonly sheet: Sheet,
    private readonly key: string,
    columns: readonly string[],
  ) {
    const names = namesIn(sheet, key);
    this.places = findColumns(sheet, names.length > 0 ? names : [key]);
    this.find = nameFinder(columns);
  }

  columnsOf(cells: readonly string[], row: number): readonly number[] {
    const { places } = this;
    const name =
      places.length === 1
        ? nameIn(cells[places[0]])
        : places.map((i) => nameIn(cells[i])).join('/');
    let columns = this.seen.get(name);
    if (columns) return columns;
    if (places.some((i) => nameIn(cells[i]) === '')) {
      throw new FileError(
        { file: this.sheet.file, row, column: this.key },
        'the name is missing. Fill it in.',
      );
    }
    this.seen.set(name, (columns = this.find(name)));
    return columns;
  }

  names(): string[] {
    return [...this.seen.keys()];
  }
}
