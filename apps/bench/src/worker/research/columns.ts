// What the tables of several runs have in common.
import type { Baseline } from '@recourse/backtest';
import type { ResultTable } from '@recourse/bench';
import type { Problem } from '@recourse/two-stage-model';
import type { Choice } from '../../messages/research.js';

export const FORESIGHT = 'With perfect foresight';

export const nameOf = ({ policy, prices }: Choice): string => `${policy.toUpperCase()}, ${prices}`;

export const totalName = ({ sense }: Problem): string =>
  sense === 'maximize' ? 'Total value' : 'Total cost';

/** The sign that turns a rise in the total into a cost. */
export const costSign = ({ sense }: Problem): number => (sense === 'maximize' ? -1 : 1);

export const TARGET_COLUMNS: ResultTable['columns'] = [
  { name: 'Targets missed', digits: 0 },
  { name: 'Worst miss', unit: 'percent' },
];

export function targetCells({ constraints }: Pick<Baseline, 'constraints'>): (number | null)[] {
  const misses = constraints
    .filter(({ met }) => !met)
    .map(({ target, achieved }) => Math.abs((achieved - target) / (target || 1)));
  return [misses.length, misses.length > 0 ? Math.max(...misses) : null];
}
