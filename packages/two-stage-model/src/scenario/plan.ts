import { InputError } from '../problem/errors.js';
import { isDiscrete } from '../problem/first-stage.js';
import { isLinear } from '../problem/linear/form.js';
import type { Problem, ScenarioSet, Stages } from '../problem/problem.js';
import { checkScenarios } from './checks.js';
import { extensiveRows } from './extensive.js';
import { hasIntegerResponse } from './finder.js';
import { interiorPlanner } from './interior/planner.js';
import { planByPrices, UnboundedPeriod } from './plan-decomposed.js';
import { planExtensively, unbounded, type Draft } from './plan-extensive.js';
import { openOracle } from './plan-oracle.js';
import { mostRows } from './solve-once.js';
import { openRelaxed } from './solver.js';
import type { PeriodGroup, Plan, PlanOptions } from './types.js';
import { constraintSizes } from './units.js';

/** A search for each group's discrete commitment, in every round, is too slow for more groups. */
const MOST_SEARCHED = 50;

/**
 * Solves the predicted problem: the least expected cost at which the long-term constraints hold on
 * average over the groups' periods. A group may mix commitments. A linear problem's second-stage
 * integers are relaxed, which `relaxed` reports.
 */
export function planHorizon(
  problem: Problem,
  groups: readonly PeriodGroup[],
  options: PlanOptions,
): Plan {
  if (groups.length === 0 || !groups.every(({ periods }) => periods > 0 && periods < Infinity)) {
    throw new InputError(
      'A plan needs at least one group, and a positive number of periods in each.',
    );
  }
  for (const { scenarios } of groups) checkScenarios(problem, scenarios);
  const { distinct, places } = merge(groups);
  const stages = openRelaxed(problem, options);
  try {
    const { draft, relaxed } = planDistinct(problem, stages, distinct, options);
    return {
      ...draft,
      feasible: draft.conflict.length === 0,
      relaxed: relaxed || (isLinear(problem) && hasIntegerResponse(problem)),
      excess: places.map((g) => draft.excess[g]),
      commitments: places.map((g) => draft.commitments[g]),
    };
  } finally {
    stages.dispose?.();
  }
}

/** Joins the groups that share a set of scenarios, or whose one outcome is the same. */
function merge(groups: readonly PeriodGroup[]) {
  const seen = new Map<ScenarioSet | string, number>();
  const distinct: { scenarios: ScenarioSet; periods: number }[] = [];
  const places = groups.map(({ scenarios, periods }) => {
    const key = scenarios.outcomes.length === 1 ? scenarios.outcomes[0].join() : scenarios;
    const place = seen.get(key) ?? distinct.push({ scenarios, periods: 0 }) - 1;
    seen.set(key, place);
    distinct[place].periods += periods;
    return place;
  });
  return { distinct, places };
}

function planDistinct(
  problem: Problem,
  stages: Stages,
  groups: readonly PeriodGroup[],
  options: PlanOptions,
): { draft: Draft; relaxed: boolean } {
  const { horizon, solver, tolerance = 1e-4 } = options;
  const count = groups.reduce((sum, { scenarios }) => sum + scenarios.outcomes.length, 0);
  const discrete = problem.firstStage.variables.some(isDiscrete);
  const interior = interiorPlanner(problem, groups, horizon);
  const searched =
    discrete && !interior && (stages.commit !== undefined || groups.length <= MOST_SEARCHED);
  const continuous = isLinear(problem) && !searched;
  const sizes = constraintSizes(problem, stages, groups, horizon);
  const periods = groups.reduce((sum, group) => sum + group.periods, 0);
  const totals = sizes.map((size) => size * periods);

  if (isLinear(problem) && continuous && !interior) {
    const most = Math.min(mostRows(solver), breakEven(problem, stages, count > groups.length));
    if (extensiveRows(problem, count) <= most) {
      return { draft: planExtensively(problem, groups, totals, options), relaxed: discrete };
    }
  }
  const oracle = openOracle(problem, stages, {
    horizon,
    solver,
    continuous,
    tolerance: tolerance / 4,
  });
  try {
    const settings = { ...options, tolerance };
    const draft = planByPrices(problem, stages, oracle, groups, sizes, settings, interior);
    return { draft, relaxed: discrete && continuous };
  } catch (error) {
    if (!(error instanceof UnboundedPeriod)) throw error;
    if (isLinear(problem)) {
      return { draft: planExtensively(problem, groups, totals, options), relaxed: discrete };
    }
    const open = problem.firstStage.variables.filter(
      ({ lower, upper }) => upper - lower === Infinity,
    );
    throw unbounded(open.map(({ name }) => name));
  } finally {
    oracle.dispose();
  }
}

/**
 * About how many rows an extensive form has when decomposition becomes the quicker. Decomposition is
 * slower where each group needs a search for its commitment, and with the square of the constraints.
 */
function breakEven(
  { constraints, firstStage }: Problem,
  stages: Stages,
  uncertain: boolean,
): number {
  const searches = uncertain && !stages.commit && firstStage.variables.length > 0;
  return (searches ? 1500 : 250) * Math.max(1, constraints.length / 10) ** 2;
}
