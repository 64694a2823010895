import { FileError } from '../errors.js';
import { isSeriesId } from '../forecast/series.js';
import type { Model } from '../model/model.js';
import { namesIn } from '../table/columns.js';
import type { Names, RowOptions } from '../table/options.js';
import type { Sheet } from '../table/sheet.js';
import { splitBy } from '../table/split.js';
import { nameFinder } from '../text/names.js';
import type { Items } from './items.js';

/** One item with all that is its own, or why it cannot be run. */
export type CatalogueItem =
  | { readonly name: string; readonly error: FileError }
  | {
      readonly name: string;
      readonly model: Model;
      readonly group: string;
      readonly sheet: Sheet;
      readonly forecast?: Sheet;
    };

interface CatalogueOptions {
  readonly by: Names;
  /** How the items will be read, which puts them on the table's one calendar. */
  readonly table?: RowOptions;
  readonly items: Items;
  /** It is split too if it has the `by` columns, or items in `unique_id`. Otherwise it is every item's. */
  readonly forecast?: Sheet;
}

const natural = new Intl.Collator('en', { numeric: true });

/** The items of a table, sorted by name so that the table's order does not show. */
export function splitCatalogue(sheet: Sheet, options: CatalogueOptions): CatalogueItem[] {
  const { by, items, forecast } = options;
  const columns = namesIn(sheet, by);
  const parts = splitBy(sheet, by, options.table);
  const forecasts = forecast && splitForecast(forecast, columns, parts);
  return [...parts]
    .sort(([a], [b]) => natural.compare(a, b) || (a < b ? -1 : 1))
    .map(([name, part]) => {
      try {
        const own = { model: items.modelOf(name), group: items.groupOf(name, part.item) };
        return { name, ...own, sheet: part, forecast: forecasts ? forecasts(name) : forecast };
      } catch (error) {
        if (error instanceof FileError) return { name, error };
        throw error;
      }
    });
}

function splitForecast(forecast: Sheet, columns: readonly string[], items: Map<string, Sheet>) {
  const find = nameFinder(forecast.header);
  const hasColumns = columns.some((column) => find(column).length > 0);
  const by = hasColumns ? columns : forecast.header.filter(isSeriesId).slice(0, 1);
  if (by.length === 0) return undefined;
  const parts = splitBy(forecast, by);
  // Its series may be the model's columns instead.
  if (!hasColumns && ![...parts.keys()].some((name) => items.has(name))) return undefined;
  return (name: string): Sheet => {
    const part = parts.get(name);
    if (part) return part;
    throw new FileError({ file: forecast.file }, 'no row is for this item. Add its forecast.');
  };
}
