import { AT_LOWER } from '../basis.js';
import { computeReducedCosts, computeValues } from './compute.js';
import { MAX_UPDATES } from './factors.js';
import {
  CLEARLY,
  computeColumn,
  computeRow,
  exchange,
  LAST_PIVOT,
  MAX_STALL,
  NONE,
  type Outcome,
  perturbation,
  SAFE_PIVOT,
  turnFreeDownhill,
} from './pivot.js';
import { chooseEntering } from './dual-ratio.js';
import type { Tableau } from './tableau.js';

/** A violation that nothing can mend is put down to the caller's rounding, up to this share. */
const FORGIVEN = 1e-9;

/** Sends each variable with two bounds to the one that its reduced cost favours. */
export function flipToCheaperBounds(t: Tableau): void {
  const { direction, reduced, reducedSize, lower, upper, status, noise, variables } = t;
  for (let j = 0; j < variables; j++) {
    if (upper[j] - lower[j] === Infinity) continue;
    if (-direction[j] * reduced[j] > noise * reducedSize[j]) t.place(j, status[j] === AT_LOWER);
  }
}

/**
 * Dual steps until every basic variable is within its bounds, or one cannot be. Reduced costs of
 * the wrong sign are turned round meanwhile, so this also serves as phase one.
 */
export function dualSteps(t: Tableau): Outcome {
  const { weight, variables } = t;
  for (let j = 0; j < variables; j++) weight[j] = 1;
  let p = chooseLeaving(t);
  if (p === NONE) return 'reached';
  let costsAltered = mirrorCosts(t);
  let stalled = 0;
  while (p !== NONE) {
    const leaving = t.factors.head[p];
    computeRow(t, p);
    let entering = chooseEntering(t, leaving, SAFE_PIVOT);
    if (entering === NONE && t.updates === 0) {
      if (violation(t, leaving) <= FORGIVEN * t.valueSize[leaving]) {
        t.valueSize[leaving] *= (2 * FORGIVEN) / t.noise;
        p = chooseLeaving(t);
        continue;
      }
      entering = chooseEntering(t, leaving, LAST_PIVOT);
      if (entering === NONE) return 'impossible';
    }
    if (t.stepsLeft-- <= 0) return 'doubt';
    if (entering !== NONE) {
      stalled = t.reduced[entering] === 0 ? stalled + 1 : 0;
      if (!step(t, p, entering)) return 'doubt';
    }
    if (stalled > MAX_STALL) {
      perturbCosts(t);
      costsAltered = true;
      stalled = 0;
    }
    if (entering === NONE || t.updates >= MAX_UPDATES) {
      if (!t.refactorise()) return 'doubt';
      computeValues(t);
    }
    // A dead end is believed only on fresh factors, so the same variable is tried again on those.
    const again = entering === NONE && violation(t, leaving) > t.noise * t.valueSize[leaving];
    p = again ? t.factors.head.indexOf(leaving) : chooseLeaving(t);
  }
  if (costsAltered) computeReducedCosts(t);
  return 'reached';
}

const violation = ({ value, lower, upper }: Tableau, j: number): number =>
  Math.max(lower[j] - value[j], value[j] - upper[j]);

/** The row whose variable is furthest outside its bounds, by Devex weights. */
function chooseLeaving(t: Tableau): number {
  const { value, valueSize, lower, upper, weight, noise } = t;
  const { head } = t.factors;
  let best = NONE;
  let bar = 0;
  for (let i = 0, rows = t.matrix.rows; i < rows; i++) {
    const j = head[i];
    if (value[j] >= lower[j] && value[j] <= upper[j]) continue;
    const outside = violation(t, j);
    if (outside > noise * valueSize[j] && outside > bar * weight[j]) {
      best = i;
      bar = (outside / weight[j]) * CLEARLY;
    }
  }
  return best;
}

/** Pivots, unless the column disagrees with the row about the pivot's sign. */
function step(t: Tableau, p: number, entering: number): boolean {
  const { weight } = t;
  const { head } = t.factors;
  const toUpper = t.value[head[p]] > t.upper[head[p]];
  computeColumn(t, entering);
  const { count, index, value } = t.column;
  let at = 0;
  while (at < count && index[at] !== p) at++;
  if (at === count || value[at] * t.direction[entering] > 0 !== toUpper) return false;
  const unit = weight[head[p]] / Math.abs(value[at]);
  for (let k = 0; k < count; k++) {
    const reach = Math.abs(value[k]) * unit;
    if (reach > weight[head[index[k]]]) weight[head[index[k]]] = reach;
  }
  weight[entering] = unit > 1 ? unit : 1;
  exchange(t, entering, at, toUpper);
  return true;
}

/** Gives each reduced cost the sign that makes the basis optimal, and says whether any changed. */
function mirrorCosts(t: Tableau): boolean {
  const { direction, reduced, reducedSize, noise, variables, free, freeCount } = t;
  turnFreeDownhill(t);
  let altered = false;
  for (let j = 0; j < variables; j++) {
    if (-direction[j] * reduced[j] > noise * reducedSize[j]) {
      reduced[j] *= -1;
      altered = true;
    }
  }
  for (let k = 0; k < freeCount; k++) reduced[free[k]] = 0;
  return altered;
}

/** Raises each reduced cost that is zero by a different hair, so that no basis comes round again. */
function perturbCosts(t: Tableau): void {
  const { direction, reduced, reducedSize, noise, variables, free, freeCount } = t;
  let typical = 0;
  for (let j = 0; j < variables; j++) typical += reducedSize[j] / variables;
  for (let j = 0; j < variables; j++) {
    const size = reducedSize[j] || typical || 1;
    if (direction[j] * reduced[j] <= noise * size)
      reduced[j] = direction[j] * perturbation(j) * size;
  }
  for (let k = 0; k < freeCount; k++) reduced[free[k]] = 0;
}
