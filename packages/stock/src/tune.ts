// Tunes the rule's corrections by simulation. Every trial meets the same demand, so that even a small
// difference in cost is no accident.
import type { Vector } from '@recourse/core-learners';
import { dialsOf, type Effort } from './effort.js';
import type { PathDemand } from './path-demand.js';
import type { PoolPlan } from './planner.js';
import type { Tuning } from './rule.js';
import { search } from './search.js';
import { simulate } from './simulate.js';

/** How far from its present value each number is sought at first. */
const REACH: Tuning = { level: 0.8, spread: 0.9, leftover: 0.6, age: 0.9, reorder: 1, batch: 0.55 };
/** The rounds of a search, and the points in a round for each number. */
const SEARCHES = { quick: [2, 3], thorough: [5, 14] };
/** A trial shorter than this may see no shortage at all. */
const FEWEST_STEPS = 256;

/** Better tunings for the group's sources. Those of other sources are returned as they are. */
export function tune(
  { chain, bases, demand }: PoolPlan & { readonly demand: PathDemand },
  start: readonly Tuning[],
  effort: Effort,
): readonly Tuning[] {
  const dials = dialsOf(chain, effort);
  if (dials.length === 0) return start;
  const tuningsAt = (at: Vector): Tuning[] => {
    const tunings = start.map((tuning) => ({ ...tuning }));
    dials.forEach(({ index, key }, i) => (tunings[index][key] = at[i]));
    return tunings;
  };
  const costAt = (at: Vector, share: number): number => {
    const steps = Math.max(FEWEST_STEPS, Math.ceil(share * demand.steps));
    const { cost, shortage } = simulate(chain, bases, tuningsAt(at), demand, steps);
    // At a fixed price, all service or none may be best. The square has the same slope where the
    // targets are just met, and keeps the rule near there, which leaves the steering to the prices.
    return cost + (chain.allowance > 0 ? shortage ** 2 / (2 * chain.allowance) : shortage);
  };

  const before = dials.map(({ index, key }) => start[index][key]);
  const reach = dials.map(({ key }) => REACH[key]);
  const thorough = effort.depth === 'thorough';
  const [rounds, points] = SEARCHES[thorough ? 'thorough' : 'quick'];
  const found = search(costAt, before, reach, rounds, points * dials.length);
  // A short run is noisy, so a lone number, whose cost has one dip, moves only half of the way.
  return tuningsAt(thorough || dials.length > 1 ? found : [(before[0] + found[0]) / 2]);
}
