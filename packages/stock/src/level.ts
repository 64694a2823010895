// The order-up-to level S: the newsvendor's balance, over all the periods that an order must cover.
// With C(s) the demand on a path from now to the end of period s, the S-th unit
//   gains what a unit short costs            where C(last period covered) > S,
//   pays for holding in each period s        where C(s) ≤ S,
//   pays for a new unit, and for the waste   where C(last period of its life) ≤ S,
// and always pays its source's premium. S is where the mean of all these is zero.
import type { Demand } from './demand.js';
import type { Customer, Market, Supplier } from './markets.js';
import { Staircase } from './staircase.js';

interface Cover {
  /** The first period whose demand counts, and the first and the last that the order serves. */
  readonly from: number;
  readonly arrival: number;
  readonly last: number;
  /** The standard deviation of the demand from `from` to `last`, with the spread of the lot. */
  readonly scale: number;
  /** Orders come in lots, so the stock after one lies anywhere in a range as wide as this. */
  readonly lot: number;
  /** What a quicker source would charge to make up a unit short. */
  readonly rescue: number;
  /** For how many periods a unit that is left over at the end counts as held. */
  readonly held: number;
}

/** More paths than these would add time, but no precision that tuning does not bring. */
const MOST_PATHS = 512;
/** Multiples of the golden ratio spread evenly over any set of paths. */
const GOLDEN = 0.6180339887498949;
/** A shortage is about half a standard deviation deep, so an in-stock price is spread over that. */
const DEPTH = 0.5;

const stairs = new Staircase();

/** The level, or −Infinity where not even the first unit pays. */
export function orderUpTo(
  market: Market,
  supplier: Supplier,
  demand: Demand,
  cover: Cover,
): number {
  const { customers, replacement } = market;
  const { holdingCost, wasteCost, shelfLife } = supplier.rules;
  const { from, arrival, last, scale, lot, rescue, held } = cover;
  const count = Math.min(demand.paths.count, MOST_PATHS);
  const gains = customers.map((c) => Math.min(rescue, costOfShortage(c, DEPTH * scale)));
  const waiting =
    rescue < Infinity
      ? 0
      : customers.reduce((least, c) => Math.min(least, c.backorderCost), Infinity);
  const expiry = arrival + shelfLife - 1;
  const waste = Math.max(0, replacement + wasteCost);
  const ranks = gains.map((_, j) => j).sort((a, b) => gains[b] - gains[a]);

  // Each kind of step is added for all paths at once, which keeps the loops plain.
  const needs = stairs.begin(count);
  for (let path = 0; path < count; path++) {
    const inLot = path * GOLDEN - Math.floor(path * GOLDEN) - 0.5;
    needs[path] = lot * inLot;
  }
  demand.addTo(needs, from, arrival - from);
  for (let s = arrival; s < last; s++) {
    demand.addTo(needs, s, 1);
    stairs.add(waiting + holdingCost);
  }
  // In the last period the customers are served by rank, so the gain falls with each of them.
  for (let rank = 0; rank < ranks.length; rank++) {
    demand.addOwnTo(needs, customers[ranks[rank]], last);
    const next = rank + 1 < ranks.length ? gains[ranks[rank + 1]] : 0;
    const holding = rank + 1 === ranks.length && last < expiry ? held * holdingCost : 0;
    stairs.add(gains[ranks[rank]] - next + holding);
  }
  stairs.close();
  if (expiry < Infinity) {
    demand.addTo(needs, last + 1, expiry - last);
    stairs.add(waste);
  }
  const firstUnit = gains[ranks[0]] + waiting * (last - arrival) - supplier.premium;
  // Demand that waits is served in the end, even if waiting costs nothing.
  const pays = firstUnit > 0 || (firstUnit === 0 && customers.some(({ waits }) => waits));
  return pays ? stairs.crossing(firstUnit * count, scale) : -Infinity;
}

const costOfShortage = (customer: Customer, depth: number): number =>
  customer.margin +
  customer.backorderCost +
  customer.fillPrice +
  (depth > 0 ? customer.inStockPrice / depth : 0);
