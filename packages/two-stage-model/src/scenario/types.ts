import type { Vector } from '@recourse/core-learners';
import type { ScenarioSet, StageContext } from '../problem/problem.js';

export interface ScenarioSolverOptions extends StageContext {
  /**
   * Hold a linear problem's second-stage integers to whole numbers, by solving the extensive form.
   * By default their relaxation guides the commitment, which is far quicker.
   */
  readonly exact?: boolean;
}

export interface CommitOptions {
  /** Where to start the search, usually the last commitment. */
  readonly start?: Vector;
  /** The most that the commitment may use of each hard limit; Infinity for the others. Default: all of it. */
  readonly remaining?: Vector;
  /** The relative gap at which to stop. Default 0.001. */
  readonly tolerance?: number;
  /** For when no commitment has a response to every scenario: find the one that comes nearest. */
  readonly nearest?: boolean;
}

export type CommitResult =
  | { readonly status: 'optimal'; readonly commitment: Vector }
  | { readonly status: 'infeasible' | 'unbounded' };

/** Finds the commitment that minimises the expectation of cost + prices · excess. */
export interface ScenarioSolver {
  /** The scenarios must be in the order of the problem's `columns`. */
  commit(scenarios: ScenarioSet, prices: Vector, options?: CommitOptions): CommitResult;
  /** Plain JSON. A solver that restores it goes on to give the same bits. */
  save(): unknown;
  restore(state: unknown): void;
  dispose(): void;
}

/** Periods that share a prediction. */
export interface PeriodGroup {
  readonly scenarios: ScenarioSet;
  readonly periods: number;
}

export interface PlanOptions extends StageContext {
  /** The relative gap at which to stop. Default 0.0001. */
  readonly tolerance?: number;
  /** Called after each round of a decomposition, with the relative gap that is left. */
  readonly onProgress?: (progress: { readonly round: number; readonly gap: number }) => void;
}

/** The fluid optimum of a horizon: the long-term constraints hold in expectation. */
export interface Plan {
  /** False where the constraints cannot all hold. The plan then comes as near as it can. */
  readonly feasible: boolean;
  /** The names of the long-term constraints that cannot all hold. Empty where it is feasible. */
  readonly conflict: readonly string[];
  /** Whether integers or levels were relaxed, so that `cost` may be below the fluid optimum. */
  readonly relaxed: boolean;
  /** The expected total cost; negated where the model maximises. */
  readonly cost: number;
  /** λ̂. */
  readonly prices: Vector;
  /** For each group, one period's expected excess in the primal solution (the paper's β̂). */
  readonly excess: readonly Vector[];
  /** For each group, the mean commitment. */
  readonly commitments: readonly Vector[];
}
