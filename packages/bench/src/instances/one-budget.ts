import { independent, uniform, type Problem, type Row } from '@recourse/two-stage-model';
import type { Instance } from './instance.js';

/** Take any part of each period's `reward`, but no more than half of them over the horizon. */
export const oneBudgetProblem: Problem = {
  sense: 'maximize',
  columns: ['reward'],
  firstStage: { variables: [] },
  responseVariables: ['take'],
  constraints: [{ name: 'budget', direction: 'atMost', form: 'average', target: 0.5, hard: true }],
  slope: 'exact',
  open: () => ({
    scales: ([reward]) => ({ commitment: [], prices: [Math.abs(reward)] }),
    respond(_, [reward], [price], remaining) {
      const take = reward > price ? Math.min(1, remaining?.[0] ?? 1) : 0;
      return { response: [take], cost: -reward * take, use: [take], bound: [0.5], subgradient: [] };
    },
  }),
};

/** Rewards are uniform on (0, 1), so the optimal price is ½ and OPT is ⅜ a period. */
export const oneBudgetInstance = (horizon: number): Instance => ({
  problem: oneBudgetProblem,
  schedule: independent({ reward: uniform(0, 1) }),
  horizon,
});

/** The most that these rows allow: the better half of the rewards. */
export function betterHalf(rows: readonly Row[]): number {
  const rewards = rows.map(({ values }) => Math.max(0, values[0])).sort((a, b) => b - a);
  const half = rows.length / 2;
  return rewards.reduce((sum, r, rank) => sum + r * Math.min(1, Math.max(0, half - rank)), 0);
}
