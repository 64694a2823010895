import { ROUNDING } from '../../numbers.js';
import type { SourceRules } from './types.js';

/** The units at one place. A lot is named by its last period of sale, and kept in a ring. */
export class Shelf {
  onHand = 0;
  /** The shelf life, or 0 for stock that keeps forever and so needs no lots. */
  readonly life: number;
  private readonly freshestFirst: boolean;
  private readonly lots: Float64Array;
  private readonly mask: number;
  /** No lot outside these two has any units. */
  private oldest = 0;
  private freshest = -1;

  constructor({ shelfLife, issue }: SourceRules) {
    // `| 0` keeps this an integer, which the inner loops need for their speed.
    this.life = shelfLife < Infinity ? shelfLife | 0 : 0;
    this.freshestFirst = issue === 'freshest';
    this.lots = new Float64Array(1 << Math.ceil(Math.log2(this.life + 1)));
    this.mask = this.lots.length - 1;
  }

  clear(): void {
    this.lots.fill(0);
    this.onHand = this.oldest = 0;
    this.freshest = -1;
  }

  /** The units whose last period of sale this is. It must be within one life from now. */
  lot(last: number): number {
    return this.lots[last & this.mask];
  }

  put(units: number, last: number): void {
    this.onHand += units;
    if (this.life === 0) return;
    this.lots[last & this.mask] += units;
    if (last < this.oldest) this.oldest = last;
    if (last > this.freshest) this.freshest = last;
  }

  /** Takes as much of `wanted` as there is, in the order of issue, and says how much that was. */
  take(wanted: number): number {
    const { lots, mask, freshestFirst, onHand } = this;
    const dust = ROUNDING * onHand;
    const taken = wanted < onHand ? wanted : onHand;
    this.onHand = onHand - taken > dust ? onHand - taken : 0;
    for (let left = taken; left > 0 && this.oldest <= this.freshest;) {
      const at = (freshestFirst ? this.freshest : this.oldest) & mask;
      if (lots[at] - left > dust) {
        lots[at] -= left;
        break;
      }
      left -= lots[at];
      lots[at] = 0;
      if (freshestFirst) this.freshest--;
      else this.oldest++;
    }
    return taken;
  }

  /** Takes as much of `wanted` as one lot has, and says how much that was. */
  takeFrom(last: number, wanted: number): number {
    const taken = Math.min(wanted, this.lot(last));
    this.lots[last & this.mask] -= taken;
    this.onHand = this.onHand - taken > ROUNDING * this.onHand ? this.onHand - taken : 0;
    return taken;
  }

  /** Throws away the lot whose last period is `now`, and says how many units it had. */
  expire(now: number): number {
    if (this.life === 0) return 0;
    if (this.oldest <= now) this.oldest = now + 1;
    return this.takeFrom(now, Infinity);
  }
}
