// The range of a period's total demand, from each of the forms that a forecast can have.
import type { Vector } from '@recourse/core-learners';
import type { DemandAhead, DemandRange, Paths } from '@recourse/two-stage-model';
import { Gamma } from '@recourse/two-stage-model/internal';
import { computedDemand } from './demand.js';

const [LOW, HIGH] = [0.1, 0.9];
/** A forecast has no more digits than these that a reader could use. */
const DIGITS = 5;

const rounded = (value: number): number => Number(value.toPrecision(DIGITS));

export function rangeAhead(ahead: DemandAhead, columns: readonly number[], t: number): DemandRange {
  const { mean, variance } = computedDemand(
    ahead,
    columns.map((column) => ({ column, share: 1 })),
  ).moments(t, 1);
  const isWhole = columns.every((j) => ahead.columns[j].whole);
  const [demandLow, demandHigh] = [LOW, HIGH].map((share) => {
    const point = variance > 0 ? new Gamma(mean, variance).quantile(share) : mean;
    return isWhole ? Math.round(point) : rounded(point);
  });
  return { demand: rounded(mean), demandLow, demandHigh };
}

export function rangeOnPaths(
  { count, periods, columns: all, values }: Paths,
  columns: readonly number[],
  t: number,
): DemandRange {
  const weights = new Array<number>(count).fill(1);
  const totals = weights.map((_, p) =>
    columns.reduce((sum, j) => sum + values[(p * periods + t) * all.length + j], 0),
  );
  return rangeOf(totals, weights);
}

export function rangeOf(totals: Vector, weights: Vector): DemandRange {
  const order = [...totals.keys()].sort((a, b) => totals[a] - totals[b]);
  const whole = weights.reduce((a, b) => a + b);
  const pointAt = (share: number): number => {
    let reached = 0;
    // Nine weights of 0.1 add up to a little less than 0.9.
    const needed = (share - 1e-9) * whole;
    return totals[order.find((s) => (reached += weights[s]) >= needed) ?? order[0]];
  };
  const demand = totals.reduce((sum, total, s) => sum + weights[s] * total, 0) / whole;
  return { demand, demandLow: pointAt(LOW), demandHigh: pointAt(HIGH) };
}
