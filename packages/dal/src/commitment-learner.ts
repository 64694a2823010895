import type { Vector } from '@recourse/core-learners';
import type { ClosedPeriod, ComingPeriod, OpenPeriod, Plan, Row } from '@recourse/two-stage-model';

/** The paper's ALG₁: a learner, fitted to a problem's commitments. */
export interface CommitmentLearner<State = unknown> {
  readonly name: string;
  init(): State;
  /** Starts from the best plan for the rows of history. */
  warmUp?(state: State, history: readonly Vector[], plan: Plan): State;
  /** A learner that keeps the rows itself sees those of history, and plans the prices on them. */
  learn?(state: State, row: Row): State;
  plan?(state: State, coming: ComingPeriod): State;
  commit(state: State, period: OpenPeriod): { commitment: Vector; state: State };
  update(state: State, period: ClosedPeriod): State;
  upgrade?(saved: State): State;
  renew?(state: State): State;
}
