import type { SourceRules } from '@recourse/two-stage-model';

/**
 * One source's units, changed in place. A rival looks ahead and tries out levels on this, as it is
 * many times quicker than the period loop. What a rival reports always comes from the loop.
 */
export class Shelf {
  total = 0;
  /** The batches, oldest first, and the last period in which each can be shipped. */
  private readonly units: number[] = [];
  private readonly lasts: number[] = [];
  private oldest = 0;

  /** `onHand` is that of period 0. */
  constructor(
    private readonly rules: SourceRules,
    onHand: readonly number[],
  ) {
    onHand.forEach((units, left) => this.receive(units, left + 1 - rules.shelfLife));
  }

  receive(units: number, period: number): void {
    this.total += units;
    if (units === 0 || this.rules.shelfLife === Infinity) return;
    this.units.push(units);
    this.lasts.push(period + this.rules.shelfLife - 1);
  }

  /** Ships as much as it can of what is wanted, and says how much that was. */
  ship(wanted: number): number {
    const shipped = Math.min(wanted, this.total);
    const { units } = this;
    const freshest = this.rules.issue === 'freshest';
    this.total -= shipped;
    for (let rest = shipped; rest > 0 && this.oldest < units.length;) {
      const n = freshest ? units.length - 1 : this.oldest;
      const taken = Math.min(rest, units[n]);
      units[n] -= taken;
      rest -= taken;
      if (units[n] > 0) break;
      if (freshest) this.lasts.length = --units.length;
      else this.oldest++;
    }
    return shipped;
  }

  /** Ends a period, and says how many units expired. */
  expire(period: number): number {
    let wasted = 0;
    while (this.oldest < this.units.length && this.lasts[this.oldest] <= period) {
      wasted += this.units[this.oldest++];
    }
    this.total = Math.max(0, this.total - wasted);
    return wasted;
  }
}
