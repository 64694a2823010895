// The order-up-to level S: the newsvendor's balance, over all the periods that an order must cover.
// With C(s) the demand from now to the end of period s, the S-th unit
//   gains what a unit short costs            where C(last period covered) > S,
//   pays for holding in each period s        where C(s) ≤ S,
//   pays for a new unit, and for the waste   where C(last period of its life) ≤ S,
// and always pays its source's premium. S is where the mean of all these is zero.
import { Gamma, sum } from '@recourse/two-stage-model/internal';
import type { Cover } from './cover.js';
import type { Demand, Moments } from './demand.js';
import type { Customer, SupplyChain, Supplier } from './chains.js';

/** A unit's worth falls by `drop` where it outlasts the periods before `end`, and some customers of that one. */
interface Step {
  readonly end: number;
  /** Served in period `end`, after those of the steps before. */
  readonly customer?: Customer;
  readonly drop: number;
}

export interface Balance {
  readonly cover: Cover;
  /** The worth of a unit that is sure to be needed. */
  readonly worth: number;
  readonly steps: readonly Step[];
}

/** A shortage is about half a standard deviation deep, so an in-stock price is spread over that. */
export const DEPTH = 0.5;
/** A target's price needs a cost to weigh against. Free stock is held at this share of its value. */
const NOMINAL = 1e-4;
/** Even a free unit is bought only while it has this chance of being needed. */
const LEAST_CHANCE = 1e-6;

export function balanceOf(
  { customers, replacement }: SupplyChain,
  supplier: Supplier,
  cover: Cover,
): Balance {
  const { arrival, last, scale, rescue, held } = cover;
  const nominal = customers.some(({ isPromised }) => isPromised) ? NOMINAL * (replacement || 1) : 0;
  const holding = supplier.rules.holdingCost || nominal;
  const waste = Math.max(0, replacement + supplier.rules.wasteCost) || nominal;
  const expiry = arrival + supplier.rules.shelfLife - 1;
  const gains = customers.map((c) => Math.min(rescue, costOfShortage(c, DEPTH * scale)));
  const waiting =
    rescue < Infinity
      ? 0
      : customers.reduce((least, c) => Math.min(least, c.backorderCost), Infinity);

  const steps: Step[] = [];
  for (let s = arrival; s < last; s++) steps.push({ end: s + 1, drop: waiting + holding });
  // In the last period the customers are served by rank, so the gain falls with each of them.
  const ranks = gains.map((_, j) => j).sort((a, b) => gains[b] - gains[a]);
  ranks.forEach((j, rank) => {
    const isLast = rank + 1 === ranks.length;
    const after = !isLast ? gains[ranks[rank + 1]] : last < expiry ? -held * holding : 0;
    steps.push({ end: last, customer: customers[j], drop: gains[j] - after });
  });
  if (expiry < Infinity) steps.push({ end: expiry + 1, drop: waste });
  return { cover, worth: gains[ranks[0]] + waiting * (last - arrival) - supplier.premium, steps };
}

const costOfShortage = (customer: Customer, depth: number): number =>
  customer.margin +
  customer.backorderCost +
  customer.fillPrice +
  (depth > 0 ? customer.inStockPrice / depth : 0);

/** The level, or −Infinity where not even the first unit pays. */
export function orderUpTo(
  chain: SupplyChain,
  supplier: Supplier,
  demand: Demand,
  cover: Cover,
): number {
  const balance = balanceOf(chain, supplier, cover);
  const { worth, steps } = balance;
  // Demand that waits is served in the end, even if waiting costs nothing.
  const pays = worth > 0 || (worth === 0 && chain.customers.some(({ waits }) => waits));
  if (!pays) return -Infinity;
  if (demand.level) return demand.level(balance);
  if (cover.demand.mean === 0) return 0;
  const all = sum(steps.map(({ drop }) => drop));
  // The unit's worth is `worth − all`, and each drop comes back where the demand is above it.
  const share = Math.min(1 - LEAST_CHANCE, Math.max(LEAST_CHANCE, 1 - worth / all));
  const regained = regainedAt(balance, demand);
  return all > 0 ? fallsTo(regained, share * all, cover) : cover.demand.mean;
}

/** Σ drop · P(the demand of its step > level), with the level spread evenly over a lot. */
export function regainedAt({ cover, steps }: Balance, demand: Demand): (level: number) => number {
  const { from, lot } = cover;
  const everyone = sum(steps.map(({ customer }) => customer?.mean ?? 0));
  let served = 0;
  const laws = steps.map(({ end, customer }) => {
    const before = demand.moments(from, end - from);
    if (!customer) return lawOf(before, cover);
    const share = everyone > 0 ? (served += customer.mean) / everyone : 1;
    const after = demand.moments(from, end + 1 - from);
    const mean = before.mean + share * (after.mean - before.mean);
    return lawOf(
      { mean, variance: before.variance + share * (after.variance - before.variance) },
      cover,
    );
  });
  return (level) => {
    let total = 0;
    for (let i = 0; i < laws.length; i++) total += steps[i].drop * chanceAbove(laws[i], level, lot);
    return total;
  };
}

export const lawOf = ({ mean, variance }: Moments, { leastVariance }: Cover): Gamma =>
  new Gamma(mean, variance + leastVariance);

/** A lot below this share of the mean demand is too small to matter, and its ends would cancel. */
const isFine = (lot: number, { mean }: Gamma): boolean => lot <= 1e-3 * mean;

/** P(C > S) and E(C − S)⁺, each averaged over a lot. Each is the slope of the next moment. */
export const chanceAbove = (law: Gamma, level: number, lot: number): number =>
  isFine(lot, law)
    ? law.at(level).tail
    : (law.at(level - lot / 2).excess - law.at(level + lot / 2).excess) / lot;

export const excessAbove = (law: Gamma, level: number, lot: number): number =>
  isFine(lot, law)
    ? law.at(level).excess
    : (law.at(level - lot / 2).squaredExcess - law.at(level + lot / 2).squaredExcess) / (2 * lot);

/** The level is found to this share of its function's value, which is far finer than any order. */
const PRECISION = 1e-5;
const MOST_STEPS = 60;

/**
 * Where a falling function of the level comes down to `value`. A tail is nearly a line in logs, so
 * false position (the Illinois method) needs few steps there.
 */
export function fallsTo(f: (level: number) => number, value: number, cover: Cover): number {
  const gap = (level: number): number => Math.log(Math.max(f(level) / value, Number.EPSILON));
  const lowest = -cover.lot / 2;
  let [a, stride] = [cover.demand.mean + cover.scale, cover.scale];
  let atA = gap(a);
  let [b, atB] = [a, atA];
  for (; atA > 0 === atB > 0; stride *= 2) {
    if (b === lowest) return b;
    [a, atA] = [b, atB];
    b = Math.max(lowest, atA > 0 ? a + stride : a - stride);
    atB = gap(b);
  }
  for (let step = 0; step < MOST_STEPS && Math.abs(atB) > PRECISION; step++) {
    const c = b - (atB * (b - a)) / (atB - atA);
    const atC = gap(c);
    if (atC > 0 === atB > 0) atA /= 2;
    else [a, atA] = [b, atB];
    [b, atB] = [c, atC];
  }
  return b;
}
