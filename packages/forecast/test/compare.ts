// Prints the forecast's scores beside its rivals', and what a period costs.
import { recentRows, seasonalForecast } from '@recourse/forecast';
import { publicTables } from './public-tables.js';
import { lastCycle, score } from './score.js';
import { generatedTables, table, weekly } from './tables.js';

const folder = process.env.RECOURSE_DATA;
const tables = { ...(folder ? publicTables(folder) : {}), ...generatedTables() };
for (const [name, rows] of Object.entries(tables)) {
  const season = { hourly: 24, monthly: 12 }[name] ?? 7;
  const scores = [seasonalForecast(), lastCycle(season), recentRows(60)].map((one) =>
    score(one, rows),
  );
  const pinballs = scores.map(({ pinball }) => (100 * pinball).toFixed(2));
  console.log(
    `| ${[name, ...pinballs, ...scores.map(({ cost }) => cost.toFixed(3))].join(' | ')} |`,
  );
}

const forecast = seasonalForecast();
const rows = table(50_000, weekly).map(({ date, values }) => ({
  date,
  values: Array.from({ length: 20 }, (_, j) => values[j % 4]),
}));
let state = forecast.init(rows[0].values.map((_, j) => `column ${j}`));
const start = process.cpuUsage();
for (const row of rows) {
  forecast.predict(state, row.date);
  state = forecast.update(state, row);
}
console.log(`${(process.cpuUsage(start).user / rows.length).toFixed(0)} µs a period at 20 columns`);
