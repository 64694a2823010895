import type { Vector } from '@recourse/core-learners';
import type { Problem, Stages } from '../problem/problem.js';
import type { PeriodGroup, Plan } from '../scenario/index.js';
import { sizeOf, type PlanSample } from './pricing.js';

/** How many outcomes stand for a plan. Each costs one solve. */
const SAMPLE = 100;

/** An even sample of a plan's outcomes, and the mean and root mean square of each size over it. */
export function meanSize(
  problem: Problem,
  stages: Stages,
  plan: Plan,
  groups: readonly PeriodGroup[],
): PlanSample {
  const stride = groups.reduce((sum, { periods }) => sum + periods, 0) / SAMPLE;
  const outcomes: Vector[] = [];
  const size = problem.constraints.map(() => 0);
  const squares = [...size];
  let mass = stride / 2;
  groups.forEach(({ scenarios, periods }, g) => {
    scenarios.outcomes.forEach((outcome, s) => {
      mass += periods * scenarios.weights[s];
      const times = Math.floor(mass / stride);
      if (times === 0) return;
      mass -= times * stride;
      outcomes.push(outcome);
      const result = stages.respond(plan.commitments[g], outcome, plan.prices);
      if ('infeasible' in result) return;
      sizeOf(problem.constraints, result).forEach((x, i) => {
        size[i] += (x * times) / SAMPLE;
        squares[i] += (x * x * times) / SAMPLE;
      });
    });
  });
  return { outcomes, size, rms: squares.map(Math.sqrt) };
}
