// From paths and prices to orders: the steps that a period and a tuning share.
import type { Vector } from '@recourse/core-learners';
import { nearestSize } from '@recourse/two-stage-model';
import type { NetworkProblem, Paths, Stock, StockRules } from '@recourse/two-stage-model';
import { Inventory, sum } from '@recourse/two-stage-model/internal';
import { briefOf, type Brief } from './brief.js';
import { columnMeans, Demand } from './demand.js';
import { marketsOf, type Market } from './markets.js';
import { wishOf, type Tuning } from './rule.js';
import type { Briefs } from './simulate.js';

/** What is known when the orders are placed, but for the stock. */
export interface Situation {
  readonly paths: Paths;
  readonly prices: Vector;
  readonly remaining?: Vector;
  /** For each source and each period of a cycle from now, the periods until its next order. */
  readonly gaps: readonly Vector[];
  /** The same paths always hold the same values, and the prices never move. */
  readonly steady?: boolean;
}

export interface PoolPlan {
  readonly market: Market;
  readonly demand: Demand;
  readonly briefs: Briefs;
}

/** Briefs each pool's sources for as many `days` from now. The next call may overwrite a `demand`. */
export type Planner = (situation: Situation, days: number) => PoolPlan[];

export function plannerOf(problem: NetworkProblem, rules: StockRules): Planner {
  const markets = marketsOf(problem, rules);
  /** The latest demand of each market. Memory for a new one would take longer than filling it in. */
  const spares: Demand[] = [];
  const plan: Planner = ({ paths, prices, remaining, gaps, steady }, days) => {
    const means = columnMeans(paths);
    const bySink = problem.layout.sinks.map(({ column }) => means[column]);
    return markets(prices, bySink, remaining).map((market, m) => {
      const demand = steady
        ? new Demand(paths, market.customers)
        : (spares[m] = new Demand(paths, market.customers, spares[m]));
      const briefs = market.suppliers.map((supplier) => {
        const byDay: (Brief | undefined)[] = [];
        for (let day = 0, own = gaps[supplier.index]; day < days; day++) {
          const gap = own[day % own.length];
          byDay.push(
            gap > 0 ? briefOf(market, supplier, demand, day % paths.periods, gap) : undefined,
          );
        }
        return byDay;
      });
      return { market, demand, briefs };
    });
  };
  // What is kept follows from its key alone, so a restored policy finds the same again.
  const kept = new WeakMap<Paths, Map<string, PoolPlan[]>>();
  return (situation, days) => {
    if (!situation.steady || days > 1) return plan(situation, days);
    const byGaps = kept.get(situation.paths) ?? new Map<string, PoolPlan[]>();
    const key = situation.gaps.map(([gap]) => gap).join();
    const plans = byGaps.get(key) ?? plan(situation, 1);
    kept.set(situation.paths, byGaps.set(key, plans));
    return plans;
  };
}

/**
 * This period's orders. Each source counts those that were placed before it. `blind` is for how many
 * periods in a row nothing could be sold, and so nothing was learnt of demand.
 */
export function ordersOf(
  plans: readonly PoolPlan[],
  tunings: readonly Tuning[],
  stock: Stock,
  blind: number,
): Vector {
  const orders = stock.sources.map(() => 0);
  for (const { market, demand, briefs } of plans) {
    const backlog = sum(market.customers.map(({ sink, share }) => share * stock.backlog[sink]));
    const inventory = new Inventory(
      market.stores.map(({ rules }) => rules),
      market.stores.map(({ index }) => stock.sources[index]),
    );
    market.suppliers.forEach(({ index, rules }, k) => {
      const brief = briefs[k][0];
      if (!brief) return;
      orders[index] = wishOf(brief, tunings[index], inventory, backlog);
      // An empty shelf could stay empty for ever on the strength of a poor guess. So once a whole
      // order's worth of demand may have been missed, one is tried.
      const idle =
        market.stores.every((_, n) => inventory.position(n) <= 0) && brief.safety > -Infinity;
      if (idle && blind > 0 && blind * demand.mean >= rules.smallest) {
        orders[index] = Math.max(orders[index], rules.smallest, demand.mean);
      }
      inventory.order(k, nearestSize(rules, orders[index], inventory.room(k)));
    });
  }
  return orders;
}
