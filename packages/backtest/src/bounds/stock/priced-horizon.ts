// The best plan for a whole horizon when every long-term constraint, and every batch of opening
// stock, is a price and not a limit. Each unit of demand then takes its cheapest option on its own,
// and only the order cost links them. `max`, `min`, `storage`, `issue`, packs and levels are left out.
import type { Vector } from '@recourse/core-learners';
import { sum } from '../../routes.js';
import { isLotSized, type Customer, type Horizon, type Supplier } from './horizon.js';
import { bestArrivals } from './lot-sizes.js';
import { deliver, emptyOffers, stockShelf, unsoldCost, type Offers } from './offers.js';

export interface PricedPlan {
  /** cost + prices · use, where the use of a target counts as negative. */
  readonly priced: number;
  /** Of the constraints, and then of each source's batches. */
  readonly use: Vector;
}

const priceAt = (prices: Vector, place: number): number => (place < 0 ? 0 : prices[place]);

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
    suppliers.forEach(({ delivers }, k) => restock(anyDay, k, delivers));

    let priced = given;
    if (lotSized >= 0) {
      const supplier = suppliers[lotSized];
      restock(shelves, lotSized, []);
      for (const { customer, link, demand, margin } of markets) {
        quote(customer);
        const { fillRate, inStockRate, cap } = customer.places;
        const fresh =
          supplier.unitCost + link.cost + priceAt(prices, supplier.budget) + priceAt(prices, cap);
        const [short, notInFull] = [
          customer.shortageCost + priceAt(prices, fillRate),
          priceAt(prices, inStockRate),
        ];
        for (let t = 0; t < periods; t++) {
          if (demand[t] === 0) continue;
          margin[t] =
            Math.min(now.priced[t], later.priced[t] + short + notInFull / demand[t]) - fresh;
        }
      }
      const arrivals = bestArrivals(supplier, markets);
      priced += supplier.orderCost * arrivals.filter(Boolean).length;
      restock(shelves, lotSized, arrivals);
    }

    const use = prices.map(() => 0);
    for (const customer of customers) {
      const owed = quote(customer);
      priced += serve(customer, { now, later, owed }, prices, use);
    }
    return { priced, use };
  };
}

/** The limit of a unit that is never shipped. */
const NEVER = -2;

type Offer = Readonly<Record<keyof Offers, number>>;

/**
 * Turns each period's offer into the cheapest way not to serve its demand at once:
 * later(t) = backorderCost + min(offer(t + 1), later(t + 1)). A lost sale costs nothing more.
 * Returns the cheapest way to serve the opening backlog.
 */
function postpone({ priced, limit }: Offers, { waits, backorderCost }: Customer): Offer {
  if (!waits) {
    priced.fill(0);
    limit.fill(NEVER);
    return { priced: 0, limit: NEVER };
  }
  let [cheapest, from] = [0, NEVER];
  for (let t = priced.length - 1; t >= 0; t--) {
    const [offer, offered] = [priced[t], limit[t]];
    priced[t] = cheapest += backorderCost;
    limit[t] = from;
    if (offer < cheapest) [cheapest, from] = [offer, offered];
  }
  return { priced: cheapest, limit: from };
}

/** Gives each unit of a sink's demand its cheapest option. Adds to `use`, and returns the priced cost. */
function serve(
  customer: Customer,
  { now, later, owed }: { now: Offers; later: Offers; owed: Offer },
  prices: Vector,
  use: number[],
): number {
  const { demand, shortageCost, backlog, places } = customer;
  const [fill, inStock] = [priceAt(prices, places.fillRate), priceAt(prices, places.inStockRate)];
  let [priced, served, inFull, received] = [0, 0, 0, 0];
  const take = (units: number, limit: number): void => {
    if (limit !== NEVER) received += units;
    if (limit >= 0) use[limit] += units;
  };
  for (let t = 0; t < demand.length; t++) {
    const units = demand[t];
    if (units === 0) continue;
    const onTime = units * (now.priced[t] - fill) - inStock;
    const late = units * (later.priced[t] + shortageCost);
    priced += Math.min(onTime, late);
    take(units, onTime < late ? now.limit[t] : later.limit[t]);
    if (onTime >= late) continue;
    served += units;
    inFull++;
  }
  priced += backlog * owed.priced;
  take(backlog, owed.limit);
  if (places.fillRate >= 0) use[places.fillRate] = served;
  if (places.inStockRate >= 0) use[places.inStockRate] = inFull;
  if (places.cap >= 0) use[places.cap] = received;
  return priced;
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
