// Programs whose rows may be broken, for when they cannot all hold.
import type { Vector } from '@recourse/core-learners';
import type { LinearProgram, LpRow, LpSolver } from '@recourse/lp-adapters';
import { solveOnce } from './solve-once.js';

/** The second solve may exceed the least violation by this share, which covers rounding. */
const LEEWAY = 1e-12;

/** Gives each row from `firm` on a slack on either side, and minimises their total alone. */
export function elasticForm(program: LinearProgram, firm = 0): LinearProgram {
  const { cost, lower, upper, integer, rows } = program;
  const slacks = <T>(value: T): T[] => new Array<T>(2 * (rows.length - firm)).fill(value);
  return {
    cost: [...cost.map(() => 0), ...slacks(1)],
    lower: [...lower, ...slacks(0)],
    upper: [...upper, ...slacks(Infinity)],
    integer: integer && [...integer, ...slacks(false)],
    rows: rows.map((row, r): LpRow => {
      if (r < firm) return row;
      const slack = cost.length + 2 * (r - firm);
      return {
        ...row,
        columns: [...row.columns, slack, slack + 1],
        values: [...row.values, 1, -1],
      };
    }),
  };
}

/**
 * Solves a program whose rows from `firm` on may be broken: first for the least total violation, then
 * for the least cost at that violation. Undefined where the other rows cannot hold.
 */
export function solveNearest(
  solver: LpSolver,
  program: LinearProgram,
  firm: number,
): Vector | undefined {
  const elastic = elasticForm(program, firm);
  const least = solveOnce(solver, elastic);
  if (least.status !== 'optimal') return undefined;

  const slacks = [...elastic.cost.keys()].slice(program.cost.length);
  const upper = least.objective * (1 + LEEWAY);
  const held = { columns: slacks, values: slacks.map(() => 1), lower: -Infinity, upper };
  const cost = [...program.cost, ...slacks.map(() => 0)];
  const cheapest = solveOnce(solver, { ...elastic, cost, rows: [...elastic.rows, held] });
  return (cheapest.status === 'optimal' ? cheapest : least).values;
}
