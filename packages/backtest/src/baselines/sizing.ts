import type { SinkSpec } from '@recourse/two-stage-model';
import { fullPeriods } from '../numbers.js';
import type { Route } from '../routes.js';

/** The least capacity that would have met a sink's own targets on these demands, given in order. */
export function sizeAlone(
  sorted: readonly number[],
  spec: SinkSpec,
  { reserve, ship }: Route,
): number {
  const quantile = (share: number): number => sorted[fullPeriods(share, sorted.length) - 1] ?? 0;
  // The newsvendor's quantile, where a unit served earns more than a unit committed costs.
  const paying = reserve + ship < 0 ? quantile(Math.min(1, 1 + reserve / ship)) : 0;
  return Math.max(forFillRate(sorted, spec.fillRate ?? 0), quantile(spec.inStockRate ?? 0), paying);
}

/** Solves Σ min(c, demand) = share · Σ demand. */
function forFillRate(sorted: readonly number[], share: number): number {
  let rest = share * sorted.reduce((sum, demand) => sum + demand, 0);
  for (let n = 0; n < sorted.length; n++) {
    const level = rest / (sorted.length - n);
    if (level <= sorted[n]) return level;
    rest -= sorted[n];
  }
  return sorted.at(-1) ?? 0;
}

/** The last few values of a series, kept in order of size. */
export class SortedWindow {
  readonly sorted: number[] = [];
  private readonly arrivals: number[] = [];

  constructor(private readonly length: number) {}

  push(value: number): void {
    const { sorted, arrivals } = this;
    let at =
      arrivals.push(value) > this.length ? sorted.indexOf(arrivals.shift() ?? 0) : sorted.length;
    for (; at > 0 && sorted[at - 1] > value; at--) sorted[at] = sorted[at - 1];
    for (; at + 1 < sorted.length && sorted[at + 1] < value; at++) sorted[at] = sorted[at + 1];
    sorted[at] = value;
  }
}
