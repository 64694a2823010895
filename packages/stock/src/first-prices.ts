// The prices to start from: those at which the rule, in simulation, just meets the constraints.
import type { Vector } from '@recourse/core-learners';
import { constraintPlaces } from '@recourse/two-stage-model';
import type { NetworkProblem, StrategyContext } from '@recourse/two-stage-model';
import { sum } from '@recourse/two-stage-model/internal';
import { PathDemand } from './path-demand.js';
import type { Planner, Situation } from './planner.js';
import type { Tuning } from './rule.js';
import { simulate } from './simulate.js';
import { fixedStream } from './view.js';

/** A price is sought between these logarithms of its rough size, to within about 5%. */
const [LOWEST, HIGHEST, HALVINGS] = [-4, 6, 7];
/** The periods that each trial of a price plays. */
const STEPS = 1024;
/** How many of the paths' periods the price rule reads its units from. */
const SAMPLE = 100;

/** Starts the prices, and says whether it could: paths without demand tell nothing. */
export function anchorPrices(
  { horizon, scales, anchor }: StrategyContext,
  problem: NetworkProblem,
  trial: Omit<Situation, 'prices'> & { plan: Planner; tunings: readonly Tuning[] },
  evidence: number,
): boolean {
  const { constraints } = problem;
  const { plan, tunings, gaps } = trial;
  const { means, days } = trial.outlook;
  const outlook = trial.outlook.typical();
  const paths =
    sum(means) > 0 ? (outlook.paths ?? outlook.draw(STEPS, fixedStream('paths'))) : undefined;
  if (!paths) return false;
  const rough = scales(means).prices;
  const played = (prices: Vector) =>
    plan({ outlook, gaps, prices }, days).map(({ chain, bases }) => ({
      chain,
      ...simulate(chain, bases, tunings, new PathDemand(paths, chain.customers)),
    }));

  // One multiple serves all the targets: the sinks share the stock, and slight differences rank them.
  const targetsAt = (times: number): Vector =>
    constraints.map(({ direction }, i) => (direction === 'atLeast' ? times * rough[i] : 0));
  const missed = (times: number): boolean =>
    sum(played(targetsAt(times)).map(({ chain, shortage }) => shortage - chain.allowance)) > 0;
  let prices = targetsAt(
    constraints.some(({ direction }) => direction === 'atLeast') ? bracketOf(missed).high : 0,
  );

  constraintPlaces(problem).budget.forEach((i, source) => {
    const overspent = (times: number): boolean =>
      played(prices.with(i, times * rough[i])).some(({ chain, ordered }) =>
        chain.suppliers.some(
          ({ index }, k) => index === source && ordered[k] * horizon > (constraints[i].target ?? 0),
        ),
      );
    // Just above some price nothing at all is worth ordering, so a budget starts on the lower side.
    if (i >= 0 && overspent(0)) prices = prices.with(i, bracketOf(overspent).low * rough[i]);
  });

  const width = paths.columns.length;
  const outcomes = Array.from(
    { length: Math.min(SAMPLE, paths.count * paths.periods) },
    (_, step) => Array.from(paths.values.subarray(step * width, (step + 1) * width)),
  );
  const weights = outcomes.map(() => 1 / outcomes.length);
  const groups = [{ scenarios: { columns: paths.columns, outcomes, weights }, periods: horizon }];
  const commitments = [scales(means).commitment];
  const solved = { feasible: true, conflict: [], relaxed: true, cost: 0, excess: [] };
  anchor({ ...solved, prices, commitments }, groups, evidence);
  return true;
}

/** By bisection, a multiple that is just too low, and one that is just not. */
function bracketOf(tooLow: (times: number) => boolean): { low: number; high: number } {
  let [low, high] = [LOWEST, HIGHEST];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = (low + high) / 2;
    if (tooLow(Math.exp(middle))) low = middle;
    else high = middle;
  }
  return { low: Math.exp(low), high: Math.exp(high) };
}
