// For when no commitment leaves a response for every scenario: the one that comes nearest.
import type { Vector } from '@recourse/core-learners';
import type { LinearProgram, LpRow, LpSolver } from '@recourse/lp-adapters';
import { solveOnce } from './solve-once.js';

/** The second solve may exceed the least violation by this share, which covers rounding. */
const ROUNDING = 1e-12;

/**
 * Solves an extensive form whose rows from `firm` on may be broken: first for the least total
 * violation, then for the least cost at that violation. Undefined where the other rows cannot hold.
 */
export function nearestCover(
  solver: LpSolver,
  program: LinearProgram,
  firm: number,
): Vector | undefined {
  const size = program.cost.length;
  const slacks: number[] = [];
  const rows = program.rows.map((row, r): LpRow => {
    if (r < firm) return row;
    const pair = [size + slacks.length, size + slacks.length + 1];
    slacks.push(...pair);
    return { ...row, columns: [...row.columns, ...pair], values: [...row.values, 1, -1] };
  });
  const then = <T>(list: readonly T[], value: T): T[] => [...list, ...slacks.map(() => value)];
  const elastic = {
    lower: then(program.lower, 0),
    upper: then(program.upper, Infinity),
    integer: program.integer && then(program.integer, false),
    rows,
  };
  const free = program.cost.map(() => 0);
  const least = solveOnce(solver, { ...elastic, cost: then(free, 1) });
  if (least.status !== 'optimal') return undefined;

  const upper = least.objective * (1 + ROUNDING);
  const held = { columns: slacks, values: slacks.map(() => 1), lower: -Infinity, upper };
  const cost = then(program.cost, 0);
  const cheapest = solveOnce(solver, { ...elastic, cost, rows: [...rows, held] });
  return (cheapest.status === 'optimal' ? cheapest : least).values;
}
