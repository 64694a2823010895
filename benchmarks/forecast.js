// Scores the forecast beside two rivals. With RECOURSE_DATA, the public tables are included.
import { recentRows, seasonalForecast } from '../packages/forecast/dist/index.js';
import { publicTables } from '../packages/forecast/test/public-tables.js';
import { lastCycle, score } from '../packages/forecast/test/score.js';
import { day, generatedTables, table, weekly } from '../packages/forecast/test/tables.js';
import { figure, measure, printTable, spread } from './measure.js';

const folder = process.env.RECOURSE_DATA;
const tables = { ...(folder ? publicTables(folder) : {}), ...generatedTables() };
printTable(
  ['Table', 'Pinball, %', 'last cycle', 'recent rows', 'Cost', 'last cycle', 'recent rows'],
  Object.entries(tables).map(([name, rows]) => {
    const season = { hourly: 24, monthly: 12 }[name] ?? 7;
    const scores = [seasonalForecast(), lastCycle(season), recentRows(60)].map((one) =>
      score(one, rows),
    );
    return [
      name,
      ...scores.map(({ pinball }) => (100 * pinball).toFixed(2)),
      ...scores.map(({ cost }) => cost.toFixed(3)),
    ];
  }),
);

const forecast = seasonalForecast();
const rows = table(7000, weekly).map(({ values }) =>
  Array.from({ length: 20 }, (_, j) => values[j % 4]),
);
let state = forecast.init(rows[0].map((_, j) => `column ${j}`));
let t = 0;
const { period } = measure({
  period() {
    const row = { date: day(t), values: rows[t++ % rows.length] };
    forecast.predict(state, row.date);
    state = forecast.update(state, row);
  },
});
console.log(`A period at 20 columns: ${figure(spread(period).median)} µs\n`);
