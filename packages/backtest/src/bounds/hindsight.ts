// The best that could have been done, with every row known in advance.
import type { Vector } from '@recourse/core-learners';
import { simplex, type LpSolver } from '@recourse/lp-adapters';
import { InputError, isNetwork, planHorizon } from '@recourse/two-stage-model';
import type { PeriodGroup, Plan, PlanOptions, Problem, Row } from '@recourse/two-stage-model';
import { hasStock } from '../stock-problem.js';
import { separableOptimum } from './separable.js';
import { standings, type Standing } from './standings.js';
import { linkedOptimum } from './stock/linked.js';

export interface Hindsight extends Pick<Plan, 'feasible' | 'conflict' | 'relaxed'> {
  /** The total, in the model's own sense. Where not `feasible`, that of the nearest plan. */
  readonly objective: number;
  readonly constraints: readonly Standing[];
}

/** The bound's relative gap. A policy may come within a hair of it. */
const TOLERANCE = 1e-7;

/** The best total that meets every target, with a commitment of its own in each period. Only a policy that misses one can beat it. */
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
  const groups = oneByOne(problem, distinct(problem, rows));
  return solve(problem, rows, groups, { solver, tolerance: TOLERANCE, onProgress });
}

export function solve(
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

export const oneByOne = ({ columns }: Problem, kinds: ReturnType<typeof distinct>): PeriodGroup[] =>
  kinds.map(({ values, periods }) => ({
    scenarios: { columns, outcomes: [values], weights: [1] },
    periods,
  }));

/** Merges equal rows, which is right only where the order of the periods does not matter. */
export function distinct(
  problem: Problem,
  rows: readonly Row[],
): { values: Vector; periods: number }[] {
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
