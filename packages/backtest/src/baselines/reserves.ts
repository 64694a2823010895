// Capacity that is set aside for one sink at a time, and what each sink then receives.
import type { Vector } from '@recourse/core-learners';
import { neighbours, type NetworkProblem } from '@recourse/two-stage-model';
import type { Route } from '../routes.js';

export interface Reserves {
  readonly commitment: Vector;
  /** What is set aside on each link. */
  readonly reserved: Vector;
}

/**
 * Sets aside what each sink needs: first from the `min` that is paid for in any case, then from its
 * cheapest sources. `budgets` is what each source may still commit.
 */
export function reserve(
  { layout, firstStage: { variables } }: NetworkProblem,
  routes: readonly (readonly Route[])[],
  needs: Vector,
  budgets: Vector,
): Reserves {
  const most = variables.map((each, k) => neighbours(each, Math.min(each.upper, budgets[k]))[0]);
  const least = variables.map(({ lower }, k) => Math.min(lower, most[k]));
  const reserved = layout.links.map(() => 0);
  const taken = variables.map(() => 0);
  const lacking = [...needs];
  for (const room of [least, most]) {
    routes.forEach((ways, j) => {
      for (const { link, source, ship } of ways) {
        // Units that are paid for are of no use where shipping them costs more than new ones would.
        if (room === least && ship > ways[0].reserve + ways[0].ship) continue;
        const amount = Math.max(0, Math.min(lacking[j], room[source] - taken[source]));
        reserved[link] += amount;
        taken[source] += amount;
        lacking[j] -= amount;
      }
    });
  }
  const commitment = taken.map(
    (amount, k) => neighbours(variables[k], Math.min(Math.max(amount, least[k]), most[k]))[1],
  );
  return { commitment, reserved };
}

/**
 * The flow on each link. A sink draws on its own reserve. What a `min` or a level committed beyond
 * the reserves belongs to no sink, and goes to those that are still short.
 */
export function shipReserves(
  { layout }: NetworkProblem,
  routes: readonly (readonly Route[])[],
  { commitment, reserved }: Reserves,
  demands: Vector,
): number[] {
  const flows = reserved.map(() => 0);
  const short = [...demands];
  const spare = [...commitment];
  routes.forEach((ways, j) => {
    for (const { link, source } of ways) {
      short[j] -= flows[link] = Math.min(short[j], reserved[link]);
      spare[source] -= reserved[link];
    }
  });
  routes.forEach((ways, j) => {
    const { fillRate, inStockRate } = layout.sinks[j].spec;
    for (const { link, source, ship } of ways) {
      if (ship > 0 && !fillRate && !inStockRate) continue;
      const amount = Math.max(0, Math.min(short[j], spare[source]));
      flows[link] += amount;
      spare[source] -= amount;
      short[j] -= amount;
    }
  });
  return flows;
}
