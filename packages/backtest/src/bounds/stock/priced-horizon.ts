// The best plan for a whole horizon when every long-term constraint, and every batch of opening
// stock, is a price and not a limit. Each unit of demand then takes its cheapest option on its own,
// and only the order cost links them. `max`, `min`, `storage`, `issue`, packs and levels are left out.
import type { Vector } from '@recourse/core-learners';
import { sum } from '@recourse/two-stage-model/internal';
import { isLotSized, type Customer, type Horizon, type Supplier } from './horizon.js';
import { bestArrivals } from './lot-sizes.js';
import { deliver, emptyOffers, priceAt, stockShelf, unsoldCost, type Offers } from './offers.js';
import { fillMargins, postpone, serve, type Offer } from './serve.js';

interface PricedPlan {
  /** cost + prices · use, where the use of a target counts as negative. */
  readonly priced: number;
  /** Of the constraints, and then of each source's batches. */
  readonly use: Vector;
}

/** The one source whose order cost is counted: the cheapest of those that have one. */
function lotSizedSource({ suppliers }: Horizon): number {
  const costs = suppliers.map((each) => (isLotSized(each) ? each.unitCost : Infinity));
  return costs.findIndex((cost) => cost < Infinity && cost === Math.min(...costs));
}

export function pricedHorizon(horizon: Horizon): (prices: Vector) => PricedPlan {
  const { periods, suppliers, customers, constraints } = horizon;
  const firsts = suppliers.map(
    (_, k) => constraints.length + sum(suppliers.slice(0, k).map(({ batches }) => batches.length)),
  );
  const given = sum(suppliers.map((supplier) => givenCost(supplier, horizon)));
  const lotSized = lotSizedSource(horizon);
  const markets = customers.flatMap((customer) => {
    const link = customer.links.find(({ source }) => source === lotSized);
    return link
      ? { customer, link, demand: customer.demand, margin: new Float64Array(periods) }
      : [];
  });
  const shelves = suppliers.map(() => emptyOffers(periods));
  const [now, later] = [emptyOffers(periods), emptyOffers(periods)];
  // A late unit is taken to come with no order cost, which keeps the recursion simple.
  const anyDay = suppliers.map((_, k) => (k === lotSized ? emptyOffers(periods) : shelves[k]));

  return (prices) => {
    const restock = (into: readonly Offers[], k: number, arrivals: readonly boolean[]): void =>
      stockShelf(into[k], suppliers[k], arrivals, prices, firsts[k]);
    const quote = (customer: Customer): Offer => {
      const cap = priceAt(prices, customer.places.cap);
      deliver(now, customer, shelves, cap);
      if (customer.waits) deliver(later, customer, anyDay, cap);
      return postpone(later, customer);
    };

    // 1. A source with no order cost delivers on every day that it can.
    suppliers.forEach(({ delivers }, k) => restock(anyDay, k, delivers));

    // 2. The lot-sized source delivers where that gains most over doing without it.
    let priced = given;
    if (lotSized >= 0) {
      const supplier = suppliers[lotSized];
      restock(shelves, lotSized, []);
      const bought = supplier.unitCost + priceAt(prices, supplier.budget);
      for (const { customer, link, margin } of markets) {
        quote(customer);
        const fresh = bought + link.cost + priceAt(prices, customer.places.cap);
        fillMargins(margin, customer, { now, later }, prices, fresh);
      }
      const arrivals = bestArrivals(supplier, markets);
      priced += supplier.orderCost * arrivals.filter(Boolean).length;
      restock(shelves, lotSized, arrivals);
    }

    // 3. Each unit of demand takes its cheapest option.
    const use = prices.map(() => 0);
    for (const customer of customers) {
      const owed = quote(customer);
      priced += serve(customer, { now, later, owed }, prices, use);
    }
    return { priced, use };
  };
}

/** What no price changes: the opening stock as unsold, forced orders, and the most that salvage can earn. */
function givenCost(supplier: Supplier, { bounds }: Horizon): number {
  const { batches, delivers, shelfLife, alwaysOrders, orderCost, orderDays } = supplier;
  const salvage = delivers.map((possible, arrives) => {
    const loss = unsoldCost(supplier, { arrives, last: arrives + shelfLife - 1 });
    return possible && loss < 0
      ? loss * Math.min(supplier.largest, bounds[supplier.budget] ?? Infinity)
      : 0;
  });
  const unsold = batches.map((batch) => batch.units * unsoldCost(supplier, batch));
  return sum(unsold) + sum(salvage) + (alwaysOrders ? orderCost * orderDays : 0);
}
