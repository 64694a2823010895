// The ordering rule. It orders what is missing for a safety stock to be left at the end of the cover:
//   order = safety stock − projected stock.
// Where demand waits, this is the order-up-to rule, which is optimal. Where sales are lost, the
// projection leaves out what will be lost before the arrival, so less is ordered.
import { nearestSize } from '@recourse/two-stage-model';
import type { Inventory } from '@recourse/two-stage-model/internal';
import type { OrderBasis } from './basis.js';
import { Projection } from './projection.js';

/** The rule's corrections, which are tuned by simulation. All are zero at first, and have no unit. */
export interface Tuning {
  /** Raises every order. */
  level: number;
  /** Raises an order with the spread of its need. */
  spread: number;
  /** Counts the stock that will be there at the arrival for more, or for less. */
  leftover: number;
  /** Counts old units for less than fresh ones, or for more. */
  age: number;
  /** Makes a source that saves up its orders wait longer. */
  reorder: number;
  /** Makes its orders last longer. */
  batch: number;
}

export const UNTUNED: Readonly<Tuning> = {
  level: 0,
  spread: 0,
  leftover: 0,
  age: 0,
  reorder: 0,
  batch: 0,
};

/** One order, and how the rule came to it. It is filled in again for each, as tuning makes millions. */
export class Decision {
  /** The order before packs and limits, if one is placed. It is negative where there is stock to spare. */
  wish = 0;
  /** By how much the stock is below the point at which an order is placed. */
  overdue = 0;
  isPlaced = false;
  /** What fits in the storage and the shelf space. */
  room = 0;
  units = 0;
  readonly projected = new Projection();

  /** Decides the order of the inventory's place `k`. */
  make(basis: OrderBasis, tuning: Tuning, inventory: Inventory, k: number, backlog: number): this {
    const rules = inventory.rules[k];
    this.room = inventory.room(k);
    this.projected.play(inventory, backlog, basis, tuning.age);
    if (basis.safety === -Infinity) this.wish = this.overdue = 0;
    else {
      this.size(basis, tuning, this.needOf(basis, tuning));
      this.room = Math.min(this.room, rules.shelfSpace - Math.max(0, this.projected.atArrival));
    }
    const mustRefill = basis.refills && basis.safety > -Infinity && inventory.position(k) <= 0;
    if (mustRefill && this.overdue <= 0)
      [this.wish, this.overdue] = [Math.max(this.wish, basis.smallest), 0];
    this.isPlaced = mustRefill || this.overdue > 0;
    const placed = this.isPlaced ? Math.max(this.wish, basis.smallest) : 0;
    this.units = nearestSize(rules, placed, this.room);
    return this;
  }

  private needOf(basis: OrderBasis, tuning: Tuning): number {
    const { projected } = this;
    const { lotVariance, scale, step, kept } = basis.cover;
    const spread = Math.sqrt(projected.variance + lotVariance);
    // Each correction is measured from its usual value, so that it leaves the mean order alone.
    const correction =
      tuning.level * step +
      tuning.spread * (spread - (scale + step) / 2) -
      tuning.leftover * (projected.atArrival - basis.usualLeftover);
    // On paths the safety stock follows the spread of the need, which gets nearest to the optimum. With
    // a fixed share, more stock can never raise an order, and that matters more to a buyer.
    const share = basis.isComputed ? kept : spread / scale || 0;
    const need = share * basis.safety - projected.mean + correction;
    return basis.capped(need) + basis.buildUp;
  }

  private size(
    { batches, smallest, later, cover }: OrderBasis,
    tuning: Tuning,
    need: number,
  ): void {
    if (!batches) {
      // Orders are rounded to the nearest pack, so one is placed from half a pack.
      this.wish = need;
      this.overdue = need - smallest / 2;
      return;
    }
    // The level is the middle of the range that the stock runs through. Its bottom is the reorder point.
    const below = need - demandOver(later, cover.extraPeriods) / 2;
    this.overdue = below - tuning.reorder * cover.step;
    this.wish = below + demandOver(later, (1 + cover.extraPeriods) * Math.exp(tuning.batch) - 1);
  }
}

/** The mean demand of the next `periods`, which need not be whole. */
function demandOver(later: readonly number[], periods: number): number {
  if (periods <= 0) return periods * later[0];
  const rounds = Math.floor(periods / later.length);
  const rest = periods - rounds * later.length;
  let units = 0;
  for (let s = 0; s < later.length; s++) {
    units += later[s] * (rounds + Math.max(0, Math.min(1, rest - s)));
  }
  return units;
}
