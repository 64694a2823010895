// The L-shaped method in a trust region. A trial point is first tested against the cuts already
// known, and the scenarios are solved only for a point that survives.
import type { Vector } from '@recourse/core-learners';
import type { Expectation } from './expectation.js';
import { distance, gainOutside, nextRadius, trustRegion, type Box, type Master } from './master.js';
import { dot } from './numbers.js';

export interface Search {
  readonly expectation: Expectation;
  readonly master: Master;
  readonly units: Vector;
  /** How many units the first step may go. */
  readonly radius: number;
  readonly tolerance: number;
  /** Whether a point meets the first stage's rows. */
  admits(point: Vector): boolean;
}

export interface Incumbent {
  readonly point: Vector;
  readonly value: number;
  /** The tolerance, in money. */
  readonly gap: number;
}

export type Descent =
  | { readonly status: 'optimal'; readonly best: Incumbent; readonly bound: number }
  | { readonly status: 'stalled'; readonly best?: Incumbent }
  /** Nothing in the box is feasible and below the cutoff. */
  | { readonly status: 'infeasible' }
  | { readonly status: 'unbounded' };

/** A commitment this many units away is taken to be running off for ever. */
const FAR = 1e13;
/** A recalled cut spares a visit if it lifts the master by these shares of the gap and the promised gain. */
const WORTH_RECALLING = { ofGap: 0.3, ofPromised: 0.05 };

/** Minimises over a box, from a `start` within it. Cuts stay in the master for the next box. */
export function descend(search: Search, box: Box, start: Vector, cutoff = Infinity): Descent {
  const { expectation, master, units } = search;
  let best: Incumbent | undefined;
  let { radius } = search;
  let trial = search.admits(start) ? start : undefined;
  let promised = Infinity;
  let last: Vector | undefined;
  let repeats = 0;

  for (let steps = 500 + 200 * units.length; steps > 0; steps--) {
    // 1. Solve every scenario at the trial point, which gives a cut and perhaps a better point.
    if (trial) {
      const visit = expectation.visit(trial);
      const step = distance(trial, best?.point ?? start, units);
      if (visit.status === 'unbounded') return visit;
      if (visit.status === 'optimal') {
        master.add(visit.cut, trial);
        const change = best ? best.value - visit.value : 0;
        // Along a flat stretch only rounding differs, and it must not steer the search.
        const gain = best && Math.abs(change) > 1e-8 * best.gap ? change : 0;
        radius = nextRadius(radius, { step, gain, promised });
        if (!best || gain > 0)
          best = { point: trial, value: visit.value, gap: gapOf(search, visit) };
      } else if (visit.row) master.require(visit.row);
      else if (best && step > search.tolerance) radius = step / 2;
      else return { status: 'stalled', best };
      trial = undefined;
    }

    // 2. Minimise the cuts near the best point.
    if (radius > FAR) return { status: best ? 'unbounded' : 'infeasible' };
    const region = trustRegion(best?.point ?? start, radius, units, box);
    const solution = master.solve(region);
    if (solution === 'failed' || (solution === 'infeasible' && best)) break;
    if (solution === 'infeasible') {
      radius *= 8;
      continue;
    }
    const { point, value } = solution;
    // The same point again means that the solver's own tolerance hides the last cut.
    repeats = last && distance(point, last, units) < 1e-13 ? repeats + 1 : 0;
    last = point;
    if (!best) {
      if (repeats > 1) break;
      trial = point;
      continue;
    }

    // 3. Stop if the cuts leave no more than the gap to gain, in the region or outside it.
    const outside = gainOutside(solution, region, box);
    const bound = value - outside;
    promised = best.value - value;
    if (bound >= cutoff) return { status: 'infeasible' };
    if (promised + outside <= best.gap) return { status: 'optimal', best, bound };
    if (outside > 0 && promised <= best.gap / 2) {
      radius *= 2;
      last = undefined;
      continue;
    }

    // 4. Refute the master's point with a cut that is known already, or else try it next.
    const known = expectation.recall(point);
    const error = known ? known.intercept + dot(known.slope, point) - value : 0;
    if (repeats > 1) return { status: 'optimal', best, bound };
    const least = Math.max(WORTH_RECALLING.ofGap * best.gap, WORTH_RECALLING.ofPromised * promised);
    if (known && repeats === 0 && error > least) master.add(known, point);
    else trial = point;
  }
  return { status: 'stalled', best };
}

/** High prices can swell the objective far beyond the cost, so the smaller of the two counts. */
function gapOf({ tolerance, master }: Search, { value, cost }: { value: number; cost: number }) {
  const size = Math.max(Math.min(Math.abs(value), Math.abs(cost)), 1e-3 * master.money);
  return tolerance * size + 1e-14 * Math.abs(value);
}
