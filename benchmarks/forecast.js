// Scores the forecast beside its rivals. The public tables need RECOURSE_DATA, and ETS needs R
// with its forecast package.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { holidaysOf } from '../packages/backtest/dist/index.js';
import { recentRows, seasonalForecast } from '../packages/forecast/dist/index.js';
import {
  eachColumn,
  publicTables,
  retailTables,
  withoutKnown,
} from '../packages/forecast/test/public-tables.js';
import { lastCycle, pinball, pinballOf } from '../packages/forecast/test/score.js';
import { generatedTables } from '../packages/forecast/test/tables.js';
import { normal, poisson } from '../packages/two-stage-model/dist/index.js';
import { printTable } from './measure.js';

const percent = (loss) => (loss === undefined ? '–' : (100 * loss).toFixed(2));
const totalsOf = (rows) => rows.map(({ values }) => values.reduce((a, b) => a + b));
const standard = normal(0, 1);

/** ETS forecasts the total directly, with its own normal errors. */
function ets(tables, history, season) {
  const input = tables.map((rows) => `${[season, history, ...totalsOf(rows)].join()}\n`).join('');
  const script = fileURLToPath(new URL('ets.R', import.meta.url));
  const { status, stdout } = spawnSync('Rscript', [script], {
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) return undefined;
  const lines = stdout.split('\n').map((line) => line.split(',').map(Number));
  return pinball(tables, history, (rows, i) =>
    rows
      .slice(history)
      .map((_, t) => (p) => Math.max(0, lines[i][2 * t] + lines[i][2 * t + 1] * standard(p))),
  );
}

/** Croston's method at the usual rate of 0.1, as the mean of a Poisson distribution. */
const croston = (tables, history) =>
  pinball(tables, history, (rows) => {
    let [size, interval, waited] = [0, 1, 0];
    const quantiles = totalsOf(rows).map((value) => {
      const quantile = size > 0 ? poisson(size / interval) : () => 0;
      waited++;
      if (value === 0) return quantile;
      const rate = size > 0 ? 0.1 : 1;
      [size, interval, waited] = [
        size + rate * (value - size),
        interval + rate * (waited - interval),
        0,
      ];
      return quantile;
    });
    return quantiles.slice(history);
  });

async function scorePublic(folder) {
  const daily = publicTables(folder);
  const retail = retailTables(folder);
  const half = (rows, parity) => eachColumn(rows).filter((_, j) => j % 2 === parity);
  const cases = [
    ...Object.entries(daily).map(([name, rows]) => [name, [rows], 56, 7]),
    ['jewelry, odd items', half(retail.jewelry, 0), 24, 52],
    ['jewelry, even items', half(retail.jewelry, 1), 24, 52],
    ['carparts, odd items', half(retail.carparts, 0), 12],
    ['carparts, even items', half(retail.carparts, 1), 12],
  ];
  printTable(
    ['Table', 'Built-in', 'ETS', 'Croston', 'Recent rows'],
    cases.map(([name, tables, history, season]) => [
      name,
      percent(pinballOf(seasonalForecast(), tables, history)),
      percent(season && ets(tables, history, season)),
      percent(season ? undefined : croston(tables, history)),
      percent(pinballOf(recentRows(60), tables, history)),
    ]),
  );

  // The stations' columns were published 14 days late: Christmas falls on 8 January.
  const realigned = daily.chicago
    .slice(14)
    .map(({ values }, t) => ({ date: daily.chicago[t].date, values }));
  const told = [
    ['juice-premium', retail.premium, 26],
    ['juice-own-brand', retail.ownBrand, 26],
    ['restaurant-known', retail.restaurant, 56],
    ['madrid, ES-MD', daily.madrid, 56, await holidaysOf('ES-MD')],
    ['chicago as published, US', daily.chicago, 56, await holidaysOf('US')],
    ['chicago on its true dates, US', realigned, 56, await holidaysOf('US')],
  ];
  printTable(
    ['Table', 'Not told', 'Told'],
    told.map(([name, rows, history, holidays]) => [
      name,
      percent(pinballOf(seasonalForecast(), [withoutKnown(rows)], history)),
      percent(pinballOf(seasonalForecast({ holidays }), [rows], history)),
    ]),
  );
}

if (process.env.RECOURSE_DATA) await scorePublic(process.env.RECOURSE_DATA);
printTable(
  ['Table', 'Built-in', 'Last cycle', 'Recent rows'],
  Object.entries(generatedTables()).map(([name, rows]) => {
    const rivals = [lastCycle({ hourly: 24, monthly: 12 }[name] ?? 7), recentRows(60)];
    const history = name === 'monthly' ? 24 : 56;
    return [
      name,
      ...[seasonalForecast(), ...rivals].map((one) => percent(pinballOf(one, [rows], history))),
    ];
  }),
);
