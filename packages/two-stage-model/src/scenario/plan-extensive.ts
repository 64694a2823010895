// A horizon's plan from one linear program.
import type { Vector } from '@recourse/core-learners';
import type { LinearProgram } from '@recourse/lp-adapters';
import { InputError } from '../problem/errors.js';
import type { LinearProblem } from '../problem/linear/form.js';
import type { StageContext } from '../problem/problem.js';
import { extensiveForm } from './extensive.js';
import { zeros } from './numbers.js';
import { solveOnce, solverFailure, type Solution } from './solve-once.js';
import type { PeriodGroup, Plan } from './types.js';

export type Draft = Omit<Plan, 'feasible' | 'relaxed'>;

/** `sizes` holds each constraint's size over the horizon, against which its violation counts. */
export function planExtensively(
  problem: LinearProblem,
  groups: readonly PeriodGroup[],
  sizes: Vector,
  { horizon, solver }: StageContext,
): Draft {
  const form = extensiveForm(problem, groups, { horizon, relax: 'everything' });
  const { program } = form;
  const first = program.rows.length - sizes.length;
  const solve = (changed: LinearProgram) => solveOnce(solver, changed);
  let solution = solve(program);
  let conflict: string[] = [];

  if (solution.status === 'infeasible') {
    // The nearest plan keeps the hard limits if it can. The duals then name the constraints at odds.
    const soft = sizes.map((size, i) => (problem.constraints[i].hard ? 0 : size));
    let nearest = solve(withShortfalls(program, soft));
    if (nearest.status !== 'optimal') nearest = solve(withShortfalls(program, sizes));
    if (nearest.status !== 'optimal') throw noResponse();
    const { values, duals } = nearest;
    const weights = sizes.map((size, i) => -duals[first + i] * size);
    conflict = problem.constraints.flatMap(({ name }, i) => (weights[i] > 1e-7 ? [name] : []));
    solution = solveLoosened(program, values.slice(program.cost.length), sizes, solve);
    if (solution.status === 'infeasible') throw solverFailure(solver, 'the nearest plan');
  }
  if (solution.status !== 'optimal') throw unbounded(runaways(problem, groups, program, solve));
  const { objective, values, duals } = solution;
  const prices = sizes.map((_, i) => Math.max(0, -duals[first + i]));
  return { conflict, cost: objective + form.offset, prices, ...form.read(values) };
}

/** Minimises the total violation of the last rows, each as a share of its size. Size 0 is rigid. */
function withShortfalls(program: LinearProgram, sizes: Vector): LinearProgram {
  const { cost, lower, upper, rows } = program;
  const first = rows.length - sizes.length;
  return {
    cost: [...zeros(cost.length), ...sizes.map(() => 1)],
    lower: [...lower, ...zeros(sizes.length)],
    upper: [...upper, ...sizes.map(() => Infinity)],
    rows: rows.map((row, r) => {
      if (r < first) return row;
      const columns = [...row.columns, cost.length + r - first];
      return { ...row, columns, values: [...row.values, -sizes[r - first]] };
    }),
  };
}

/** A little room beyond each violation keeps the program feasible and its prices low. */
function solveLoosened(
  program: LinearProgram,
  violations: Vector,
  sizes: Vector,
  solve: (program: LinearProgram) => Solution,
): Solution {
  const first = program.rows.length - sizes.length;
  const rows = program.rows.map((row, r) => {
    const i = r - first;
    if (i < 0 || violations[i] <= 0) return row;
    return { ...row, upper: row.upper + sizes[i] * (violations[i] + 1e-7) };
  });
  return solve({ ...program, rows });
}

/** The variables that move along a ray of falling cost. */
function runaways(
  problem: LinearProblem,
  groups: readonly PeriodGroup[],
  { cost, lower, upper, rows }: LinearProgram,
  solve: (program: LinearProgram) => Solution,
): string[] {
  const ray = solve({
    cost,
    lower: lower.map((bound) => (bound === -Infinity ? -1 : 0)),
    upper: upper.map((bound) => (bound === Infinity ? 1 : 0)),
    rows: rows.map((row) => ({
      ...row,
      lower: row.lower === -Infinity ? -Infinity : 0,
      upper: row.upper === Infinity ? Infinity : 0,
    })),
  });
  if (ray.status !== 'optimal') return [];
  const names = problem.form.variables.map(({ name }) => name);
  const size = problem.firstStage.variables.length;
  const columns = groups.flatMap(({ scenarios }) => [
    ...names.slice(0, size),
    ...scenarios.outcomes.flatMap(() => names.slice(size)),
  ]);
  return [...new Set(columns.filter((_, j) => cost[j] * ray.values[j] < 0))];
}

export const unbounded = (names: readonly string[]): InputError =>
  new InputError(
    'The objective can improve without end. Give a max (or a min, if it falls without end) to ' +
      `${names.slice(0, 12).join(', ') || 'each variable that has none'}.`,
  );

export const noResponse = (): InputError =>
  new InputError(
    "No commitment leaves a response for every outcome: a period's own constraints cannot all " +
      'hold. Loosen one, or add a variable that covers the gap at a cost.',
  );
