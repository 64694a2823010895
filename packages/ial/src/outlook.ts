import type { Vector } from '@recourse/core-learners';
import type { ComingPeriod, Preview, Row, ScenarioSet } from '@recourse/two-stage-model';

/** Where IAL's predictions come from, and what it plans on them. */
export interface Outlook<State = unknown> {
  readonly name: string;
  /** What messages call the predictions. */
  readonly source: string;
  /** The predictions that were given for the horizon, if any were. */
  readonly inputs?: () => unknown;
  init(): State;
  /** Solves the predicted problem and anchors the prices, if it has not yet and now can. */
  plan(state: State, coming: ComingPeriod): State;
  predict(state: State, period: number, preview: Preview): ScenarioSet | undefined;
  /** The paper's β̂: the excess that was planned for a period. */
  planned?(state: State, period: number): Vector;
  /** `period` is 0 for a row of history. */
  update(state: State, row: Row, period: number): State;
  /** Brings a saved state to today's form. */
  upgrade?(saved: State): State;
  /** Forgets the plan, for a new horizon. */
  renew(state: State): State;
}
