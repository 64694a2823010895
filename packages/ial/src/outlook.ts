import type { Vector } from '@recourse/core-learners';
import type { Row, ScenarioSet } from '@recourse/two-stage-model';

/** Where IAL's predictions come from, and what it plans on them. */
export interface Outlook<State = unknown> {
  readonly name: string;
  init(): State;
  /** Plans, if it has not yet and now can. */
  prepare(state: State, period: number, date?: string): State;
  predict(state: State, period: number, date?: string): ScenarioSet | undefined;
  planned?(state: State, period: number): Vector;
  /** `period` is 0 for a row of history. */
  update(state: State, row: Row, period: number): State;
  /** Forgets the plan, for a new horizon. */
  renew(state: State): State;
}
