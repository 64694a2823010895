import { simplex } from '@recourse/lp-adapters';
import { InputError, planHorizon, pricedCost, scenarioSolver } from '@recourse/two-stage-model';
import type { Row, Vector } from '@recourse/two-stage-model';
import { groupsOf, scenariosByPeriod } from '../instances/groups.js';
import type { Instance } from '../instances/instance.js';

export interface FluidOptimum {
  /** OPT: the total over the horizon, in the model's own sense. */
  readonly objective: number;
  /** λ*. */
  readonly prices: Vector;
  /** For each period, a commitment that is best at those prices. */
  readonly commitments: readonly Vector[];
}

/**
 * The best that a policy can expect if it knows the distributions, and need meet the long-term
 * constraints only in expectation. `scenarios` is how many stand for a parametric distribution.
 */
export function fluidOptimum(instance: Instance, { scenarios = 1000 } = {}): FluidOptimum {
  const { problem, horizon } = instance;
  const sets = scenariosByPeriod(instance, problem.columns, scenarios);
  const context = { horizon, solver: simplex() };
  const { conflict, cost, prices } = planHorizon(problem, groupsOf(sets), context);
  if (conflict.length > 0) {
    throw new InputError(`There is no optimum: ${conflict.join(', ')} cannot all hold. Ease one.`);
  }
  const search = scenarioSolver(problem, context);
  const best = new Map([...new Set(sets)].map((set) => [set, search.commit(set, prices)]));
  search.dispose();
  const commitments = sets.map((set) => {
    const result = best.get(set);
    if (result?.status === 'optimal') return result.commitment;
    throw new InputError('At the optimal prices a commitment is unbounded. Give each one a max.');
  });
  return { objective: problem.sense === 'maximize' ? -cost : cost, prices, commitments };
}

/**
 * The Lagrangian of these rows at the optimal prices and commitments. Its mean is OPT, and it moves
 * with the luck of the draw as a policy's total does, so regret against it has far less noise.
 */
export function sampleOptimum(
  { problem, horizon }: Instance,
  { prices, commitments }: FluidOptimum,
  rows: readonly Row[],
): number {
  const stages = problem.open({ horizon, solver: simplex() });
  let cost = 0;
  rows.forEach(({ values }, t) => {
    const result = stages.respond(commitments[t], values, prices);
    cost += 'infeasible' in result ? Infinity : pricedCost(problem.constraints, result, prices);
  });
  stages.dispose?.();
  return problem.sense === 'maximize' ? -cost : cost;
}
