import { computeReducedCosts } from './compute.js';
import { MAX_UPDATES } from './factors.js';
import {
  CLEARLY,
  computeColumn,
  computeRow,
  exchange,
  LAST_PIVOT,
  MAX_STALL,
  move,
  NONE,
  type Outcome,
  perturbation,
  SAFE_PIVOT,
} from './pivot.js';
import type { Tableau } from './tableau.js';

/** The entering variable reaches its own other bound before any basic one stops it. */
const OWN_BOUND = -2;

/** Primal steps from a feasible basis, until no variable can lower the cost or one can for ever. */
export function primalSteps(t: Tableau): Outcome {
  let entering = chooseEntering(t);
  let stalled = 0;
  while (entering !== NONE) {
    if (t.stepsLeft-- <= 0) return 'doubt';
    computeColumn(t, entering);
    let at = chooseLeaving(t, entering, SAFE_PIVOT);
    if (at === NONE && t.updates === 0) {
      at = chooseLeaving(t, entering, LAST_PIVOT);
      if (at === NONE) return 'impossible';
    }
    if (at === OWN_BOUND) crossOver(t, entering);
    else if (at !== NONE) stalled = step(t, entering, at) ? 0 : stalled + 1;
    if (stalled > MAX_STALL) {
      perturbValues(t);
      stalled = 0;
    }
    // A ray is believed only on fresh factors, so the same variable is tried again on those.
    if (at === NONE || t.updates >= MAX_UPDATES) {
      if (!t.refactorise()) return 'doubt';
      computeReducedCosts(t);
    }
    if (at !== NONE || !lowersCost(t, entering)) entering = chooseEntering(t);
  }
  return 'reached';
}

const lowersCost = (t: Tableau, j: number): boolean =>
  -t.direction[j] * t.reduced[j] > t.noise * t.reducedSize[j];

/** Dantzig's rule: the steepest reduced cost. */
function chooseEntering(t: Tableau): number {
  const { direction, reduced, reducedSize, noise, variables } = t;
  for (let k = 0; k < t.freeCount; k++) {
    const j = t.free[k];
    if (direction[j] * reduced[j] > 0) direction[j] *= -1;
  }
  let best = NONE;
  let bar = 0;
  for (let j = 0; j < variables; j++) {
    const slope = direction[j] * reduced[j];
    if (slope < bar && -slope > noise * reducedSize[j]) {
      best = j;
      bar = slope * CLEARLY;
    }
  }
  return best;
}

/** Harris's ratio test: of the entries that stop the step first, within rounding, the largest. */
function chooseLeaving(t: Tableau, entering: number, smallestPivot: number): number {
  const { value, valueSize, lower, upper, noise, work: ratio } = t;
  const { count, index, value: entry, largest } = t.column;
  const { head } = t.factors;
  const way = t.direction[entering];
  let limit = Infinity;
  for (let k = 0; k < count; k++) {
    const j = head[index[k]];
    const rate = Math.abs(entry[k]);
    const room = way * entry[k] > 0 ? value[j] - lower[j] : upper[j] - value[j];
    const rounding = noise * valueSize[j];
    ratio[k] = rate > smallestPivot * largest ? (room > rounding ? room / rate : 0) : Infinity;
    const reach = ratio[k] * (1 + noise) + rounding / rate;
    if (reach < limit) limit = reach;
  }
  const range = upper[entering] - lower[entering];
  if (range <= limit) return range < Infinity ? OWN_BOUND : NONE;
  let best = NONE;
  let bar = 0;
  for (let k = 0; k < count; k++) {
    if (ratio[k] <= limit && Math.abs(entry[k]) > bar) {
      best = k;
      bar = Math.abs(entry[k]) * CLEARLY;
    }
  }
  return best;
}

function crossOver(t: Tableau, j: number): void {
  const way = t.direction[j];
  move(t, j, way * (t.upper[j] - t.lower[j]));
  t.place(j, way > 0);
}

/** Pivots, and says whether the vertex moved. */
function step(t: Tableau, entering: number, at: number): boolean {
  const p = t.column.index[at];
  const leaving = t.factors.head[p];
  const toUpper = t.direction[entering] * t.column.value[at] < 0;
  const bound = toUpper ? t.upper[leaving] : t.lower[leaving];
  const room = toUpper ? bound - t.value[leaving] : t.value[leaving] - bound;
  const moves = room > t.noise * t.valueSize[leaving];
  if (!moves) t.value[leaving] = bound;
  computeRow(t, p);
  exchange(t, entering, at, toUpper);
  return moves;
}

/**
 * Lifts the basic variables off their bounds, each by a different hair, so that every step makes
 * progress and no basis can come round again. The next fresh computation undoes it.
 */
function perturbValues(t: Tableau): void {
  const { value, valueSize, lower, upper, noise } = t;
  const { head } = t.factors;
  const { rows } = t.matrix;
  let typical = 0;
  for (let i = 0; i < rows; i++) typical += valueSize[head[i]] / rows;
  for (let i = 0; i < rows; i++) {
    const j = head[i];
    const size = valueSize[j] || typical || 1;
    const hair = perturbation(j) * Math.min(size, upper[j] - lower[j]);
    if (value[j] - lower[j] <= noise * size) value[j] = lower[j] + hair;
    else if (upper[j] - value[j] <= noise * size) value[j] = upper[j] - hair;
  }
}
