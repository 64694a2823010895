// Plays today's stock and open orders forward, to the end of the periods that a new order must cover.
// The stock is carried as a mean and a variance. Where sales are lost or units expire, it is cut off
// as a normal variable would be (Clark 1961). That is as good as playing every path, and far quicker.
// Lumpy demand is far from normal, so where it is computed, the units gone so far are taken to be gamma.
import type { SourceRules } from '@recourse/two-stage-model';
import { Gamma, type Inventory } from '@recourse/two-stage-model/internal';

/** What is expected of demand in each period from now on. */
export interface Outline {
  readonly leadTime: number;
  readonly mean: number[];
  readonly variance: readonly number[];
  /** Twice a period's covariance with all the demand before it, over the deviation of that. */
  readonly persistence: readonly number[];
  /** The share of a shortage that is gone when the order arrives: lost, or made up by others. */
  readonly lost: number;
  /** The demand comes from moments, and not from paths. */
  readonly isComputed?: boolean;
}

/** The table runs from −RANGE to RANGE standard deviations, with STEPS entries for each. */
const [RANGE, STEPS] = [4, 64];

/** The mean and the variance of (z + Z)⁺ for a standard normal Z, in turn, for each z in the table. */
function positiveParts(): Float64Array {
  const density = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  const table = new Float64Array(2 * (2 * RANGE * STEPS + 2));
  let below = density(RANGE) / (RANGE + 1 / RANGE);
  for (let i = 0; 2 * i < table.length; i++) {
    const z = i / STEPS - RANGE;
    const mean = z * below + density(z);
    table.set([mean, (z * z + 1) * below + z * density(z) - mean * mean], 2 * i);
    below += density(z + 0.5 / STEPS) / STEPS;
  }
  return table;
}

const PARTS = /* @__PURE__ */ positiveParts();

/** The stock at the end of the last period, were nothing more ordered. Below zero it is a need. */
export class Projection {
  mean = 0;
  variance = 0;
  /** The mean stock when the order arrives. */
  atArrival = 0;
  /** The mean demand that is lost before then, and the mean units that expire before the last period. */
  lost = 0;
  wasted = 0;
  /** The most that could be on hand: what has arrived and not expired, if nothing were sold. */
  private most = 0;
  private arriving = new Float64Array(0);
  private expiring = new Float64Array(0);

  /** `wear` is the share of its worth that a unit is taken to lose over its life. */
  play(inventory: Inventory, backlog: number, outline: Outline, wear: number): void {
    const { leadTime, mean, variance, persistence, lost, isComputed } = outline;
    const periods = mean.length;
    this.gather(inventory, periods, leadTime, wear);
    const { arriving, expiring } = this;

    this.mean = -backlog;
    this.variance = this.most = this.lost = this.wasted = 0;
    for (let s = 0; s < periods; s++) {
      this.most += arriving[s];
      this.mean += arriving[s];
      if (s === leadTime) this.atArrival = this.mean;
      this.mean -= mean[s];
      const doubt = this.variance + variance[s] + persistence[s] * Math.sqrt(this.variance);
      this.variance = doubt > 0 ? doubt : 0;
      // Sales that find no stock are lost: stock ← stock⁺.
      const sold = this.mean;
      if (s < leadTime && lost > 0) {
        if (isComputed) this.loseSales(lost);
        else this.keepPositive(lost, true);
      }
      this.lost += this.mean - sold;
      if (expiring[s] > 0 && s + 1 < periods) {
        // Old units expire: stock ← min(stock, most), which is most − (most − stock)⁺.
        const before = this.mean;
        if (isComputed) this.expireFrom(expiring[s]);
        else {
          this.most -= expiring[s];
          this.mean = this.most - this.mean;
          this.keepPositive(1, s < leadTime && lost === 1);
          this.mean = this.most - this.mean;
        }
        this.wasted += before - this.mean;
      }
    }
  }

  /** With G = most − stock the units gone, goes this `share` of the way from G to min(G, most). */
  private loseSales(share: number): void {
    const cap = this.most;
    const gone = this.most - this.mean;
    if (gone <= 0) return;
    const { excess, squaredExcess } = new Gamma(gone, this.variance).at(cap);
    const variance = this.variance - squaredExcess - excess * (2 * (cap - gone) + excess);
    this.mean += share * excess;
    this.variance += share * (Math.max(0, variance) - this.variance);
  }

  /** The oldest units are gone first, so what is gone of the others is (G − units)⁺. */
  private expireFrom(units: number): void {
    const { excess, squaredExcess } = new Gamma(
      Math.max(0, this.most - this.mean),
      this.variance,
    ).at(units);
    this.most -= units;
    this.mean = this.most - excess;
    this.variance = Math.max(0, squaredExcess - excess * excess);
  }

  /** Notes what arrives in each period, and what expires at its end if it is not sold. */
  private gather(inventory: Inventory, periods: number, leadTime: number, wear: number): void {
    if (this.arriving.length < periods) {
      this.arriving = new Float64Array(periods);
      this.expiring = new Float64Array(periods);
    }
    const { arriving, expiring } = this;
    const { now, shelves, orders, rules } = inventory;
    for (let s = 0; s < periods; s++) arriving[s] = expiring[s] = 0;
    for (let k = 0; k < shelves.length; k++) {
      const shelf = shelves[k];
      arriving[0] += shelf.onHand;
      const end = wear === 0 && periods < shelf.life ? periods : shelf.life;
      for (let s = 0; s < end; s++) this.age(rules[k], shelf.lot(now + s), s, leadTime, wear);
    }
    for (let i = 0; i < orders.length; i++) {
      const { to, units, due, last } = orders[i];
      if (due - now >= periods) continue;
      arriving[due > now ? due - now : 0] += units;
      if (last < Infinity) this.age(rules[to], units, last - now, leadTime, wear);
    }
  }

  /**
   * Enters a lot whose last period is `last` from now. A unit that is one period old at the arrival
   * counts in full, and an older one for less. Where the freshest leave first, units that expire
   * before the arrival spare no later ones, and are left out.
   */
  private age(
    rules: SourceRules,
    units: number,
    last: number,
    leadTime: number,
    wear: number,
  ): void {
    const arrived = last + 1 - rules.shelfLife;
    const worn = (wear * Math.max(0, leadTime - arrived - 1)) / rules.shelfLife;
    const share = last >= leadTime ? Math.min(1, worn) : Number(rules.issue === 'freshest');
    this.arriving[arrived > 0 ? arrived : 0] -= share * units;
    if (last < this.expiring.length) this.expiring[last] += (1 - share) * units;
  }

  /** Goes this `share` of the way from x to x⁺. If `bounded`, x is known to be at most `most`. */
  private keepPositive(share: number, bounded: boolean): void {
    const { mean, variance, most } = this;
    const deviation = Math.sqrt(variance);
    if (mean >= RANGE * deviation) return;
    let cutMean = 0;
    let cutVariance = 0;
    if (mean > -RANGE * deviation) {
      const place = (mean / deviation + RANGE) * STEPS;
      const i = 2 * (place | 0);
      const part = place - (place | 0);
      cutMean = deviation * (PARTS[i] + part * (PARTS[i + 2] - PARTS[i]));
      cutVariance = variance * (PARTS[i + 1] + part * (PARTS[i + 3] - PARTS[i + 1]));
    }
    // A normal demand can be negative, which would fill an empty shelf. A real one cannot.
    if (bounded) {
      if (cutMean > most) cutMean = most > 0 ? most : 0;
      if (cutVariance > cutMean * (most - cutMean)) cutVariance = cutMean * (most - cutMean);
    }
    this.mean += share * (cutMean - mean);
    this.variance += share * (cutVariance - variance);
  }
}
