import type { Vector } from '@recourse/core-learners';
import type { Layout } from '../network/compile.js';
import { constraintPlaces } from '../network/places.js';
import type { NetworkSpec } from '../network/spec.js';
import type { Dynamics, Problem, Stock, StockStep } from '../problem.js';
import { counted } from './count.js';
import { longestGap, orderDaysAhead, takesOrders } from './order-days.js';
import { issueAndAge, receive, roomFor, ROUNDING, statedStock, total } from './shelf.js';
import { nearestSize } from './sizes.js';
import type { StockRules } from './types.js';

/** How a network's stock moves from one period to the next. */
export function stockDynamics(
  spec: NetworkSpec,
  rules: StockRules,
  problem: Problem & { readonly layout: Layout },
): Omit<Dynamics, 'open'> {
  const { sources, sinks } = rules;
  const { layout } = problem;
  const budgets = constraintPlaces(problem).budget;
  return {
    opening: {
      sources: sources.map((source) => statedStock(source, spec.sources[source.name])),
      backlog: sinks.map(() => 0),
      elapsed: 0,
    },
    reach: Math.max(...sources.map((source) => source.leadTime + longestGap(source))),
    takesOrders: (k, elapsed, date) => takesOrders(sources[k], elapsed, date),
    allowed: (stock, wish, date, remaining, later = 0) =>
      sources.map((source, k) => {
        if (!takesOrders(source, stock.elapsed, date)) return 0;
        let budget = remaining && budgets[k] >= 0 ? remaining[budgets[k]] : Infinity;
        // The ledger keeps back the least order of a source that orders in every period.
        if (source.mustOrder && budget < Infinity && longestGap(source) > 1) {
          const needed = source.smallest * orderDaysAhead(source, later, date);
          budget = Math.max(Math.min(budget, source.smallest), budget - needed);
        }
        const room = Math.min(roomFor(source, stock.sources[k]), budget);
        return nearestSize(source, wish[k], room);
      }),
    available: (stock, orders) =>
      sources.map((source, k) => total(receive(source, stock.sources[k], orders[k]).onHand)),
    counted: (stock, count) => counted(rules, stock, count),
    step: (stock, orders, outcome, flows) => step(rules, layout, stock, { orders, outcome, flows }),
  };
}

function step(
  rules: StockRules,
  layout: Layout,
  stock: Stock,
  { orders, outcome, flows }: Readonly<Record<'orders' | 'outcome' | 'flows', Vector>>,
): StockStep {
  let cost = 0;
  const shipped = rules.sources.map(() => 0);
  const received = rules.sinks.map(() => 0);
  layout.links.forEach(({ source, sink, unitCost }, l) => {
    shipped[source] += flows[l];
    received[sink] += flows[l];
    cost += unitCost * flows[l];
  });

  const carried: number[] = [];
  const wasted: number[] = [];
  const sources = rules.sources.map((source, k) => {
    const { onHand: shelf, onOrder } = receive(source, stock.sources[k], orders[k]);
    const left = issueAndAge(source, shelf, shipped[k]);
    carried.push(total(left.onHand));
    wasted.push(left.wasted);
    // Opening stock + orders − closing stock = shipped + wasted, so this pays for all three.
    cost += source.unitCost * (shipped[k] + wasted[k]);
    cost += source.holdingCost * carried[k] + source.wasteCost * wasted[k];
    if (orders[k] > 0) cost += source.orderCost;
    return { onHand: left.onHand, onOrder };
  });

  const backlog = layout.sinks.map(({ spec: { revenue = 0, shortageCost = 0 }, column }, j) => {
    const { waits, backorderCost } = rules.sinks[j];
    const owed = stock.backlog[j] + outcome[column];
    const unmet = owed - received[j] > ROUNDING * owed ? owed - received[j] : 0;
    // Those who have waited are served first, so a shortage falls on this period's demand.
    cost += shortageCost * Math.min(unmet, outcome[column]) - revenue * received[j];
    cost += backorderCost * unmet;
    return waits ? unmet : 0;
  });
  return { next: { sources, backlog, elapsed: stock.elapsed + 1 }, carried, wasted, cost };
}
