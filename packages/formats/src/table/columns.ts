import { isDate } from '../cells/date.js';
import { isFilled } from '../cells/kind.js';
import { counted, FileError, listed, quoted } from '../errors.js';
import { folded, nameFinder, suggestion } from '../text/names.js';
import type { Names } from './options.js';
import { firstRows, type Sheet } from './sheet.js';

/** Where each name is in the header. */
export function findColumns(sheet: Sheet, names: readonly string[]): number[] {
  const find = nameFinder(sheet.header);
  return names.map((name) => {
    const places = find(name);
    if (places.length === 1) return places[0];
    if (places.length === 0) throw noColumn(sheet, name);
    throw new FileError(
      { file: sheet.file, column: name },
      `columns ${places.map((i) => i + 1).join(' and ')} have this name. Rename all but one.`,
    );
  });
}

/** The names in `A,B` or in a list. A name that itself has a comma stays whole. */
export function namesIn({ header }: Pick<Sheet, 'header'>, given: Names = []): string[] {
  const find = nameFinder(header);
  const parted = (text: string) => text.split(',').map((name) => name.trim());
  const names = [given].flat().flatMap((text) => (find(text).length > 0 ? text : parted(text)));
  return [...new Set(names.filter(isFilled))];
}

function noColumn(sheet: Sheet, name: string): FileError {
  const { file, header } = sheet;
  const names = header.filter(isFilled);
  const has = `The columns are ${listed(names)}.`;
  const reason = `there is no such column.${suggestion(name, names)} ${has} ${mend(sheet, name)}`;
  return new FileError({ file, column: name }, reason);
}

function mend(sheet: Sheet, name: string): string {
  if (sheet.header.some(isDate)) return 'Put the names in a first row, above the dates.';
  const isName = (cell = '') => folded(cell) === folded(name);
  const key = firstRows(sheet, 1000)
    .find((cells) => cells.some(isName))
    ?.findIndex(isName);
  if (key !== undefined && key < sheet.header.length) {
    return `It looks like a long table: add --key ${quoted(sheet.header[key])} --value COLUMN.`;
  }

  return `Rename the column, or the name that reads it.${encodingHint(name, sheet.header)}`;
}

/** For a name that is not found among others, where both are beyond ASCII. */
export function encodingHint(name: string, among: readonly string[]): string {
  const isForeign = (text: string) => /[^ -~]/.test(text);
  return isForeign(name) && among.some(isForeign)
    ? ' If the names look garbled, set --encoding.'
    : '';
}

/** A row wider than the header has had its cells shifted, so none of them can be trusted. */
export function widthFault(
  { file, header }: Sheet,
  cells: readonly string[],
  row: number,
): FileError | undefined {
  if (cells.length <= header.length || !cells.slice(header.length).some(isFilled)) return undefined;
  return new FileError(
    { file, row },
    `it has ${cells.length} cells (${listed(cells)}) and the header ${counted(header.length, 'name')}. ` +
      'Put quotes around a value that holds the separator, as in "1,5", or name the extra column.',
  );
}

export function checkWidth(sheet: Sheet, cells: readonly string[], row: number): void {
  const fault = widthFault(sheet, cells, row);
  if (fault) throw fault;
}

export const noRows = ({ file }: Sheet): FileError =>
  new FileError({ file }, 'the table is empty: it has a header and no rows. Add rows below it.');
