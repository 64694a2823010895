// Where a network's units went, in one period and in all.
import type { Vector } from '@recourse/core-learners';
import { ROUNDING, sum } from '../numbers.js';
import { isNetwork, type NetworkProblem } from '../problem/network/network.js';
import type { Problem, StockStep } from '../problem/problem.js';
import type { PeriodRecord, Totals } from './types.js';

export const NO_UNITS: Totals = { demand: 0, served: 0, unmet: 0, committed: 0, wasted: 0 };

/** A record's `stock`, for a problem with dynamics, or a network that has any stock key. */
export function stockRecord(
  problem: Problem,
  commitment: Vector,
  flows: Vector,
  step?: StockStep,
): PeriodRecord['stock'] {
  const layout = isNetwork(problem) ? problem.layout : undefined;
  if (step) {
    const backlog = step.next.backlog.filter(
      (_, j) => !layout || layout.sinks[j].spec.backorderCost !== undefined,
    );
    return { carried: [...step.carried], wasted: [...step.wasted], backlog };
  }
  if (!layout?.hasStockKeys) return undefined;
  const unused = [...commitment];
  layout.links.forEach(({ source }, l) => (unused[source] -= flows[l]));
  return {
    carried: unused.map(() => 0),
    wasted: unused.map((x, k) => surplus(x, commitment[k])),
    backlog: [],
  };
}

/** The totals after one more period. A horizon that began with no `stockValue` goes on without. */
export function addUnits(
  { layout, stock }: NetworkProblem,
  before: Totals,
  record: PeriodRecord,
): Totals {
  const committed = sum(record.commitment);
  const shipped = sum(record.response);
  const wasted = record.stock ? sum(record.stock.wasted) : surplus(committed - shipped, committed);
  const demand = layout.sinks.reduce(
    (sum, { column }) => sum + record.outcome[column],
    before.demand,
  );
  const served = before.served + shipped;
  const totals: { -readonly [Key in keyof Totals]: Totals[Key] } = {
    demand,
    served,
    unmet: surplus(demand - served, demand),
    committed: before.committed + committed,
    wasted: before.wasted + wasted,
  };
  if (!stock || before.stockValue === undefined) return totals;
  const value = sum(
    stock.sources.map(({ unitCost }, k) => unitCost * (record.stock?.carried[k] ?? 0)),
  );
  totals.stockValue = before.stockValue + (value - before.stockValue) / record.period;
  return totals;
}

/** A difference, or zero where it is negative or only the rounding error of `whole`. */
const surplus = (difference: number, whole: number): number =>
  difference > ROUNDING * whole ? difference : 0;
