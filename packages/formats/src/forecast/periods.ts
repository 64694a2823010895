// Finds the columns that say which periods a row is for.
import { DAY, isoOf, parseClock } from '../cells/date.js';
import { FileError } from '../errors.js';
import { findColumns } from '../table/columns.js';
import { findDateColumn } from '../table/date-column.js';
import type { Sheet } from '../table/sheet.js';
import { nameFinder } from '../text/names.js';
import { isDs } from './layout.js';

/** A row's one period, or its first or last. */
export interface End {
  readonly column: string;
  readonly spell: (cells: readonly string[]) => string;
}

/** Finds an optional column. One that is `taken` is the model's, whatever its name. */
export function optionalColumn(
  sheet: Sheet,
  name: string,
  taken: readonly number[],
): number | undefined {
  const isThere = nameFinder(sheet.header)(name).some((i) => !taken.includes(i));
  return isThere ? findColumns(sheet, [name])[0] : undefined;
}

/** `period`, or `from` and `to`, or none. */
export function namedEnds(sheet: Sheet, taken: readonly number[]): End[] {
  const { file, header } = sheet;
  const places = ['period', 'from', 'to'].map((name) => optionalColumn(sheet, name, taken));
  const [period, from, to] = places;
  if (period !== undefined && (from ?? to) !== undefined) {
    throw new FileError(
      { file },
      'it has both "period" and "from" or "to". Keep one way to say which periods a row is for.',
    );
  }
  if ((from === undefined) !== (to === undefined)) {
    throw new FileError(
      { file, column: from === undefined ? 'from' : 'to' },
      'there is no such column. "from" and "to" go together: add it, or use "period".',
    );
  }
  return places
    .filter((place) => place !== undefined)
    .map((place) => ({ column: header[place], spell: (cells) => cells[place] ?? '' }));
}

/** `ds`, or else the date that a table with these columns would be read by. */
export function foundEnd(sheet: Sheet, taken: readonly number[]): End | undefined {
  const ds = sheet.header.find((heading, i) => isDs(heading) && !taken.includes(i));
  const found = findDateColumn(sheet, { date: ds, taken, counts: false });
  if (!found) return undefined;
  const { name: column, spell, clock } = found;
  if (clock === undefined) return { column, spell };
  const timeOf = (cell = '') => isoOf(parseClock(cell) % DAY, true).slice(-8);
  return { column, spell: (cells) => `${spell(cells)} ${timeOf(cells[clock])}` };
}
