import { computeReducedCosts, computeValues } from './compute.js';
import { assessAfterPivot, assessAll, chooseLeaving, forgive } from './dual-pricing.js';
import { chooseEntering } from './dual-ratio.js';
import { MAX_UPDATES } from './factors.js';
import {
  computeColumn,
  computeRow,
  exchange,
  LAST_PIVOT,
  MAX_STALL,
  NONE,
  type Outcome,
  perturbation,
  SAFE_PIVOT,
} from './pivot.js';
import type { Tableau } from './tableau.js';

/** Sends each downhill variable to its other bound, if it has one, and strikes it off the list. */
export function flipToCheaperBounds(t: Tableau): void {
  const { downhill, downhillCount, lower, upper, direction } = t;
  t.downhillCount = 0;
  for (let k = 0; k < downhillCount; k++) {
    const j = downhill[k];
    if (upper[j] - lower[j] < Infinity) t.place(j, direction[j] > 0);
    else downhill[t.downhillCount++] = j;
  }
}

/**
 * Dual steps until every basic variable is within its bounds, or one cannot be. Reduced costs of
 * the wrong sign are turned round meanwhile, so this also serves as phase one.
 */
export function dualSteps(t: Tableau): Outcome {
  assessAll(t);
  let p = chooseLeaving(t);
  if (p === NONE) return 'reached';
  let costsAltered = mirrorCosts(t);
  let stalled = 0;
  while (p !== NONE) {
    const leaving = t.factors.head[p];
    computeRow(t, p);
    let entering = chooseEntering(t, leaving, SAFE_PIVOT);
    if (entering === NONE && t.updates === 0) {
      if (forgive(t, p)) {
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
      assessAll(t);
    }
    // A dead end is believed only on fresh factors, so the same variable is tried again on those.
    p = entering === NONE ? t.factors.head.indexOf(leaving) : NONE;
    if (p === NONE || t.urgency[p] === 0) p = chooseLeaving(t);
  }
  if (costsAltered) computeReducedCosts(t);
  return 'reached';
}

/** Pivots, unless the column disagrees with the row about the pivot's sign. */
function step(t: Tableau, p: number, entering: number): boolean {
  const { head } = t.factors;
  const toUpper = t.value[head[p]] > t.upper[head[p]];
  computeColumn(t, entering);
  const { count, index, value } = t.column;
  let at = 0;
  while (at < count && index[at] !== p) at++;
  if (at === count || value[at] * t.direction[entering] > 0 !== toUpper) return false;
  exchange(t, entering, at, toUpper);
  assessAfterPivot(t, at);
  return true;
}

/** Gives each reduced cost the sign that makes the basis optimal, and says whether any changed. */
function mirrorCosts({ reduced, downhill, downhillCount, free, freeCount }: Tableau): boolean {
  for (let k = 0; k < downhillCount; k++) reduced[downhill[k]] *= -1;
  for (let k = 0; k < freeCount; k++) reduced[free[k]] = 0;
  return downhillCount > 0;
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
