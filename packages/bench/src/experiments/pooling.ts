import { sharedPast } from '@recourse/backtest';
import { pooledForecast, seasonalForecast } from '@recourse/forecast';
import { openTable, readRows, splitBy } from '@recourse/formats';
import type { Forecaster, Row, ScenarioSet } from '@recourse/two-stage-model';
import type { Experiment, Part } from './experiment.js';

interface Source {
  readonly file: string;
  readonly history: number;
  /** For a long table. In a wide one, each column is an item. */
  readonly by?: string;
}

const SOURCES: readonly Source[] = [
  { file: 'retail/juice-premium.csv', history: 26, by: 'store' },
  { file: 'retail/juice-own-brand.csv', history: 26, by: 'store' },
  { file: 'retail/jewelry.csv', history: 56 },
  { file: 'retail/carparts.csv', history: 14 },
  { file: 'demand/restaurant.csv', history: 56 },
  { file: 'demand/chicago.csv', history: 56 },
];
const JUICE = { columns: ['units'], known: ['price', 'deal', 'feature'] };
/** Three years of days. */
const MOST_ROWS = 1096;
const LEVELS = [0.5, 0.8, 0.95];

async function itemsOf({ file, by }: Source, text: string): Promise<Row[][]> {
  const sheet = await openTable(text, { file });
  if (by) return [...splitBy(sheet, by).values()].map((part) => readRows(part, JUICE).rows);
  const columns = sheet.header.slice(1);
  const rows = readRows(sheet, { columns }).rows.slice(0, MOST_ROWS);
  return columns.map((_, j) => rows.map(({ date, values }) => ({ date, values: [values[j]] })));
}

/** The mean over the levels q of max(q · error, (q − 1) · error), for the quantile at q. */
function pinball({ outcomes, weights }: ScenarioSet, value: number): number {
  const order = outcomes.map((_, s) => s).sort((a, b) => outcomes[a][0] - outcomes[b][0]);
  let [loss, below, rank] = [0, weights[order[0]], 0];
  for (const level of LEVELS) {
    while (below < level && rank < order.length - 1) below += weights[order[++rank]];
    const error = value - outcomes[order[rank]][0];
    loss += Math.max(level * error, (level - 1) * error) / LEVELS.length;
  }
  return loss;
}

function lossOf(forecaster: Forecaster, items: readonly Row[][], history: number): number {
  let [loss, demand] = [0, 0];
  for (const rows of items) {
    let state = forecaster.init(['demand']);
    rows.forEach((row, t) => {
      const scenarios = t >= history && forecaster.predict(state, row.date, row.known);
      if (scenarios) {
        loss += pinball(scenarios, row.values[0]);
        demand += row.values[0];
      }
      state = forecaster.update(state, row);
    });
  }
  return loss / demand;
}

const comparison = (source: Source): Part<number[]> => ({
  seeds: [1],
  files: [source.file],
  async open(text) {
    const items = await itemsOf(source, text);
    const alone = seasonalForecast();
    return () =>
      [alone, pooledForecast(alone, sharedPast(items))].map((forecaster) =>
        lossOf(forecaster, items, source.history),
      );
  },
});

export const pooling: Experiment = {
  name: 'pooling',
  title: 'What a pool adds to the forecast',
  summary: 'The built-in forecast of each item with and without --pool, on six public tables',
  full: {},
  quick: {},
  design(_, replicate) {
    const results = SOURCES.map((source) => replicate(comparison(source))[0]);
    return () => ({
      notes: [
        'Each store or column is one item, and is forecast one period ahead. The loss is the pinball ' +
          'loss at 50, 80 and 95%, as a share of demand. Chicago is cut to its first three years.',
        "Data: Dominick's scanner data (Montgomery 1997), via bayesm; jewelry and car parts by " +
          'Hyndman, Koehler, Ord and Snyder, via expsmooth (both GPL ≥ 2); YAZ restaurant, via ' +
          'opimwue/ddop (BSD-3); Chicago ridership by Kuhn and Johnson, via modeldata (MIT).',
      ],
      tables: [
        {
          title: 'Pinball loss',
          columns: [
            { name: 'Table' },
            ...['Alone', 'Pooled', 'Change'].map((name) => ({ name, unit: 'percent' as const })),
          ],
          rows: results.map(([alone, pooled], i) => [
            SOURCES[i].file,
            alone,
            pooled,
            pooled / alone - 1,
          ]),
        },
      ],
      figures: [],
    });
  },
};
