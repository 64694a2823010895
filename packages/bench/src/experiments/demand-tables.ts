// The public tables of demand that several experiments play, each with its model.
import { problemOf, readModel, readTable, type TableOptions } from '@recourse/formats';
import type { Problem, Row } from '@recourse/two-stage-model';
import type { Part } from './experiment.js';

export interface DemandTable {
  readonly name: string;
  readonly file: string;
  readonly layout?: TableOptions;
}

export const DAILY_TABLES: readonly DemandTable[] = [
  { name: 'restaurant', file: 'demand/restaurant.csv' },
  { name: 'chicago', file: 'demand/chicago.csv' },
  { name: 'madrid', file: 'demand/madrid.csv' },
  {
    name: 'icu',
    file: 'demand/icu-long.csv',
    layout: { key: 'bundesland_name', value: 'faelle_covid_aktuell' },
  },
];

export const DAILY_CREDIT =
  'Data: YAZ restaurant, Stuttgart, via opimwue/ddop (BSD-3); Chicago ridership by Kuhn and ' +
  'Johnson, via tidymodels/modeldata (MIT); Consorcio Regional de Transportes de Madrid, ' +
  'via skforecast-datasets (BSD-3); Robert Koch-Institut, Intensivregister (CC BY 4.0).';

/** A part that reads a table and its model, and measures something on them once. */
export const onTable = <Sample>(
  { name, file, layout }: DemandTable,
  measure: (problem: Problem, rows: readonly Row[], seed: number) => Sample,
): Part<Sample> => ({
  seeds: [1],
  files: [`models/${name}.yaml`, file],
  async open(model, table) {
    const problem = problemOf(readModel(model, { file: `models/${name}.yaml` }));
    const { columns, nonNegative } = problem;
    const { rows } = await readTable(table, { file, columns, nonNegative, ...layout });
    return (seed) => measure(problem, rows, seed);
  },
});
