// The instances behind the paper's two lower bounds. Rewards of 1 compete for half a unit a period,
// until a last stretch in which they all rise or all fall. Budget held back for it is wasted in one
// future and too little in the other, and nothing before the stretch tells them apart.
import { InputError, scenarios } from '@recourse/two-stage-model';
import type { Problem, Row, ScenarioSet } from '@recourse/two-stage-model';
import { betterHalf, oneBudgetProblem } from '../instances/one-budget.js';

export interface LowerBoundInstance {
  readonly problem: Problem;
  /** What was predicted, or would have come without corruption: a reward of 1 in every period. */
  readonly expected: ScenarioSet;
  /** Rewards rise in the first and fall in the second. */
  readonly futures: readonly { readonly rows: readonly Row[]; readonly optimum: number }[];
  /** In one of the two futures, any policy's expected regret is at least this: half of `size`. */
  readonly floor: number;
}

/**
 * With `predictions`, the second half's rewards move a little, so that W_T is `size`. The paper
 * reuses that for corruptions, though it alters T/2 outcomes whatever W is. With `corruptions`,
 * just the last `size` rewards move, by 1.
 */
export function lowerBoundInstance(
  kind: 'predictions' | 'corruptions',
  { horizon, size }: { readonly horizon: number; readonly size: number },
): LowerBoundInstance {
  const half = Math.floor(horizon / 2);
  if (!Number.isInteger(horizon) || !Number.isInteger(size) || size < 1 || size > half) {
    throw new InputError(
      `A lower bound needs a whole horizon and a whole size from 1 to half of it, not ${horizon} and ${size}.`,
    );
  }
  const stretch = kind === 'predictions' ? half : size;
  const futures = [size / stretch, -size / stretch].map((change) => {
    const rows = Array.from({ length: horizon }, (_, t) => ({
      values: [t < horizon - stretch ? 1 : 1 + change],
    }));
    return { rows, optimum: betterHalf(rows) };
  });
  const expected = scenarios([{ reward: 1 }]);
  return { problem: oneBudgetProblem, expected, futures, floor: size / 2 };
}
