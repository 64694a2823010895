import type { Vector } from '@recourse/core-learners';
import { ROUNDING, sum } from '../../numbers.js';
import type { Layout } from '../network/compile.js';
import { constraintPlaces } from '../network/places.js';
import type { NetworkSpec } from '../network/spec.js';
import type { Dynamics, Problem, Stock, StockStep } from '../problem.js';
import { counted, statedStock } from './count.js';
import { Inventory } from './inventory.js';
import { longestGap, orderDaysAhead, takesOrders } from './order-days.js';
import { nearestSize } from './sizes.js';
import type { StockRules } from './types.js';

export interface StockDynamics extends Omit<Dynamics, 'open'> {
  /** The stock once a period's orders are placed and its arrivals are in. The next call overwrites it. */
  received(stock: Stock, orders: Vector): Inventory;
}

/** The kernel as pure functions of JSON, with the model's rules for orders and its costs. */
export function stockDynamics(
  spec: NetworkSpec,
  rules: StockRules,
  problem: Problem & { readonly layout: Layout },
): StockDynamics {
  const { sources } = rules;
  const { layout } = problem;
  const budgets = constraintPlaces(problem).budget;
  const inventory = new Inventory(sources);
  const received = (stock: Stock, orders: Vector): Inventory => {
    inventory.load(stock.sources);
    orders.forEach((units, k) => inventory.order(k, units));
    inventory.receive();
    return inventory;
  };
  return {
    received,
    opening: {
      sources: sources.map((source) => statedStock(source, spec.sources[source.name])),
      backlog: openingBacklog(spec, rules, layout),
      elapsed: 0,
    },
    reach: Math.max(...sources.map((source) => source.leadTime + longestGap(source))),
    takesOrders: (k, elapsed, date) => takesOrders(sources[k], elapsed, date),
    allowed: (stock, wish, date, remaining, later = 0) =>
      sources.map((source, k) => {
        const isOpen = (stock.weekly && source.orderOn) || takesOrders(source, stock.elapsed, date);
        if (!isOpen) return 0;
        let budget = remaining && budgets[k] >= 0 ? remaining[budgets[k]] : Infinity;
        // The ledger keeps back the least order of a source that orders in every period.
        if (source.mustOrder && budget < Infinity && longestGap(source) > 1) {
          const needed = source.smallest * orderDaysAhead(source, later, date);
          budget = Math.max(Math.min(budget, source.smallest), budget - needed);
        }
        const room = source.storage < Infinity ? inventory.load(stock.sources).room(k) : Infinity;
        return nearestSize(source, wish[k], Math.min(room, budget));
      }),
    available: (stock, orders) => received(stock, orders).shelves.map(({ onHand }) => onHand),
    counted: (stock, count) => counted(rules, stock, count),
    step: (stock, orders, outcome, flows) =>
      step(rules, layout, received(stock, orders), { stock, orders, outcome, flows }),
  };
}

/** What a source has less than nothing of is owed to the first of its sinks that waits. */
function openingBacklog(
  spec: NetworkSpec,
  { sources, sinks }: StockRules,
  { links }: Layout,
): Vector {
  const backlog = sinks.map(() => 0);
  sources.forEach(({ name, isOverdrawn }, k) => {
    const link = isOverdrawn && links.find(({ source, sink }) => source === k && sinks[sink].waits);
    if (link) backlog[link.sink] -= Number(spec.sources[name].onHand);
  });
  return backlog;
}

function step(
  rules: StockRules,
  layout: Layout,
  inventory: Inventory,
  {
    stock,
    orders,
    outcome,
    flows,
  }: Record<'orders' | 'outcome' | 'flows', Vector> & { stock: Stock },
): StockStep {
  let cost = 0;
  const shipped = rules.sources.map(() => 0);
  const received = rules.sinks.map(() => 0);
  layout.links.forEach(({ source, sink, unitCost }, l) => {
    shipped[source] += flows[l];
    received[sink] += flows[l];
    cost += unitCost * flows[l];
  });

  const wasted = shipped.map((units, k) => {
    inventory.ship(k, units);
    return inventory.expire(k);
  });
  inventory.advance();
  const sources = shipped.map((_, k) => inventory.stockAt(k));
  const carried = sources.map(({ onHand }) => sum(onHand));
  rules.sources.forEach((source, k) => {
    // Opening stock + orders − closing stock = shipped + wasted, so this pays for all three.
    cost += source.unitCost * (shipped[k] + wasted[k]);
    cost += source.holdingCost * carried[k] + source.wasteCost * wasted[k];
    if (orders[k] > 0) cost += source.orderCost;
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
  return {
    next: { ...stock, sources, backlog, elapsed: stock.elapsed + 1 },
    carried,
    wasted,
    cost,
  };
}
