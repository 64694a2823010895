// Tunes the rule's corrections by simulation. Every trial meets the same demand, so that even a small
// difference in cost is no accident.
import type { Vector } from '@recourse/core-learners';
import { dialsOf, type Effort } from './effort.js';
import { bestOf, minimise, scatter } from './minimise.js';
import type { PoolPlan } from './planner.js';
import type { Tuning } from './rule.js';
import { simulate } from './simulate.js';

/** The size of a usual correction in each number. */
const USUAL: Tuning = { level: -0.4, spread: 0.5, leftover: -0.4, reorder: -0.4, batch: 0.25 };
/** The first search reaches this many usual corrections either way. */
const WIDTH = 2.5;
/** Trials for each number: in a quick tuning, and in a thorough one. */
const [FEW_TRIALS, MANY_TRIALS] = [6, 14];
/** The first search tries this many points for each number, on a short stretch of the run. */
const SCATTER = 24;

/** Better tunings for the pool's sources. Those of other sources are returned as they are. */
export function tune(
  { market, briefs, demand }: PoolPlan,
  start: readonly Tuning[],
  effort: Effort,
): readonly Tuning[] {
  const dials = dialsOf(market, effort);
  if (dials.length === 0) return start;
  const tuningsAt = (at: Vector): Tuning[] => {
    const tunings = start.map((tuning) => ({ ...tuning }));
    dials.forEach(({ index, key }, i) => (tunings[index][key] = at[i]));
    return tunings;
  };
  const costAt = (at: Vector, share = 1): number => {
    const steps = Math.ceil(share * demand.steps);
    const { cost, shortage } = simulate(market, briefs, tuningsAt(at), demand, steps);
    // At a fixed price, all service or none may be best. The square has the same slope where the
    // targets are just met, and keeps the rule near there, which leaves the steering to the prices.
    return cost + (market.allowance > 0 ? shortage ** 2 / (2 * market.allowance) : shortage);
  };

  const usual = dials.map(({ key }) => USUAL[key]);
  const before = dials.map(({ index, key }) => start[index][key]);
  const trials = dials.length * (effort.depth === 'thorough' ? MANY_TRIALS : FEW_TRIALS);
  if (dials.length === 1) {
    // A short run is noisy, so its result counts for no more than what was there before.
    const [found] = minimise(costAt, before, usual, trials);
    return tuningsAt([effort.depth === 'thorough' ? found : (before[0] + found) / 2]);
  }
  // The cost has many dips: one for each whole number of periods that an order lasts, and with small
  // whole numbers one for each order size. So the search first looks far and wide.
  const far = scatter(
    usual.map((size) => WIDTH * size),
    SCATTER * dials.length,
  );
  const near = usual.map((size) => size / 2);
  return tuningsAt(minimise(costAt, bestOf(costAt, [before, ...far]), near, trials));
}
