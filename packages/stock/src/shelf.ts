import type { SourceRules, SourceStock } from '@recourse/two-stage-model';

/**
 * One source's units, for simulation. It follows the model's own dynamics, but changes in place, and
 * a period takes the same time whatever the shelf life. A period starts after its arrival.
 */
export class Shelf {
  onHand = 0;
  /** On hand and on order. */
  position = 0;
  /** The shelf life, or 0 for stock that keeps forever. */
  private readonly life: number;
  private readonly freshest: boolean;
  /** What is left of the units of each period of arrival, in a ring. */
  private readonly lots: Float64Array;
  private readonly mask: number;
  private now: number;
  /** No unit on hand arrived before this period. */
  private oldest = 1;

  /** `reach` is the furthest period that will be asked about. */
  constructor(
    readonly rules: SourceRules,
    reach: number,
    { onHand, onOrder }: SourceStock = { onHand: [], onOrder: [] },
  ) {
    // `| 0` keeps these as integers, which the inner loops need for their speed.
    this.now = this.life = rules.shelfLife < Infinity ? rules.shelfLife | 0 : 0;
    this.freshest = rules.issue === 'freshest' && this.life > 0;
    const furthest = Math.max(reach, rules.leadTime, onOrder.length);
    this.lots = new Float64Array(1 << Math.ceil(Math.log2(this.life + furthest + 2)));
    this.mask = this.lots.length - 1;
    onHand.forEach((units, i) => this.add(units, this.life > 0 ? i + 1 - this.life : 0));
    onOrder.forEach((units, wait) => this.add(units, wait));
  }

  /** Adds units that arrive in `wait` periods, or that arrived so many periods ago if negative. */
  add(units: number, wait: number): void {
    this.position += units;
    if (wait <= 0) this.onHand += units;
    if (wait > 0 || this.life > 0) this.lots[(this.now + wait) & this.mask] += units;
  }

  /**
   * Adds to what is `arriving` in each of the next periods, and to what is `expiring` at its end if it
   * is not sold. What is on hand arrives now. Where the freshest leave first, units that expire before
   * `leadTime` spare no later ones, and are left out.
   */
  addFlows(
    arriving: Float64Array,
    expiring: Float64Array,
    periods: number,
    leadTime: number,
    wear: number,
  ): void {
    const { lots, mask, now, life } = this;
    arriving[0] += this.onHand;
    for (let s = 1; s < periods; s++) arriving[s] += lots[(now + s) & mask];
    if (life === 0) return;
    const end = wear === 0 ? periods : Math.max(periods, leadTime + life - 2);
    for (let s = 0; s < end; s++) {
      const arrived = s + 1 - life;
      const units = lots[(now + arrived) & mask];
      // A unit that is one period old at the arrival counts in full, and an older one for less.
      const worn = (wear * Math.max(0, leadTime - arrived - 1)) / life;
      const ignored = s >= leadTime ? Math.min(1, worn) * units : this.freshest ? units : 0;
      arriving[arrived > 0 ? arrived : 0] -= ignored;
      if (s < periods) expiring[s] += units - ignored;
    }
  }

  /** Ships as much of `wanted` as there is, and returns the rest. */
  ship(wanted: number): number {
    const shipped = wanted < this.onHand ? wanted : this.onHand;
    this.onHand -= shipped;
    this.position -= shipped;
    if (this.life > 0) this.issue(shipped);
    return wanted - shipped;
  }

  /** Throws away the units whose life has ended, and returns how many they were. */
  expire(): number {
    if (this.life === 0) return 0;
    const lot = this.now + 1 - this.life;
    const wasted = this.lots[lot & this.mask];
    this.lots[lot & this.mask] = 0;
    this.onHand = wasted < this.onHand ? this.onHand - wasted : 0;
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

  private issue(units: number): void {
    const { lots, mask, now, freshest } = this;
    let left = units;
    let lot = freshest ? now : this.oldest;
    while (lot >= this.oldest && lot <= now && lots[lot & mask] < left) {
      left -= lots[lot & mask];
      lots[lot & mask] = 0;
      lot += freshest ? -1 : 1;
    }
    if (lot >= this.oldest && lot <= now) lots[lot & mask] -= left;
    if (!freshest) this.oldest = lot < now ? lot : now;
  }
}
