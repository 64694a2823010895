import type { Vector } from '@recourse/core-learners';
import { InputError } from '../errors.js';
import { isDiscrete } from '../first-stage.js';
import { boundOf, isLinear } from '../linear/form.js';
import type { Problem, ScenarioSet, StageContext, Stages } from '../problem.js';
import { extensiveRows } from './extensive.js';
import { addTo, spread, typical, zeros } from './numbers.js';
import { noResponse, planExtensively, unbounded, type Draft } from './plan-extensive.js';
import { openOracle, type Oracle } from './plan-oracle.js';
import { mixPlays, type Pricing } from './plan-prices.js';
import { mostRows } from './solve-once.js';
import { hasIntegerResponse, openRelaxed } from './solver.js';
import type { PeriodGroup, Plan } from './types.js';
import { typicalScales } from './units.js';

export interface PlanOptions extends StageContext {
  /** The relative gap at which to stop. Default 0.0001. */
  readonly tolerance?: number;
  /** Called after each round of a decomposition, with the relative gap that is left. */
  readonly onProgress?: (progress: { readonly round: number; readonly gap: number }) => void;
}

/** A constraint that is still broken at this many times a typical price cannot hold. */
const SOFT_CAP = 1e6;
const HARD_CAP = 1e8;

/** A period that is unbounded at some prices, though the horizon may not be. */
class UnboundedPeriod extends InputError {}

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
  // A search for each of many groups' discrete commitments, in every round, would take too long.
  const continuous = isLinear(problem) && (!discrete || (!stages.commit && groups.length > 50));
  const sizes = constraintSizes(problem, stages, groups, horizon);
  const periods = groups.reduce((sum, group) => sum + group.periods, 0);
  const totals = sizes.map((size) => size * periods);

  if (isLinear(problem) && continuous) {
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
    const draft = planByPrices(problem, stages, oracle, groups, sizes, { ...options, tolerance });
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

/** About how many rows an extensive form has when decomposition becomes the quicker. */
function breakEven(
  { constraints, firstStage }: Problem,
  stages: Stages,
  uncertain: boolean,
): number {
  const searches = uncertain && !stages.commit && firstStage.variables.length > 0;
  return (searches ? 1500 : 250) * Math.max(1, constraints.length / 10) ** 2;
}

function planByPrices(
  problem: Problem,
  stages: Stages,
  oracle: Oracle,
  groups: readonly PeriodGroup[],
  sizes: Vector,
  { solver, tolerance, onProgress }: PlanOptions & { tolerance: number },
): Draft {
  const starts = new Map<PeriodGroup, Vector>();
  let latest: Vector | undefined;
  const play = (group: PeriodGroup, prices: Vector) => {
    const played = oracle.play(group.scenarios, prices, starts.get(group) ?? latest);
    if (played === 'infeasible') throw noResponse();
    if (played === 'unbounded') throw new UnboundedPeriod();
    starts.set(group, (latest = played.commitment));
    return played;
  };
  const outcomes = spread(groups, 5).flatMap(({ scenarios }) => spread(scenarios.outcomes, 5));
  const scales = typicalScales(stages, outcomes, 'prices');
  const costAt = (times: number) =>
    Math.abs(
      play(
        groups[0],
        sizes.map((size) => times / size),
      ).cost,
    );
  const money =
    typical(scales.map((price, i) => price * sizes[i])) || costAt(0) || costAt(1e12) || 1;
  const units = sizes.map((size, i) => scales[i] || money / size);
  const most = Math.max(...units.map((unit, i) => unit * sizes[i]));
  const caps = sizes.map(
    (size, i) => ((problem.constraints[i].hard ? HARD_CAP : SOFT_CAP) * most) / size,
  );

  let round = 0;
  const onRound = (gap: number) => onProgress?.({ round: ++round, gap });
  const allowed = zeros(sizes.length);
  const pricing: Pricing = {
    groups,
    play,
    solver,
    tolerance,
    units,
    caps,
    sizes,
    allowed,
    onRound,
  };
  let mix = mixPlays(pricing);
  let conflict: string[] = [];
  if (mix.violations.some(Boolean)) {
    const { prices, violations } = mix;
    conflict = problem.constraints
      .filter((_, i) => violations[i] > 0 || prices[i] * sizes[i] > 1e-3 * SOFT_CAP * most)
      .map(({ name }) => name);
    // Prices at their caps would be of no use, so plan again for what can be reached.
    mix = mixPlays({ ...pricing, allowed: violations.map((by, i) => by && by + 1e-7 * sizes[i]) });
  }
  return {
    conflict,
    cost: mix.plays.reduce((sum, { cost }, g) => sum + groups[g].periods * cost, 0),
    prices: mix.prices,
    excess: mix.plays.map(({ excess }) => excess),
    commitments: mix.plays.map(({ commitment }) => commitment),
  };
}

/** The mean size of each constraint's bound in one period, against which its excess is measured. */
function constraintSizes(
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
