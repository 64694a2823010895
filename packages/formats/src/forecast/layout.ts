// Tells a file of scenarios from one of quantiles, and finds the columns of each.
import { columnKind } from '../cells/kind.js';
import { listed, located, quoted } from '../errors.js';
import { firstRows, type Sheet } from '../table/sheet.js';
import { folded, nameFinder } from '../text/names.js';
import { familiesIn, PROPHET_WIDTH, type Family } from './headings.js';
import { isSeriesId, keyOf } from './series.js';

/** Where a file has quantiles or point forecasts. */
export interface QuantileLayout {
  /** For each of the model's columns. In a long file they are all the same one. */
  readonly families: readonly Family[];
  /** Of a long file: the column that names which of the model's columns a row is for. */
  readonly key?: number;
  readonly warnings: string[];
}

/** Columns of forecasting tools that hold no forecast. */
const BOOKKEEPING = /^(|index|unnamed:0|ds|timestamp|cutoff|y|period|from|to|date|weight|path)$/;

/** Nothing, where each row is a scenario in the model's own columns. */
export function quantileLayoutOf(
  sheet: Sheet,
  columns: readonly string[],
): QuantileLayout | undefined {
  const { file, header } = sheet;
  const own = new Set(columns.flatMap(nameFinder(header)));
  const free = [...header.keys()].filter(
    (i) => !own.has(i) && !BOOKKEEPING.test(folded(header[i])) && !isSeriesId(header[i]),
  );
  const others = familiesIn(header, free);
  const wide = wideFamilies(header, columns, others);
  if (wide) {
    const hasQuantiles = wide.some(({ places }) => [...places.values()].some((i) => !own.has(i)));
    return hasQuantiles ? { families: wide, warnings: widthNotes(file, wide) } : undefined;
  }

  const models = modelsAmong(others, sheet);
  if (models.length === 0) return undefined;
  const [model] = models;
  const warnings = widthNotes(file, [model]);
  if (models.length > 1) {
    const names = listed(models.map(({ name }) => name));
    const note = `read the forecast ${quoted(model.name)}, of ${names}. For another, put its columns first.`;
    warnings.push(located({ file }, note));
  }
  return { families: columns.map(() => model), key: keyOf(sheet, columns), warnings };
}

/** Each of the model's columns with the quantiles that are named after it, if all are there. */
function wideFamilies(
  header: readonly string[],
  columns: readonly string[],
  others: readonly Family[],
): Family[] | undefined {
  const [findPlace, findFamily] = [header, others.map(({ name }) => name)].map(nameFinder);
  const families = columns.map((name): Family => {
    const named = findFamily(name)
      .map((i) => others[i])
      .at(0);
    const centre = findPlace(name).map((place) => [0.5, place] as const);
    const places = new Map([...centre, ...(named?.places ?? [])]);
    return { name, places, isWidthAssumed: named?.isWidthAssumed ?? false };
  });
  return families.every(({ places }) => places.size > 0) ? families : undefined;
}

/** The families that are whole forecasts, and not Prophet's parts of one or some other column. */
function modelsAmong(families: readonly Family[], sheet: Sheet): readonly Family[] {
  const sample = firstRows(sheet, 15);
  const numeric = families.filter(({ places }) =>
    [...places.values()].some((place) => columnKind(sample, place) === 'number'),
  );
  const prophet = numeric.filter(({ name }) => folded(name) === 'yhat');
  if (prophet.length > 0) return prophet;
  const spread = numeric.filter(({ places }) => places.size > 1);
  if (spread.length > 0) return spread;
  // Without intervals, only its place after the date shows that a column is a model's.
  const date = sheet.header.some(isSeriesId) ? sheet.header.findIndex(isDs) : -1;
  return numeric.filter(
    ({ name, places }) => name === '' || (date >= 0 && Math.min(...places.values()) > date),
  );
}

export const isDs = (heading: string): boolean => folded(heading) === 'ds';

function widthNotes(file: string, families: readonly Family[]): string[] {
  const name = families.find(({ isWidthAssumed }) => isWidthAssumed)?.name;
  if (name === undefined) return [];
  const note =
    `read ${quoted(`${name}_lower`)} and ${quoted(`${name}_upper`)} as an interval of ${PROPHET_WIDTH}%. ` +
    `For another width, rename them, as in ${name}-lo-95 and ${name}-hi-95.`;
  return [located({ file }, note)];
}
