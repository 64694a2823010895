// Without dates, a wide table's rows are its periods, and a long table's nth row of a name is period n.
import { isFilled } from '../cells/kind.js';
import { FileError, listed, located, quoted } from '../errors.js';
import { findColumns, namesIn } from './columns.js';
import type { RowOptions } from './options.js';
import { isDateName } from './period-names.js';
import type { Scan } from './scan.js';
import { eachRow } from './sheet.js';

export function undated(scan: Scan, options: RowOptions) {
  const { sheet, rows, series, keys } = scan;
  const { file } = sheet;
  if (options.sum) {
    throw new FileError(
      { file },
      '--sum adds up the rows of each date. Name their column with --date COLUMN.',
    );
  }
  const periodOf = Int32Array.from(rows.keys());
  if (!keys || series.length === 0) {
    const blank = sheet.whole ? -1 : rows.findIndex((row, i) => row - rows[i - 1] > 1);
    const note =
      'this row is not a period. If it should be one, write its values, or NA and use --missing.';
    const warnings = blank < 0 ? [] : [located({ file, row: rows[blank - 1] + 1 }, note)];
    return { periodOf, length: rows.length, warnings };
  }
  const lengths = series.map(({ values }) => values.length);
  const length = Math.max(...lengths);
  const short = lengths.findIndex((count) => count > 0 && count < length);
  if (short >= 0) {
    const names = listed([options.columns[short], options.columns[lengths.indexOf(length)]]);
    throw new FileError(
      { file },
      `${names} have ${lengths[short]} and ${length} rows, and no date says which belong together. ` +
        'Name a column of dates or period numbers with --date COLUMN.',
    );
  }
  if (options.date !== 'none') refuseMispairing(scan, options);
  for (const { entries } of series) entries?.forEach((entry, period) => (periodOf[entry] = period));
  return { periodOf, length, warnings: [] };
}

/**
 * Position must not pair rows that another column sets apart, if that column looks like a period:
 * by its name, or as it has no value twice for one name and most of its values for several.
 */
function refuseMispairing({ sheet, rows, series }: Scan, { key, value, known }: RowOptions): void {
  const read = new Set(
    findColumns(sheet, namesIn(sheet, [key ?? [], value ?? [], known ?? []].flat())),
  );
  const others = [...sheet.header.keys()].filter((i) => !read.has(i));
  if (others.length === 0) return;
  const byEntry: string[][] = [];
  eachRow(sheet, (cells, row) =>
    row === rows[byEntry.length] ? byEntry.push(others.map((i) => cells[i] ?? '')) : true,
  );
  others.forEach((i, k) => {
    const lists = series.map(({ entries = [] }) =>
      entries.map((entry) => byEntry[entry][k].trim()),
    );
    const first = lists.find(({ length }) => length > 0) ?? [];
    const other = lists.find((list) => list.some((cell, period) => cell !== first[period]));
    if (!other) return;
    const isShared = new Set(lists.flat()).size <= 1.5 * first.length;
    const isUnique = lists.every((list) => new Set(list).size === list.length);
    if (
      !isDateName(sheet.header[i]) &&
      !(isShared && isUnique && first.length > 2 && first.every(isFilled))
    )
      return;
    const period = other.findIndex((cell, at) => cell !== first[at]);
    throw new FileError(
      { file: sheet.file, column: sheet.header[i] },
      `this looks like the period, and pairing rows by position would put ${quoted(first[period])} with ${quoted(other[period])}. ` +
        'Name columns of dates or period numbers with --date, as in --date year,week, or pair by position with --date none.',
    );
  });
}
