import type { Vector } from '@recourse/core-learners';
import { constraintPlaces, type NetworkProblem, type Row } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { fullPeriods } from '../numbers.js';
import { routesOf } from '../routes.js';

/**
 * The clairvoyant optimum of a network whose sources' limits do not bind. Nothing is then committed
 * in vain, so each sink is served on its own by its cheapest route: as little as its targets allow,
 * or as much as it can take where serving pays. Undefined where a limit might bind.
 */
export function separableOptimum(
  problem: NetworkProblem,
  rows: readonly Row[],
): { cost: number; excess: Vector } | undefined {
  const { layout, firstStage, constraints, form } = problem;
  const plain = firstStage.variables.every(
    ({ lower, levels }, k) => lower === 0 && !levels && form.variables[k].cost.times >= 0,
  );
  if (!plain) return undefined;

  const routes = routesOf(problem);
  const places = constraintPlaces(problem);
  const excess = constraints.map(() => 0);
  const enter = (i: number, amount: number): void => {
    if (i >= 0) excess[i] = amount;
  };
  const loads = layout.sources.map(() => rows.map(() => 0));
  let cost = 0;
  for (const [j, { spec, column }] of layout.sinks.entries()) {
    const { fillRate = 0, inStockRate = 0, cap = Infinity, shortageCost = 0 } = spec;
    const [{ source, reserve, ship }] = routes[j];
    const demands = rows.map(({ values }) => values[column]);
    const total = sum(demands);
    // The smallest periods are the cheapest to serve in full.
    const full = inStockRate > 0 ? [...demands.keys()].sort((a, b) => demands[a] - demands[b]) : [];
    full.length = fullPeriods(inStockRate, rows.length);
    const forced = sum(full.map((t) => demands[t]));
    const needed = Math.max(fillRate * total, forced);
    if (needed > cap) return undefined;
    const served = reserve + ship < 0 ? Math.min(cap, total) : needed;
    cost += (reserve + ship) * served + shortageCost * total;

    // The rest of what is served is spread evenly over the other periods.
    const share = total > forced ? (served - forced) / (total - forced) : 1;
    const whole = new Set(full);
    demands.forEach((demand, t) => (loads[source][t] += whole.has(t) ? demand : share * demand));
    const inStock = demands.filter((demand, t) => whole.has(t) || share * demand >= demand).length;
    enter(places.fillRate[j], fillRate * total - served);
    enter(places.inStockRate[j], inStockRate * rows.length - inStock);
    enter(places.cap[j], served - cap);
  }
  for (const [k, i] of places.budget.entries()) {
    const over = sum(loads[k]) - (constraints[i]?.target ?? Infinity);
    if (over > 0 || loads[k].some((load) => load > firstStage.variables[k].upper)) return undefined;
    enter(i, over);
  }
  return { cost, excess };
}
