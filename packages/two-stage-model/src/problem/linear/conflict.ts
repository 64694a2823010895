// Why a period has no response. These use a model of their own, to leave the warm start alone.
import type { Vector } from '@recourse/core-learners';
import type { LpSolver } from '@recourse/lp-adapters';
import { valueOf } from './form.js';
import type { ResponseProgram } from './response-program.js';

/** Whether a response exists with no hard limit, and without the rows in `dropped`. */
export function feasible(
  program: ResponseProgram,
  solver: LpSolver,
  commitment: Vector,
  outcome: Vector,
  dropped: Iterable<number> = [],
): boolean {
  const lp = solver.load(program.shape(program.variables.some(({ integer }) => integer)));
  try {
    const unlimited = program.longTerm.map(() => Infinity);
    program.setConstraints(lp, commitment, outcome, unlimited);
    for (const row of dropped) lp.setRowBounds(row, -Infinity, Infinity);
    return lp.solve() !== 'infeasible';
  } finally {
    lp.dispose();
  }
}

/** Rows that cannot all hold, none of which can be left out: a deletion filter. */
export function findConflict(
  program: ResponseProgram,
  solver: LpSolver,
  commitment: Vector,
  outcome: Vector,
): string[] {
  const crossed = program.variables.find(
    ({ lower, upper }) => valueOf(lower, outcome) > valueOf(upper, outcome),
  );
  if (crossed) return [`the min of ${crossed.name}`, `the max of ${crossed.name}`];

  const dropped = new Set<number>();
  program.rows.forEach((_, row) => {
    if (feasible(program, solver, commitment, outcome, dropped.add(row))) dropped.delete(row);
  });
  const rows = program.rows.filter((_, row) => !dropped.has(row));
  if (rows.length > 1) return rows.map(({ name }) => name);
  // With one row or none at fault, the other side of the conflict is the variables' bounds.
  const involved =
    rows[0]?.free.map(({ variable }) => program.variables[variable - program.first]) ??
    program.variables.filter(({ integer }) => integer);
  const bounds = involved.slice(0, 12).map(({ name }) => `the bounds of ${name}`);
  return [...rows.map(({ name }) => name), ...bounds];
}
