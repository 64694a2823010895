// All that the rule needs to know of demand and prices, for one source's order in one period.
import { sum } from '@recourse/two-stage-model/internal';
import { batches, coverOf, type Cover } from './cover.js';
import type { Demand } from './demand.js';
import { lawOf, orderUpTo } from './level.js';
import { urgency, type SupplyChain, type Supplier } from './chains.js';
import type { Outline } from './projection.js';

export interface OrderBasis extends Outline {
  readonly cover: Cover;
  /** The level less the mean demand that it covers, or −Infinity where no order pays. */
  readonly safety: number;
  /** Holds a need to the most that an order can have, however little stock there is. */
  readonly capped: (need: number) => number;
  /** The stock that is usually left over from earlier orders when this one arrives. */
  readonly usualLeftover: number;
  /** Units to order now because a later peak is more than the sources can supply. */
  readonly buildUp: number;
  /** Whether the source saves up its orders, and its least order. */
  readonly batches: boolean;
  readonly smallest: number;
  /** Whether an empty shelf with nothing on its way must get an order, however large a lot is. */
  readonly refills: boolean;
  /** The mean demand of the periods after the last one covered. It goes round. */
  readonly later: readonly number[];
}

/** The basis for an order in period `now` of the demand, when the next order is `gap` periods later. */
export function basisOf(
  chain: SupplyChain,
  supplier: Supplier,
  demand: Demand,
  now: number,
  gap: number,
): OrderBasis {
  const { rules } = supplier;
  const cover = coverOf(chain, supplier, demand, now, gap);
  const length = cover.last + 1 - now;
  const capacity = sum(chain.suppliers.map((s) => s.capacity));
  const later: number[] = [];
  if (batches(rules) || capacity < Infinity) {
    for (let s = 0; s < demand.periods; s++) later.push(demand.moments(now + length + s, 1).mean);
  }
  const { mean, variance, persistence } = outlineOf(demand, now, length);
  // A cheaper source that is also quicker will send all that it can before this order arrives.
  for (const other of chain.suppliers) {
    if (other.premium >= supplier.premium || other.capacity === Infinity) continue;
    if (other.rules.leadTime >= rules.leadTime) continue;
    for (let s = other.rules.leadTime + 1; s < length; s++) mean[s] -= other.capacity;
  }
  const safety = orderUpTo(chain, supplier, demand, cover) - cover.demand.mean;
  const usual = demand.moments(cover.arrival, cover.last + 1 - cover.arrival).mean;
  let most: number | undefined;
  return {
    leadTime: rules.leadTime,
    mean,
    variance,
    persistence,
    lost: cover.lost,
    isComputed: !demand.level,
    cover,
    safety,
    // Few needs are far above their periods' mean, so the most is seldom worked out.
    capped: (need) =>
      need <= usual ? need : Math.min(need, (most ??= mostOf(demand, cover, safety))),
    // About E(safety + scale · Z)⁺, which is 0.4 · scale where the safety stock is zero.
    usualLeftover: (safety + Math.hypot(safety, 0.8 * cover.scale)) / 2,
    buildUp: later
      .slice(0, Math.max(0, rules.shelfLife - gap))
      .reduceRight((need, units) => Math.max(0, need + units - capacity), 0),
    batches: batches(rules),
    smallest: rules.smallest,
    refills: chain.suppliers.length === 1 && refills(chain, supplier, cover, demand.mean),
    later,
  };
}

/**
 * Where sales are lost, an order need never be more than its own periods would take from an empty
 * shelf (Morton 1969). They are given their share of the cover's chance of running short.
 */
function mostOf(demand: Demand, cover: Cover, safety: number): number {
  const { from, arrival, last, lost, lot, kept, rescue } = cover;
  if (lost < 1 || rescue < Infinity || arrival === from || demand.level || safety === -Infinity)
    return Infinity;
  const chance = lawOf(cover.demand, cover).at(cover.demand.mean + kept * safety).tail;
  const periods = last + 1 - arrival;
  // A quiet day's order may also stock up for the busier days after it.
  const [own, share] = [demand.moments(arrival, periods), periods / (last + 1 - from)];
  const times = Math.max(1, (share * cover.demand.mean) / own.mean);
  if (!(own.mean > 0 && chance > 0)) return Infinity;
  const law = lawOf({ mean: times * own.mean, variance: times * own.variance }, cover);
  return Math.max(own.mean, law.quantile(1 - share * chance) + lot / 2);
}

/**
 * The level is the middle of a lot, so with a large lot the reorder point may lie below zero. Lost
 * sales never take the stock there. So an empty shelf is refilled if it has a target to meet, or if a
 * lot earns more than it costs to order and to hold.
 */
function refills(
  { customers }: SupplyChain,
  { rules, premium }: Supplier,
  cover: Cover,
  rate: number,
): boolean {
  const { lot, demand, lost } = cover;
  if (lost === 0 || lot === 0 || demand.mean === 0) return false;
  if (premium <= 0 && customers.some((c) => c.hasTarget && c.fillPrice + c.inStockPrice > 0))
    return true;
  const lasts = lot / rate;
  const cost = premium + (rules.holdingCost * lasts) / 2 + rules.orderCost / lot;
  const isLarge = lot > Math.max(rate, demand.variance / demand.mean);
  return isLarge && lasts <= rules.shelfLife && cost < urgency(customers[0]);
}

function outlineOf(
  demand: Demand,
  now: number,
  length: number,
): Pick<Outline, 'mean' | 'variance' | 'persistence'> {
  const mean: number[] = [];
  const variance: number[] = [];
  const persistence: number[] = [];
  let before = 0;
  for (let s = 0; s < length; s++) {
    const own = demand.moments(now + s, 1);
    const together = s > 0 ? demand.moments(now, s + 1).variance : own.variance;
    mean.push(own.mean);
    variance.push(own.variance);
    persistence.push(before > 0 ? (together - before - own.variance) / Math.sqrt(before) : 0);
    before = together;
  }
  return { mean, variance, persistence };
}
