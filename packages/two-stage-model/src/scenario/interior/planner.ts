// Plans a large network by an interior-point method. Cutting planes on the prices need more rounds
// with every sink, and a simplex more pivots with every scenario; this needs neither.
import { isNetwork } from '../../problem/network/network.js';
import type { Problem } from '../../problem/problem.js';
import { mixPlays, type Mix, type Pricing } from '../plan-prices.js';
import type { PeriodGroup } from '../types.js';
import { interiorPoint, NEAR } from './interior-point.js';
import { NetworkEquations } from './network-equations.js';
import { NetworkProgram } from './network-program.js';
import { shapeOf, targetsOf } from './shape.js';
import { lengthened, shortlist } from './shortlist.js';

/**
 * With fewer links, or fewer flows over all scenarios, the other methods are as quick. They keep up
 * for longer with one source whose commitment is free, as that has a closed form.
 */
const LEAST = { links: 10, oneSourceLinks: 30, flows: 2000 };
/** Each flow takes 64 bytes while it is solved. */
const MOST_FLOWS = 1.2e7;
/** Prices settle later than the cost does, so the search goes this much further than it is asked. */
const MARGIN = 0.03;
/** Rounding seldom lets the gap fall much below this. */
const FINEST = 1e-8;

/** What stands in for `mixPlays` where the problem is a network of a size that suits. */
export function interiorPlanner(
  problem: Problem,
  groups: readonly PeriodGroup[],
  horizon: number,
): ((pricing: Pricing) => Omit<Mix, 'mixed'>) | undefined {
  if (!isNetwork(problem) || problem.constraints.length === 0) return undefined;
  const outcomes = groups.flatMap(({ scenarios }) => scenarios.outcomes);
  const links = problem.layout.links.length;
  const flows = links * outcomes.length;
  const [{ lower, upper }, second] = problem.firstStage.variables;
  const least = !second && lower < upper ? LEAST.oneSourceLinks : LEAST.links;
  if (links < least || flows < LEAST.flows || flows > MOST_FLOWS) return undefined;
  // The other methods explain these two mistakes.
  const endless = problem.firstStage.variables.some(
    ({ upper }, k) => upper === Infinity && problem.form.variables[k].cost.times < 0,
  );
  if (endless || outcomes.some((outcome) => outcome.some((demand) => demand < 0))) return undefined;
  const targets = targetsOf(problem);
  if (!targets) return undefined;

  let kept = shortlist(problem);
  return (pricing) => {
    const { caps, sizes, tolerance, onRound } = pricing;
    // A target that leaves no room at all is met at any price above some least one. A little room picks that one.
    const allowed = pricing.allowed.map((excess, i) => {
      const { form, target } = problem.constraints[i];
      return excess > 0 || (form === 'share' && target === 1) ? excess + tolerance * sizes[i] : 0;
    });
    for (;;) {
      const shape = shapeOf(problem, targets, kept);
      const program = new NetworkProgram(problem, shape, groups, horizon, { allowed, caps, sizes });
      const { values, duals, gap, scale } = interiorPoint(
        program,
        new NetworkEquations(program.matrix),
        Math.max(MARGIN * tolerance, FINEST),
        (left) => onRound?.(Math.min(1, left)),
      );
      const enough = Math.max(tolerance, NEAR);
      if (!(gap <= enough)) return mixPlays(pricing);
      const longer = lengthened(problem, kept, program, duals, Math.max(tolerance, gap) * scale);
      if (longer) {
        kept = longer;
        continue;
      }
      const prices = program.pricesOf(duals);
      // No variable ever reaches zero here, so a miss is real only where its price is near the cap.
      const violations = program
        .missesOf(values)
        .map((miss, i) => (prices[i] > caps[i] / 2 ? miss : 0));
      return { prices, violations, plays: program.playsOf(values) };
    }
  };
}
