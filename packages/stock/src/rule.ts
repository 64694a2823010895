// The ordering rule. It orders the mean need, plus a safety stock in proportion to the need's spread:
//   order = −projected stock + safety · (spread of the need / spread of the demand).
// Where demand waits the two spreads are equal, and this is the order-up-to rule, which is optimal.
// Where sales are lost, an empty shelf wipes out the doubt about earlier demand, so less is ordered.
import type { Inventory } from '@recourse/two-stage-model/internal';
import type { Brief } from './brief.js';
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

const projected = new Projection();

/** The order that the rule would like, before packs and limits. */
export function wishOf(
  brief: Brief,
  tuning: Tuning,
  inventory: Inventory,
  backlog: number,
): number {
  const { safety, lotVariance, scale, step, extraPeriods } = brief;
  if (safety === -Infinity) return 0;
  projected.play(inventory, backlog, brief, tuning.age);
  const spread = Math.sqrt(projected.variance + lotVariance);
  // Each correction is measured from its usual value, so that it leaves the mean order alone.
  const correction =
    tuning.level * step +
    tuning.spread * (spread - (scale + step) / 2) -
    tuning.leftover * (projected.atArrival - brief.usualLeftover);
  const need =
    -projected.mean + (scale > 0 ? (safety * spread) / scale : 0) + brief.buildUp + correction;
  if (!brief.batches) return need > 0 ? need : 0;

  // The level is the middle of the range that the stock runs through. Its bottom is the reorder point.
  const below = need - demandOver(brief.later, extraPeriods) / 2;
  if (below <= tuning.reorder * step) return 0;
  const periods = (1 + extraPeriods) * Math.exp(tuning.batch) - 1;
  return Math.max(brief.smallest, below + demandOver(brief.later, periods));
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
