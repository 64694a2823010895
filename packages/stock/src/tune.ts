// Tunes the rule's corrections by simulation. Every trial meets the same demand, so that even a small
// difference in cost is no accident.
import type { Vector } from '@recourse/core-learners';
import { batches } from './brief.js';
import type { Demand } from './demand.js';
import type { Market } from './markets.js';
import { lower, minimise } from './minimise.js';
import type { Tuning } from './rule.js';
import { simulate, type Briefs } from './simulate.js';

/** The first step of the search in each number: about the size of a usual correction. */
const STEPS: Tuning = { level: -0.3, spread: 0.5, leftover: -0.2, reorder: -0.3, batch: 0.2 };
/** A shorter run cannot tell the finer corrections from noise. */
const LONG_RUN = 4000;
/** Trials for each number, in a short run and in a long one. */
const [FEW_TRIALS, MANY_TRIALS] = [8, 22];
/** The batches that are tried first, as logarithms of multiples of the economic one. */
const BATCHES = [-0.6, -0.45, -0.3, -0.15, 0.15, 0.3, 0.45];

/** Better tunings for the pool's sources. Those of other sources are returned as they are. */
export function tune(
  market: Market,
  briefs: Briefs,
  start: readonly Tuning[],
  demand: Demand,
): Tuning[] {
  const long = demand.steps >= LONG_RUN;
  const numbers = market.suppliers.flatMap(({ index, rules }) => {
    const keys: (keyof Tuning)[] = ['level'];
    if (batches(rules)) keys.push('reorder', 'batch');
    if (long && rules.leadTime > 0) keys.push('spread');
    if (long && rules.shelfLife > 1 && rules.shelfLife < Infinity) keys.push('leftover');
    return keys.map((key) => ({ index, key }));
  });
  const tuningsAt = (at: Vector): Tuning[] => {
    const tunings = start.map((tuning) => ({ ...tuning }));
    numbers.forEach(({ index, key }, i) => (tunings[index][key] = at[i]));
    return tunings;
  };
  const { allowance } = market;
  const costAt = (at: Vector): number => {
    const { cost, shortage } = simulate(market, briefs, tuningsAt(at), demand);
    // At a fixed price, all service or none may be best. The square has the same slope where the
    // targets are just met, and keeps the rule near there, which leaves the steering to the prices.
    return cost + (allowance > 0 ? (shortage * shortage) / (2 * allowance) : shortage);
  };

  // An order should last a whole number of periods, so the cost has a dip at each: look at several.
  let at: Vector = numbers.map(({ index, key }) => start[index][key]);
  numbers.forEach(({ key }, i) => {
    if (key !== 'batch') return;
    let least = costAt(at);
    for (const other of BATCHES.map((batch) => at.with(i, batch))) {
      const cost = costAt(other);
      if (lower(cost, least)) [at, least] = [other, cost];
    }
  });
  const steps = numbers.map(({ key }) => STEPS[key]);
  return tuningsAt(minimise(costAt, at, steps, numbers.length * (long ? MANY_TRIALS : FEW_TRIALS)));
}
