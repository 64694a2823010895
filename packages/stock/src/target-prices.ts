// Algorithm 1's plan, for a service target: the price at which the forecast expects just to meet it.
// With C the demand of a cover and B the part of it before the arrival, a level S loses
//   E(C − S)⁺ − E(B − S)⁺
// in each order cycle. That gives the level that the target calls for, and the price is the one at
// which the newsvendor's balance comes to the same level.
import type { PlannedPrice } from '@recourse/core-learners';
import type { NetworkProblem, SinkSpec } from '@recourse/two-stage-model';
import { sum, type Gamma } from '@recourse/two-stage-model/internal';
import { coverOf, type Cover } from './cover.js';
import type { Demand } from './demand.js';
import { balanceOf, chanceAbove, DEPTH, excessAbove, fallsTo, lawOf, regainedAt } from './level.js';
import type { SupplyChain, Supplier } from './chains.js';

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

/**
 * For each sink, whether its sources serve no other. Where sinks share a shelf, their prices also
 * say who goes short, which a forecast of the total cannot. Their luck is pooled, too.
 */
export const standsAlone = ({ layout: { sinks, links } }: NetworkProblem): boolean[] => {
  const served = new Map<number, number>();
  for (const { source } of links) served.set(source, (served.get(source) ?? 0) + 1);
  return sinks.map((sink) => sink.links.every((l) => served.get(links[l].source) === 1));
};

/** The source that has the last word on a shortage: the quickest that can always send more. */
export const lastResort = ({ suppliers }: SupplyChain): Supplier =>
  suppliers.find(({ capacity }) => capacity === Infinity) ??
  suppliers.find(({ premium }) => premium >= 0) ??
  suppliers[0];

/** The plans for the targets of a chain's one customer. Its next order is `gap` periods after this. */
export function planTargets(
  { fillRate, inStockRate }: SinkSpec,
  chain: SupplyChain,
  demand: Demand,
  gap: number,
): { readonly fillRate?: PlannedPrice; readonly inStockRate?: PlannedPrice } {
  const [{ mean, usual, margin, backorderCost }] = chain.customers;
  const cover = coverOf(chain, lastResort(chain), demand, 0, gap);
  const unserved = chain.suppliers.length > 1 ? 0 : 1 - (cover.last + 1 - cover.arrival) / gap;
  const allowed = (target = 0): number =>
    Math.max(LEAST_ALLOWED, 1 - target, OF_UNSERVED * unserved);
  const allowance = allowed(fillRate) * Math.max(mean, OF_USUAL * usual);
  // Where an empty shelf would meet a target, it needs no price.
  const sells = cover.demand.mean > 0;
  const fill = sells && fillRate && allowance < mean ? forFill(cover, allowance / mean) : undefined;
  const stay = sells && inStockRate ? forInStock(cover, allowed(inStockRate)) : undefined;
  const [forUnits, forPeriods] = [fill?.level, stay].map((level) =>
    level === undefined ? 0 : priceAt(chain, demand, cover, level),
  );
  // Two prices on one sink add up, so they share the higher between them.
  const part =
    forUnits > 0 && forPeriods > 0 ? Math.max(forUnits, forPeriods) / (forUnits + forPeriods) : 1;
  const [paid, depth] = [Math.max(0, margin + backorderCost), DEPTH * cover.scale];
  return {
    fillRate: fill ? { price: part * forUnits, paid, allowance, lump: fill.lump } : NO_PRICE,
    inStockRate:
      stay === undefined
        ? NO_PRICE
        : {
            price: part * forPeriods * depth,
            paid: paid * depth,
            allowance: allowed(inStockRate),
            lump: 1,
          },
  };
}

const NO_PRICE: PlannedPrice = { price: 0, paid: 0, allowance: 0, lump: 0 };

/** The periods of a cover are taken to be alike, so that a quiet weekday does not get a price of its own. */
export function lawUntil(cover: Cover, end: number): Gamma {
  const share = (end - cover.from) / (cover.last + 1 - cover.from);
  return lawOf({ mean: share * cover.demand.mean, variance: share * cover.demand.variance }, cover);
}

/** The level that loses this share of demand, and the usual size of a shortage there. */
function forFill(cover: Cover, share: number): { level: number; lump: number } {
  const [before, all] = [lawUntil(cover, cover.arrival), lawUntil(cover, cover.last + 1)];
  const lost = (level: number): number =>
    excessAbove(all, level, cover.lot) - excessAbove(before, level, cover.lot);
  const level = fallsTo(lost, share * (all.mean - before.mean), cover);
  return { level, lump: lumpAt(all, level - cover.lot / 2) };
}

/** The usual size of a shortage. In an exponential tail, it is half of E(short²) / E(short). */
export function lumpAt(law: Gamma, level: number): number {
  const { excess, squaredExcess } = law.at(level);
  return excess > 0 ? squaredExcess / excess / 2 : 0;
}

/** The level that is short in this share of the periods that an order serves. */
function forInStock(cover: Cover, share: number): number {
  const laws = Array.from({ length: cover.last + 1 - cover.arrival }, (_, s) =>
    lawUntil(cover, cover.arrival + s + 1),
  );
  const short = (level: number): number =>
    sum(laws.map((law) => chanceAbove(law, level, cover.lot)));
  return fallsTo(short, share * laws.length, cover);
}

/** The price of a unit short at which the rule orders up to `wanted`. A unit's worth is linear in it. */
function priceAt(chain: SupplyChain, demand: Demand, cover: Cover, wanted: number): number {
  const level = cover.demand.mean + (wanted - cover.demand.mean) / cover.kept;
  const balanceAt = (fillPrice: number) => {
    const customers = [{ ...chain.customers[0], fillPrice, inStockPrice: 0 }];
    const balance = balanceOf({ ...chain, customers }, lastResort(chain), {
      ...cover,
      rescue: Infinity,
    });
    const dropped = sum(balance.steps.map(({ drop }) => drop));
    return { dropped, worth: balance.worth - dropped + regainedAt(balance, demand)(level) };
  };
  // The step is of the size of the costs, so that no digits are lost in the difference.
  const { dropped, worth } = balanceAt(0);
  const step = Math.abs(dropped) + Math.abs(worth);
  const slope = (balanceAt(step).worth - worth) / step;
  return slope > 0 ? -worth / slope : 0;
}
