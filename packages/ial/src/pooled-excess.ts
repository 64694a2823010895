// Where sinks have the same price, a plan may put a period's whole shortage on any one of them. A
// policy that spreads its shortages cannot follow that, and its prices would drift apart in trying.
import type { Vector } from '@recourse/core-learners';
import type { PeriodGroup, Plan, Problem } from '@recourse/two-stage-model';

/** Planned prices within this share of each other differ only by the solver's tolerance. */
const TIE = 0.01;

/** The plan's excesses, shared among fill rates of one price in proportion to their allowances. */
export function pooledExcess(
  { constraints, columns }: Problem,
  { prices, excess }: Plan,
  groups: readonly PeriodGroup[],
): Vector[] {
  const places = constraints.map(({ of }) => (of === undefined ? -1 : columns.indexOf(of)));
  // Each pool goes by its first member.
  const pools = prices.map((price, i) =>
    prices.findIndex(
      (other, k) =>
        k === i || (places[i] >= 0 && places[k] >= 0 && Math.abs(other - price) < TIE * price),
    ),
  );
  const byPool = (amounts: Vector): Vector => {
    const totals = pools.map(() => 0);
    amounts.forEach((amount, i) => (totals[pools[i]] += amount));
    return totals;
  };
  return groups.map(({ scenarios: { outcomes, weights } }, g) => {
    const allowances = constraints.map(({ target = 1 }, i) =>
      places[i] < 0
        ? 0
        : (1 - target) * outcomes.reduce((sum, row, s) => sum + weights[s] * row[places[i]], 0),
    );
    const [planned, allowed] = [excess[g], allowances].map(byPool);
    return pools.map((pool, i) =>
      allowed[pool] > 0 ? planned[pool] * (allowances[i] / allowed[pool]) : excess[g][i],
    );
  });
}
