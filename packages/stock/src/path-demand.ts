import type { Paths } from '@recourse/two-stage-model';
import type { Demand, Moments } from './demand.js';
import type { Balance } from './level.js';
import type { Customer } from './chains.js';
import { Staircase } from './staircase.js';

/** More paths than these would add time, but no precision that tuning does not bring. */
const MOST_PATHS = 512;
/** Multiples of the golden ratio spread evenly over any set of paths. */
const GOLDEN = 0.6180339887498949;

const stairs = new Staircase();

/**
 * One group's demand on all paths, laid end to end as one long run of steps. The run goes round, so a
 * sum may reach beyond the end of a path: it then goes on with the start of the next.
 */
export class PathDemand implements Demand {
  readonly steps: number;
  /** The demand before each step, summed. It has one more entry than there are steps. */
  private readonly before: Float64Array;

  constructor(
    readonly paths: Paths,
    customers: readonly Customer[],
  ) {
    const { values, columns, count, periods } = paths;
    const steps = (this.steps = count * periods);
    const before = (this.before = new Float64Array(steps + 1));
    const width = columns.length;
    for (let k = 0; k < customers.length; k++) {
      const { column, share } = customers[k];
      if (k + 1 < customers.length) addColumn(before, values, column, width, share);
      else addColumnAndSum(before, values, column, width, share);
    }
  }

  get mean(): number {
    return this.before[this.steps] / this.steps;
  }

  get periods(): number {
    return this.paths.periods;
  }

  /** Each kind of step is added for all paths at once, which keeps the loops plain. */
  level({ cover, worth, steps }: Balance): number {
    const count = Math.min(this.paths.count, MOST_PATHS);
    const needs = stairs.begin(count);
    for (let path = 0; path < count; path++)
      needs[path] = cover.lot * (path * GOLDEN - Math.floor(path * GOLDEN) - 0.5);
    let reached = cover.from;
    for (const { end, customer, drop } of steps) {
      if (end > reached) this.addTo(needs, reached, end - reached);
      reached = customer ? end + 1 : end;
      if (customer) this.addOwnTo(needs, customer, end);
      stairs.add(drop);
      if (customer) stairs.close();
    }
    return stairs.crossing(worth * count, cover.scale);
  }

  at(step: number): number {
    return this.before[step + 1] - this.before[step];
  }

  /** One customer's demand in a step. */
  of({ column, share }: Customer, step: number): number {
    const { values, columns } = this.paths;
    return share * values[(step < this.steps ? step : step % this.steps) * columns.length + column];
  }

  /** The demand of `length` steps, of which the first is `from`. */
  private sum(from: number, length: number): number {
    const { before, steps } = this;
    const to = from + length;
    if (to <= steps) return before[to] - before[from];
    const rounds = Math.floor(to / steps) - Math.floor(from / steps);
    return before[to % steps] - before[from % steps] + rounds * before[steps];
  }

  /** Adds to each path's number its demand in `length` periods, from period `from` on. */
  private addTo(byPath: Float64Array, from: number, length: number): void {
    const { before } = this;
    const { periods } = this.paths;
    const straight = Math.min(byPath.length, this.straightPaths(from + length));
    let path = 0;
    for (let at = from; path < straight; path++, at += periods)
      byPath[path] += before[at + length] - before[at];
    for (; path < byPath.length; path++) byPath[path] += this.sum(path * periods + from, length);
  }

  /** The same for one customer's demand in one period. */
  private addOwnTo(byPath: Float64Array, { column, share }: Customer, period: number): void {
    const { values, columns, periods } = this.paths;
    const size = this.steps * columns.length;
    const stride = periods * columns.length;
    for (
      let path = 0, at = (period % this.steps) * columns.length + column;
      path < byPath.length;
      path++
    ) {
      byPath[path] += share * values[at];
      at += at + stride < size ? stride : stride - size;
    }
  }

  /** How many paths can be followed for this many periods without going round. */
  private straightPaths(length: number): number {
    return Math.floor((this.steps - length) / this.paths.periods) + 1;
  }

  /** The moments over all paths of the demand in `length` periods, from period `from` on. */
  moments(from: number, length: number): Moments {
    const { count, periods } = this.paths;
    // Sums are taken from the first path's, so that a certain demand has no variance at all.
    const origin = this.sum(from, length);
    let total = 0;
    let squares = 0;
    const { before } = this;
    const straight = Math.min(count, this.straightPaths(from + length));
    let path = 1;
    for (let at = periods + from; path < straight; path++, at += periods) {
      const x = before[at + length] - before[at] - origin;
      total += x;
      squares += x * x;
    }
    for (; path < count; path++) {
      const x = this.sum(path * periods + from, length) - origin;
      total += x;
      squares += x * x;
    }
    const offset = total / count;
    return { mean: origin + offset, variance: Math.max(0, squares / count - offset * offset) };
  }
}

function addColumn(
  sums: Float64Array,
  values: Float64Array,
  column: number,
  width: number,
  share: number,
): void {
  for (let step = 1, at = column; step < sums.length; step++, at += width)
    sums[step] += share * values[at];
}

function addColumnAndSum(
  sums: Float64Array,
  values: Float64Array,
  column: number,
  width: number,
  share: number,
): void {
  let total = 0;
  for (let step = 1, at = column; step < sums.length; step++, at += width)
    sums[step] = total += sums[step] + share * values[at];
}

/** The mean of each column over all paths and periods. */
export function columnMeans({ values, columns, count, periods }: Paths): number[] {
  const width = columns.length;
  const size = count * periods * width;
  const means: number[] = [];
  for (let j = 0; j < width; j++) {
    let total = 0;
    for (let i = j; i < size; i += width) total += values[i];
    means.push(total / (count * periods));
  }
  return means;
}
