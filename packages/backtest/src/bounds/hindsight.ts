// The best that could have been done, with every row known in advance.
import type { Vector } from '@recourse/core-learners';
import { simplex, type LpSolver } from '@recourse/lp-adapters';
import { InputError, isNetwork, planHorizon } from '@recourse/two-stage-model';
import type { PeriodGroup, Plan, PlanOptions, Problem, Row } from '@recourse/two-stage-model';
import { hasStock } from '../stock-problem.js';
import { fixedCandidates, pinned } from './pinned.js';
import { separableOptimum } from './separable.js';
import { bestOf, standings, type Standing } from './standings.js';
import { linkedOptimum } from './stock/linked.js';

export interface Hindsight extends Pick<Plan, 'feasible' | 'conflict' | 'relaxed'> {
  /** The total, in the model's own sense. Where not `feasible`, that of the nearest plan. */
  readonly objective: number;
  readonly constraints: readonly Standing[];
}

/** Relative gaps. A baseline needs fewer digits than a bound, and they cost it far more time. */
const TOLERANCE = { bound: 1e-7, baseline: 2e-5, large: 3e-4 };
/**
 * How much the search for a fixed commitment may solve, in rows times decisions times candidates.
 * It is a count and not a time, so that a run gives the same result on any machine.
 */
const MOST_WORK = 150_000;
/** One discrete variable has this many candidates, and they are always tried. */
const NEIGHBOURS = 2;

/** The best total possible, with a commitment of its own in each period. No policy can beat it. */
export function clairvoyant(
  problem: Problem,
  rows: readonly Row[],
  solver: LpSolver = simplex(),
  onProgress?: PlanOptions['onProgress'],
): Hindsight {
  if (hasStock(problem)) {
    const { cost, excess, conflict, relaxed } = linkedOptimum(problem, rows, solver);
    const feasible = conflict.length === 0;
    const constraints = standings(problem, rows, settled(excess, feasible), solver);
    return { feasible, conflict, relaxed, objective: cost, constraints };
  }
  const closed = isNetwork(problem) ? separableOptimum(problem, rows) : undefined;
  if (closed) {
    const constraints = standings(problem, rows, closed.excess, solver);
    const relaxed = problem.firstStage.variables.some(({ integer }) => integer);
    return { feasible: true, conflict: [], relaxed, objective: closed.cost, constraints };
  }
  const groups = distinct(problem, rows).map(({ values, periods }) => ({
    scenarios: { columns: problem.columns, outcomes: [values], weights: [1] },
    periods,
  }));
  return solve(problem, rows, groups, { solver, tolerance: TOLERANCE.bound, onProgress });
}

/**
 * The best single commitment for every period, with the responses also chosen in hindsight. There
 * is none where no one commitment has a response to every row and keeps within the hard limits.
 * Where the discrete commitments are too many to try, it is their best mix, marked as `relaxed`.
 */
export function bestFixed(
  problem: Problem,
  rows: readonly Row[],
  solver: LpSolver = simplex(),
  onProgress?: PlanOptions['onProgress'],
): (Hindsight & { readonly commitment: Vector }) | undefined {
  const kinds = distinct(problem, rows);
  const scenarios = {
    columns: problem.columns,
    outcomes: kinds.map(({ values }) => values),
    weights: kinds.map(({ periods }) => periods / rows.length),
  };
  const work = kinds.length * problem.responseVariables.length;
  const attempt = (variant: Problem): ReturnType<typeof solve> | undefined => {
    try {
      return solve(variant, rows, [{ scenarios, periods: rows.length }], {
        solver,
        tolerance: work > MOST_WORK ? TOLERANCE.large : TOLERANCE.baseline,
        onProgress,
      });
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  // A plan may mix discrete commitments, so each likely one is then tried alone.
  const mixed = attempt(problem);
  const candidates = mixed && fixedCandidates(problem, mixed.commitment);
  if (mixed && candidates && candidates.length > Math.max(NEIGHBOURS, MOST_WORK / work)) {
    return { ...mixed, relaxed: true };
  }
  const allowed = (candidates?.map((commitment) => attempt(pinned(problem, commitment))) ?? [mixed])
    .filter((result) => result !== undefined)
    .filter(({ constraints }) =>
      constraints.every(({ met }, i) => met || !problem.constraints[i].hard),
    );
  return allowed.length > 0 ? bestOf(allowed, problem.sense) : undefined;
}

function solve(
  problem: Problem,
  rows: readonly Row[],
  groups: readonly PeriodGroup[],
  options: Omit<PlanOptions, 'horizon'>,
): Hindsight & { readonly commitment: Vector } {
  const { solver } = options;
  const plan = planHorizon(problem, groups, { ...options, horizon: rows.length });
  const excess = problem.constraints.map((_, i) =>
    groups.reduce((sum, { periods }, g) => sum + periods * plan.excess[g][i], 0),
  );
  return {
    feasible: plan.feasible,
    conflict: plan.conflict,
    relaxed: plan.relaxed,
    objective: (problem.sense === 'maximize' ? -plan.cost : plan.cost) + 0,
    constraints: standings(problem, rows, settled(excess, plan.feasible), solver),
    commitment: plan.commitments[0],
  };
}

/** What a feasible plan leaves over a limit is the solver's tolerance. */
const settled = (excess: Vector, feasible: boolean): Vector =>
  feasible ? excess.map((total) => Math.min(0, total)) : excess;

/** Merges equal rows, which is right only where the order of the periods does not matter. */
function distinct(problem: Problem, rows: readonly Row[]): { values: Vector; periods: number }[] {
  if (problem.dynamics) {
    throw new InputError(
      'Stock links the periods of this problem, and this bound takes each period on its own. ' +
        'With stock, only a network has a clairvoyant bound, and backtest() finds its best fixed ' +
        'levels. For a problem of your own, pass compare: false.',
    );
  }
  const kinds = new Map<string, { values: Vector; periods: number }>();
  for (const { values } of rows) {
    const key = values.join();
    const kind = kinds.get(key) ?? { values, periods: 0 };
    kinds.set(key, kind);
    kind.periods++;
  }
  return [...kinds.values()];
}
