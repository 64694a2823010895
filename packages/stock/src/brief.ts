// All that the rule needs to know of the paths, for one source's order in one period.
import { sum } from '@recourse/two-stage-model/internal';
import type { Demand } from './demand.js';
import { orderUpTo } from './level.js';
import { urgency, type Market, type Supplier } from './markets.js';
import { meanGap } from './pools.js';
import type { Outline } from './projection.js';

export interface Brief extends Outline {
  /** The level less the mean demand that it covers, or −Infinity where no order pays. */
  readonly safety: number;
  /** The variance that ordering in lots adds to that of this demand. */
  readonly lotVariance: number;
  /** The stock that is usually left over from earlier orders when this one arrives. */
  readonly usualLeftover: number;
  /** The standard deviation of the demand and the lots together. */
  readonly scale: number;
  /** The part of that which an empty shelf would not wipe out. It is the unit of the corrections. */
  readonly step: number;
  /** Units to order now because a later peak is more than the sources can supply. */
  readonly buildUp: number;
  /** Whether the source saves up its orders. If so, its least order, and how much longer one should last. */
  readonly batches: boolean;
  readonly smallest: number;
  readonly extraPeriods: number;
  /** The mean demand of the periods after the last one covered. It goes round. */
  readonly later: readonly number[];
}

/** Where holding is free, nothing else would limit an order with an order cost. */
const LONGEST_BATCH = 365;
/** Even where all paths agree, prices must move the level: by steps of this share of the demand. */
const LEAST_DEVIATION = 0.02;

/** Whether a source's orders are worth saving up. */
export const batches = ({ orderCost, smallest, packSize, mustOrder }: Supplier['rules']): boolean =>
  !mustOrder && (orderCost > 0 || smallest > packSize);

/** The brief for an order in period `now` of the paths, when the next order is `gap` periods later. */
export function briefOf(
  market: Market,
  supplier: Supplier,
  demand: Demand,
  now: number,
  gap: number,
): Brief {
  const { suppliers, customers } = market;
  const { leadTime, shelfLife, packSize } = supplier.rules;
  const length = leadTime + Math.min(gap, shelfLife);
  const quicker = suppliers.filter(({ rules }) => rules.leadTime < leadTime);
  const rescue = quicker.reduce(
    (least, other) => (standsBy(other) ? Math.min(least, other.premium) : least),
    Infinity,
  );
  const rescued = customers.every((customer) => rescue < urgency(customer));
  const waiting = rescued ? 0 : customers.filter(({ waits }) => waits).length / customers.length;

  // Demand that comes before the oldest unit on the shelf at the arrival leaves no trace.
  const longestLife = suppliers.reduce((most, { rules }) => Math.max(most, rules.shelfLife), 1);
  const memory = waiting > 0 ? Infinity : longestLife - 1;
  const from = Math.max(0, leadTime - memory);
  const covered = demand.moments(now + from, length - from);
  const extraPeriods = extraPeriodsOf(supplier, demand.mean, gap);
  const lot = Math.max(packSize, extraPeriods * demand.mean);
  const lotVariance = (lot * lot) / 12 + (LEAST_DEVIATION * demand.mean) ** 2;
  const scale = Math.sqrt(covered.variance + lotVariance);
  // Of the periods that the level covers, this share is lead time in which sales can be lost.
  const lostShare = ((1 - waiting) * (leadTime - from)) / (length - from + extraPeriods);
  const level = orderUpTo(market, supplier, demand, {
    from: now + from,
    arrival: now + leadTime,
    last: now + length - 1,
    scale,
    lot,
    rescue: rescued ? rescue : Infinity,
    // Where sales are lost, a spare unit stays until the next stock-out, and stock-outs come in runs.
    // Tuning finds that it counts as held for about 1 + lostShare periods.
    held: rescued ? 1 : 1 + lostShare,
  });

  const capacity = sum(suppliers.map((s) => s.capacity));
  const later: number[] = [];
  if (batches(supplier.rules) || capacity < Infinity) {
    for (let s = 0; s < demand.paths.periods; s++)
      later.push(demand.moments(now + length + s, 1).mean);
  }
  const { mean, variance, persistence } = outlineOf(demand, now, length);
  // A cheaper source that is also quicker will send all that it can before this order arrives.
  for (const other of quicker) {
    if (other.premium >= supplier.premium || other.capacity === Infinity) continue;
    for (let s = other.rules.leadTime + 1; s < length; s++) mean[s] -= other.capacity;
  }
  const safety = level - covered.mean;
  return {
    leadTime,
    mean,
    variance,
    persistence,
    lost: 1 - waiting,
    safety,
    // About E(safety + scale · Z)⁺, which is 0.4 · scale where the safety stock is zero.
    usualLeftover: (safety + Math.hypot(safety, 0.8 * scale)) / 2,
    lotVariance,
    scale,
    step: scale * Math.sqrt(1 - lostShare),
    buildUp: later
      .slice(0, Math.max(0, shelfLife - gap))
      .reduceRight((need, units) => Math.max(0, need + units - capacity), 0),
    batches: batches(supplier.rules),
    smallest: supplier.rules.smallest,
    extraPeriods,
    later,
  };
}

/** Whether a source can make up any shortage in any period, for no more than its unit cost. */
const standsBy = ({ rules, capacity }: Supplier): boolean =>
  capacity === Infinity && meanGap(rules) === 1 && !batches(rules);

function outlineOf(
  demand: Demand,
  now: number,
  length: number,
): Omit<Outline, 'leadTime' | 'lost'> {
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

/** By the economic order quantity, √(2 · orderCost · demand / holdingCost), within every limit. */
function extraPeriodsOf({ rules }: Supplier, demand: number, gap: number): number {
  if (!batches(rules) || demand <= 0) return 0;
  const { orderCost, holdingCost, smallest, largest, shelfLife } = rules;
  const economic = orderCost > 0 ? Math.sqrt((2 * orderCost * demand) / holdingCost) : 0;
  const periods = Math.min(Math.max(economic, smallest), largest) / demand;
  return Math.max(0, Math.min(periods, shelfLife, LONGEST_BATCH) - gap);
}
