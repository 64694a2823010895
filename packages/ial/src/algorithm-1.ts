// IAL's part of the paper's Algorithm 1. Steps 1 and 3, and the price rule's update in step 4, are
// the same in DAL: they are in loop/period.ts of @recourse/two-stage-model, which calls these.
import type { Vector } from '@recourse/core-learners';
import type { ScenarioSet, Strategy, StrategyContext } from '@recourse/two-stage-model';
import type { CommitmentSearch } from './commitment.js';
import type { Outlook } from './outlook.js';

interface State {
  readonly outlook: unknown;
  /** The last commitment, from which the next search starts. */
  readonly last: Vector;
}

/** A kind of problem brings its `outlook`, which predicts and plans, and its `search` for the best c. */
export function algorithm1(
  context: StrategyContext,
  outlook: Outlook,
  search: CommitmentSearch,
): Strategy {
  const { variables } = context.problem.firstStage;
  let state: State = { outlook: outlook.init(), last: variables.map(() => 0) };
  // Kept from `expect` for `commit`, which follows it at once.
  let prediction: ScenarioSet | undefined;

  return {
    name: 'ial',
    settings: { predictions: outlook.name },
    inputs: outlook.inputs,
    learn(row) {
      state = { ...state, outlook: outlook.update(state.outlook, row, 0) };
    },

    // "Initialize": solve the predicted problem for the prices λ̂ and the planned excesses β̂.
    prepare(period, date, known, coming = { period, ahead: [{ date, known }] }) {
      state = { ...state, outlook: outlook.plan(state.outlook, coming) };
    },

    // Step 1 is the price rule's. It may weigh the prediction P̂ of the period.
    expect(period, preview) {
      if (variables.length > 0) prediction = outlook.predict(state.outlook, period, preview);
      return prediction;
    },

    // Step 2: c = argmin of the expectation under P̂ of p(c) + f(x) + λ · s.
    commit(period) {
      const step = search.best(state.outlook, period, { prediction, last: state.last });
      state = { outlook: step.state, last: state.last };
      return step.commitment;
    },

    // Step 4: the price rule is fed with the excess s less β̂.
    planned: (period) => outlook.planned?.(state.outlook, period),

    update({ row, period, commitment }) {
      state = { outlook: outlook.update(state.outlook, row, period), last: commitment };
    },
    save: () => ({ ...state, search: search.save?.() }),
    restore(saved) {
      // With stock, version 2 of the snapshot holds the outlook's state bare.
      const kept = saved as Partial<State> & { search?: unknown };
      const { outlook: own = saved, last = state.last } = kept;
      search.restore?.(kept.search);
      state = { outlook: outlook.upgrade?.(own) ?? own, last };
    },
    renew() {
      state = { ...state, outlook: outlook.renew(state.outlook) };
    },
    dispose: () => search.dispose?.(),
  };
}
