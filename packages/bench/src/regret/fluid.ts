import { random } from '@recourse/core-learners';
import { simplex } from '@recourse/lp-adapters';
import { align, discretise, distributionAt, planHorizon } from '@recourse/two-stage-model';
import { pricedCost, scenarioSolver } from '@recourse/two-stage-model';
import type { Distribution, Row, ScenarioSet, Vector } from '@recourse/two-stage-model';
import { InputError } from '@recourse/two-stage-model';
import type { Instance } from '../instances/instance.js';

/** The best that a policy can expect if it knows the distributions and need only meet the constraints in expectation. */
export interface FluidOptimum {
  /** OPT: the total over the horizon, in the model's own sense. */
  readonly objective: number;
  /** λ*. */
  readonly prices: Vector;
  /** For each period, a commitment that is best at those prices. */
  readonly commitments: readonly Vector[];
}

/** `scenarios` is how many stand for each parametric distribution. */
export function fluidOptimum(instance: Instance, { scenarios = 1000 } = {}): FluidOptimum {
  const { problem, schedule, horizon } = instance;
  const groups = new Map<Distribution, { scenarios: ScenarioSet; periods: number }>();
  const groupOfPeriod = Array.from({ length: horizon }, (_, t) => {
    const distribution = distributionAt(schedule, t + 1);
    const group = groups.get(distribution) ?? {
      scenarios: discretise(align(distribution, problem.columns), scenarios, random(0, 'fluid')),
      periods: 0,
    };
    groups.set(distribution, group);
    group.periods++;
    return group;
  });
  const context = { horizon, solver: simplex() };
  const { conflict, cost, prices } = planHorizon(problem, [...groups.values()], context);
  if (conflict.length > 0) {
    throw new InputError(`There is no optimum: ${conflict.join(', ')} cannot all hold.`);
  }
  const search = scenarioSolver(problem, context);
  const best = new Map(
    [...groups.values()].map((group) => [group, search.commit(group.scenarios, prices)]),
  );
  search.dispose();
  const commitments = groupOfPeriod.map((group) => {
    const result = best.get(group);
    if (result?.status === 'optimal') return result.commitment;
    throw new InputError(`At the optimal prices, a period's commitment is ${result?.status}.`);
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
