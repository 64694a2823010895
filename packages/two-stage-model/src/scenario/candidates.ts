// Commitments found without a search: a closed form, or the best of a short list.
import type { Vector } from '@recourse/core-learners';
import type { LpRow } from '@recourse/lp-adapters';
import { holds, neighbours } from '../problem/first-stage.js';
import type { CommitmentVariable, Problem } from '../problem/problem.js';
import type { Expectation } from './expectation.js';
import type { Box } from './master.js';
import { clamp } from './numbers.js';
import type { CommitResult } from './types.js';

/** Each variable's range, narrowed by the rows that name it alone, to values that it can take. */
export function boxOf(variables: readonly CommitmentVariable[], rows: readonly LpRow[]): Box {
  const lower = variables.map((variable) => variable.lower);
  const upper = variables.map((variable) => variable.upper);
  for (const row of rows) {
    if (row.columns.length !== 1 || row.values[0] === 0) continue;
    const [j] = row.columns;
    const ends = [row.lower / row.values[0], row.upper / row.values[0]];
    lower[j] = Math.max(lower[j], Math.min(...ends));
    upper[j] = Math.min(upper[j], Math.max(...ends));
  }
  variables.forEach(({ levels, integer }, j) => {
    const [from, to] = [lower[j] - rounding(lower[j]), upper[j] + rounding(upper[j])];
    if (levels) {
      lower[j] = levels.find((level) => level >= from) ?? Infinity;
      upper[j] = levels.findLast((level) => level <= to) ?? -Infinity;
    } else if (integer) [lower[j], upper[j]] = [Math.ceil(from) + 0, Math.floor(to)];
    else if (from <= to) upper[j] = Math.max(lower[j], upper[j]);
  });
  return { lower, upper };
}

const rounding = (value: number): number => (Number.isFinite(value) ? 1e-12 * Math.abs(value) : 0);

/** The commitments that may be best, given the best one within the variables' own bounds. */
export function nearClosedForm(
  { firstStage: { variables }, slope }: Problem,
  free: Vector,
  box: Box,
  rows: readonly LpRow[],
): Vector[] | undefined {
  if (variables.length === 1 && slope !== 'none') {
    // A convex function of one variable rises on both sides of its minimum.
    const sides = neighbours(variables[0], clamp(free[0], box.lower[0], box.upper[0]));
    return [...new Set(sides)].map((value) => [value]);
  }
  const allowed = free.every((value, j) => neighbours(variables[j], value).includes(value));
  return allowed && rows.every((row) => holds(row, free)) ? [free] : undefined;
}

/** Of commitments that tie to within rounding, the first. */
export function cheapest(points: readonly Vector[], expectation: Expectation): CommitResult {
  let best: { commitment: Vector; value: number } | undefined;
  for (const commitment of points) {
    const visit = expectation.visit(commitment);
    if (visit.status === 'unbounded') return visit;
    if (visit.status === 'infeasible') continue;
    const margin = 1e-11 * Math.max(Math.abs(visit.value), Math.abs(visit.cost));
    if (!best || visit.value < best.value - margin) best = { commitment, value: visit.value };
  }
  return best ? { status: 'optimal', commitment: best.commitment } : { status: 'infeasible' };
}
