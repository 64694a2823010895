// How large a period is for each constraint: as it was, as predicted, and over a plan.
import type { Vector } from '@recourse/core-learners';
import type {
  Evaluation,
  LongTermConstraint,
  Problem,
  ScenarioSet,
  Stages,
} from '../problem/problem.js';
import type { PeriodGroup, Plan } from '../scenario/index.js';

/** How many outcomes stand for a plan. Each costs one solve. */
const SAMPLE = 100;

/** Some of the outcomes that a plan was solved for, and each constraint's size over them. */
export interface PlanSample {
  readonly outcomes: readonly Vector[];
  readonly size: Vector;
  readonly rms: Vector;
}

/** A period's size for each constraint: its bound, or its use where the bound is a fixed zero. */
export const sizeOf = (
  constraints: readonly LongTermConstraint[],
  { use, bound }: Evaluation,
): number[] => constraints.map(({ target }, i) => Math.abs(target === 0 ? use[i] : bound[i]));

/** A share's size is its target times a column's predicted mean. Other sizes would take a solve. */
export function expectedSizes(
  constraints: readonly LongTermConstraint[],
  { columns, outcomes, weights }: ScenarioSet,
): Vector {
  let j = -1;
  return constraints.map(({ of, target = 0 }) => {
    if (of === undefined) return 0;
    // Constraints mostly come in the order of their columns.
    j = columns[j + 1] === of ? j + 1 : columns.indexOf(of);
    let mean = 0;
    for (let s = 0; s < outcomes.length && j >= 0; s++) mean += weights[s] * outcomes[s][j];
    return target * mean;
  });
}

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
