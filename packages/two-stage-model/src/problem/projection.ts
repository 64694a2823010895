// The nearest allowed commitment. Nothing here keeps state, so it cannot sway a later period.
import type { Vector } from '@recourse/core-learners';
import type { LpRow, LpSolver } from '@recourse/lp-adapters';
import { InputError } from './errors.js';
import { finiteCommitments, holds, isDiscrete, neighbours } from './first-stage.js';
import type { CommitmentVariable } from './problem.js';

/** Variables and the rows over them. */
interface CommitmentSet {
  readonly variables: readonly CommitmentVariable[];
  readonly rows: readonly LpRow[];
}

/** Dykstra's method ends sooner than this, except in a narrow corner of the set. */
const SWEEPS = 200;
/** With more discrete commitments than this, an integer program finds the nearest. */
const MOST_ENUMERATED = 4096;

/**
 * The Euclidean projection onto the set's convex relaxation, with each variable measured in its
 * `scale`, by Dykstra's method. In a narrow corner it may stop just short of the set.
 */
export function project(set: CommitmentSet, point: Vector, scale: Vector = []): number[] {
  const { variables, rows } = withBoundsFolded(set);
  const clip = (x: Vector): number[] =>
    x.map((value, k) => Math.max(variables[k].lower, Math.min(variables[k].upper, value)));
  let inside = clip(point);
  const free = [...point];
  // x = clip(point − Σ multiplier · scale² · row). Each row in turn resets its own multiplier.
  const multipliers = rows.map(() => 0);
  const weights = point.map((_, k) => (scale[k] ?? 1) ** 2);
  for (let sweep = 0; sweep < SWEEPS && rows.length > 0; sweep++) {
    let moved = 0;
    rows.forEach(({ columns, values, lower, upper }, r) => {
      const norm = columns.reduce((sum, k, n) => sum + values[n] ** 2 * weights[k], 0);
      const level = columns.reduce(
        (sum, k, n) => sum + values[n] * inside[k],
        multipliers[r] * norm,
      );
      const multiplier = norm > 0 ? (level - Math.max(lower, Math.min(upper, level))) / norm : 0;
      columns.forEach(
        (k, n) => (free[k] -= (multiplier - multipliers[r]) * values[n] * weights[k]),
      );
      if (multiplier !== multipliers[r])
        moved = Math.max(moved, Math.abs(1 - multipliers[r] / multiplier));
      multipliers[r] = multiplier;
      inside = clip(free);
    });
    if (moved < 1e-13) break;
  }
  return inside;
}

/** An allowed commitment at or near `wish`, discrete variables included; none if the set is empty. */
export function nearestAllowed(
  given: CommitmentSet,
  wish: Vector,
  solver: LpSolver,
): Vector | undefined {
  const set = withBoundsFolded(given);
  const { variables, rows } = set;
  if (variables.some(({ lower, upper }) => lower > upper)) return undefined;
  const largest = Math.max(...wish.map(Math.abs)) || 1;
  const scale = wish.map((x) => Math.abs(x) || largest);
  const relaxed = rows.every((row) => holds(row, wish))
    ? project({ variables, rows: [] }, wish)
    : project(set, wish, scale);
  const near = relaxed.map((x, k) => rounded(variables[k], x));
  if (rows.every((row) => holds(row, near))) return near;

  const points = finiteCommitments({ variables }, MOST_ENUMERATED);
  if (!points) return nearestBySolver(set, relaxed, scale, solver);
  const distance = (point: Vector): number =>
    point.reduce((sum, x, k) => sum + Math.abs(x - wish[k]) / scale[k], 0);
  return points
    .filter((point) => rows.every((row) => holds(row, point)))
    .sort((a, b) => distance(a) - distance(b))[0];
}

/** Turns each row on a single variable, such as a source's budget, into that variable's bounds. */
function withBoundsFolded(set: CommitmentSet): CommitmentSet {
  const single = ({ values }: LpRow): boolean => values.length === 1 && values[0] !== 0;
  if (!set.rows.some(single)) return set;
  const variables = [...set.variables];
  for (const { columns, values, lower, upper } of set.rows.filter(single)) {
    const ends = [lower / values[0], upper / values[0]];
    variables[columns[0]] = narrowed(variables[columns[0]], Math.min(...ends), Math.max(...ends));
  }
  return { variables, rows: set.rows.filter((row) => !single(row)) };
}

function narrowed(variable: CommitmentVariable, from: number, to: number): CommitmentVariable {
  const lower = Math.max(variable.lower, from);
  const upper = Math.min(variable.upper, to);
  // What is left of a limit carries rounding, which must not rule out the value that it stands for.
  const [low, high] = [lower - 1e-9 * Math.abs(lower), upper + 1e-9 * Math.abs(upper)];
  if (variable.levels) {
    const levels = variable.levels.filter((level) => level >= low && level <= high);
    return { ...variable, levels, lower: levels[0] ?? Infinity, upper: levels.at(-1) ?? -Infinity };
  }
  if (variable.integer) return { ...variable, lower: Math.ceil(low), upper: Math.floor(high) };
  return { ...variable, lower, upper: upper < lower && high >= lower ? lower : upper };
}

/** Minimises Σ |x − wish| / scale, with a binary for each level. */
function nearestBySolver(
  { variables, rows }: CommitmentSet,
  wish: Vector,
  scale: Vector,
  solver: LpSolver,
): Vector | undefined {
  if (!solver.integers && variables.some(isDiscrete)) {
    throw new InputError(
      `Discrete commitments that share a constraint need the auto or highs solver, not ${solver.name}.`,
    );
  }
  const columns = variables.map(({ lower, upper, integer = false }) => ({
    cost: 0,
    lower,
    upper,
    integer,
  }));
  const add = (cost: number, upper: number, integer = false): number =>
    columns.push({ cost, lower: 0, upper, integer }) - 1;
  const equal = (columns: number[], values: number[], level: number): LpRow => ({
    columns,
    values,
    lower: level,
    upper: level,
  });
  const links = variables.flatMap(({ levels }, k) => {
    const gaps = [add(1 / scale[k], Infinity), add(1 / scale[k], Infinity)];
    const distance = equal([k, ...gaps], [1, 1, -1], wish[k]);
    if (!levels) return [distance];
    const picks = levels.map(() => add(0, 1, true));
    const one = equal(
      picks,
      picks.map(() => 1),
      1,
    );
    return [distance, one, equal([k, ...picks], [-1, ...levels], 0)];
  });
  const lp = solver.load({
    cost: columns.map(({ cost }) => cost),
    lower: columns.map(({ lower }) => lower),
    upper: columns.map(({ upper }) => upper),
    integer: columns.map(({ integer }) => integer),
    rows: [...rows, ...links],
  });
  const found = lp.solve() === 'optimal' ? variables.map((_, k) => lp.values[k]) : undefined;
  lp.dispose();
  return found?.map((x, k) => rounded(variables[k], x));
}

function rounded(variable: CommitmentVariable, value: number): number {
  const [below, above] = neighbours(variable, value);
  return (value - below <= above - value ? below : above) + 0;
}
