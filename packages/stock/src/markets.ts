// The model at one period's prices. Every cost is counted from the cost of replacing a unit, so a
// unit that is bought and sold costs nothing, and stock that is left at the end needs no credit.
import type { Vector } from '@recourse/core-learners';
import type { NetworkProblem, StockRules } from '@recourse/two-stage-model';
import { poolsOf, sharesOf, sum, type Member } from './pools.js';

export interface Supplier extends Member {
  /** What its unit costs beyond the cost of replacing one. */
  readonly premium: number;
}

/** A sink, as one pool sees it. */
export interface Customer {
  /** Its place among the model's sinks, and that of its demand in an outcome. */
  readonly sink: number;
  readonly column: number;
  /** The share of its demand that the pool orders for. */
  readonly share: number;
  readonly waits: boolean;
  readonly backorderCost: number;
  /** What a unit that is not served at once costs, before any price. */
  readonly margin: number;
  /** The prices of a unit short, and of a period with a shortage. */
  readonly fillPrice: number;
  readonly inStockPrice: number;
}

/** One pool at given prices. */
export interface Market {
  /** In the order in which they decide: the quickest first, and of those the cheapest. */
  readonly suppliers: readonly Supplier[];
  /** The suppliers, and then the pool's sources that can order no more but may still have stock. */
  readonly stores: readonly Member[];
  /** Those that are worth serving, the most valuable first. */
  readonly customers: readonly Customer[];
  /** The cost of replacing a unit. */
  readonly replacement: number;
  /** The price of all the shortage that the targets allow in an average period. */
  readonly allowance: number;
}

/** `demand` is each sink's mean. `remaining` is what is left of each hard limit. */
type Markets = (prices: Vector, demand: Vector, remaining?: Vector) => Market[];

export function marketsOf(problem: NetworkProblem, rules: StockRules): Markets {
  const pools = poolsOf(problem, rules);
  const places = new Map(problem.constraints.map(({ name }, i) => [name, i]));
  const [fill, inStock, cap] = ['fillRate', 'inStockRate', 'cap'].map((kind) =>
    rules.sinks.map(({ name }) => places.get(`${kind}:${name}`)),
  );
  const budget = rules.sources.map(({ name }) => places.get(`budget:${name}`));

  return (prices, demand, remaining) => {
    const price = (i?: number): number => (i === undefined ? 0 : prices[i]);
    const usedUp = (i?: number): boolean => i !== undefined && (remaining?.[i] ?? 1) <= 0;
    const costOf = (member: Member): number => statedCost(member) + price(budget[member.index]);
    const open = pools.map((pool) => ({
      ...pool,
      members: pool.members.filter(({ index }) => !usedUp(budget[index])),
      spent: pool.members.filter(({ index }) => usedUp(budget[index])),
    }));
    const cheapest = open.map(({ members }) => Math.min(...members.map(costOf)));
    const shares =
      pools.length > 1
        ? sharesOf(open, cheapest, demand)
        : pools.map(({ freight }) => freight.map((cost) => Number(cost < Infinity)));

    const marketOf = (
      { members, freight, spent }: (typeof open)[number],
      share: Vector,
    ): Market => {
      const replacement = marginalCost(members, costOf, sum(demand.map((d, j) => d * share[j])));
      const paid = Math.min(replacement, Math.max(...members.map(statedCost)));
      let allowance = 0;
      const customers = problem.layout.sinks.flatMap(({ spec, column }, j): Customer[] => {
        const { waits, backorderCost, worth } = rules.sinks[j];
        const [fillPrice, inStockPrice] = [price(fill[j]), price(inStock[j])];
        // A target's price pays for safety stock only: its demand is worth what it costs to buy.
        const promised = (fill[j] ?? inStock[j]) !== undefined;
        const value = Math.max(worth - freight[j], promised ? paid : -Infinity) - price(cap[j]);
        const margin = waits ? (spec.shortageCost ?? 0) : value - replacement;
        const worthServing =
          waits || margin + fillPrice + inStockPrice / (demand[j] || Infinity) > 0;
        if (share[j] === 0 || !worthServing || usedUp(cap[j])) return [];
        allowance +=
          fillPrice * (1 - (spec.fillRate ?? 1)) * demand[j] * share[j] +
          inStockPrice * (1 - (spec.inStockRate ?? 1));
        const priced = { margin, fillPrice, inStockPrice };
        return [{ sink: j, column, share: share[j], waits, backorderCost, ...priced }];
      });
      const urgency = (c: Customer): number => c.margin + c.fillPrice + c.backorderCost;
      const suppliers = members
        .map((member) => ({ ...member, premium: costOf(member) - replacement }))
        .sort((a, b) => a.rules.leadTime - b.rules.leadTime || a.premium - b.premium);
      return {
        suppliers,
        stores: [...suppliers, ...spent],
        customers: customers.sort((a, b) => urgency(b) - urgency(a)),
        replacement,
        allowance,
      };
    };
    return open
      .flatMap((pool, p) => (pool.members.length > 0 ? marketOf(pool, shares[p]) : []))
      .filter(({ customers }) => customers.length > 0);
  };
}

const statedCost = ({ rules, extraFreight }: Member): number => rules.unitCost + extraFreight;

/** The cost of the cheapest source that still has room once the mean demand is met. */
function marginalCost(
  members: readonly Member[],
  costOf: (member: Member) => number,
  demand: number,
): number {
  const byCost = [...members].sort((a, b) => costOf(a) - costOf(b));
  let left = demand;
  return costOf(byCost.find(({ capacity }) => (left -= capacity) < 0) ?? byCost[byCost.length - 1]);
}
