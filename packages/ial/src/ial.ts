import { simplex } from '@recourse/lp-adapters';
import { checkOptions, createPolicy, distributionAt } from '@recourse/two-stage-model';
import { InputError, planHorizon } from '@recourse/two-stage-model';
import type { Forecaster, Plan, Policy, PolicyOptions, Problem } from '@recourse/two-stage-model';
import type { Schedule } from '@recourse/two-stage-model';
import { algorithm1 } from './algorithm-1.js';
import { refuseNegative } from './checks.js';
import { commitmentSearch } from './commitment.js';
import { plannedOutlook } from './planned-outlook.js';
import { Grouping, Predictions } from './predictions.js';
import { rollingOutlook } from './rolling-outlook.js';
import { forecastView, predictionsView, withStock } from './stock-views.js';

/** Predictions for the whole horizon, given at the start. */
export interface PlannedOptions extends PolicyOptions {
  /** One distribution for every period, or a function from the period to its distribution. */
  readonly predictions: Schedule;
  /** How many scenarios stand for a parametric distribution. Default 100; with stock, 1,024 if it repeats. */
  readonly scenarios?: number;
  /** The result of `planPredictions` for these options, to share among many runs. */
  readonly plan?: Plan;
  /** Mix a prediction with its recent errors when outcomes keep falling outside it. Default true. */
  readonly widen?: boolean;
}

/** Predictions refreshed each period. */
export interface RollingOptions extends PolicyOptions {
  readonly forecaster: Forecaster;
}

export type IalOptions = PlannedOptions | RollingOptions;

const OWN_OPTIONS = ['predictions', 'scenarios', 'plan', 'widen', 'forecaster'];

/** With 100 scenarios, each stands for one point of a service level. */
const SCENARIOS = 100;
/** An order covers several periods, so their far tails add up. A prediction that repeats can afford these. */
const STOCK_SCENARIOS = 1024;

/**
 * Informative adversarial learning (the paper's Algorithm 1). It solves the predicted problem for
 * prices and planned excesses. Each commitment then minimises the predicted priced cost, and the
 * prices learn from how far the excesses stray from the plan.
 */
export function ial<Column extends string, CommitmentKey extends string, Response extends object>(
  problem: Problem<Column, CommitmentKey, Response>,
  options: IalOptions,
): Policy<Column, CommitmentKey, Response> {
  checkOptions('ial()', options, OWN_OPTIONS);
  const { predictions, forecaster } = options as Partial<PlannedOptions & RollingOptions>;
  if (!predictions === !forecaster) {
    throw new InputError('Give IAL either predictions or a forecaster. With neither, use DAL.');
  }
  const planned = options as PlannedOptions;
  return createPolicy(problem, options, (context) => {
    if (problem.dynamics) {
      const view = forecaster
        ? forecastView(problem, forecaster)
        : predictionsView(problem, predictionsOf(problem, planned), planned);
      return algorithm1(context, ...withStock(context, view));
    }
    const outlook = forecaster
      ? rollingOutlook(context, forecaster)
      : plannedOutlook(context, predictionsOf(problem, planned), planned);
    return algorithm1(context, outlook, commitmentSearch(context, outlook.source));
  });
}

/** Solves the predicted problem as `ial` does. Periods with the same prediction form one group. */
export function planPredictions(problem: Problem, options: PlannedOptions): Plan {
  const { horizon, solver = simplex() } = options;
  const { groups } = new Grouping(predictionsOf(problem, options), horizon);
  for (const { scenarios } of groups) refuseNegative(problem, scenarios, 'A prediction');
  return planHorizon(problem, groups, { horizon, solver });
}

function predictionsOf({ columns, dynamics }: Problem, options: PlannedOptions): Predictions {
  const { predictions: schedule, horizon, scenarios } = options;
  const repeats = (): boolean =>
    distributionAt(schedule, 1) === distributionAt(schedule, Math.min(2, horizon));
  const count = scenarios ?? (dynamics && repeats() ? STOCK_SCENARIOS : SCENARIOS);
  return new Predictions(schedule, columns, count);
}
