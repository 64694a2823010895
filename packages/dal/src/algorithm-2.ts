// DAL's part of the paper's Algorithm 2. The prices of step 1, and steps 2 and 4, are the same in
// IAL: they are in loop/period.ts of @recourse/two-stage-model, which calls these.
import type { Vector } from '@recourse/core-learners';
import { planHorizon } from '@recourse/two-stage-model';
import type { Plan, Strategy, StrategyContext } from '@recourse/two-stage-model';
import type { CommitmentLearner } from './commitment-learner.js';
import { sinceLastShift } from './typical.js';

interface State {
  readonly learner: unknown;
  /** Rows kept for the one estimate of the prices; null once it is made or not needed. */
  readonly sample: readonly Vector[] | null;
}

/** How many of the latest rows of history the start is planned from: 16 whole weeks of days. */
const HISTORY = 112;

/** `learner` is the paper's ALG₁. Its ALG₂ is the price rule. */
export function algorithm2(context: StrategyContext, learner: CommitmentLearner): Strategy {
  const { problem, horizon, priceRule } = context;
  const estimateAfter = (problem.constraints.length && priceRule.estimateAfter?.(horizon)) ?? 0;
  let state: State = { learner: learner.init(), sample: learner.plan ? null : [] };

  return {
    name: 'dal',
    settings: { learner: learner.name },
    learn(row) {
      if (learner.learn) state = { ...state, learner: learner.learn(state.learner, row) };
      else state = { ...state, sample: [...(state.sample ?? []), row.values].slice(-HISTORY) };
    },

    // "Input": the scale μ of the prices is estimated from the history, or from the first periods.
    prepare(period, date, known, coming = { period, ahead: [{ date, known }] }) {
      if (learner.plan) state = { ...state, learner: learner.plan(state.learner, coming) };
      const { sample } = state;
      if (!sample) return;
      if (period === 1 && sample.length > 0) {
        const recent = sinceLastShift(sample, (outcome) => context.scales(outcome).commitment);
        const plan = estimate(context, recent);
        if (learner.warmUp)
          state = { ...state, learner: learner.warmUp(state.learner, recent, plan) };
      } else if (estimateAfter > 0 && sample.length >= estimateAfter) estimate(context, sample);
      if (sample.length >= estimateAfter) state = { ...state, sample: null };
    },

    // Step 1: ALG₁ returns the commitment c.
    commit(period) {
      const step = learner.commit(state.learner, period);
      state = { learner: step.state, sample: state.sample };
      return step.commitment;
    },

    // Step 3: ALG₁ is given the period's priced cost, p(c) + f(x) + λ · s.
    update(period) {
      const sample = state.sample && [...state.sample, period.outcome];
      state = { learner: learner.update(state.learner, period), sample };
    },
    save: () => state,
    restore(saved) {
      // Version 1 of the snapshot calls the learner's state `seat`. With stock, version 2 has it bare.
      const {
        seat = saved,
        learner: own = seat,
        sample = null,
      } = saved as State & { seat?: unknown };
      state = { learner: learner.upgrade ? learner.upgrade(own) : own, sample };
    },
    renew() {
      state = { learner: learner.renew?.(state.learner) ?? state.learner, sample: null };
    },
  };
}

/** Solves the problem as if the sample were the distribution, and starts the prices there. */
function estimate(context: StrategyContext, outcomes: readonly Vector[]): Plan {
  const { problem, horizon, solver, anchor, onProgress } = context;
  const weights = outcomes.map(() => 1 / outcomes.length);
  const groups = [{ scenarios: { columns: problem.columns, outcomes, weights }, periods: horizon }];
  const plan = planHorizon(problem, groups, { horizon, solver, onProgress });
  anchor(plan, groups, outcomes.length);
  return plan;
}
