// A sink's choice for each unit of demand, at given prices: to serve it now, later or never.
import type { Vector } from '@recourse/core-learners';
import type { Customer } from './horizon.js';
import { priceAt, type Offers } from './offers.js';

/** The limit of a unit that is never shipped. */
const NEVER = -2;

export type Offer = Readonly<Record<keyof Offers, number>>;

/**
 * Turns each period's offer into the cheapest way not to serve its demand at once:
 * later(t) = backorderCost + min(offer(t + 1), later(t + 1)). A lost sale costs nothing more.
 * Returns the cheapest way to serve the opening backlog.
 */
export function postpone({ priced, limit }: Offers, { waits, backorderCost }: Customer): Offer {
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
export function serve(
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

/** Fills in what a unit of each period's demand costs at best, less `fresh`: what an order would save. */
export function fillMargins(
  margin: Float64Array,
  customer: Customer,
  { now, later }: Record<'now' | 'later', Offers>,
  prices: Vector,
  fresh: number,
): void {
  const { demand, shortageCost, places } = customer;
  const short = shortageCost + priceAt(prices, places.fillRate);
  const notInFull = priceAt(prices, places.inStockRate);
  for (let t = 0; t < demand.length; t++) {
    if (demand[t] === 0) continue;
    margin[t] = Math.min(now.priced[t], later.priced[t] + short + notInFull / demand[t]) - fresh;
  }
}
