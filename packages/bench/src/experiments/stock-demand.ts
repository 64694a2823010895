import { backtest } from '@recourse/backtest';
import { random } from '@recourse/core-learners';
import {
  drawRows,
  gamma,
  independent,
  isNetwork,
  network,
  poisson,
} from '@recourse/two-stage-model';
import type { Marginal, Problem, Row, SinkSpec, SourceSpec } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { worstShortfall } from '../regret/score.js';
import { mean } from '../regret/statistics.js';
import { onTable } from './demand-tables.js';
import type { Experiment, Part } from './experiment.js';
import { percent } from './present.js';
import type { ResultTable } from './types.js';

const TABLES = ['restaurant', 'madrid', 'chicago'];
const HISTORY = 56;
/** On a longer table only IAL plays, which keeps the experiment short. */
const MOST_COMPARED = 1000;

export const SHELVES: Readonly<Record<string, SourceSpec>> = {
  keeps: { leadTime: 3, shelfLife: 'forever', holdingCost: 1 },
  spoils: { leadTime: 1, shelfLife: 2, holdingCost: 0.1, wasteCost: 1 },
};

/** Demand with no pattern at all, on which a forecast can only do harm. */
const NOISES: Readonly<Record<string, Marginal>> = {
  'Poisson noise': poisson(20),
  'gamma noise': gamma(4, 25),
};
const NOISE_ROWS = 1000;

interface Result {
  readonly name: string;
  /** For each unit of demand. */
  readonly cost: number;
  readonly shortfall: number;
}

/** IAL, and if asked its rivals. Each open order is the mean demand of the history's last week. */
export function stockResults(
  sinks: Readonly<Record<string, SinkSpec>>,
  source: SourceSpec,
  rows: readonly Row[],
  compare: boolean,
): Result[] {
  const totals = rows.map(({ values }) => sum(values));
  const onOrder = new Array<number>(source.leadTime ?? 0).fill(
    mean(totals.slice(HISTORY - 7, HISTORY)),
  );
  const problem = network({ sources: { pool: { ...source, onOrder } }, sinks });
  const ial = backtest(problem, rows, { history: HISTORY, compare });
  const dal =
    compare && backtest(problem, rows, { history: HISTORY, policy: 'dal', compare: false });
  const all = [
    { ...ial, name: 'IAL' },
    ...(dal ? [{ ...dal, name: 'DAL' }] : []),
    ...ial.baselines,
  ];
  return all.map(({ name, objective, constraints }) => ({
    name,
    cost: objective / sum(totals.slice(HISTORY)),
    shortfall: worstShortfall(constraints),
  }));
}

/** A public model's sinks, which are given another source here. */
export const sinksOf = (problem: Problem): Record<string, SinkSpec> =>
  Object.fromEntries(
    isNetwork(problem) ? problem.layout.sinks.map(({ name, spec }) => [name, spec]) : [],
  );

const onPublic = (name: string, source: SourceSpec): Part<Result[]> =>
  onTable({ name, file: `demand/${name}.csv` }, (problem, rows) =>
    stockResults(sinksOf(problem), source, rows, rows.length <= MOST_COMPARED),
  );

const onNoise = (shop: Marginal, source: SourceSpec): Part<Result[]> => ({
  seeds: [1],
  open: () => (seed) => {
    const rows = [...drawRows(independent({ shop }), ['shop'], NOISE_ROWS, random(seed, 'noise'))];
    return stockResults({ shop: { fillRate: 0.95 } }, source, rows, true);
  },
});

export const stockDemand: Experiment = {
  name: 'stock-demand',
  title: 'Stock on real demand',
  summary: 'IAL, DAL and the textbook reorder rules on three public tables, and on pure noise',
  full: {},
  quick: {},
  design(_, replicate) {
    const cases = Object.entries(SHELVES).flatMap(([shelf, source]) =>
      [
        ...TABLES.map((name) => [name, onPublic(name, source)] as const),
        ...Object.entries(NOISES).map(([name, noise]) => [name, onNoise(noise, source)] as const),
      ].map(([name, part]) => ({ name: `${name}, ${shelf}`, samples: replicate(part) })),
    );
    const table = (
      title: string,
      figure: 'cost' | 'shortfall',
      column: (name: string) => ResultTable['columns'][number],
    ): ResultTable => {
      const names = [
        ...new Set(cases.flatMap(({ samples }) => samples[0].map(({ name }) => name))),
      ];
      return {
        title,
        columns: [{ name: 'Demand and stock' }, ...names.map(column)],
        rows: cases.map(({ name: label, samples: [results] }) => [
          label,
          ...names.map((name) => results.find((one) => one.name === name)?.[figure] ?? null),
        ]),
      };
    };
    return () => ({
      notes: [
        'Stock that keeps has a lead time of 3, and costs 1 to hold. Stock that spoils has a lead time ' +
          'of 1 and a shelf life of 2, and costs 0.1 to hold and 1 to throw away. The fill rates are 98, ' +
          `95 and 90% in turn, and 95% on noise. The first ${HISTORY} rows are only learnt from.`,
        'Data: YAZ restaurant, Stuttgart, via opimwue/ddop (BSD-3); Consorcio Regional de Transportes ' +
          'de Madrid, via skforecast-datasets (BSD-3); Chicago ridership by Kuhn and Johnson, via ' +
          'tidymodels/modeldata (MIT). The costs and the fill rates are made up.',
      ],
      tables: [
        table('Cost for each unit of demand', 'cost', (name) => ({ name, digits: 4 })),
        table('Worst shortfall', 'shortfall', percent),
      ],
      figures: [],
    });
  },
};
