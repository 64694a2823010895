// Finds a value that is more likely a slip of the hand than a fact, such as 1710 for 171.
import { seasonalForecast } from '@recourse/forecast';
import type { Row, ScenarioSet } from '@recourse/two-stage-model';

/** How many of the rows before it a value is judged by: four weeks of days. */
export const FAR_VALUE_ROWS = 28;
/** With fewer rows than a week, nothing is usual yet. */
const FEWEST_ROWS = 7;
/** A slipped digit is a factor of 10. Half of that leaves room for a day that was low anyway. */
const OFF_MEAN = 5;
/** The value must also be this factor outside both the recent rows and the forecast's range. */
const OFF_RANGE = 2;
/** The forecast's range leaves out this share at each end, which is one odd row in the four weeks. */
const RARE = 0.05;
/** Among small counts a factor says little: 6 after a month of 0 and 1 is one large basket. */
const LEAST_COUNT = 20;

/**
 * A warning for each value of `rows[index]` that is far from its forecast. The forecast is made from
 * the rows just before it, and only for a value that is unlike them, so an ordinary row costs little.
 * A zero is a closed day, and a sold-out value is only a lower bound, so neither is too low.
 * `isSuspect` lets a caller who knows more rule a column's value out.
 */
export function farValues(
  columns: readonly string[],
  rows: readonly Row[],
  index: number,
  isSuspect: (column: number) => boolean = () => true,
): string[] {
  const row = rows[index];
  if (index < FEWEST_ROWS || !row.values.some((_, j) => isUnlike(rows, index, j))) return [];
  const before = rows.slice(Math.max(0, index - FAR_VALUE_ROWS), index);
  let forecast: ScenarioSet | undefined;
  return columns.flatMap((column, j) => {
    if (!isUnlike(rows, index, j)) return [];
    const value = row.values[j];
    const recent = [...before, row].map(({ values }) => values[j]);
    const isCount = recent.every(Number.isInteger);
    if ((isCount && Math.max(...recent) < LEAST_COUNT) || !isSuspect(j)) return [];

    forecast ??= forecastOf(columns, before, row);
    if (!forecast) return [];
    const { outcomes, weights } = forecast;
    const mean = outcomes.reduce((sum, outcome, s) => sum + weights[s] * outcome[j], 0);
    const isRare = (test: (demand: number) => boolean): boolean =>
      outcomes.reduce((sum, outcome, s) => sum + (test(outcome[j]) ? weights[s] : 0), 0) < RARE;
    const isHigh = value > OFF_MEAN * mean && isRare((demand) => demand * OFF_RANGE >= value);
    const isLow = value * OFF_MEAN < mean && isRare((demand) => demand <= value * OFF_RANGE);
    const isSmallCount = isCount && Math.max(value, mean) < LEAST_COUNT;
    if (isSmallCount || !(isHigh || (isLow && !row.soldOut?.[j]))) return [];
    const expected = Number(mean.toPrecision(3));
    return `${JSON.stringify(column)} is ${value}, far from the forecast of about ${expected}.`;
  });
}

/** Whether a value is unlike those before it. One other odd row must not hide it, so one may be alike. */
function isUnlike(rows: readonly Row[], index: number, j: number): boolean {
  const value = rows[index].values[j];
  if (!(value > 0)) return false;
  let like = 0;
  let hasDemand = false;
  for (let t = Math.max(0, index - FAR_VALUE_ROWS); t < index; t++) {
    const earlier = rows[t].values[j];
    if (earlier < 0) return false;
    if (earlier * OFF_RANGE >= value && earlier <= value * OFF_RANGE && ++like > 1) return false;
    hasDemand ||= earlier > 0;
  }
  return hasDemand;
}

function forecastOf(columns: readonly string[], before: readonly Row[], { date, known }: Row) {
  const forecaster = seasonalForecast();
  const state = before.reduce(
    (last, row) => forecaster.update(last, row),
    forecaster.init(columns),
  );
  return forecaster.predict(state, date, known);
}
