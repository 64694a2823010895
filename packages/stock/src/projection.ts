// Plays today's stock and open orders forward, to the end of the periods that a new order must cover.
// The stock is carried as a mean and a variance. Where sales are lost or units expire, it is cut off
// as a normal variable would be (Clark 1961). That is as good as playing every path, and far quicker.
import type { Shelf } from './shelf.js';

/** What is expected of demand in each period from now on. */
export interface Outline {
  readonly leadTime: number;
  readonly mean: readonly number[];
  readonly variance: readonly number[];
  /** Twice a period's covariance with all the demand before it, over the deviation of that. */
  readonly persistence: readonly number[];
  /** The share of a shortage that is gone when the order arrives: lost, or made up by others. */
  readonly lost: number;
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

  play(shelves: readonly Shelf[], backlog: number, outline: Outline): void {
    const { leadTime, mean, variance, persistence, lost } = outline;
    // The most that could be on hand: what has arrived and not expired, if nothing were sold.
    let most = 0;
    for (const shelf of shelves) most += shelf.onHand - buried(shelf, leadTime);
    this.mean = most - backlog;
    this.variance = 0;
    for (let s = 0; ; s++) {
      if (s === leadTime) this.atArrival = this.mean;
      this.mean -= mean[s];
      this.variance += variance[s] + persistence[s] * Math.sqrt(this.variance);
      if (this.variance < 0) this.variance = 0;
      if (s + 1 === mean.length) return;
      if (s < leadTime && lost > 0) this.loseSales(lost, most);

      let [expiring, arriving] = [0, 0];
      for (const shelf of shelves) {
        const freshest = shelf.rules.issue === 'freshest';
        if (!freshest || s >= leadTime) expiring += shelf.expiring(s);
        if (!freshest || s + shelf.rules.shelfLife >= leadTime) arriving += shelf.arriving(s + 1);
      }
      if (expiring > 0) this.keepAtMost((most -= expiring), s < leadTime && lost === 1);
      most += arriving;
      this.mean += arriving;
    }
  }

  /** stock ← stock + lost · (−stock)⁺. */
  private loseSales(lost: number, most: number): void {
    const { mean, variance } = this;
    this.keepPositive();
    this.fitInto(most);
    if (lost === 1) return;
    this.mean = mean + lost * (this.mean - mean);
    this.variance = variance + lost * (this.variance - variance);
  }

  /** stock ← min(stock, most), which is most − (most − stock)⁺. */
  private keepAtMost(most: number, positive: boolean): void {
    this.mean = most - this.mean;
    this.keepPositive();
    if (positive) this.fitInto(most);
    this.mean = most - this.mean;
  }

  private keepPositive(): void {
    const deviation = Math.sqrt(this.variance);
    if (this.mean >= RANGE * deviation) return;
    if (this.mean <= -RANGE * deviation) {
      this.mean = this.variance = 0;
      return;
    }
    const place = (this.mean / deviation + RANGE) * STEPS;
    const i = 2 * (place | 0);
    const part = place - (place | 0);
    this.mean = deviation * (PARTS[i] + part * (PARTS[i + 2] - PARTS[i]));
    this.variance *= PARTS[i + 1] + part * (PARTS[i + 3] - PARTS[i + 1]);
  }

  /** A normal demand can be negative, which would fill an empty shelf. A real one cannot. */
  private fitInto(most: number): void {
    if (this.mean > most) this.mean = most > 0 ? most : 0;
    const widest = this.mean * (most - this.mean);
    if (this.variance > widest) this.variance = widest;
  }
}

/** Where the freshest leave first, units that expire before the arrival spare no later ones. */
function buried(shelf: Shelf, leadTime: number): number {
  if (shelf.rules.issue === 'oldest') return 0;
  let units = 0;
  for (let s = Math.min(leadTime, shelf.life) - 1; s >= 0; s--) units += shelf.expiring(s);
  return units;
}
