import type { Vector } from '@recourse/core-learners';
import { align, planHorizon } from '@recourse/two-stage-model';
import type { Forecaster, ScenarioSet, StrategyContext } from '@recourse/two-stage-model';
import type { Outlook } from './outlook.js';

interface State {
  readonly forecast: unknown;
  /** The latest rows, kept until the prices are anchored; then null. */
  readonly sample: readonly Vector[] | null;
}

const SAMPLE = 56;
/** How many rows the first prediction counts for: few, as an early forecast's tail is wild. */
const PREDICTION_WORTH = 3;

/**
 * Predictions refreshed each period. Later periods are unknown, so the plan takes them to be like
 * the first prediction and the rows before it. It gives prices to start from, and plans no excess.
 */
export function rollingOutlook(
  { problem, horizon, solver, anchor }: StrategyContext,
  forecaster: Forecaster,
): Outlook<State> {
  const predict = ({ forecast }: State, date?: string): ScenarioSet | undefined => {
    const set = forecaster.predict(forecast, date);
    return set && align(set, problem.columns);
  };
  return {
    name: forecaster.name,
    init: () => ({
      forecast: forecaster.init(problem.columns),
      sample: problem.constraints.length > 0 ? [] : null,
    }),
    prepare(state, _, date) {
      const prediction = state.sample && predict(state, date);
      if (!state.sample || !prediction) return state;
      const groups = [{ scenarios: blend(prediction, state.sample), periods: horizon }];
      anchor(planHorizon(problem, groups, { horizon, solver }), groups, state.sample.length);
      return { ...state, sample: null };
    },
    predict: (state, _, date) => predict(state, date),
    update: ({ forecast, sample }, row) => ({
      forecast: forecaster.update(forecast, row),
      sample: sample && [...sample, row.values].slice(-SAMPLE),
    }),
    renew: (state) => state,
  };
}

/** One period's prediction may be of a closed day, so the rows seen stand beside it, each as one. */
function blend({ columns, outcomes, weights }: ScenarioSet, rows: readonly Vector[]): ScenarioSet {
  const total = PREDICTION_WORTH + rows.length;
  return {
    columns,
    outcomes: [...outcomes, ...rows],
    weights: [...weights.map((w) => (w * PREDICTION_WORTH) / total), ...rows.map(() => 1 / total)],
  };
}
