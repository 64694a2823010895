import { seasonalForecast } from '@recourse/forecast';
import { ial } from '@recourse/ial';
import { play } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { drawDemand, readSalesOnly, type SalesOnlyInstance } from '../instances/stock.js';
import { mean } from '../regret/statistics.js';
import { seedsFrom, type Experiment } from './experiment.js';
import { cell, count, replications } from './present.js';
import type { ResultTable } from './types.js';

const PROBLEMS = 16;
/** The two that the published profits are for. */
const HORIZONS = [200, 2000];

interface Profits extends Pick<SalesOnlyInstance, 'name' | 'learned' | 'online'> {
  /** IAL's mean profit up to each of the horizons. */
  readonly ial: readonly number[];
}

/**
 * Profit = shortage cost · sold − carried = shortage cost · (demand − lost) − carried. The true mean
 * stands in for the demand that was drawn, which keeps the expectation and removes most of the luck.
 */
export function profitsOf(instance: SalesOnlyInstance, seed: number, horizons = HORIZONS): Profits {
  const { name, problem, shortageCost, learned, online } = instance;
  const horizon = Math.max(...horizons);
  const rows = drawDemand(instance, horizon, seed).map((demand) => ({ values: [demand] }));
  const policy = ial(problem, { horizon, seed, forecaster: seasonalForecast(), salesOnly: true });
  const profits = Array.from(play(policy, rows), ({ period, response, stock }) => {
    const lost = rows[period - 1].values[0] - response[0];
    return shortageCost * (instance.mean - lost) - sum(stock?.carried ?? []);
  });
  return { name, learned, online, ial: horizons.map((periods) => mean(profits.slice(0, periods))) };
}

export const salesOnly: Experiment = {
  name: 'sales-only',
  title: 'Sales only',
  summary: 'IAL against published learners on 16 stock problems in which lost demand is never seen',
  full: { seeds: 5 },
  quick: { seeds: 1 },
  design({ seeds }, replicate) {
    const results = seedsFrom(0, PROBLEMS).map((index) =>
      replicate({
        seeds: seedsFrom(1, seeds),
        files: ['stock/sales-only.csv'],
        open: (table) => (seed) => profitsOf(readSalesOnly(table, index), seed),
      }),
    );
    const table = (periods: number, h: number): ResultTable => {
      const row = (name: string, problems: typeof results): ResultTable['rows'][number] => [
        name,
        cell(seedsFrom(0, seeds).map((k) => mean(problems.map((samples) => samples[k].ial[h])))),
        mean(problems.map(([{ online }]) => online[h])),
        mean(problems.map(([{ learned }]) => learned[h])),
      ];
      return {
        title: `Mean profit over the first ${count(periods)} periods`,
        columns: ['Problem', 'IAL', 'Best online method', 'Learned policy'].map((name) => ({
          name,
          digits: 2,
        })),
        rows: [row('Mean', results), ...results.map((samples) => row(samples[0].name, [samples]))],
      };
    };
    return () => ({
      notes: [
        'Demand has a mean of 10, and a unit costs 1 to hold. IAL starts with an empty shelf and no ' +
          'history, uses the built-in forecast, and sees only its sales.',
        replications(seeds),
        'The online method is the best of six in Lyu, Zhang and Xin (2024). The learned policy, by ' +
          'Temizöz and others (2024), was trained beforehand and also sees whether demand exceeded the stock.',
      ],
      tables: HORIZONS.map(table),
      figures: [],
    });
  },
};
