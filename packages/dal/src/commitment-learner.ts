import type { Vector } from '@recourse/core-learners';
import type { ClosedPeriod, Plan } from '@recourse/two-stage-model';

/** The paper's ALG₁: a learner of either shape, fitted to a problem's commitments. */
export interface CommitmentLearner<State = unknown> {
  readonly name: string;
  init(): State;
  /** Starts from the best plan for the rows of history. */
  warmUp(state: State, history: readonly Vector[], plan: Plan): State;
  commit(state: State, period: number): Vector;
  update(state: State, period: ClosedPeriod): State;
}
