// A store's policy lasts for one step, so nothing in memory can fall out of step with the file.
import { buildPolicy, settingsIn, type PolicySettings } from '@recourse/backtest';
import type { LpSolver } from '@recourse/lp-adapters';
import { InputError, SnapshotError } from '@recourse/two-stage-model';
import type { Policy, Problem, ScenarioSet } from '@recourse/two-stage-model';
import type { Database } from './database.js';
import type { Horizon, Predictions, Settings, State } from './documents.js';
import { StoreError } from './errors.js';

/** What never changes in a store. */
export interface Setup {
  readonly settings: Settings;
  readonly problem: Problem;
  readonly solver: LpSolver;
  readonly holidays: PolicySettings['holidays'];
}

export interface Context extends Setup {
  readonly database: Database;
}

export const lengthOf = ({ first, last }: Horizon): number => last - first + 1;

/** Keeps a prediction that many periods share only once. */
export function packed(predictions: readonly ScenarioSet[], length: number): Predictions {
  if (predictions.length !== length) {
    throw new InputError(
      `There are ${predictions.length} predictions for ${length} periods. Give one for each.`,
    );
  }
  const places = new Map([...new Set(predictions)].map((set, place) => [set, place]));
  return { sets: [...places.keys()], periods: predictions.map((set) => places.get(set) ?? 0) };
}

/** Lends `work` a policy at the start of a horizon. */
export function withNewPolicy<T>(
  { settings, problem, solver, holidays }: Setup,
  horizon: { readonly length: number; readonly predictions?: Predictions },
  work: (policy: Policy) => T,
): T {
  const { length, predictions } = horizon;
  const policy = buildPolicy(problem, length, {
    ...settingsIn(settings),
    solver,
    holidays,
    predictions: predictions && ((period) => predictions.sets[predictions.periods[period - 1]]),
  });
  try {
    return work(policy);
  } finally {
    policy.dispose();
  }
}

/** Lends `work` the policy as `state` left it. */
export function withPolicy<T>(context: Context, state: State, work: (policy: Policy) => T): T {
  const { database } = context;
  const horizon = database.get('horizons', state.horizon);
  const predictions = horizon.predicted ? database.get('predictions', state.horizon) : undefined;
  return withNewPolicy(context, { length: lengthOf(horizon), predictions }, (policy) => {
    try {
      policy.restore(state.snapshot);
    } catch (error) {
      throw error instanceof SnapshotError ? new StoreError(database.path, error.message) : error;
    }
    return work(policy);
  });
}
