import type { Vector } from '@recourse/core-learners';
import { sum } from '../../numbers.js';
import type { Layout } from '../network/compile.js';
import { constraintPlaces } from '../network/places.js';
import type { Problem, Scales } from '../problem.js';
import { longestGap } from './order-days.js';
import type { SourceRules, StockRules } from './types.js';

/**
 * Rough sizes with stock. A target's price pays for spare units, so its size is the cost of one of
 * those. The cost of the units that are sold plays no part, and may be zero.
 */
export function stockScales(
  { sources, sinks }: StockRules,
  problem: Problem & { readonly layout: Layout },
): (outcome: Vector) => Scales {
  const { layout, constraints } = problem;
  const places = constraintPlaces(problem);
  const spare = layout.sinks.map(({ links }, j) => {
    const costs = links
      .map((l) => spareCost(sources[layout.links[l].source]))
      .filter((cost) => cost > 0);
    return costs.length > 0 ? Math.min(...costs) : Math.abs(sinks[j].worth);
  });
  const margins = sinks.map(({ worth, landedCost }, j) => Math.max(spare[j], worth - landedCost));
  const served = sources.map((_, k) =>
    layout.links.flatMap(({ source, sink }) => (source === k ? sink : [])),
  );

  return (outcome) => {
    const demand = layout.sinks.map(({ column }) => outcome[column]);
    const prices = constraints.map(() => 0);
    const enter = (i: number, price: number): void => void (i >= 0 && (prices[i] = price));
    sinks.forEach((_, j) => {
      enter(places.fillRate[j], spare[j]);
      enter(places.inStockRate[j], spare[j] * demand[j]);
      enter(places.cap[j], margins[j]);
    });
    served.forEach((own, k) => enter(places.budget[k], Math.max(0, ...own.map((j) => margins[j]))));
    return { commitment: served.map((own) => sum(own.map((j) => demand[j]))), prices };
  };
}

/**
 * What a spare unit costs over one order cycle: holding · cycle + (unitCost + wasteCost) · risk. The
 * risk that it expires is 1 where it does not outlive the cycle, and falls with each further cycle.
 */
function spareCost(source: SourceRules): number {
  const { unitCost, holdingCost, wasteCost, shelfLife } = source;
  const cycle = longestGap(source);
  const risk = Math.min(1, cycle / shelfLife) ** 2;
  return holdingCost * Math.min(cycle, shelfLife - 1) + Math.max(0, unitCost + wasteCost) * risk;
}
