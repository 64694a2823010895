// From demand and prices to orders: the steps that a period and a tuning share.
import type { Vector } from '@recourse/core-learners';
import { nearestSize } from '@recourse/two-stage-model';
import type { NetworkProblem, SharedPrices, Stock, StockRules } from '@recourse/two-stage-model';
import { Inventory, sum } from '@recourse/two-stage-model/internal';
import { basisOf, type OrderBasis } from './basis.js';
import type { Demand } from './demand.js';
import { chainsOf, type SupplyChain, type Supplier } from './chains.js';
import { Decision, type Tuning } from './rule.js';
import type { Basiss } from './simulate.js';
import type { Outlook } from './view.js';

/** What is known when the orders are placed, but for the stock. */
export interface Situation {
  readonly outlook: Outlook;
  readonly prices: Vector;
  readonly remaining?: Vector;
  readonly shared?: SharedPrices;
  /** For each source and each period of a cycle from now, the periods until its next order. */
  readonly gaps: readonly Vector[];
}

export interface PoolPlan {
  readonly chain: SupplyChain;
  readonly demand: Demand;
  readonly bases: Basiss;
}

/** Basiss each group's sources for as many `days` from now. */
export type Planner = (situation: Situation, days: number) => PoolPlan[];

export function plannerOf(problem: NetworkProblem, rules: StockRules): Planner {
  const chains = chainsOf(problem, rules);
  const plan: Planner = ({ outlook, prices, remaining, shared, gaps }, days) =>
    chains(prices, outlook, remaining, shared).map((chain, m) => {
      const demand = outlook.demandOf(chain.customers, m);
      const bases = chain.suppliers.map((supplier) => {
        const byDay: (OrderBasis | undefined)[] = [];
        for (let day = 0, own = gaps[supplier.index]; day < days; day++) {
          const gap = own[day % own.length];
          byDay.push(
            gap > 0 ? basisOf(chain, supplier, demand, day % demand.periods, gap) : undefined,
          );
        }
        return byDay;
      });
      return { chain, demand, bases };
    });
  if (problem.constraints.length > 0 || rules.inRange) return plan;
  // With no price to move, a steady prediction's plan follows from the order days alone.
  const kept = new WeakMap<Vector, Map<string, PoolPlan[]>>();
  return (situation, days) => {
    const { outlook, gaps } = situation;
    if (outlook.steadyFor === undefined || days > 1) return plan(situation, days);
    const byGaps = kept.get(outlook.means) ?? new Map<string, PoolPlan[]>();
    const key = gaps.map(([gap]) => gap).join();
    const plans = byGaps.get(key) ?? plan(situation, 1);
    kept.set(outlook.means, byGaps.set(key, plans));
    return plans;
  };
}

/** One source's order, with all that it rests on. It is good only during the call that is given it. */
export interface Placed {
  readonly chain: SupplyChain;
  readonly supplier: Supplier;
  readonly basis: OrderBasis;
  readonly demand: Demand;
  readonly decision: Decision;
  /** Before this order. */
  readonly inventory: Inventory;
  readonly backlog: number;
  /** It is placed to find out whether there is any demand. */
  readonly isTrial: boolean;
}

const decision = new Decision();

/**
 * This period's orders. Each source counts those that were placed before it. `blind` is for how many
 * periods in a row nothing could be sold, and so nothing was learnt of demand.
 */
export function ordersOf(
  plans: readonly PoolPlan[],
  tunings: readonly Tuning[],
  stock: Stock,
  blind: number,
  onOrder?: (placed: Placed) => void,
): Vector {
  const orders = stock.sources.map(() => 0);
  for (const { chain, demand, bases } of plans) {
    const backlog = sum(chain.customers.map(({ sink, share }) => share * stock.backlog[sink]));
    const inventory = new Inventory(
      chain.stores.map(({ rules }) => rules),
      chain.stores.map(({ index }) => stock.sources[index]),
    );
    chain.suppliers.forEach((supplier, k) => {
      const [{ index, rules }, [basis]] = [supplier, bases[k]];
      if (!basis) return;
      decision.make(basis, tunings[index], inventory, k, backlog);
      // An empty shelf could stay empty for ever on the strength of a poor guess. So once a whole
      // order's worth of demand may have been missed, one is tried.
      const idle =
        chain.stores.every((_, n) => inventory.position(n) <= 0) && basis.safety > -Infinity;
      const trial = nearestSize(rules, Math.max(rules.smallest, demand.mean), decision.room);
      const isTrial =
        idle && blind > 0 && blind * demand.mean >= rules.smallest && trial > decision.units;
      if (isTrial) decision.units = trial;
      onOrder?.({ chain, supplier, basis, demand, decision, inventory, backlog, isTrial });
      inventory.order(k, (orders[index] = decision.units));
    });
  }
  return orders;
}
