// Why a program is infeasible: a few of its rows and bounds that cannot hold together.
import type { LinearProgram, LpSolver } from '@recourse/lp-adapters';
import { shrink } from './shrink.js';

interface Bound {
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

/** A solve takes about rows × entries steps, and a search may take this many: a few seconds. */
const STEPS = 3e7;
/** A program with integers counts as this many without. */
const INTEGER_EFFORT = 20;
/** The duals of missed rows lie within ±1, so one below this is rounding error. */
const ZERO_DUAL = 1e-11;

/** For a program that is known to be infeasible. */
export function findClash(program: LinearProgram, solver: LpSolver): Clash {
  const relaxed = { ...program, integer: undefined };
  const integers = Boolean(program.integer?.includes(true)) && !isInfeasible(relaxed, solver);
  const base = integers ? program : relaxed;
  const withRows = (rows: readonly number[]) => ({ ...base, rows: rows.map((i) => base.rows[i]) });
  const rowsFail = (kept: readonly number[]) => isInfeasible(withRows(kept), solver);

  const suspects = integers ? [] : certifiedRows(base, solver);
  const start = rowsFail(suspects) ? suspects : [...base.rows.keys()];
  const entries = start.reduce((sum, i) => sum + base.rows[i].columns.length, base.cost.length);
  const mostTests = STEPS / (entries * (start.length + 1) * (integers ? INTEGER_EFFORT : 1));
  const { kept: rows, isMinimal } = shrink(start, rowsFail, mostTests);

  const core = withRows(rows);
  const all = boundsIn(core);
  // Without their bounds, a search among whole numbers may never end.
  if (integers) return { rows, bounds: all, integers, isMinimal };
  const boundsFail = (kept: readonly Bound[]) => isInfeasible(withBounds(core, kept), solver);
  return { rows, bounds: shrink(all, boundsFail, mostTests).kept, integers, isMinimal };
}

/**
 * Lets each row be missed at a cost of 1 a unit, and finds the least total miss. The duals then
 * weigh the rows into one that cannot hold (Farkas's lemma), so a row whose dual is 0 is not needed.
 */
function certifiedRows({ cost, lower, upper, rows }: LinearProgram, solver: LpSolver): number[] {
  const misses = (value: number) => new Array<number>(2 * rows.length).fill(value);
  const model = solver.load({
    cost: cost.map(() => 0).concat(misses(1)),
    lower: lower.concat(misses(0)),
    upper: upper.concat(misses(Infinity)),
    rows: rows.map((row, i) => ({
      ...row,
      columns: [...row.columns, cost.length + 2 * i, cost.length + 2 * i + 1],
      values: [...row.values, 1, -1],
    })),
  });
  try {
    if (model.solve() !== 'optimal') return [];
    return [...rows.keys()].filter((i) => Math.abs(model.duals[i]) > ZERO_DUAL);
  } finally {
    model.dispose();
  }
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
