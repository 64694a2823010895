// Tells a file of scenarios from one of quantiles, and finds the columns of each.
import { columnKind } from '../cells/kind.js';
import { listed, located, quoted } from '../errors.js';
import { firstRows, type Sheet } from '../table/sheet.js';
import { folded, nameFinder } from '../text/names.js';
import { familiesIn, type Family } from './headings.js';
import { isSeriesId, keyOf } from './series.js';

/** Where a file has quantiles or point forecasts. */
export interface QuantileLayout {
  /** For each of the model's columns. In a long file they are all the same one. */
  readonly families: readonly Family[];
  /** Of a long file: the column that names which of the model's columns a row is for. */
  readonly key?: number;
  /** Whether the model's own column is there too, and was taken for what really happened. */
  readonly hasActuals?: boolean;
  readonly warnings: string[];
}

/** Columns of forecasting tools that hold no forecast: a row's place in time, or what really happened. */
const BOOKKEEPING =
  /^\.?(|index|unnamed:0|ds|timestamp|cutoff|period|from|to|date|weight|path|h|horizon|step|fold|id|y|y(true|test)|actuals?|observed|truth)$/;
/** Parts of the names that tools give their models' columns. */
const METHOD =
  /^auto[a-z]{3}|arima|^ets$|naive|croston|theta|^holt|^mstl|^adida|^imapa|^tsb$|gbm|xgb|regress|n-?hits|n-?beats|deepar|timegpt/i;

/** Nothing, where each row is a scenario in the model's own columns. */
export function quantileLayoutOf(
  sheet: Sheet,
  columns: readonly string[],
): QuantileLayout | undefined {
  const { file, header } = sheet;
  const { own, others, numeric } = familiesOf(sheet, columns);
  const isValidation = has(header, 'cutoff');
  const wide = wideFamilies(header, columns, others, !isValidation);
  const isSpread = ({ places }: Family) => [...places.values()].some((i) => !own.has(i));
  if (wide?.some(isSpread)) return { families: wide, warnings: widthNotes(file, wide) };

  const warnings: string[] = [];
  let models = modelsAmong(numeric, header);
  if (wide) {
    if (columns.length > 1 || has(header, 'weight') || has(header, 'path')) return undefined;
    // A test of a forecast keeps what was sold beside it. To order by that would be to know the future.
    models = models.filter((family) => isValidation || isPlainlyForecast(family));
    const [actual, model] = [quoted(header[[...own][0]]), models.at(0)];
    if (model && !model.places.has(0.5) && !isValidation) {
      model.places.set(0.5, [...own][0]);
      warnings.push(
        `read ${actual} as the centre of the forecast. If it is what really happened, remove it.`,
      );
    } else if (model) {
      const name = quoted(header[model.places.get(0.5) ?? Math.min(...model.places.values())]);
      warnings.push(
        `left out ${actual} as what really happened, and read the forecast in ${name}.`,
      );
    }
  }
  if (models.length === 0) return undefined;
  const [model] = models;
  if (models.length > 1) {
    const names = listed(models.map(({ name }) => name));
    warnings.push(
      `read the forecast ${quoted(model.name)}, of ${names}. For another, put its columns first.`,
    );
  }
  return {
    families: columns.map(() => model),
    key: keyOf(sheet, columns),
    hasActuals: wide !== undefined,
    warnings: [...widthNotes(file, [model]), ...warnings.map((note) => located({ file }, note))],
  };
}

/** A warning where a file that is read as scenarios may hold what really happened, beside a forecast. */
export function actualsNote(sheet: Sheet, columns: readonly string[]): string[] {
  const { file, header } = sheet;
  if (columns.length > 1 || has(header, 'weight') || has(header, 'path')) return [];
  const unread = header.some(isDs) ? familiesOf(sheet, columns).numeric : [];
  if (unread.length === 0 && !has(header, 'cutoff')) return [];
  const names = listed(unread.flatMap(({ places }) => [...places.values()].map((i) => header[i])));
  const note = `read ${quoted(columns[0])} as the forecast${names && `, and not ${names}`}. If it is what really happened, remove it.`;
  return [located({ file }, note)];
}

const has = (header: readonly string[], name: string): boolean =>
  nameFinder(header)(name).length > 0;

/** The places of the model's own columns, and the families among the rest. */
function familiesOf(sheet: Sheet, columns: readonly string[]) {
  const { header } = sheet;
  const own = new Set(columns.flatMap(nameFinder(header)));
  const free = [...header.keys()].filter(
    (i) => !own.has(i) && !BOOKKEEPING.test(folded(header[i])) && !isSeriesId(header[i]),
  );
  const others = familiesIn(header, free, columns);
  const sample = firstRows(sheet, 15);
  const numeric = others.filter(({ places }) =>
    [...places.values()].some((place) => columnKind(sample, place) === 'number'),
  );
  return { own, others, numeric };
}

/** Each of the model's columns with the quantiles that are named after it, if all are there. */
function wideFamilies(
  header: readonly string[],
  columns: readonly string[],
  others: readonly Family[],
  isOwnCentre: boolean,
): Family[] | undefined {
  const [findPlace, findFamily] = [header, others.map(({ name }) => name)].map(nameFinder);
  const families = columns.map((name): Family => {
    const named = findFamily(name)
      .map((i) => others[i])
      .at(0);
    const centre =
      named && !isOwnCentre ? [] : findPlace(name).map((place) => [0.5, place] as const);
    return { ...named, name, places: new Map([...centre, ...(named?.places ?? [])]) };
  });
  return families.every(({ places }) => places.size > 0) ? families : undefined;
}

const isProphet = ({ name }: Family): boolean => /^yhat1?$/.test(folded(name));

/** Whether its headings alone show a forecast, where another column could be a price or the weather. */
function isPlainlyForecast(family: Family): boolean {
  const { name, places } = family;
  if (name === '') return places.has(0.5) || places.size > 1;
  return isProphet(family) || METHOD.test(name) || (places.has(0.5) && places.size > 2);
}

/** The families that are whole forecasts, and not Prophet's parts of one or some other column. */
function modelsAmong(numeric: readonly Family[], header: readonly string[]): readonly Family[] {
  const prophet = numeric.filter(isProphet);
  const spread = numeric.filter(({ places }) => places.size > 1);
  // Without intervals, only its place after the date shows that a column is a model's.
  const date = header.some(isSeriesId) || has(header, 'cutoff') ? header.findIndex(isDs) : -1;
  const points = numeric.filter(
    ({ name, places }) =>
      name === '' || METHOD.test(name) || (date >= 0 && Math.min(...places.values()) > date),
  );
  // An interval with no name belongs to the one forecast that has none of its own.
  const loose = spread.find(({ name, places }) => name === '' && !places.has(0.5));
  const centres = (prophet.length > 0 ? prophet : points).filter(({ places }) => places.size === 1);
  if (loose && centres.length === 1 && spread.length === 1) {
    const [{ name, places }] = centres;
    return [{ ...loose, name, places: new Map([...places, ...loose.places]) }];
  }
  return [prophet, spread].find(({ length }) => length > 0) ?? points;
}

export const isDs = (heading: string): boolean => folded(heading) === 'ds';

function widthNotes(file: string, families: readonly Family[]): string[] {
  const { name, assumed } = families.find((family) => family.assumed) ?? {};
  if (!assumed) return [];
  const stem = name ? `${name}-` : '';
  const note =
    `read ${assumed.headings.map(quoted).join(' and ')} as an interval of ${assumed.width}%. ` +
    `For another width, rename them, as in ${stem}lo-95 and ${stem}hi-95.`;
  return [located({ file }, note)];
}
