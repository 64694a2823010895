import type { SourceRules, SourceStock } from '@recourse/two-stage-model';

/**
 * One source's units, for simulation. It follows the model's own dynamics, but changes in place, and
 * a period takes the same time whatever the shelf life. A period starts after its arrival.
 */
export class Shelf {
  onHand = 0;
  /** On hand and on order. */
  position = 0;
  /** What is left of the units of each period of arrival, in a ring. */
  private readonly lots: number[];
  private readonly mask: number;
  /** The shelf life, or 0 for stock that keeps forever. */
  readonly life: number;
  private now: number;
  /** No unit on hand arrived before this period. */
  private oldest: number;

  /** `reach` is the furthest period that will be asked about. */
  constructor(
    readonly rules: SourceRules,
    reach: number,
    { onHand, onOrder }: SourceStock = { onHand: [], onOrder: [] },
  ) {
    this.life = rules.shelfLife < Infinity ? rules.shelfLife : 0;
    const size = 2 ** Math.ceil(Math.log2(this.life + Math.max(reach, onOrder.length) + 2));
    this.lots = new Array<number>(size).fill(0);
    this.mask = size - 1;
    this.now = this.life;
    this.oldest = 1;
    onHand.forEach((units, i) => this.add(units, this.life > 0 ? i + 1 - this.life : 0));
    onOrder.forEach((units, wait) => this.add(units, wait));
  }

  /** Adds units that arrive in `wait` periods, or that arrived so many periods ago if negative. */
  add(units: number, wait: number): void {
    this.position += units;
    if (wait <= 0) this.onHand += units;
    if (wait > 0 || this.life > 0) this.lots[(this.now + wait) & this.mask] += units;
  }

  arriving(wait: number): number {
    return this.lots[(this.now + wait) & this.mask];
  }

  /** The units, on hand or on order, whose life ends with the period that is `wait` from now. */
  expiring(wait: number): number {
    return this.life > 0 ? this.arriving(wait + 1 - this.life) : 0;
  }

  /** Ships as much of `wanted` as there is, and returns the rest. */
  ship(wanted: number): number {
    const { lots, mask, now } = this;
    const shipped = wanted < this.onHand ? wanted : this.onHand;
    this.onHand -= shipped;
    this.position -= shipped;
    if (this.life === 0) return wanted - shipped;
    const freshest = this.rules.issue === 'freshest';
    let lot = freshest ? now : this.oldest;
    for (let left = shipped; left > 0 && lot >= this.oldest && lot <= now;) {
      const taken = Math.min(left, lots[lot & mask]);
      lots[lot & mask] -= taken;
      left -= taken;
      if (left > 0) lot += freshest ? -1 : 1;
    }
    if (!freshest) this.oldest = Math.min(lot, now);
    return wanted - shipped;
  }

  /** Throws away the units whose life has ended, and returns how many they were. */
  expire(): number {
    if (this.life === 0) return 0;
    const lot = this.now + 1 - this.life;
    const wasted = Math.min(this.onHand, this.lots[lot & this.mask]);
    this.lots[lot & this.mask] = 0;
    this.onHand -= wasted;
    this.position -= wasted;
    if (this.oldest <= lot) this.oldest = lot + 1;
    return wasted;
  }

  /** Starts the next period, with its arrival. */
  advance(): void {
    const place = ++this.now & this.mask;
    this.onHand += this.lots[place];
    if (this.life === 0) this.lots[place] = 0;
  }
}
