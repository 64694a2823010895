import type { Vector } from '@recourse/core-learners';
import type { LinearProgram, LpSolver } from '@recourse/lp-adapters';
import { SolverError } from '../problem/errors.js';
import { evenlySpaced, typical } from './numbers.js';

export type Solution =
  | { status: 'optimal'; objective: number; values: Vector; duals: Vector }
  | { status: 'infeasible' | 'unbounded' };

/** Solves in a typical cost's unit of money, as small weights would fall under a solver's tolerance. */
export function solveOnce(solver: LpSolver, program: LinearProgram): Solution {
  const costs = program.cost.filter((cost) => cost !== 0);
  const money = typical(evenlySpaced(costs, 999)) || 1;
  const model = solver.load({ ...program, cost: program.cost.map((cost) => cost / money) });
  try {
    const status = model.solve();
    if (status === 'failed') throw solverFailure(solver, 'the extensive form');
    if (status !== 'optimal') return { status };
    return {
      status,
      objective: model.objective * money,
      values: Array.from(model.values),
      duals: Array.from(model.duals, (dual) => dual * money),
    };
  } finally {
    model.dispose();
  }
}

export const solverFailure = (solver: LpSolver, what: string): SolverError =>
  new SolverError(
    `The ${solver.name} solver gave no reliable answer for ${what}. ` +
      'Try another solver, or units that bring the numbers in the model closer together.',
  );

/** The largest program worth giving a solver. Those that take integers are the full-scale ones. */
export const mostRows = ({ integers }: LpSolver): number => (integers ? 100_000 : 1_600);
