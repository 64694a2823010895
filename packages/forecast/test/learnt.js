import { seasonalForecast } from '@recourse/forecast';
import { totalQuantile } from './score.js';
import { day } from './tables.js';

/** The built-in forecast after `length` days of `rowAt(t)`, ready to be asked about the next. */
export function learnt(length, rowAt, options) {
  const forecast = seasonalForecast(options);
  let state;
  for (let t = 0; t < length; t++) {
    const row = { date: day(t), ...rowAt(t) };
    state = forecast.update(state ?? forecast.init(row.values.map((_, j) => `column ${j}`)), row);
  }
  return {
    predict: (known) => forecast.predict(state, day(length), known),
    quantile: (p, known) => totalQuantile(forecast.predict(state, day(length), known))(p),
    paths: (previews, count, random) => forecast.paths(state, previews, count, random),
  };
}

export const meanOf = ({ outcomes, weights }, j = 0) =>
  outcomes.reduce((sum, outcome, s) => sum + weights[s] * outcome[j], 0);

/** Within a share of the truth. */
export const offBy = (value, truth) => Math.abs(value / truth - 1);
