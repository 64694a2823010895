import type { Vector } from '@recourse/core-learners';
import { InputError, planHorizon } from '@recourse/two-stage-model';
import type { Forecaster, ScenarioSet, StrategyContext } from '@recourse/two-stage-model';
import { refuseNegative } from './checks.js';
import { forecasting } from './forecasting.js';
import type { Outlook } from './outlook.js';

interface State {
  readonly forecast: unknown;
  /** The latest rows, kept until the prices are anchored; then null. */
  readonly sample: readonly Vector[] | null;
}

/** The rows that the first prices are planned on: eight whole weeks of days. */
const SAMPLE = 56;
/** How many rows the first prediction counts for: few, as an early forecast's tail is wild. */
const PREDICTION_WORTH = 3;

/**
 * Predictions refreshed each period. Later periods are unknown, so the plan takes them to be like
 * the first prediction and the rows before it. It gives prices to start from, and plans no excess.
 */
export function rollingOutlook(
  { problem, horizon, solver, anchor, onProgress }: StrategyContext,
  forecaster: Forecaster,
): Outlook<State> {
  const { source, predict, update } = forecasting(problem, forecaster);
  const anchorOn = (scenarios: ScenarioSet, evidence: number): void => {
    const groups = [{ scenarios, periods: horizon }];
    anchor(planHorizon(problem, groups, { horizon, solver, onProgress }), groups, evidence);
  };
  return {
    name: forecaster.name,
    source,
    init: () => ({
      forecast: forecaster.init(problem.columns),
      sample: problem.constraints.length > 0 ? [] : null,
    }),
    plan(state, { ahead: [next] }) {
      const { sample } = state;
      const prediction = sample && predict(state.forecast, next);
      if (!sample || !prediction) return state;
      refuseNegative(problem, prediction, source);
      try {
        anchorOn(blend(prediction, sample), sample.length);
      } catch (error) {
        // The prediction's far tail may be more than any commitment can cover, unlike the rows.
        if (!(error instanceof InputError) || sample.length === 0) throw error;
        anchorOn(blend({ ...prediction, outcomes: [], weights: [] }, sample), sample.length);
      }
      return { ...state, sample: null };
    },
    predict: ({ forecast }, _, preview) => predict(forecast, preview),
    update: ({ forecast, sample }, row) => ({
      forecast: update(forecast, row),
      sample: sample && [...sample, row.values].slice(-SAMPLE),
    }),
    upgrade: (saved) =>
      forecaster.upgrade ? { ...saved, forecast: forecaster.upgrade(saved.forecast) } : saved,
    renew: (state) => state,
  };
}

/** One period's prediction may be of a closed day, so the rows seen stand beside it, each as one. */
function blend({ columns, outcomes, weights }: ScenarioSet, rows: readonly Vector[]): ScenarioSet {
  const total = (outcomes.length > 0 ? PREDICTION_WORTH : 0) + rows.length;
  return {
    columns,
    outcomes: [...outcomes, ...rows],
    weights: [...weights.map((w) => (w * PREDICTION_WORTH) / total), ...rows.map(() => 1 / total)],
  };
}
