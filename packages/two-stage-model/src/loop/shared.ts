// What passes between one item and the range that it is in. The item is told prices, and answers
// with its orders and with what it expects. It knows nothing of the other items.
import type { Vector } from '@recourse/core-learners';
import type { Preview } from '../problem/problem.js';

/** The range's prices, as one item meets them. */
export interface SharedPrices {
  /** Of a unit of its demand that goes unserved. */
  readonly shortage: number;
  /** Of a unit of money: held in stock for a period, and spent now. At Infinity, nothing is ordered. */
  readonly holding: number;
  readonly spend: number;
}

/** Amounts are for one period, at the time when the orders have arrived. */
export interface Quote {
  readonly orders: Vector;
  /** What the orders cost now, with their order costs. */
  readonly cost: number;
  readonly demand: number;
  readonly served: number;
  /** The same over a whole horizon, in which any stock beyond its level is used up. */
  readonly servedInAll: number;
  /** The demand that is not served, times the usual size of a shortage. */
  readonly lumps: number;
  /** The money in stock: then, and likewise over a whole horizon. */
  readonly stockValue: number;
  readonly stockInAll: number;
  /** What it spends in an average period at these prices, and how much of that it has bought ahead. */
  readonly flow: number;
  readonly spare: number;
  /** The periods until then, and all that it expects to lose in them whatever is ordered now. */
  readonly leadTime: number;
  readonly lostBefore: number;
}

/** A policy's first steps of a period, for a range to call. The policy's own `commit` does the rest. */
export interface Steps {
  /** Forecasts the next period, which is the first of `ahead`, and sets the item's own prices. */
  forecast(ahead: readonly Preview[]): void;
  /** What it would order at these prices. It may be asked again and again. */
  propose(prices: SharedPrices): Quote;
  /** The prices at which it commits from now on. They are no part of a snapshot. */
  settle(prices: SharedPrices): void;
}
