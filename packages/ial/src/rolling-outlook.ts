import { align, planHorizon } from '@recourse/two-stage-model';
import type { Forecaster, ScenarioSet, StrategyContext } from '@recourse/two-stage-model';
import type { Outlook } from './outlook.js';

interface State {
  readonly forecast: unknown;
  readonly rows: number;
  readonly anchored: boolean;
}

/**
 * Predictions refreshed each period. Later periods are unknown, so the plan takes them to be like
 * the first one predicted: it gives the prices to start from, and no excess is planned.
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
      rows: 0,
      anchored: problem.constraints.length === 0,
    }),
    prepare(state, _, date) {
      const scenarios = state.anchored ? undefined : predict(state, date);
      if (!scenarios) return state;
      const groups = [{ scenarios, periods: horizon }];
      anchor(planHorizon(problem, groups, { horizon, solver }), groups, state.rows);
      return { ...state, anchored: true };
    },
    predict: (state, _, date) => predict(state, date),
    update: (state, row) => ({
      forecast: forecaster.update(state.forecast, row),
      rows: state.rows + 1,
      anchored: state.anchored,
    }),
    renew: (state) => state,
  };
}
