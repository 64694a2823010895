// From samples to the cells of tables and the points of figures.
import { PAPER_CASES } from '../instances/paper.js';
import type { Score } from '../regret/score.js';
import { estimate } from '../regret/statistics.js';
import type { Estimate, ResultTable, Series } from './types.js';

/** For each seed, a score for each contender. */
export type Samples = readonly (readonly Score[])[];

/** A lone replication has no interval. */
export const cell = (values: readonly number[]): Estimate | number =>
  values.length > 1 ? estimate(values) : values[0];

export function point(x: number, values: readonly number[]): Series['points'][number] {
  if (values.length === 1) return { x, y: values[0] };
  const { mean, margin } = estimate(values);
  return { x, y: mean, margin };
}

export const percent = (name: string, digits = 2): ResultTable['columns'][number] => ({
  name,
  unit: 'percent',
  digits,
});

export const count = (value: number): string => value.toLocaleString('en-US');

/** Regret plus priced violation, which a policy cannot lower by missing its targets. */
export const loss = ({ regret, violation }: Score): number => regret + violation;

/** A row for each contender and a column for each of the paper's cases. */
export const byCase = (
  title: string,
  contenders: readonly { readonly name: string }[],
  cases: readonly Samples[],
  figure: 'relativeRegret' | 'shortfall',
): ResultTable => ({
  title,
  columns: [{ name: 'Policy' }, ...PAPER_CASES.map((name) => percent(`(${name})`))],
  rows: contenders.map(({ name }, p) => [
    name,
    ...cases.map((samples) => cell(samples.map((scores) => scores[p][figure]))),
  ]),
});

export const replications = (seeds: number): string =>
  `Means over ${count(seeds)} ${seeds === 1 ? 'seed' : 'seeds, with 95% intervals'}. ` +
  'Every policy meets the same outcomes.';

export const REGRET_NOTE =
  'Regret is against OPT, the fluid optimum for the true distributions. On each sample OPT is ' +
  'taken as that sample’s Lagrangian at the optimal prices and commitments, which has the same ' +
  'mean and cancels most of the luck of the draw.';
