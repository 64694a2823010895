// Whether the targets are met where that is hardest: in short horizons, and through promotions.
import { backtest, clairvoyant, type BacktestOptions } from '@recourse/backtest';
import type { Problem, Row } from '@recourse/two-stage-model';
import { worstShortfall } from '../regret/score.js';
import { mean } from '../regret/statistics.js';
import { DAILY_CREDIT, DAILY_TABLES, onTable, type DemandTable } from './demand-tables.js';
import type { Experiment } from './experiment.js';
import { percent } from './present.js';

const QUARTER = 91;
const DAYS_OF_HISTORY = 56;
const WEEKS_OF_HISTORY = 26;

const JUICES: readonly DemandTable[] = ['juice-premium', 'juice-own-brand'].map((name) => ({
  name,
  file: `retail/${name}.csv`,
  layout: { key: 'store', value: 'units', known: ['price', 'deal', 'feature'] },
}));

const COST = { name: 'Cost over the clairvoyant cost', digits: 3 };

interface Result {
  /** Over the clairvoyant cost. */
  readonly cost: number;
  readonly shortfall: number;
}

function played(
  problem: Problem,
  rows: readonly Row[],
  options: BacktestOptions & { readonly history: number },
): Result {
  const { objective, constraints } = backtest(problem, rows, { ...options, compare: false });
  const least = clairvoyant(problem, rows.slice(options.history)).objective;
  return { cost: objective / least, shortfall: worstShortfall(constraints) };
}

/** Each whole quarter in turn, played by a new policy that has seen only the rows just before it. */
const byQuarter = (problem: Problem, rows: readonly Row[]): Result[] =>
  Array.from({ length: Math.floor((rows.length - DAYS_OF_HISTORY) / QUARTER) }, (_, k) => {
    const window = rows.slice(k * QUARTER, (k + 1) * QUARTER + DAYS_OF_HISTORY);
    return played(problem, window, { history: DAYS_OF_HISTORY });
  });

export const quarters: Experiment = {
  name: 'quarters',
  title: 'Quarters',
  summary: 'How often IAL meets every target within 91 days, on four public tables',
  full: {},
  quick: {},
  design(_, replicate) {
    const results = DAILY_TABLES.map((table) => replicate(onTable(table, byQuarter))[0]);
    const row = (name: string, all: readonly Result[]): (string | number)[] => [
      name,
      all.length,
      mean(all.map(({ shortfall }) => Number(shortfall === 0))),
      Math.max(...all.map(({ shortfall }) => shortfall)),
      mean(all.map(({ cost }) => cost)),
    ];
    return () => ({
      notes: [
        `Each table is cut into windows of ${QUARTER} days. A new IAL plays each, after learning ` +
          `from the ${DAYS_OF_HISTORY} rows before it. The cost is a mean over the windows.`,
        DAILY_CREDIT,
      ],
      tables: [
        {
          title: 'Targets met within a quarter',
          columns: [
            { name: 'Table' },
            { name: 'Windows' },
            percent('Every target met', 0),
            percent('Worst shortfall'),
            COST,
          ],
          rows: [
            ...DAILY_TABLES.map(({ name }, k) => row(name, results[k])),
            row('all', results.flat()),
          ],
        },
      ],
      figures: [],
    });
  },
};

const POLICIES = ['IAL, told of the promotions', 'IAL, not told', 'DAL'];

function byPolicy(problem: Problem, rows: readonly Row[]): Result[] {
  const untold = rows.map(({ values, date }) => ({ values, date }));
  const history = WEEKS_OF_HISTORY;
  return [
    played(problem, rows, { history }),
    played(problem, untold, { history }),
    played(problem, untold, { history, policy: 'dal' }),
  ];
}

export const promotions: Experiment = {
  name: 'promotions',
  title: 'Promotions',
  summary:
    'A warehouse that supplies twenty stores with juice, with and without news of promotions',
  full: {},
  quick: {},
  design(_, replicate) {
    const results = JUICES.map((table) => replicate(onTable(table, byPolicy))[0]);
    return () => ({
      notes: [
        `One pool serves twenty stores each week. The first ${WEEKS_OF_HISTORY} weeks are only ` +
          "learnt from. To be told is to know each store's price, deal and feature for the week.",
        "Data: Dominick's scanner data (Montgomery 1997), via bayesm (GPL 2 or later).",
      ],
      tables: JUICES.map(({ name }, k) => ({
        title: name,
        columns: [{ name: 'Policy' }, COST, percent('Worst shortfall')],
        rows: results[k].map(({ cost, shortfall }, p) => [POLICIES[p], cost, shortfall]),
      })),
      figures: [],
    });
  },
};
