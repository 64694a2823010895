// Which sources order for which sinks. Sources that stand in for each other form a group, such as a
// cheap slow supplier and a dear quick one. Each group's orders are planned on their own.
import type { Vector } from '@recourse/core-learners';
import type { NetworkProblem, SourceRules, StockRules } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';

export interface Member {
  /** Its place among the model's sources. */
  readonly index: number;
  readonly rules: SourceRules;
  /** What its units cost to ship, on average, beyond those of the group's first source. */
  readonly extraFreight: number;
  /** The most that it can supply in an average period. */
  readonly capacity: number;
}

export interface SourceGroup {
  readonly members: readonly Member[];
  /** For each sink, what the first source pays to ship a unit there; Infinity if one cannot. */
  readonly freight: Vector;
}

/** The average number of periods from one order to the next. */
export const meanGap = ({ orderOn, orderEvery }: SourceRules): number =>
  orderOn ? 7 / new Set(orderOn).size : orderEvery;

/**
 * A source that is some sink's cheapest starts a group. Each other source joins the group whose sinks
 * it reaches most cheaply. One that cannot reach all the sinks of any group stays alone.
 */
export function groupsOf(
  { layout }: NetworkProblem,
  { sources, sinks }: StockRules,
): SourceGroup[] {
  const freight = sources.map(() => sinks.map(() => Infinity));
  for (const { source, sink, unitCost } of layout.links) freight[source][sink] = unitCost;
  const inUse = [...sources.keys()].filter((k) => sources[k].largest > 0);
  const cheapest = sinks.map((_, j) => least(inUse, (k) => sources[k].unitCost + freight[k][j]));
  const homes = inUse.filter((k) => cheapest.includes(k));
  const extraFreight = (k: number, home: number): number => {
    const own = [...sinks.keys()].filter((j) => cheapest[j] === home);
    return k === home ? 0 : sum(own.map((j) => freight[k][j] - freight[home][j])) / own.length;
  };
  const homeOf = (k: number): number =>
    homes.includes(k)
      ? k
      : (least(homes, (home) => extraFreight(k, home) - sources[home].unitCost) ?? k);

  return [...new Set(inUse.map(homeOf))].map((home) => {
    const own = inUse.filter((k) => homeOf(k) === home);
    return {
      members: own.map((index) => ({
        index,
        rules: sources[index],
        extraFreight: extraFreight(index, home),
        capacity: sources[index].largest / meanGap(sources[index]),
      })),
      freight: freight[home].map((cost, j) =>
        own.every((k) => freight[k][j] < Infinity) ? cost : Infinity,
      ),
    };
  });
}

/**
 * The share of each sink's demand that each group orders for. A sink turns to its cheapest group
 * first, and to the next when that one is full. What no group has room for stays with the cheapest.
 */
export function sharesOf(
  groups: readonly SourceGroup[],
  unitCosts: Vector,
  demand: Vector,
): Vector[] {
  const room = groups.map(({ members }) => sum(members.map(({ capacity }) => capacity)));
  const shares = groups.map(() => demand.map(() => 0));
  const routes = demand.map((_, j) =>
    [...groups.keys()]
      .map((group) => ({ group, cost: unitCosts[group] + groups[group].freight[j] }))
      .filter(({ cost }) => cost < Infinity)
      .sort((a, b) => a.cost - b.cost),
  );
  // The sinks that would lose most by their second choice choose first.
  const regret = routes.map(([a, b]) => (b ? b.cost - a.cost : Number.MAX_VALUE));
  for (const j of [...demand.keys()].sort((a, b) => regret[b] - regret[a])) {
    let left = 1;
    for (const { group } of routes[j]) {
      const share = demand[j] > 0 ? Math.min(left, Math.max(0, room[group]) / demand[j]) : left;
      shares[group][j] = share;
      room[group] -= share * demand[j];
      left -= share;
    }
    if (routes[j].length > 0) shares[routes[j][0].group][j] += left;
  }
  return shares;
}

/** The first item of least finite cost. */
function least(items: Vector, cost: (item: number) => number): number | undefined {
  const costs = items.map(cost);
  const lowest = Math.min(...costs);
  return lowest < Infinity ? items[costs.indexOf(lowest)] : undefined;
}
