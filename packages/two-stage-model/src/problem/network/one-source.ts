import type { Vector } from '@recourse/core-learners';
import type { LinearProblem } from '../linear/form.js';
import type { ScenarioSet } from '../problem.js';
import type { Layout } from './compile.js';
import { constraintPlaces } from './places.js';

/**
 * The best commitment of a network with one source. A scenario serves its sinks in falling order of
 * priced worth, so the worth of one more unit is a falling staircase in c. The answer is the step
 * at which its expectation meets the unit cost: a newsvendor with several classes of customer.
 * An in-stock price is spread over the sink's demand, as in the relaxation.
 */
export function oneSourceCommit(
  problem: LinearProblem & { readonly layout: Layout },
): (scenarios: ScenarioSet, prices: Vector) => Vector {
  const { form, layout, firstStage } = problem;
  const { sinks } = layout;
  const [{ lower, upper }] = firstStage.variables;
  const {
    fillRate: fill,
    inStockRate: inStock,
    cap,
    budget: [budget],
  } = constraintPlaces(problem);
  const byDemand = inStock.some((i) => i >= 0);
  // Step n of the staircase ends at `ends[n]` units, where the expected worth falls by `drops[n]`.
  let ends = new Float64Array();
  let drops = new Float64Array();

  return ({ outcomes, weights }, prices) => {
    const price = (i: number): number => (i < 0 ? 0 : prices[i]);
    const base = sinks.map(
      ({ links }, j) => price(fill[j]) - price(cap[j]) - form.variables[1 + links[0]].cost.times,
    );
    if (ends.length < outcomes.length * sinks.length) {
      ends = new Float64Array(outcomes.length * sinks.length);
      drops = new Float64Array(ends.length);
    }
    let worth = base;
    let order = ranked(worth);
    let steps = 0;
    // What the first unit is expected to earn, less its cost. The drops use this up.
    let surplus = -form.variables[0].cost.times - price(budget);
    for (let s = 0; s < outcomes.length; s++) {
      const outcome = outcomes[s];
      if (byDemand) {
        worth = base.map((w, j) => w + price(inStock[j]) / (outcome[sinks[j].column] || Infinity));
        order = ranked(worth);
      }
      let end = 0;
      for (let rank = 0; rank < order.length; rank++) {
        const next = rank + 1 < order.length ? worth[order[rank + 1]] : 0;
        ends[steps] = end += Math.max(0, outcome[sinks[order[rank]].column]);
        drops[steps++] = weights[s] * (worth[order[rank]] - next);
      }
      if (order.length > 0) surplus += weights[s] * worth[order[0]];
    }
    if (form.variables[0].cost.times + price(budget) < 0) return [upper];
    const best = surplus > 0 ? weightedSelect(ends, drops, steps, surplus) : lower;
    return [Math.min(upper, Math.max(lower, best))];
  };
}

/** The sinks worth serving, best first. */
const ranked = (worth: Vector): number[] =>
  [...worth.keys()].filter((j) => worth[j] > 0).sort((a, b) => worth[b] - worth[a]);

/** The least key at which the weights up to it reach `target`, in linear time. Reorders both. */
function weightedSelect(
  keys: Float64Array,
  weights: Float64Array,
  count: number,
  target: number,
): number {
  const swap = (i: number, j: number): void => {
    const key = keys[i];
    const weight = weights[i];
    keys[i] = keys[j];
    weights[i] = weights[j];
    keys[j] = key;
    weights[j] = weight;
  };
  // A flat stretch of the staircase must end the same way whatever the rounding.
  let rest = target * (1 - 1e-12);
  let best = 0;
  for (let from = 0, to = count; from < to;) {
    const pivot = keys[(from + to) >> 1];
    let [below, above] = [from, to];
    let [under, at] = [0, 0];
    for (let i = from; i < above;) {
      if (keys[i] > pivot) swap(i, --above);
      else if (keys[i] === pivot) at += weights[i++];
      else {
        under += weights[i];
        swap(i++, below++);
      }
    }
    if (under >= rest) {
      to = below;
      continue;
    }
    best = pivot;
    rest -= under + at;
    if (rest <= 0) break;
    from = above;
  }
  return best;
}
