// Gathers the cells that a model reads, from a table with a column for each period.
import { counted, FileError, listed } from '../errors.js';
import { limits } from '../limits.js';
import { nameFinder, nameIn } from '../text/names.js';
import { eachLabelledRow, type Across } from './across.js';
import { checkWidth, namesIn, noRows } from './columns.js';
import { settleDecimals } from './decimals.js';
import { KeyIndex } from './key-index.js';
import type { RowOptions } from './options.js';
import { numberColumns, totalsNote, type Scan } from './scan.js';
import type { Sheet } from './sheet.js';

export function scanAcross(sheet: Sheet, across: Across, options: RowOptions): Scan {
  const { file, header } = sheet;
  const { columns } = options;
  const { places, kind } = across;
  if (namesIn(sheet, options.known).length > 0 || options.inStock || options.outOfStock) {
    throw new FileError(
      { file },
      'its periods run across the columns, so no column can hold a value for each period. ' +
        'Leave out --known, --in-stock and --out-of-stock, or give a table with a row for each period.',
    );
  }
  const key = options.key ?? keyFor(sheet, across, columns);
  const keys = key === undefined ? undefined : new KeyIndex(sheet, key, columns);
  const numbers = numberColumns(file, options);
  const entries = keys ? columns.map((): number[] => []) : [];
  const [rows, dates, clocks]: [number[], string[], string[]] = [[], [], []];

  const totals = eachLabelledRow(sheet, across, (cells, row) => {
    checkWidth(sheet, cells, row);
    for (const j of keys?.columnsOf(cells, row) ?? [0]) {
      for (let k = 0; k < places.length; k++) {
        numbers[j].add(cells[places[k]], row, header[places[k]]);
        entries.at(j)?.push(rows.length);
        rows.push(row);
        dates.push(across.dateOf(cells, k));
        if (across.clocks) clocks.push(across.clocks[k]);
      }
    }
    if (rows.length <= limits.rows) return;
    const most = counted(limits.rows, 'value');
    throw new FileError(
      { file, row },
      `the limit for one run is ${most} in this layout. Use --by.`,
    );
  });
  if (!keys && rows.length === 0) throw noRows(sheet);

  return {
    sheet,
    rows,
    dateColumn: { kind, name: header[places[0]], places: [] },
    dates,
    clocks,
    headingOf: (entry) => header[places[entry % places.length]],
    series: numbers.map(({ values }, j) => ({ values, entries: entries.at(j) })),
    keys: keys?.names(),
    known: [],
    warnings: [
      ...sheet.warnings,
      ...settleDecimals(sheet, numbers, options.decimal),
      ...totalsNote(file, totals),
    ],
  };
}

/** The column with most of the model's names. A model of one column needs none: all rows are its own. */
function keyFor(sheet: Sheet, across: Across, columns: readonly string[]): string | undefined {
  const find = nameFinder(columns);
  const found = across.labels.map(() => new Set<number>());
  eachLabelledRow(sheet, across, (cells) => {
    across.labels.forEach((i, k) => find(nameIn(cells[i])).forEach((j) => found[k].add(j)));
  });
  const sizes = found.map(({ size }) => size);
  const most = Math.max(0, ...sizes);
  if (most > 0) return sheet.header[across.labels[sizes.indexOf(most)]];
  if (columns.length === 1) return undefined;
  throw new FileError(
    { file: sheet.file },
    `its periods run across the columns, and no row is named ${listed(columns)}. ` +
      "Use the rows' names in the model, or name their columns with --key A,B.",
  );
}
