import type { ScenarioSet } from '@recourse/two-stage-model';
import { isTotalLabel } from '../cells/kind.js';
import { counted, FileError, located } from '../errors.js';
import { limits } from '../limits.js';
import { checkWidth, findColumns, noRows } from '../table/columns.js';
import { settleDecimals } from '../table/decimals.js';
import { NumberColumn } from '../table/number-column.js';
import { checkChoices, type RowOptions } from '../table/options.js';
import { eachRow, type Sheet } from '../table/sheet.js';
import { nameFinder } from '../text/names.js';
import { predictionsOf } from './predictions.js';
import { spansOf, type Horizon } from './spans.js';

export interface ForecastOptions
  extends Horizon, Pick<RowOptions, 'columns' | 'nonNegative' | 'dateOrder' | 'decimal'> {}

export interface Forecast {
  /** One for each period. Periods with the same prediction share one object. */
  readonly predictions: ScenarioSet[];
  readonly warnings: string[];
}

/** Reads a table with one row a scenario, and perhaps `weight` and either `period` or `from` and `to`. */
export function readForecast(sheet: Sheet, options: ForecastOptions): Forecast {
  const { file } = sheet;
  const { columns, dateOrder, decimal } = options;
  checkChoices(file, { dateOrder, decimal });
  const taken = findColumns(sheet, columns);
  const { weight, period, from, to, unused } = specialColumns(sheet, taken);
  const nonNegative = new Set(options.nonNegative);
  const numbers = columns.map(
    (column) => new NumberColumn({ file, column }, nonNegative.has(column)),
  );
  if (weight !== undefined) {
    taken.push(weight);
    numbers.push(new NumberColumn({ file, column: sheet.header[weight] }, true));
  }
  const ends = (period === undefined ? [from, to] : [period]).flatMap((index) =>
    index === undefined ? [] : { index, column: sheet.header[index], cells: new Array<string>() },
  );
  const rows: number[] = [];
  const most = Math.min(limits.forecastScenarios, Math.floor(limits.values / taken.length));
  eachRow(sheet, (cells, row) => {
    if (isTotalLabel(cells[0])) return;
    checkWidth(sheet, cells, row);
    for (let j = 0; j < taken.length; j++) numbers[j].add(cells[taken[j]], row);
    for (const end of ends) end.cells.push(cells[end.index]?.trim() ?? '');
    if (rows.push(row) > most)
      throw new FileError(
        { file, row },
        `the limit is ${counted(most, 'scenario')}. Use a sample of them.`,
      );
  });
  if (rows.length === 0) throw noRows(sheet);
  for (const { values, place } of numbers) {
    const gap = values.findIndex(Number.isNaN);
    if (gap >= 0)
      throw new FileError(
        { ...place, row: rows[gap] },
        'the value is missing. Fill it in, or remove the scenario.',
      );
  }

  const warnings = [...sheet.warnings, ...settleDecimals(sheet, numbers, decimal), ...unused];
  const spans = spansOf({ sheet, rows, ends }, options);
  const predictions = predictionsOf(spans, {
    file,
    columns,
    outcomes: rows.map((_, i) => columns.map((_, j) => numbers[j].values[i])),
    weights: numbers.at(columns.length)?.values ?? rows.map(() => 1),
  });
  return { predictions, warnings: [...warnings, ...spans.warnings] };
}

/** A column that the model reads is the model's, whatever its name. */
function specialColumns(sheet: Sheet, taken: readonly number[]) {
  const { file, header } = sheet;
  const find = nameFinder(header);
  const place = (name: string) =>
    find(name).some((i) => !taken.includes(i)) ? findColumns(sheet, [name])[0] : undefined;
  const [weight, period, from, to] = ['weight', 'period', 'from', 'to'].map(place);
  if (period !== undefined && (from ?? to) !== undefined) {
    throw new FileError(
      { file },
      'it has both "period" and "from" or "to". Keep one way to say which periods a row is for.',
    );
  }
  if ((from === undefined) !== (to === undefined)) {
    const column = from === undefined ? 'from' : 'to';
    throw new FileError(
      { file, column },
      'there is no such column. "from" and "to" go together: add it, or use "period".',
    );
  }
  const unused = header.flatMap((column, i) => {
    const isWeight =
      weight === undefined && /^(weights|prob(ability|\.)?|wei[ght]+)$/i.test(column);
    const isPeriod =
      (period ?? from) === undefined && /^(date|day|week|month|periods|start)$/i.test(column);
    if (taken.includes(i) || (!isWeight && !isPeriod)) return [];
    const note = isWeight
      ? 'not read, so all scenarios weigh the same. To use it, name it "weight".'
      : 'not read, so every row applies to every period. To use it, name it "period".';
    return located({ file, column }, note);
  });
  return { weight, period, from, to, unused };
}
