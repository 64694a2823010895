// A price is all or nothing where demand is nearly certain: a hair above a unit's cost it buys all
// of the demand, and a hair below it buys none. So the commitment has a floor that falls smoothly.
import type { Vector } from '@recourse/core-learners';
import {
  constraintPlaces,
  isNetwork,
  type ScenarioSet,
  type StrategyContext,
} from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';

/**
 * The floor is set by the demand this many standard deviations below its mean. Units up to there
 * are seldom wasted, so no other period could serve its demand more cheaply.
 */
const CAUTION = 0.5;

type Floor = (commitment: Vector, prediction: ScenarioSet, prices: Vector) => Vector;

/**
 * Raises a network's commitment to Σ demand · (1 − (1 − β) · max(1, cost / λ)) over its fill rates
 * β. At a price λ equal to a unit's cost, a sink goes short by just what its target allows.
 */
export function floorOf({ problem, priceRule }: StrategyContext): Floor {
  const { constraints, firstStage } = problem;
  // Under a hard limit, or with levels to mix, leaving some periods out may be the best plan.
  const free = !constraints.some(({ hard }) => hard) && !firstStage.variables.some((v) => v.levels);
  if (!priceRule.spreads || !isNetwork(problem) || !free) return (commitment) => commitment;

  const { layout, form } = problem;
  const costOf = (variable: number): number => form.variables[variable].cost.times;
  const places = constraintPlaces(problem).fillRate;
  const targets = layout.sinks.flatMap(({ spec: { fillRate }, column, links }, j) => {
    if (!fillRate || links.length === 0) return [];
    const routes = links.map((l) => {
      const { source } = layout.links[l];
      return { source, cost: costOf(source) + costOf(layout.sources.length + l) };
    });
    const cheapest = routes.reduce((a, b) => (b.cost < a.cost ? b : a));
    return [{ ...cheapest, constraint: places[j], column, fillRate }];
  });
  const columns = targets.map(({ column }) => column);

  return (commitment, prediction, prices) => {
    const demands = likelyDemands(prediction, columns);
    const floor = commitment.map(() => 0);
    targets.forEach(({ source, cost, constraint, fillRate }, j) => {
      const cheapness = cost > prices[constraint] ? cost / prices[constraint] : 1;
      const share = 1 - (1 - fillRate) * cheapness;
      if (share > 0) floor[source] += demands[j] * share;
    });
    // Any source may stand in for the cheapest, so only the total is held to the floor.
    const lack = sum(floor) - sum(commitment);
    if (!(lack > 0)) return commitment;
    const gaps = floor.map((least, k) => Math.max(0, least - commitment[k]));
    return commitment.map((amount, k) => amount + lack * (gaps[k] / sum(gaps)));
  };
}

/** The columns' means, each scaled down by `CAUTION` standard deviations of their total. */
function likelyDemands({ outcomes, weights }: ScenarioSet, columns: Vector): Vector {
  const means = columns.map(() => 0);
  const totals = outcomes.map((outcome, s) => {
    let total = 0;
    for (let j = 0; j < columns.length; j++) {
      total += outcome[columns[j]];
      means[j] += weights[s] * outcome[columns[j]];
    }
    return total;
  });
  const mean = sum(means);
  const variance = totals.reduce((v, total, s) => v + weights[s] * (total - mean) ** 2, 0);
  const share = mean > 0 ? Math.max(0, 1 - (CAUTION * Math.sqrt(variance)) / mean) : 0;
  return means.map((demand) => demand * share);
}
