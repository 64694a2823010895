// The set of commitments that a period allows: the first stage, within what is left of the limits.
import type { Vector } from '@recourse/core-learners';
import type { LpRow } from '@recourse/lp-adapters';
import { ROUNDING } from '../numbers.js';
import type { CommitmentVariable, FirstStage, Problem } from './problem.js';

export const isDiscrete = ({ integer, levels }: CommitmentVariable): boolean =>
  integer === true || levels !== undefined;

/** The first stage's own rows, then those of the limits. */
export const commitmentRows = (problem: Problem, remaining?: Vector): LpRow[] => [
  ...(problem.firstStage.rows ?? []),
  ...(remaining ? limitRows(problem, remaining) : []),
];

/** One row for each hard limit that a commitment uses. */
export function limitRows({ constraints }: Problem, remaining: Vector): LpRow[] {
  const rows: LpRow[] = [];
  constraints.forEach(({ commitmentUse }, i) => {
    if (!commitmentUse?.some((use) => use !== 0)) return;
    const columns = [...commitmentUse.keys()].filter((k) => commitmentUse[k] !== 0);
    const values = columns.map((k) => commitmentUse[k]);
    rows.push({ columns, values, lower: -Infinity, upper: remaining[i] });
  });
  return rows;
}

/** Whether a row holds at a point, to within rounding. */
export function holds({ columns, values, lower, upper }: LpRow, point: Vector): boolean {
  let sum = 0;
  let size = 0;
  columns.forEach((k, n) => {
    sum += values[n] * point[k];
    size += Math.abs(values[n] * point[k]);
  });
  return sum >= lower - ROUNDING * size && sum <= upper + ROUNDING * size;
}

/** Every commitment that the first stage allows, if it is discrete with `most` points or fewer. */
export function finiteCommitments(
  { variables, rows = [] }: FirstStage,
  most: number,
): Vector[] | undefined {
  const count = ({ levels, integer, lower, upper }: CommitmentVariable): number =>
    levels?.length ?? (integer || lower === upper ? upper - lower + 1 : Infinity);
  if (variables.reduce((product, variable) => product * count(variable), 1) > most) return;
  let points: Vector[] = [[]];
  for (const variable of variables) {
    const values =
      variable.levels ?? Array.from({ length: count(variable) }, (_, i) => variable.lower + i);
    points = points.flatMap((point) => values.map((value) => [...point, value]));
  }
  return points.filter((point) => rows.every((row) => holds(row, point)));
}

/** The allowed values on either side of `value`, which must be within the variable's bounds. */
export function neighbours(variable: CommitmentVariable, value: number): [number, number] {
  const { levels, integer } = variable;
  if (!levels) return integer ? [Math.floor(value), Math.ceil(value)] : [value, value];
  return [
    levels.findLast((level) => level <= value) ?? levels[0],
    levels.find((level) => level >= value) ?? levels[levels.length - 1],
  ];
}
