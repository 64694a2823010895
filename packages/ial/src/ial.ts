import type { Vector } from '@recourse/core-learners';
import { simplex } from '@recourse/lp-adapters';
import { createPolicy, InputError, planHorizon, scenarioSolver } from '@recourse/two-stage-model';
import type { Forecaster, Plan, Policy, PolicyOptions, Problem } from '@recourse/two-stage-model';
import type { Schedule, Strategy, StrategyContext } from '@recourse/two-stage-model';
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

/**
 * Informative adversarial learning (the paper's Algorithm 1). It solves the predicted problem for
 * prices and planned excesses. Each commitment then minimises the predicted priced cost, and the
 * prices learn from how far the excesses stray from the plan.
 */
export function ial<Column extends string, CommitmentKey extends string, Response extends object>(
  problem: Problem<Column, CommitmentKey, Response>,
  options: IalOptions,
): Policy<Column, CommitmentKey, Response> {
  const { predictions, forecaster } = options as Partial<PlannedOptions & RollingOptions>;
  if (!predictions === !forecaster) {
    throw new InputError('Give IAL either predictions or a forecaster. With neither, use DAL.');
  }
  return createPolicy(problem, options, (context) =>
    ialStrategy(
      context,
      forecaster
        ? rollingOutlook(context, forecaster)
        : plannedOutlook(
            context,
            predictionsOf(problem, options as PlannedOptions),
            options as PlannedOptions,
          ),
    ),
  );
}

/** Solves the predicted problem as `ial` does. Periods with the same prediction form one group. */
export function planPredictions(problem: Problem, options: PlannedOptions): Plan {
  const { horizon, solver = simplex() } = options;
  const { groups } = new Grouping(predictionsOf(problem, options), horizon);
  return planHorizon(problem, groups, { horizon, solver });
}

const predictionsOf = ({ columns }: Problem, options: PlannedOptions): Predictions =>
  new Predictions(options.predictions, columns, options.scenarios ?? 100);

interface State {
  outlook: unknown;
  last: Vector;
}

function ialStrategy({ problem, horizon, solver }: StrategyContext, outlook: Outlook): Strategy {
  const { variables } = problem.firstStage;
  const search = scenarioSolver(problem, { horizon, solver });
  let state: State = { outlook: outlook.init(), last: variables.map(() => 0) };
  return {
    name: 'ial',
    settings: { predictions: outlook.name },
    learn: (row) => void (state.outlook = outlook.update(state.outlook, row, 0)),
    prepare: (period, date) => void (state.outlook = outlook.prepare(state.outlook, period, date)),
    commit({ period, date, prices, remaining }) {
      const start = state.last;
      const scenarios = variables.length > 0 && outlook.predict(state.outlook, period, date);
      if (!scenarios) return start;
      let result = search.commit(scenarios, prices, { start, remaining });
      // A scenario that the limits cannot cover may not come true: ask for it, and get what is left.
      if (result.status === 'infeasible') result = search.commit(scenarios, prices, { start });
      if (result.status === 'unbounded') throw unbounded(problem, period);
      return result.status === 'optimal' ? result.commitment : start;
    },
    planned: (period) => outlook.planned?.(state.outlook, period),
    update({ row, period, commitment }) {
      state = { outlook: outlook.update(state.outlook, row, period), last: commitment };
    },
    save: () => ({ ...state, search: search.save() }),
    restore(saved) {
      const { search: searchState, ...rest } = saved as State & { search: unknown };
      search.restore(searchState);
      state = rest;
    },
    renew: () => void (state.outlook = outlook.renew(state.outlook)),
    dispose: () => search.dispose(),
  };
}

function unbounded({ firstStage }: Problem, period: number): InputError {
  const open = firstStage.variables.filter(({ lower, upper }) => upper - lower === Infinity);
  return new InputError(
    `In period ${period} the commitment is unbounded: at the current prices, more is always ` +
      `better. Give a max to: ${open.map(({ name }) => name).join(', ')}.`,
  );
}
