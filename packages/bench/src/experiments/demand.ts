import { InputError } from '@recourse/two-stage-model';
import { backtest } from '@recourse/backtest';
import { worstShortfall } from '../regret/score.js';
import { DAILY_CREDIT, DAILY_TABLES, onTable, type DemandTable } from './demand-tables.js';
import type { Experiment, Part } from './experiment.js';
import { percent } from './present.js';
import type { ResultTable } from './types.js';

const HISTORY = 56;

interface Result {
  readonly name: string;
  /** Over the clairvoyant cost. */
  readonly cost: number;
  readonly shortfall: number;
}

const comparison = (table: DemandTable): Part<Result[]> =>
  onTable(table, (problem, rows, seed) => {
    const ial = backtest(problem, rows, { seed, history: HISTORY });
    const dal = backtest(problem, rows, {
      seed,
      history: HISTORY,
      policy: 'dal',
      compare: false,
    });
    const { clairvoyant, baselines } = ial;
    if (!clairvoyant)
      throw new InputError(`No plan meets every target on ${table.file}. Ease one.`);
    return [{ ...ial, name: 'IAL' }, { ...dal, name: 'DAL' }, ...baselines].map((result) => ({
      name: result.name,
      cost: result.objective / clairvoyant,
      shortfall: worstShortfall(result.constraints),
    }));
  });

export const demand: Experiment = {
  name: 'demand',
  title: 'Real demand',
  summary: 'Backtests of IAL, DAL and three baselines on four public tables of daily demand',
  full: {},
  quick: {},
  design(_, replicate) {
    const results = DAILY_TABLES.map((source) => replicate(comparison(source))[0]);
    const table = (
      title: string,
      figure: 'cost' | 'shortfall',
      column: (name: string) => ResultTable['columns'][number],
    ): ResultTable => ({
      title,
      columns: [{ name: 'Policy' }, ...DAILY_TABLES.map(({ name }) => column(name))],
      rows: results[0].map(({ name }) => [
        name,
        ...results.map((all) => all.find((one) => one.name === name)?.[figure] ?? null),
      ]),
    });
    return () => ({
      notes: [
        `One pool serves every column of a table. The first ${HISTORY} rows are only learnt from, ` +
          'and IAL uses the built-in forecast. The series are real; the costs and the fill rates ' +
          '(98, 95 and 90% in turn) are made up.',
        DAILY_CREDIT,
      ],
      tables: [
        table('Cost over the clairvoyant cost', 'cost', (name) => ({ name, digits: 3 })),
        table('Worst shortfall', 'shortfall', percent),
      ],
      figures: [],
    });
  },
};
