// A stock count as a table: a row for each source of each item.
import type { Decimal } from '../cells/number.js';
import { FileError, listed } from '../errors.js';
import { checkWidth, findColumns, namesIn, noRows } from '../table/columns.js';
import { ItemKey } from '../table/item-key.js';
import type { Names } from '../table/options.js';
import { eachRow, type Sheet } from '../table/sheet.js';
import { nameIn } from '../text/names.js';
import { isBlank, readSettings } from './settings.js';

const AMOUNTS = ['onHand', 'onOrder'] as const;

const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The amounts are as a model would have them, and are checked when the stock is set. */
interface CountRow {
  readonly row: number;
  readonly item?: string;
  /** Absent where the table has no `source` column. */
  readonly source?: string;
  /** An empty cell is left out. One that cannot be read is a `FileError`. */
  readonly amounts: Readonly<Partial<Record<(typeof AMOUNTS)[number], unknown>>>;
}

/** Reads the columns `source`, `onHand` and `onOrder`, whatever their case and spacing. */
export function readCounts(
  sheet: Sheet,
  { by, decimal }: { readonly by?: Names; readonly decimal?: Decimal } = {},
): CountRow[] {
  const { file, header } = sheet;
  const placeOf = (name: string): number => header.findIndex((each) => plain(each) === plain(name));
  const given = AMOUNTS.filter((name) => placeOf(name) >= 0);
  if (given.length === 0) {
    const reason = `a count needs a column onHand or onOrder. The columns are ${listed(header)}.`;
    throw new FileError({ file }, reason);
  }
  const rows: { cells: string[]; row: number }[] = [];
  eachRow(sheet, (cells, row) => {
    checkWidth(sheet, cells, row);
    rows.push({ cells, row });
  });
  if (rows.length === 0) throw noRows(sheet);

  const columns = given.map((name) => {
    const place = placeOf(name);
    const cells = rows.map(({ cells, row }) => ({ text: cells[place] ?? '', row }));
    const reference = { path: ['sources', 'any', name], column: header[place] };
    return [name, readSettings(sheet, reference, cells, decimal).values] as const;
  });
  const [key, source] = [by === undefined ? undefined : new ItemKey(sheet, by), placeOf('source')];
  return rows.map(({ cells, row }, i) => ({
    row,
    item: key?.nameIn(cells, row),
    source: source < 0 ? undefined : nameIn(cells[source]),
    amounts: Object.fromEntries(
      columns.flatMap(([name, values]) => (values[i] === undefined ? [] : [[name, values[i]]])),
    ),
  }));
}

/** For each row, whether it has anything in a column. */
export function filledRows(sheet: Sheet, column: string): boolean[] {
  const [place] = findColumns(sheet, [column]);
  const filled: boolean[] = [];
  eachRow(sheet, (cells) => filled.push(!isBlank(cells[place] ?? '')));
  return filled;
}

/** The columns of a count that `readCounts` does not read. */
export function unreadColumns(sheet: Sheet, by?: Names): string[] {
  const read = new Set([...AMOUNTS, 'source', ...namesIn(sheet, by)].map(plain));
  return sheet.header.filter((name) => plain(name) !== '' && !read.has(plain(name)));
}
