// The textbook's safety factor z, for errors that are normal: safety stock = z · σ.
import type { Vector } from '@recourse/core-learners';
import { normal } from '@recourse/two-stage-model';
import { meanOver, type Depot } from './depots.js';

const quantile = normal(0, 1);
/** No normal stock serves everything, so a share is held this far from 0 and 1. */
const TAIL = 1e-4;
/** The bisection finds the share to within 2⁻¹⁶, which is finer than `TAIL`. */
const HALVINGS = 16;

const factorAt = (share: number): number => quantile(Math.min(1 - TAIL, Math.max(TAIL, share)));

/** Solves G(z) = loss, where G(z) = φ(z) − z · (1 − Φ(z)) is the expected shortage, in units of σ. */
function factorForLoss(loss: number): number {
  let [low, high] = [0, 1];
  for (let n = 0; n < HALVINGS; n++) {
    const share = (low + high) / 2;
    const z = quantile(share);
    if (Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI) - z * (1 - share) > loss) low = share;
    else high = share;
  }
  // Far below the mean G(z) is −z, and no share is small enough to say so.
  return low === 0 ? -loss : factorAt(high);
}

/** The time from one order to the next. */
interface Cycle {
  readonly periods: number;
  readonly demand: number;
  /** The standard deviation of the demand that an order must cover. */
  readonly spread: number;
}

/** The most that the fill rates, the in-stock rates or the costs call for. `demands` weighs the sinks. */
export function safetyStock(depot: Depot, demands: Vector, cycle: Cycle): number {
  if (cycle.spread === 0) return 0;
  const { unitCost, wasteCost, holdingCost, shelfLife } = depot.rules;
  const fillRate = meanOver(depot, demands, ({ spec }) => spec.fillRate);
  const inStockRate = meanOver(depot, demands, ({ spec }) => spec.inStockRate);
  const underage = meanOver(depot, demands, ({ worth, landedCost }) => worth - landedCost);
  // A spare unit is held for a cycle, which also uses up that share of its life.
  const overage =
    holdingCost * cycle.periods + (unitCost + wasteCost) * Math.min(1, cycle.periods / shelfLife);
  const factor = Math.max(
    fillRate > 0 ? factorForLoss(((1 - fillRate) * cycle.demand) / cycle.spread) : -Infinity,
    inStockRate > 0 ? factorAt(inStockRate) : -Infinity,
    underage > 0 ? factorAt(underage / (underage + Math.max(0, overage))) : -Infinity,
  );
  return Number.isFinite(factor) ? factor * cycle.spread : 0;
}
