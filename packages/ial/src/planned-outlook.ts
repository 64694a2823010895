import type { Vector } from '@recourse/core-learners';
import { InputError, planHorizon } from '@recourse/two-stage-model';
import type { PeriodGroup, Plan, StrategyContext } from '@recourse/two-stage-model';
import { refuseNegative } from './checks.js';
import type { Outlook } from './outlook.js';
import { pooledExcess } from './pooled-excess.js';
import { Grouping, type Predictions } from './predictions.js';
import { thinned, unthinned } from './thinning.js';
import { remember, widened, type Miss } from './widen.js';

interface State {
  /** For each group of periods, the excess to aim for; null until the horizon is planned. */
  readonly excess: readonly Vector[] | null;
  readonly misses: readonly Miss[];
}

const SOURCE = 'A prediction';

/** Predictions given once, for the whole horizon, and a plan over all of it. */
export function plannedOutlook(
  { problem, horizon, solver, anchor, priceRule, onProgress }: StrategyContext,
  predictions: Predictions,
  { plan: given, widen = true }: { readonly plan?: Plan; readonly widen?: boolean },
): Outlook<State> {
  const grouping = new Grouping(predictions, horizon);
  const { groups } = grouping;
  const checkFits = (excess: readonly Vector[]): void => {
    if (excess.length === groups.length) return;
    throw new InputError('The plan was made for other predictions than these.');
  };
  return {
    name: 'planned',
    source: SOURCE,
    inputs: () => grouping.contents(),
    init: () => ({ excess: null, misses: [] }),
    plan(state) {
      if (state.excess) {
        checkFits(state.excess);
        return state;
      }
      if (problem.constraints.length === 0) return { ...state, excess: groups.map(() => []) };
      for (const { scenarios } of groups) refuseNegative(problem, scenarios, SOURCE);
      // The paper's price rules keep the exact plan, on which their guarantee rests.
      const { groups: kept, places } =
        priceRule.spreads && !given ? thinned(problem, groups) : unthinned(groups);
      const plan = given ?? planHorizon(problem, kept, { horizon, solver, onProgress });
      if (given) checkFits(given.excess);
      const aims = priceRule.spreads ? pooledExcess(problem, plan, kept) : plan.excess;
      const byGroup = places.map((place) => aims[place]);
      const excess = balanced(byGroup, groups, horizon);
      anchor(plan, kept, horizon);
      return { ...state, excess };
    },
    predict: ({ misses }, period) => widened(predictions.at(period), misses),
    planned: ({ excess }, period) => excess?.[grouping.indexOf(period)] ?? [],
    update: (state, { values }, period) =>
      widen && period > 0
        ? { ...state, misses: remember(state.misses, predictions.at(period), values) }
        : state,
    renew: (state) => ({ ...state, excess: null }),
  };
}

/**
 * Spreads each constraint's planned slack evenly, so that its excesses sum to zero. Otherwise a
 * policy would pay to keep slack that nobody asked for.
 */
function balanced(
  excess: readonly Vector[],
  groups: readonly PeriodGroup[],
  horizon: number,
): Vector[] {
  const mean = excess[0].map(
    (_, i) => groups.reduce((sum, { periods }, g) => sum + periods * excess[g][i], 0) / horizon,
  );
  return excess.map((row) => row.map((x, i) => x - mean[i]));
}
