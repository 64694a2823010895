// Stock as a kind of problem for Algorithm 1, and where its demand comes from.
import { drawPaths, type DemandView } from '@recourse/stock';
import { orderingOf, type OrderingState } from '@recourse/stock/internal';
import type { Forecaster, Problem, ScenarioSet, StrategyContext } from '@recourse/two-stage-model';
import { refuseNegative } from './checks.js';
import type { CommitmentSearch } from './commitment.js';
import { checkedPaths, forecasting } from './forecasting.js';
import type { Outlook } from './outlook.js';
import { Grouping, type Predictions } from './predictions.js';
import { remember, widened, type Miss } from './widen.js';

export function withStock(
  context: StrategyContext,
  view: DemandView,
): [Outlook<OrderingState>, CommitmentSearch<OrderingState>] {
  const ordering = orderingOf(context, view);
  const outlook: Outlook<OrderingState> = {
    ...ordering,
    name: String(view.settings?.predictions),
    source: 'A prediction',
    inputs: view.inputs,
  };
  return [outlook, { best: (state, period) => ordering.commit(state, period) }];
}

/** A forecaster's moments, or its own paths. One that has neither is taken to be independent from period to period. */
export function forecastView(problem: Problem, forecaster: Forecaster): DemandView {
  const { source, predict, update } = forecasting(problem, forecaster);
  const cover = problem.dynamics?.reach;
  return {
    settings: { predictions: forecaster.name },
    init: () => forecaster.init(problem.columns, cover),
    ahead: (state, ahead) => forecaster.ahead?.(state, ahead),
    expect: (state, _, preview) => predict(state, preview),
    paths(state, _, ahead, count, random) {
      if (forecaster.paths) {
        const paths = forecaster.paths(state, ahead, count, random);
        return paths && checkedPaths(problem, paths, ahead.length, source);
      }
      const sets: ScenarioSet[] = [];
      for (const preview of ahead) {
        const set = predict(state, preview) ?? sets.at(-1);
        if (!set) return undefined;
        refuseNegative(problem, set, source);
        sets.push(set);
      }
      return drawPaths(sets, count, random);
    },
    update,
    upgrade: (saved) => (forecaster.upgrade ? forecaster.upgrade(saved, cover) : saved),
  };
}

/** Predictions that were given for the horizon. The state is how they have missed of late. */
export function predictionsView(
  problem: Problem,
  predictions: Predictions,
  { horizon, widen = true }: { readonly horizon: number; readonly widen?: boolean },
): DemandView<readonly Miss[]> {
  const grouping = new Grouping(predictions, horizon);
  const { groups } = grouping;
  for (const { scenarios } of groups) refuseNegative(problem, scenarios, 'A prediction');

  // Business goes on after the horizon. Where the schedule does not, its last prediction holds.
  const after: ScenarioSet[] = [];
  const at = (period: number): ScenarioSet => {
    if (period <= horizon) return groups[grouping.indexOf(period)].scenarios;
    while (after.length < period - horizon) {
      const previous = after.at(-1) ?? at(horizon);
      after.push(predictions.after(horizon + after.length + 1, previous));
    }
    return after[period - horizon - 1];
  };
  // The periods from `first` to `last` are known to share a prediction.
  let [first, last] = [0, 0];

  return {
    settings: { predictions: 'planned' },
    inputs: () => grouping.contents(),
    init: () => [],
    expect: (misses, period) => widened(at(period), misses),
    paths: (misses, period, ahead, count, random) =>
      drawPaths(
        ahead.map((_, s) => widened(at(period + s), misses)),
        count,
        random,
      ),
    steady(misses, period, periods) {
      const prediction = at(period);
      if (period < first || period > last) [first, last] = [period, period];
      while (last < horizon + periods && at(last + 1) === prediction) last++;
      const lasts = last - period + 2 - periods;
      const plain = !prediction.paths && widened(prediction, misses) === prediction;
      return plain && lasts > 0 ? { prediction, lasts } : undefined;
    },
    update: (misses, { values, soldOut }, period) =>
      widen && period > 0 && !soldOut?.includes(true)
        ? remember(misses, at(period), values)
        : misses,
  };
}
