// The master problem of a cutting-plane method: minimise a sum of convex parts, each known by its cuts.
import type { Vector } from '@recourse/core-learners';
import type { LpModel, LpRow, LpSolver } from '@recourse/lp-adapters';
import { clamp, dot, zeros } from './numbers.js';

/** The function `intercept + slope · x`. */
export interface Cut {
  readonly intercept: number;
  readonly slope: Vector;
}

export interface Box {
  readonly lower: Vector;
  readonly upper: Vector;
}

interface MasterOptions {
  /** A typical size of each variable. The solver sees only ratios, whatever the user's units. */
  readonly units: Vector;
  readonly parts?: number;
  readonly rows?: readonly LpRow[];
  /** A slight relative cost that rises with the index, to settle ties. */
  readonly tilt?: number;
}

export interface MasterSolution {
  readonly point: Vector;
  readonly value: number;
  /** What a unit more of each variable would change, where a side of the box holds it. */
  readonly pressure: Vector;
}

interface Held<C> {
  readonly cut: C;
  readonly part: number;
  readonly row: LpRow;
  /** The number of the last solve in which it was new or active. */
  used: number;
}

export class Master<C extends Cut = Cut> {
  /** The unit of the objective, taken from the first cut. */
  money = 0;
  private readonly units: Vector;
  private readonly tilt: number;
  private readonly rows: LpRow[] = [];
  /** Where each part's variable is measured from; NaN until it has a cut. */
  private readonly origins: number[];
  private held: Held<C>[] = [];
  private model?: LpModel;
  private solves = 0;

  constructor(
    private readonly solver: LpSolver,
    { units, parts = 1, rows = [], tilt = 0 }: MasterOptions,
  ) {
    this.units = units;
    this.tilt = tilt;
    this.origins = zeros(parts).fill(NaN);
    for (const row of rows) this.require(row);
  }

  /** Adds a row that every point must meet. */
  require({ columns, values, lower, upper }: LpRow): void {
    const scaled = values.map((value, k) => value * this.units[columns[k]]);
    const size = Math.max(0, ...scaled.map(Math.abs)) || 1;
    this.rows.push({
      columns,
      values: scaled.map((value) => value / size),
      lower: lower / size,
      upper: upper / size,
    });
    this.dispose();
  }

  /** Adds a cut, taken at the point `at`, that lies under one part. */
  add(cut: C, at: Vector, part = 0): void {
    const { units, origins } = this;
    if (Number.isNaN(origins[part])) {
      origins[part] = cut.intercept + dot(cut.slope, at);
      this.money ||= dot(cut.slope.map(Math.abs), units) || Math.abs(origins[part]) || 1;
      this.model?.setBounds(units.length + part, -Infinity, Infinity);
    }
    const [columns, values] = [[units.length + part], [1]];
    for (let j = 0; j < units.length; j++) {
      const value = (-cut.slope[j] * units[j]) / this.money;
      // Rounding noise would mislead the solver's scaling.
      if (Math.abs(value) < 1e-13) continue;
      columns.push(j);
      values.push(value);
    }
    const lower = (cut.intercept - origins[part]) / this.money;
    const row = { columns, values, lower, upper: Infinity };
    this.held.push({ cut, part, row, used: this.solves });
    this.model?.addRow(row);
  }

  solve(box: Box): MasterSolution | 'infeasible' | 'failed' {
    this.prune();
    const warm = this.model !== undefined;
    const model = (this.model ??= this.load());
    const { units, origins, money } = this;
    units.forEach((unit, j) => model.setBounds(j, box.lower[j] / unit, box.upper[j] / unit));
    const status = model.solve();
    if (status === 'infeasible') return status;
    if (status !== 'optimal') {
      this.dispose();
      return warm ? this.solve(box) : 'failed';
    }
    const { values, duals, reducedCosts } = model;
    this.solves++;
    this.held.forEach((held, k) => {
      if (duals[this.rows.length + k] > 0) held.used = this.solves;
    });
    const noise = 2 * this.tilt + 1e-10;
    return {
      point: units.map((unit, j) => snap(values[j] * unit, box.lower[j], box.upper[j], unit)),
      value: origins.reduce((sum, at, k) => sum + (at || 0) + money * values[units.length + k], 0),
      pressure: units.map((unit, j) =>
        Math.abs(reducedCosts[j]) > noise ? (reducedCosts[j] * money) / unit : 0,
      ),
    };
  }

  /** The cuts that hold up the last solution. Each part's weights sum to 1. */
  active(): { cut: C; weight: number }[] {
    const totals = zeros(this.origins.length);
    const active = this.held.flatMap(({ cut, part }, k) => {
      const dual = this.model?.duals[this.rows.length + k] ?? 0;
      if (!(dual > 0)) return [];
      totals[part] += dual;
      return [{ cut, part, dual }];
    });
    return active.map(({ cut, part, dual }) => ({ cut, weight: dual / totals[part] }));
  }

  dispose(): void {
    this.model?.dispose();
    this.model = undefined;
  }

  /** Drops the cuts that have been idle longest, once there are enough to slow the solver. */
  private prune(): void {
    // At most one cut for each variable and part is active. A few times that many are kept.
    const keep = 4 * this.units.length + 2 * this.origins.length + 20;
    if (this.held.length < 2 * keep) return;
    const recent = this.held.toSorted((a, b) => b.used - a.used);
    const kept = new Set(recent.slice(0, keep));
    const latest = new Map(recent.toReversed().map((held) => [held.part, held]));
    this.held = this.held.filter((held) => kept.has(held) || latest.get(held.part) === held);
    this.dispose();
  }

  private load(): LpModel {
    const { units, origins, tilt } = this;
    const reach = origins.map((origin) => (Number.isNaN(origin) ? 0 : Infinity));
    return this.solver.load({
      cost: [...units.map((_, j) => tilt * (1 + j / units.length)), ...origins.map(() => 1)],
      lower: [...zeros(units.length), ...reach.map((far) => 0 - far)],
      upper: [...units.map(() => 1), ...reach],
      rows: [...this.rows, ...this.held.map(({ row }) => row)],
    });
  }
}

/** Undoes the rounding that scaling leaves on a value at one of its bounds. */
function snap(value: number, lower: number, upper: number, unit: number): number {
  if (value - lower <= 1e-12 * unit) return lower;
  return upper - value <= 1e-12 * unit ? upper : clamp(value, lower, upper);
}

/** The part of `box` within `radius` units of `centre`. */
export const trustRegion = (centre: Vector, radius: number, units: Vector, box: Box): Box => ({
  lower: centre.map((value, j) => Math.max(box.lower[j], value - radius * units[j])),
  upper: centre.map((value, j) => Math.min(box.upper[j], value + radius * units[j])),
});

/**
 * The radius after a step that gained so much, of what the cuts `promised`. It grows fourfold after a
 * good step to the region's edge. After a loss of more than `tolerated`, it shrinks to half the step,
 * but by no more than fourfold.
 */
export function nextRadius(
  radius: number,
  { step, gain, promised }: Record<'step' | 'gain' | 'promised', number>,
  tolerated = 0,
): number {
  if (gain > 0.5 * promised && step > 0.99 * radius) return 4 * radius;
  return gain < -tolerated ? Math.max(step, radius / 2) / 2 : radius;
}

/** The largest difference between two points, in units. */
export const distance = (a: Vector, b: Vector, units: Vector): number =>
  a.reduce((most, value, j) => Math.max(most, Math.abs(value - b[j]) / units[j]), 0);

/** How far below a solution's value the cuts could fall if `region` grew to all of `box`. */
export function gainOutside({ pressure }: MasterSolution, region: Box, box: Box): number {
  return pressure.reduce((sum, push, j) => {
    if (push === 0) return sum;
    return (
      sum + push * (push > 0 ? region.lower[j] - box.lower[j] : region.upper[j] - box.upper[j])
    );
  }, 0);
}
