// Why a program is infeasible: a few of its rows and bounds that cannot hold together.
import type { LinearProgram, LpSolver } from '@recourse/lp-adapters';
import { shrink } from './shrink.js';

export interface Bound {
  readonly column: number;
  readonly side: 'lower' | 'upper';
}

export interface Clash {
  readonly rows: readonly number[];
  readonly bounds: readonly Bound[];
  /** Whether they clash only because some variables must be whole numbers. */
  readonly integers: boolean;
  /** Whether it is known that without any one of the rows, the rest can hold. */
  readonly isMinimal: boolean;
}

/** Each search may solve programs of this many entries in all, which takes a few seconds. */
const ENTRIES_TO_SOLVE = 2e6;
/** A program with integers counts as this many without. */
const INTEGER_EFFORT = 20;
/** However large the program, this is enough to find one or two rows among 100,000. */
const FEWEST_TESTS = 60;

/** For a program that is known to be infeasible. */
export function findClash(program: LinearProgram, solver: LpSolver): Clash {
  const relaxed = { ...program, integer: undefined };
  const integers = Boolean(program.integer?.includes(true)) && !isInfeasible(relaxed, solver);
  const size = program.rows.reduce((sum, { columns }) => sum + columns.length, program.cost.length);
  const mostTests = Math.max(
    FEWEST_TESTS,
    ENTRIES_TO_SOLVE / size / (integers ? INTEGER_EFFORT : 1),
  );

  const base = integers ? program : relaxed;
  const withRows = (rows: readonly number[]) => ({ ...base, rows: rows.map((i) => base.rows[i]) });
  const { kept: rows, isMinimal } = shrink(
    [...base.rows.keys()],
    (kept) => isInfeasible(withRows(kept), solver),
    mostTests,
  );

  const core = withRows(rows);
  const all = boundsIn(core);
  // Without their bounds, a search among whole numbers may never end.
  if (integers) return { rows, bounds: all, integers, isMinimal };
  const fails = (kept: readonly Bound[]) => isInfeasible(withBounds(core, kept), solver);
  return { rows, bounds: shrink(all, fails, mostTests).kept, integers, isMinimal };
}

export function isInfeasible(program: LinearProgram, solver: LpSolver): boolean {
  const model = solver.load({ ...program, cost: program.cost.map(() => 0) });
  try {
    return model.solve() === 'infeasible';
  } finally {
    model.dispose();
  }
}

/** The finite bounds of the variables that are in a row, or that leave themselves no value. */
function boundsIn(program: LinearProgram): Bound[] {
  const { rows, lower, upper, integer } = program;
  const used = new Set(rows.flatMap(({ columns }) => columns));
  const isEmpty = (j: number) => (integer?.[j] ? Math.ceil(lower[j]) : lower[j]) > upper[j];
  return [...lower.keys()]
    .filter((column) => used.has(column) || isEmpty(column))
    .flatMap((column) => (['lower', 'upper'] as const).map((side) => ({ column, side })))
    .filter(({ column, side }) => Number.isFinite(program[side][column]));
}

function withBounds(program: LinearProgram, bounds: readonly Bound[]): LinearProgram {
  const sides = {
    lower: program.lower.map(() => -Infinity),
    upper: program.upper.map(() => Infinity),
  };
  for (const { column, side } of bounds) sides[side][column] = program[side][column];
  return { ...program, ...sides };
}
