import { FileError } from '../errors.js';
import { isSeriesId } from '../forecast/series.js';
import type { Model } from '../model/model.js';
import { orFault } from '../table/attempt.js';
import { namesIn } from '../table/columns.js';
import { checkCodes } from '../table/item-key.js';
import type { Names, RowOptions } from '../table/options.js';
import type { Sheet } from '../table/sheet.js';
import { splitBy } from '../table/split.js';
import { nameFinder, suggestion } from '../text/names.js';
import type { Items } from './items.js';
import { matcher, splitInOrder } from './names.js';

/** One item with all that is its own, or why it cannot be run. */
export type CatalogueItem = {
  readonly name: string;
  /** Its name in the table of items, where that is spelt another way. */
  readonly listedAs?: string;
} & (
  | { readonly error: FileError }
  | {
      readonly model: Model;
      readonly group: string;
      readonly sheet: Sheet;
      readonly forecast?: Sheet;
    }
);

interface CatalogueOptions {
  readonly by: Names;
  /** How the items will be read, which puts them on the table's one calendar. */
  readonly table?: RowOptions;
  readonly items: Items;
  /** It is split too if it has the `by` columns, or items in `unique_id`. Otherwise it is every item's. */
  readonly forecast?: Sheet;
}

/** A likely spelling is looked up for so many unlisted items, as each search reads the whole list. */
const MOST_SUGGESTIONS = 20;

/** The items of a table, sorted by name so that the table's order does not show. */
export function splitCatalogue(sheet: Sheet, options: CatalogueOptions): CatalogueItem[] {
  const { by, items, forecast } = options;
  const { names: listedNames = [] } = items;
  const columns = namesIn(sheet, by);
  const { parts, warnings } = splitInOrder(sheet, by, options.table, listedNames);
  const forecasts = forecast && splitForecast(forecast, columns, parts);
  const listedAs = matcher(listedNames, parts);
  const hinted = hinter(listedNames, parts);
  return [...parts].map(([name, part]) => {
    const listed = listedAs(name) ?? name;
    const item = orFault(() => {
      checkCodes(part);
      const own = { model: items.modelOf(listed), group: items.groupOf(listed, part.item) };
      const ownForecast = forecasts ? forecasts(name) : forecast;
      // The first item that can be run has the table's warnings, so that they are not lost.
      const notes = [...warnings.splice(0), ...part.warnings];
      return { ...own, sheet: { ...part, warnings: notes }, forecast: ownForecast };
    });
    const names = { name, ...(listed !== name && { listedAs: listed }) };
    return { ...names, ...(item instanceof FileError ? { error: hinted(listed, item) } : item) };
  });
}

/** Adds to the error of an unlisted item the nearest name that is listed and has no sales. */
function hinter(names: readonly string[], items: ReadonlyMap<string, unknown>) {
  const listed = new Set(names);
  const unsold = names.filter((name) => !items.has(name));
  let tries = 0;
  return (name: string, error: FileError): FileError => {
    const isUnlisted = error.row === undefined && !listed.has(name);
    if (isUnlisted && tries++ < MOST_SUGGESTIONS) error.message += suggestion(name, unsold);
    return error;
  };
}

function splitForecast(forecast: Sheet, columns: readonly string[], items: Map<string, Sheet>) {
  const find = nameFinder(forecast.header);
  const hasColumns = columns.some((column) => find(column).length > 0);
  const by = hasColumns ? columns : forecast.header.filter(isSeriesId).slice(0, 1);
  if (by.length === 0) return undefined;
  const parts = splitBy(forecast, by);
  const nameOf = matcher([...parts.keys()], items);
  // Its series may be the model's columns instead.
  if (!hasColumns && ![...items.keys()].some((name) => nameOf(name) !== undefined))
    return undefined;
  return (name: string): Sheet => {
    const part = parts.get(nameOf(name) ?? name);
    if (part) return part;
    throw new FileError({ file: forecast.file }, 'no row is for this item. Add its forecast.');
  };
}
