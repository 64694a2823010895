import type { LpStatus } from '../types.js';
import { computeReducedCosts, computeValues, residualsAreSmall } from './compute.js';
import { dualSteps, flipToCheaperBounds } from './dual.js';
import { primalSteps } from './primal.js';
import type { Tableau } from './tableau.js';

/** What counts as rounding in each round. Most solves end in the second; a hard one gets leeway. */
const NOISE = [1e-12, 1e-12, 1e-12, 1e-11, 1e-11, 1e-10, 1e-10, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9];

/**
 * Dual steps to a feasible basis, then primal steps to an optimal one, in rounds. Each round starts
 * from fresh factors, and only a round that finds nothing to do may declare the optimum.
 */
export function optimise(t: Tableau): LpStatus {
  // A solve mostly takes fewer steps than it has variables, so far more than that means cycling.
  t.stepsLeft = 1000 + 50 * t.variables;
  for (let round = 0; round < NOISE.length && t.stepsLeft > 0; round++) {
    t.noise = NOISE[round];
    if (t.updates !== 0) t.refactorise();
    computeReducedCosts(t);
    if (round === 0) flipToCheaperBounds(t);
    computeValues(t);
    const stepsBefore = t.stepsLeft;
    const dual = dualSteps(t);
    if (dual === 'impossible') return 'infeasible';
    if (dual === 'doubt') continue;
    if (t.downhillCount > 0 && primalSteps(t) === 'impossible') return 'unbounded';
    if (t.stepsLeft === stepsBefore) return residualsAreSmall(t) ? 'optimal' : 'failed';
  }
  return 'failed';
}
