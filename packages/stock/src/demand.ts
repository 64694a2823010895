import type { Paths } from '@recourse/two-stage-model';
import type { Customer } from './markets.js';

/** The mean and the variance of a sum of periods. */
interface Moments {
  readonly mean: number;
  readonly variance: number;
}

/**
 * One pool's demand on all paths, laid end to end as one long run of steps. The run goes round, so a
 * sum may reach beyond the end of a path: it then goes on with the start of the next.
 */
export class Demand {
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
    for (const { column, share } of customers) {
      for (let step = 0; step < steps; step++)
        before[step + 1] += share * values[step * width + column];
    }
    for (let step = 0; step < steps; step++) before[step + 1] += before[step];
  }

  get mean(): number {
    return this.before[this.steps] / this.steps;
  }

  at(step: number): number {
    return this.before[step + 1] - this.before[step];
  }

  /** One customer's demand in a step. */
  of({ column, share }: Customer, step: number): number {
    const { values, columns } = this.paths;
    return share * values[(step % this.steps) * columns.length + column];
  }

  /** The demand of `length` steps, of which the first is `from`. */
  sum(from: number, length: number): number {
    const { before, steps } = this;
    const to = from + length;
    if (to <= steps) return before[to] - before[from];
    const rounds = Math.floor(to / steps) - Math.floor(from / steps);
    return before[to % steps] - before[from % steps] + rounds * before[steps];
  }

  /** The moments over all paths of the demand in `length` periods, from period `from` on. */
  moments(from: number, length: number): Moments {
    const { count, periods } = this.paths;
    // Sums are taken from the first path's, so that a certain demand has no variance at all.
    const origin = this.sum(from, length);
    let total = 0;
    let squares = 0;
    for (let path = 1; path < count; path++) {
      const x = this.sum(path * periods + from, length) - origin;
      total += x;
      squares += x * x;
    }
    const offset = total / count;
    return { mean: origin + offset, variance: Math.max(0, squares / count - offset * offset) };
  }
}

/** The mean of each column over all paths and periods. */
export function columnMeans({ values, columns, count, periods }: Paths): number[] {
  const size = count * periods * columns.length;
  return columns.map((_, j) => {
    let total = 0;
    for (let i = j; i < size; i += columns.length) total += values[i];
    return total / (count * periods);
  });
}
