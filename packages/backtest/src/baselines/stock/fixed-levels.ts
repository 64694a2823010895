import { constraintPlaces } from '@recourse/two-stage-model';
import type { Row, Strategy, Summary } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { bestOf } from '../../bounds/standings.js';
import type { StockProblem } from '../../stock-problem.js';
import { backlogOn, depotsOf, type Depot } from './depots.js';
import { searchLevels } from './search-levels.js';
import { orderAt, trialOf, type Levels } from './trial.js';

/** Each play on the period loop costs about as much as a run of DAL. */
const MOST_PLAYS = 4;
/** After a miss, the next search aims this much further than the miss calls for, and then twice that. */
const OVERSHOOT = 0.01;
/** Shares this close give about the same cost, so nothing between them is tried. */
const CLOSE = 0.04;

/**
 * The best order-up-to level for each source, or with an order cost the best (s, S), in hindsight.
 * Levels are searched with a source's sinks taken together, then played on the period loop. Where a
 * sink misses its target there, the search is repeated with a smaller share of the shortage that
 * the targets allow.
 */
export function bestFixedLevels(
  problem: StockProblem,
  rows: readonly Row[],
  play: (strategy: Strategy) => Summary,
): Summary {
  const depots = depotsOf(problem);
  const trials = depots.map((depot) => trialOf(problem, depot, rows));
  const places = constraintPlaces(problem);
  const search = (shares: readonly number[]): Levels[] =>
    depots.map((depot, k) => searchLevels(depot, trials[k], problem.dynamics.reach, shares[k]));

  /** The shortage that the worst served client may have, over what it had; 1 where all are met. */
  const allowedOverActual = ({ clients }: Depot, { constraints }: Summary): number => {
    const targets = clients.flatMap(({ sink }) => [
      places.fillRate[sink],
      places.inStockRate[sink],
    ]);
    const missed = targets.flatMap((i) => (i < 0 || constraints[i].met ? [] : constraints[i]));
    return Math.min(1, ...missed.map(({ target, achieved }) => (1 - target) / (1 - achieved)));
  };

  // For each source, the greatest share that has met its targets, and the least that has missed them.
  const known = depots.map(() => ({ met: 0, missed: Infinity }));
  let shares = depots.map(() => 1);
  const results = new Map<string, Summary>();
  for (let plays = 0; plays < MOST_PLAYS; plays++) {
    const levels = search(shares);
    const key = JSON.stringify(levels);
    const result = results.get(key) ?? play(following(problem, depots, levels));
    results.set(key, result);
    const ratios = depots.map((depot) => allowedOverActual(depot, result));
    ratios.forEach((ratio, k) => (known[k][ratio < 1 ? 'missed' : 'met'] = shares[k]));
    if (known.every(({ met, missed }) => met === 1 || missed - met < CLOSE)) break;
    shares = known.map(({ met, missed }, k) => {
      if (met > 0) return Math.min(1, (met + missed) / 2);
      return missed * ratios[k] * (1 - OVERSHOOT * 2 ** plays);
    });
  }
  return bestOf([...results.values()], problem.sense);
}

const following = (
  { dynamics }: StockProblem,
  depots: readonly Depot[],
  levels: readonly Levels[],
): Strategy => ({
  name: 'fixed-levels',
  commit: ({ stock = dynamics.opening }) =>
    depots.map((depot, k) => {
      const { onHand, onOrder } = stock.sources[k];
      return orderAt(levels[k], sum(onHand) + sum(onOrder) - backlogOn(depot, stock), depot);
    }),
});
