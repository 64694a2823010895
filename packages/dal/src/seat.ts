import type { Vector } from '@recourse/core-learners';
import type { ClosedPeriod, Plan } from '@recourse/two-stage-model';

/** The first-stage learner's seat: what turns a learner of some shape into commitments. */
export interface Seat<State = unknown> {
  readonly learner: string;
  init(): State;
  /** Starts from the best plan for the rows of history. */
  warmUp(state: State, history: readonly Vector[], plan: Plan): State;
  commit(state: State, period: number): Vector;
  update(state: State, period: ClosedPeriod): State;
}
