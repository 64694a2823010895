// Typical sizes, read from the data alone, so that no step or tolerance has a unit of its own.
import type { Vector } from '@recourse/core-learners';
import { boundOf, isLinear } from '../problem/linear/form.js';
import type { Problem, Scales, Stages } from '../problem/problem.js';
import { addTo, evenlySpaced, typical, zeros } from './numbers.js';
import type { PeriodGroup } from './types.js';

/** The medians of `Stages.scales` over a few outcomes. Zero where they do not tell. */
export function typicalScales(
  stages: Stages,
  outcomes: readonly Vector[],
  kind: keyof Scales,
): Vector {
  const seen = evenlySpaced(outcomes, 5).map((outcome) => stages.scales?.(outcome)[kind] ?? []);
  return seen[0].map((_, j) => typical(seen.map((scales) => scales[j])));
}

export function commitmentUnits(
  { firstStage }: Problem,
  stages: Stages,
  outcomes: readonly Vector[],
): Vector {
  const scales = typicalScales(stages, outcomes, 'commitment');
  return firstStage.variables.map(
    ({ lower, upper }, j) =>
      typical([Math.min(scales[j] || Infinity, upper - lower)]) ||
      typical(evenlySpaced(outcomes, 5).flat()) ||
      typical([lower, upper]) ||
      1,
  );
}

/** The mean size of each constraint's bound in one period, against which its excess is measured. */
export function constraintSizes(
  problem: Problem,
  stages: Stages,
  groups: readonly PeriodGroup[],
  horizon: number,
): Vector {
  const { constraints, firstStage } = problem;
  const point = firstStage.variables.map(({ lower, upper, levels }) =>
    levels ? levels[0] : ([lower, upper].find(Number.isFinite) ?? 0),
  );
  const boundsAt = (outcome: Vector): Vector => {
    if (isLinear(problem))
      return problem.form.longTerm.map((row) => boundOf(row, outcome, horizon));
    const played = stages.respond(point, outcome, zeros(constraints.length));
    return 'infeasible' in played ? zeros(constraints.length) : played.bound;
  };
  const periods = groups.reduce((sum, group) => sum + group.periods, 0);
  const sizes = zeros(constraints.length);
  for (const { scenarios, periods: own } of groups) {
    scenarios.outcomes.forEach((outcome, s) => {
      addTo(sizes, (own / periods) * scenarios.weights[s], boundsAt(outcome).map(Math.abs));
    });
  }
  const usual = typical(sizes) || typical(groups[0].scenarios.outcomes[0]) || 1;
  return sizes.map((size) => size || usual);
}
