import type { Vector } from '@recourse/core-learners';
import { createPolicy, planHorizon } from '@recourse/two-stage-model';
import type { Plan, Policy, PolicyOptions, Problem } from '@recourse/two-stage-model';
import type { Strategy, StrategyContext } from '@recourse/two-stage-model';
import { chooseSeat, type LearnerChoice } from './choose-seat.js';

export interface DalOptions extends PolicyOptions {
  /**
   * What learns the commitment: a name, or any learner of either shape. The default is Hedge with
   * full information where the commitments have levels, and otherwise `tracking-ogd`, or
   * `scale-free-ogd` with `hedge` prices.
   */
  readonly learner?: LearnerChoice;
}

/**
 * Doubly adversarial learning (the paper's Algorithm 2), which needs no predictions. One learner
 * moves the commitment against each period's priced cost, and another moves the prices.
 */
export function dal<Column extends string, CommitmentKey extends string, Response extends object>(
  problem: Problem<Column, CommitmentKey, Response>,
  options: DalOptions,
): Policy<Column, CommitmentKey, Response> {
  return createPolicy(problem, options, (context) => dalStrategy(context, options.learner));
}

interface State {
  seat: unknown;
  /** Rows kept for the one estimate of the prices; null once it is made or not needed. */
  sample: Vector[] | null;
}

/** How many of the latest rows of history the start is planned from. */
const HISTORY = 112;

function dalStrategy(context: StrategyContext, learner?: LearnerChoice): Strategy {
  const { problem, horizon, solver, priceRule, anchor } = context;
  const seat = chooseSeat(context, learner);
  const estimateAfter = problem.constraints.length > 0 ? priceRule.estimateAfter?.(horizon) : 0;
  let state: State = { seat: seat.init(), sample: [] };

  /** Solves the problem as if the sample were the distribution, and starts the prices there. */
  const estimate = (outcomes: readonly Vector[]): Plan => {
    const weights = outcomes.map(() => 1 / outcomes.length);
    const groups = [
      { scenarios: { columns: problem.columns, outcomes, weights }, periods: horizon },
    ];
    const plan = planHorizon(problem, groups, { horizon, solver });
    anchor(plan, groups, outcomes.length);
    return plan;
  };

  return {
    name: 'dal',
    settings: { learner: seat.learner },
    learn({ values }) {
      state.sample = [...(state.sample ?? []), values].slice(-HISTORY);
    },
    prepare(period) {
      const { sample } = state;
      if (!sample) return;
      if (period === 1 && sample.length > 0) {
        state.seat = seat.warmUp(state.seat, sample, estimate(sample));
      } else if (estimateAfter && sample.length >= estimateAfter) estimate(sample);
      if (sample.length >= (estimateAfter ?? 0)) state.sample = null;
    },
    commit: ({ period }) => seat.commit(state.seat, period),
    update(period) {
      state.sample?.push(period.row.values);
      state.seat = seat.update(state.seat, period);
    },
    save: () => state,
    restore: (saved) => void (state = saved as State),
    renew: () => void (state.sample = null),
  };
}
