import type { ScenarioSet } from '@recourse/two-stage-model';
import { FileError, located, quoted } from '../errors.js';
import { findColumns } from '../table/columns.js';
import { checkChoices, type RowOptions } from '../table/options.js';
import { firstRows, type Sheet } from '../table/sheet.js';
import { outlineOf } from './cells.js';
import { withPlainQuantiles } from './distributions.js';
import { actualsNote, quantileLayoutOf, type QuantileLayout } from './layout.js';
import { foundEnd, namedEnds, optionalColumn } from './periods.js';
import { checkScenarios, predictionsOf } from './predictions.js';
import { quantileBuilder, scenariosOf } from './quantiles.js';
import { scenarioBuilder } from './scenarios.js';
import { spansOf, type Horizon } from './spans.js';

export interface ForecastOptions
  extends Horizon, Pick<RowOptions, 'columns' | 'nonNegative' | 'dateOrder' | 'decimal'> {}

export interface Forecast {
  /** One for each period. Periods with the same prediction share one object. */
  readonly predictions: ScenarioSet[];
  readonly warnings: string[];
}

/**
 * Reads a table with one row a scenario, and perhaps `weight` and `path`; or one with quantiles, as
 * Prophet, statsforecast and fable write them. A date, `period`, or `from` and `to` say when a row applies.
 */
export function readForecast(sheet: Sheet, options: ForecastOptions): Forecast {
  const { columns, dateOrder, decimal } = options;
  checkChoices(sheet.file, { dateOrder, decimal });
  const plain = withPlainQuantiles(sheet, columns);
  const layout = quantileLayoutOf(plain, columns);
  const read = layout ? readQuantiles(plain, layout, options) : readScenarios(plain, options);
  return { predictions: read.predictions, warnings: [...sheet.warnings, ...read.warnings] };
}

function readQuantiles(sheet: Sheet, layout: QuantileLayout, options: ForecastOptions): Forecast {
  const { families, key } = layout;
  const places = families.flatMap((family) => [...family.places.values()]);
  for (const family of new Set(families)) checkPercents(sheet, [...family.places.values()]);
  const taken = key === undefined ? places : [...places, key];
  const named = namedEnds(sheet, taken);
  const ends = named.length > 0 ? named : [foundEnd(sheet, taken) ?? []].flat();
  // A forecast of small counts often reaches below zero. It is cut off there, and not refused.
  const numbers = new Map(places.map((place) => [place, false]));
  const outline = outlineOf(sheet, { numbers, texts: [key], ends, decimal: options.decimal });
  const spans = spansOf(outline, options);
  // Past rows are good scenarios, whatever was once forecast for them.
  const isPast =
    ends.length === 0 ? outline.counts[0] > 1 : spans.stops.every((stop) => stop === 0);
  if (isPast && layout.hasActuals) return readScenarios(sheet, options);
  checkScenarios(sheet.file, spans, scenariosOf(layout));
  const cells = outline.cells();
  return {
    predictions: predictionsOf(
      sheet.file,
      spans,
      cells.spans,
      quantileBuilder(layout, cells, options),
    ),
    warnings: [...layout.warnings, ...cells.warnings, ...spans.warnings],
  };
}

/** Quantiles are of one quantity, so a per cent sign on only some of them is a slip. */
function checkPercents(sheet: Sheet, places: readonly number[]): void {
  const [cells = []] = firstRows(sheet, 1);
  const shares = places.filter((place) => cells.at(place)?.includes('%'));
  if (shares.length === 0 || shares.length === places.length) return;
  throw new FileError(
    { file: sheet.file, column: sheet.header[shares[0]] },
    `${quoted(cells[shares[0]])} is a percentage, and the rest of its forecast is not. Write it in the same unit.`,
  );
}

function readScenarios(sheet: Sheet, options: ForecastOptions): Forecast {
  const { file } = sheet;
  const { columns, nonNegative = [], dates = [], history = [], decimal } = options;
  const places = findColumns(sheet, columns);
  const [weight, path] = ['weight', 'path'].map((name) => optionalColumn(sheet, name, places));
  const numbers = new Map(places.map((place, j) => [place, nonNegative.includes(columns[j])]));
  if (weight !== undefined) numbers.set(weight, true);
  const named = namedEnds(sheet, places);
  const isDated = dates.length + history.length > 0;
  const found = named.length === 0 && isDated ? foundEnd(sheet, places) : undefined;
  const outline = outlineOf(sheet, {
    numbers,
    texts: [path],
    ends: found ? [found] : named,
    decimal,
  });

  // Past rows make good scenarios. Their dates say when they happened, and not when they apply.
  const dated = spansOf(outline, options);
  const isPast = found !== undefined && dated.stops.every((stop) => stop === 0);
  const spans = isPast ? spansOf({ ...outline, ends: [] }, options) : dated;
  checkScenarios(file, spans);
  const cells = outline.cells();
  const note = 'every date is before period 1, so every row applies to every period.';
  return {
    predictions: predictionsOf(
      file,
      spans,
      cells.spans,
      scenarioBuilder({ columns, places, weight, path }, cells),
    ),
    warnings: [
      ...cells.warnings,
      ...unread(sheet, places, { weight: weight === undefined, period: outline.ends.length === 0 }),
      ...(isPast
        ? [located({ file, column: found.column }, note)]
        : [...spans.warnings, ...actualsNote(sheet, columns)]),
    ],
  };
}

/** Warns of a column that seems meant as weights or periods, where the file `lacks` those. */
function unread(
  { file, header }: Sheet,
  taken: readonly number[],
  lacks: { readonly weight: boolean; readonly period: boolean },
): string[] {
  return header.flatMap((column, i) => {
    const isWeight = lacks.weight && /^(weights|prob(ability|\.)?|wei[ght]+)$/i.test(column);
    const isPeriod = lacks.period && /^(date|ds|day|week|month|periods|start)$/i.test(column);
    if (taken.includes(i) || (!isWeight && !isPeriod)) return [];
    const note = isWeight
      ? 'not read, so all scenarios weigh the same. To use it, name it "weight".'
      : 'not read, so every row applies to every period. To use it, name it "period".';
    return located({ file, column }, note);
  });
}
