// The cover of one order: the periods from now until the order after it can arrive.
import type { SourceRules } from '@recourse/two-stage-model';
import type { Demand, Moments } from './demand.js';
import { urgency, type SupplyChain, type Supplier } from './chains.js';
import { meanGap } from './groups.js';

export interface Cover {
  /** The first period whose demand counts, and the first and the last that the order serves. */
  readonly from: number;
  readonly arrival: number;
  readonly last: number;
  /** Of the periods from `from` to `last`. */
  readonly demand: Moments;
  /** Even a certain demand is given this variance, so that prices can move its level. */
  readonly leastVariance: number;
  /** Orders come in lots, so the stock after one lies anywhere in a range as wide as this. */
  readonly lot: number;
  /** How much longer than until the next order day an order should last. */
  readonly extraPeriods: number;
  /** The variance that lots add to that of the demand, and the standard deviation of both together. */
  readonly lotVariance: number;
  readonly scale: number;
  /** The part of `scale` that an empty shelf would not wipe out. */
  readonly step: number;
  /** The share of the level's safety stock that is ordered, once lost sales are allowed for. */
  readonly kept: number;
  /** The share of a shortage that is gone when the order arrives: lost, or made up by others. */
  readonly lost: number;
  /** What a quicker source would charge to make up a unit short. */
  readonly rescue: number;
  /** For how many periods a unit that is left over at the end counts as held. */
  readonly held: number;
}

/** Where holding is free, nothing else would limit an order with an order cost. */
const LONGEST_BATCH = 365;
/** Prices move a level by steps of at least this share of a period's demand. */
const LEAST_DEVIATION = 0.02;

/** Whether a source's orders are worth saving up. */
export const batches = ({ orderCost, smallest, packSize, mustOrder }: SourceRules): boolean =>
  !mustOrder && (orderCost > 0 || smallest > packSize);

/** The cover of an order in period `now` of the demand, when the next order is `gap` periods later. */
export function coverOf(
  { suppliers, customers }: SupplyChain,
  supplier: Supplier,
  demand: Demand,
  now: number,
  gap: number,
): Cover {
  const { leadTime, shelfLife, packSize } = supplier.rules;
  const length = leadTime + Math.min(gap, shelfLife);
  const rescue = suppliers.reduce(
    (least, other) =>
      other.rules.leadTime < leadTime && standsBy(other) ? Math.min(least, other.premium) : least,
    Infinity,
  );
  const rescued = customers.every((customer) => rescue < urgency(customer));
  const waiting = rescued ? 0 : customers.filter(({ waits }) => waits).length / customers.length;

  // Demand that comes before the oldest unit on the shelf at the arrival leaves no trace.
  const longestLife = suppliers.reduce((most, { rules }) => Math.max(most, rules.shelfLife), 1);
  const from = waiting > 0 ? 0 : Math.max(0, leadTime - longestLife + 1);
  const covered = demand.moments(now + from, length - from);
  const extraPeriods = extraPeriodsOf(supplier.rules, demand.mean, gap);
  const lot = Math.max(packSize, extraPeriods * demand.mean);
  const leastVariance = (LEAST_DEVIATION * demand.mean) ** 2;
  const lotVariance = (lot * lot) / 12 + leastVariance;
  const scale = Math.sqrt(covered.variance + lotVariance);
  // Of the periods that the level covers, this share is lead time in which sales can be lost.
  const lostShare = ((1 - waiting) * (leadTime - from)) / (length - from + extraPeriods);
  // A shelf that runs empty wipes out the doubt about earlier demand, and half of that is counted on.
  // One lump is as large whenever it comes, so this holds only as far as demand is smooth.
  const smoothness = 1 / (1 + ((length - from) * covered.variance) / covered.mean ** 2) || 0;
  return {
    from: now + from,
    arrival: now + leadTime,
    last: now + length - 1,
    demand: covered,
    leastVariance,
    lot,
    extraPeriods,
    lotVariance,
    scale,
    step: scale * Math.sqrt(1 - lostShare),
    kept: 1 - (smoothness * (1 - Math.sqrt(1 - lostShare))) / 2,
    lost: 1 - waiting,
    rescue: rescued ? rescue : Infinity,
    // Where sales are lost, a spare unit stays until the next stock-out, and stock-outs come in runs.
    // Tuning finds that it counts as held for about 1 + lostShare periods.
    held: rescued ? 1 : 1 + lostShare,
  };
}

/** Whether a source can make up any shortage in any period, for no more than its unit cost. */
const standsBy = ({ rules, capacity }: Supplier): boolean =>
  capacity === Infinity && meanGap(rules) === 1 && !batches(rules);

/** The economic order quantity, √(2 · orderCost · demand / holdingCost). */
export const economicOrder = ({ orderCost, holdingCost }: SourceRules, demand: number): number =>
  orderCost > 0 ? Math.sqrt((2 * orderCost * demand) / holdingCost) : 0;

function extraPeriodsOf(rules: SourceRules, demand: number, gap: number): number {
  if (!batches(rules) || demand <= 0) return 0;
  const { smallest, largest, shelfLife, shelfSpace } = rules;
  const periods =
    Math.min(Math.max(economicOrder(rules, demand), smallest), largest, shelfSpace) / demand;
  return Math.max(0, Math.min(periods, shelfLife, LONGEST_BATCH) - gap);
}
