// Tables with a column for each period, as pivot tables and many published data sets have.
import { columnKind, isFilled, isTotalLabel } from '../cells/kind.js';
import { nameFinder, nameIn } from '../text/names.js';
import { periodHeadings, type PeriodHeadings } from './headings.js';
import type { RowOptions } from './options.js';
import { eachRow, firstRows, type Sheet } from './sheet.js';

export interface Across extends PeriodHeadings {
  /** The other columns, which describe the row. */
  readonly labels: readonly number[];
}

/** A model whose columns are all there reads them, even if their names look like periods. */
export function acrossFor(sheet: Sheet, options: RowOptions): Across | undefined {
  const { key, value, columns, count } = options;
  const find = nameFinder(sheet.header);
  const wanted = key === undefined ? columns : [value ?? ''];
  const isPlain = count || wanted.every((name) => name !== '' && find(name).length > 0);
  return isPlain ? undefined : findAcross(sheet);
}

export function findAcross(sheet: Sheet): Across | undefined {
  const sample = firstRows(sheet, 15);
  const found = periodHeadings(sheet.header, sample);
  if (!found) return undefined;
  const isText = (i: number) => ['text', 'date'].includes(columnKind(sample, i));
  const tried = found.places.slice(0, 20);
  if (tried.filter(isText).length > tried.length / 2) return undefined;
  const width = sheet.whole?.width ?? filledWidth(sheet, found.places);
  const isPeriod = new Uint8Array(sheet.header.length);
  for (const place of found.places) isPeriod[place] = 1;
  return {
    ...found,
    places: found.places.filter((i) => i < width),
    labels: [...sheet.header.keys()].filter((i) => !isPeriod[i] && i !== found.beside),
  };
}

/** Closing columns that are empty in every row are periods still to come. */
function filledWidth(sheet: Sheet, places: readonly number[]): number {
  let last = 0;
  eachRow(sheet, (cells) => {
    last = Math.max(
      last,
      places.findLastIndex((i) => isFilled(cells[i] ?? '')),
    );
    return last < places.length - 1;
  });
  return places[last] + 1;
}

/**
 * Visits the rows that are not totals, and returns the numbers of those that are. A pivot table
 * names a group only on its first row, so an empty label before a filled one is the one above.
 */
export function eachLabelledRow(
  sheet: Sheet,
  { labels, places }: Across,
  visit: (cells: string[], row: number) => unknown,
): number[] {
  const leading = labels.filter((i) => i < places[0]);
  const totals: number[] = [];
  let above: readonly string[] = [];
  let isGrouped = false;
  // "North Total" is a subtotal below North, if it names no item. Otherwise it is a product's name.
  const isSubtotal = (cells: readonly string[], i: number) =>
    !isFilled(cells[leading[leading.length - 1]] ?? '') &&
    /^(.*) (total|ergebnis)$/i.exec(nameIn(cells[i]))?.[1] === nameIn(above[i]);
  eachRow(sheet, (cells, row) => {
    if (leading.some((i) => isTotalLabel(cells[i] ?? '') || isSubtotal(cells, i)))
      return totals.push(row);
    const first = leading.findIndex((i) => isFilled(cells[i] ?? ''));
    // A label that the first row leaves empty is optional, and no group.
    if (above.length === 0) isGrouped = first === 0;
    for (let k = 0; isGrouped && k < first; k++) cells[leading[k]] = above[leading[k]];
    above = cells;
    return visit(cells, row);
  });
  return totals;
}
