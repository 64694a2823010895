// What a unit costs in each period, once the limits that link the periods are prices.
import type { Batch } from '../../stock-problem.js';
import type { Customer, Supplier } from './horizon.js';

/** In each period, the cheapest way to get a unit. */
export interface Offers {
  /** With the prices. Infinity where there is no way. */
  readonly priced: Float64Array;
  /** The limit that the unit counts against: a budget, or a batch of opening stock; −1 for none. */
  readonly limit: Int32Array;
}

/** A constraint that the model does not have, at place −1, has no price. */
export const priceAt = (prices: readonly number[], place: number): number =>
  place < 0 ? 0 : prices[place];

export const emptyOffers = (periods: number): Offers => ({
  priced: new Float64Array(periods),
  limit: new Int32Array(periods),
});

/** What a unit costs if it is never shipped: it is held until it expires or the horizon ends. */
export function unsoldCost(
  { unitCost, holdingCost, wasteCost, delivers }: Supplier,
  { arrives, last }: Omit<Batch, 'units'>,
): number {
  if (last >= delivers.length) return holdingCost * (delivers.length - arrives);
  return holdingCost * (last - arrives) + unitCost + wasteCost;
}

/**
 * Fills in the cheapest unit on a source's shelf, which is of the latest arrival or of the opening stock.
 * Opening stock is charged in advance as if it were never sold, so shipping a unit earns that charge
 * back. The price of its batch b is `prices[first + b]`.
 */
export function stockShelf(
  { priced, limit }: Offers,
  supplier: Supplier,
  arrivals: readonly boolean[],
  prices: readonly number[],
  first: number,
): void {
  const { unitCost, holdingCost, shelfLife, budget, batches } = supplier;
  const fresh = unitCost + priceAt(prices, budget);
  limit.fill(budget);
  for (let t = 0, age = Infinity; t < priced.length; t++, age++) {
    if (arrivals[t]) age = 0;
    priced[t] = age < shelfLife ? fresh + holdingCost * age : Infinity;
  }
  batches.forEach((batch, b) => {
    const onArrival = unitCost - unsoldCost(supplier, batch) + prices[first + b];
    for (let t = batch.arrives; t <= batch.last && t < priced.length; t++) {
      const cost = onArrival + holdingCost * (t - batch.arrives);
      if (cost >= priced[t]) continue;
      priced[t] = cost;
      limit[t] = first + b;
    }
  });
}

/** Fills in the cheapest unit that reaches a sink in each period. `extra` is the price of its cap. */
export function deliver(
  { priced, limit }: Offers,
  { links }: Customer,
  shelves: readonly Offers[],
  extra: number,
): void {
  priced.fill(Infinity);
  for (const { source, cost } of links) {
    const shelf = shelves[source];
    for (let t = 0; t < priced.length; t++) {
      const landed = shelf.priced[t] + cost + extra;
      if (landed >= priced[t]) continue;
      priced[t] = landed;
      limit[t] = shelf.limit[t];
    }
  }
}
