// Algorithm 1's plan, for service targets: the price at which the forecast expects just to meet them.
// With C the demand of a cover and B the part of it before the arrival, a level S loses
//   E(C − S)⁺ − E(B − S)⁺
// in each order cycle. That gives the level that the targets call for, and the price is the one at
// which the newsvendor's balance comes to the same level.
import type { PlannedPrice } from '@recourse/core-learners';
import { constraintPlaces, type NetworkProblem } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { coverOf, type Cover } from './cover.js';
import type { Demand } from './demand.js';
import { balanceOf, chanceAbove, DEPTH, excessAbove, fallsTo, lawOf, regainedAt } from './level.js';
import type { Customer, Market } from './markets.js';

/** A target of 100% is planned as one that may lose this share, which keeps its order finite. */
const LEAST_ALLOWED = 1e-3;
/**
 * A target is for the whole horizon, and an item that is dying out has little left to lose. So what it
 * may lose is reckoned on at least this share of its usual demand.
 */
const OF_USUAL = 0.3;
/**
 * Where units expire before the next order comes, some periods go unserved whatever is bought. To come
 * within this share of that loss is enough: the rest would be bought only to be thrown away.
 */
const OF_UNSERVED = 0.25;

type Kind = 'fillRate' | 'inStockRate';

/** Gives a function that enters the plans for one group's targets, by their places among the constraints. */
export function targetPlanner(problem: NetworkProblem) {
  const places = constraintPlaces(problem);
  const allowed = (kind: Kind, { sink }: Customer): number =>
    Math.max(LEAST_ALLOWED, 1 - (problem.layout.sinks[sink].spec[kind] ?? 0));

  return (
    market: Market,
    demand: Demand,
    gap: number,
    plans: (PlannedPrice | undefined)[],
  ): void => {
    const cover = coverOf(market, market.suppliers[0], demand, 0, gap);
    const own = (kind: Kind) => market.customers.filter(({ sink }) => places[kind][sink] >= 0);
    const [fills, stays] = [own('fillRate'), own('inStockRate')];
    const unserved = 1 - (cover.last + 1 - cover.arrival) / gap;
    const lossy = (kind: Kind, c: Customer): number =>
      Math.max(allowed(kind, c), market.suppliers.length > 1 ? 0 : OF_UNSERVED * unserved);
    const allowance = (c: Customer): number =>
      lossy('fillRate', c) * Math.max(c.mean, OF_USUAL * c.usual);
    const everyone = sum(market.customers.map(({ mean }) => mean));
    const fill =
      fills.length > 0 ? forFill(cover, sum(fills.map(allowance)) / everyone) : undefined;
    const outs = stays.map((c) => lossy('inStockRate', c));
    // Sinks run out together, so they can share less than the sum of what each may.
    const stay = stays.length > 0 ? forInStock(cover, Math.max(...outs)) : undefined;
    const [forUnits, forPeriods] = [fill, stay].map((wanted) =>
      wanted ? priceAt(market, demand, cover, wanted.level) : 0,
    );

    const enter = (kind: Kind, c: Customer, plan: PlannedPrice): void => {
      // A sink that several groups serve takes its price from the one that serves most of it.
      if (c.share >= 0.5 || !plans[places[kind][c.sink]]) plans[places[kind][c.sink]] = plan;
    };
    // Two prices on one sink add up, so they share the higher between them.
    const [a, b] = [Math.max(0, forUnits), Math.max(0, forPeriods)];
    const part = (c: Customer): number =>
      a + b > 0 && fills.includes(c) && stays.includes(c) ? Math.max(a, b) / (a + b) : 1;
    const paid = (c: Customer): number => Math.max(0, c.margin + c.backorderCost);
    // A shortage on a shared shelf is split between the sinks, or falls on one. This lies between the two.
    const lumpOf = (c: Customer): number =>
      fill ? fill.lump * Math.cbrt(allowance(c) / sum(fills.map(allowance))) || 0 : 0;
    for (const c of fills) {
      const price = fill ? { price: part(c) * forUnits, paid: paid(c) } : NO_PRICE;
      enter('fillRate', c, { ...price, allowance: allowance(c) / c.share, lump: lumpOf(c) });
    }
    const depth = DEPTH * cover.scale;
    for (const c of stays) {
      const price = stay
        ? { price: part(c) * forPeriods * depth, paid: paid(c) * depth }
        : NO_PRICE;
      enter('inStockRate', c, { ...price, allowance: allowed('inStockRate', c), lump: 1 });
    }
  };
}

const NO_PRICE = { price: 0, paid: 0 };

/** The periods of a cover are taken to be alike, so that a quiet weekday does not get a price of its own. */
function lawUntil(cover: Cover, end: number) {
  const share = (end - cover.from) / (cover.last + 1 - cover.from);
  return lawOf({ mean: share * cover.demand.mean, variance: share * cover.demand.variance }, cover);
}

/** The level that loses this share of demand, or nothing where an empty shelf would do. */
function forFill(cover: Cover, share: number): { level: number; lump: number } | undefined {
  if (!(share < 1 && cover.demand.mean > 0)) return undefined;
  const [before, all] = [lawUntil(cover, cover.arrival), lawUntil(cover, cover.last + 1)];
  const lost = (level: number): number =>
    excessAbove(all, level, cover.lot) - excessAbove(before, level, cover.lot);
  const level = fallsTo(lost, share * (all.mean - before.mean), cover);
  // In an exponential tail, the mean shortage is half of E(short²) / E(short).
  const { excess, squaredExcess } = all.at(level - cover.lot / 2);
  return { level, lump: excess > 0 ? squaredExcess / excess / 2 : 0 };
}

/** The level that is short in this share of the periods that an order serves. */
function forInStock(cover: Cover, share: number): { level: number } | undefined {
  if (!(share < 1 && cover.demand.mean > 0)) return undefined;
  const laws = Array.from({ length: cover.last + 1 - cover.arrival }, (_, s) =>
    lawUntil(cover, cover.arrival + s + 1),
  );
  const short = (level: number): number =>
    sum(laws.map((law) => chanceAbove(law, level, cover.lot)));
  return { level: fallsTo(short, share * laws.length, cover) };
}

/** The price of a unit short at which the rule orders up to `wanted`. A unit's worth is linear in it. */
function priceAt(market: Market, demand: Demand, cover: Cover, wanted: number): number {
  const level = cover.demand.mean + (wanted - cover.demand.mean) / cover.kept;
  const worthAt = (price: number): number => {
    const customers = market.customers.map((c) => ({
      ...c,
      fillPrice: c.hasTarget ? price : 0,
      inStockPrice: 0,
    }));
    const balance = balanceOf({ ...market, customers }, market.suppliers[0], cover);
    const dropped = sum(balance.steps.map(({ drop }) => drop));
    return balance.worth - dropped + regainedAt(balance, demand)(level);
  };
  // The step is of the size of the costs, so that no digits are lost in the difference.
  const atZero = worthAt(0);
  const step = Math.abs(atZero);
  const slope = (worthAt(step) - atZero) / step;
  return slope > 0 ? -atZero / slope : 0;
}
