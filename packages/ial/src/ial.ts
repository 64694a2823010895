import { simplex } from '@recourse/lp-adapters';
import { checkOptions, createPolicy, InputError, planHorizon } from '@recourse/two-stage-model';
import type { Forecaster, Plan, Policy, PolicyOptions, Problem } from '@recourse/two-stage-model';
import type { Schedule, StrategyContext } from '@recourse/two-stage-model';
import { algorithm1 } from './algorithm-1.js';
import { refuseNegative } from './checks.js';
import type { Outlook } from './outlook.js';
import { plannedOutlook } from './planned-outlook.js';
import { Grouping, Predictions } from './predictions.js';
import { rollingOutlook } from './rolling-outlook.js';

/** Predictions for the whole horizon, given at the start. */
export interface PlannedOptions extends PolicyOptions {
  /** One distribution for every period, or a function from the period to its distribution. */
  readonly predictions: Schedule;
  /** How many scenarios stand for a parametric distribution. Default 100. */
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
  const outlookOf = (context: StrategyContext): Outlook =>
    forecaster
      ? rollingOutlook(context, forecaster)
      : plannedOutlook(context, predictionsOf(problem, planned), planned);
  return createPolicy(problem, options, (context) => algorithm1(context, outlookOf(context)));
}

/** Solves the predicted problem as `ial` does. Periods with the same prediction form one group. */
export function planPredictions(problem: Problem, options: PlannedOptions): Plan {
  const { horizon, solver = simplex() } = options;
  const { groups } = new Grouping(predictionsOf(problem, options), horizon);
  for (const { scenarios } of groups) refuseNegative(problem, scenarios, 'A prediction');
  return planHorizon(problem, groups, { horizon, solver });
}

const predictionsOf = ({ columns }: Problem, options: PlannedOptions): Predictions =>
  new Predictions(options.predictions, columns, options.scenarios ?? SCENARIOS);
