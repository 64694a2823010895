import { isNetwork } from '@recourse/two-stage-model';
import type { Dynamics, NetworkProblem, Problem, Row, StockRules } from '@recourse/two-stage-model';
import { areWeekly } from '@recourse/two-stage-model/internal';

/** A network whose periods are linked by stock. */
export interface StockProblem extends NetworkProblem {
  readonly stock: StockRules;
  readonly dynamics: Dynamics;
}

export const hasStock = (problem: Problem): problem is StockProblem =>
  isNetwork(problem) && problem.stock !== undefined && problem.dynamics !== undefined;

/** Whether a source takes an order in each of these periods, which begin at the opening stock. */
export function orderDays(
  { dynamics, stock }: StockProblem,
  source: number,
  rows: readonly Row[],
): boolean[] {
  if (stock.sources[source].orderOn && areWeekly(rows)) return rows.map(() => true);
  return rows.map(({ date }, t) =>
    dynamics.takesOrders(source, dynamics.opening.elapsed + t, date),
  );
}

/** Units that can be shipped from period `arrives` to period `last`. Periods count from 0. */
export interface Batch {
  readonly units: number;
  readonly arrives: number;
  readonly last: number;
}

/** What a source has on hand and on order at the start. */
export function openingBatches({ stock, dynamics }: StockProblem, source: number): Batch[] {
  const { shelfLife } = stock.sources[source];
  const { onHand, onOrder } = dynamics.opening.sources[source];
  return [
    ...onHand.map((units, i) => ({ units, arrives: 0, last: shelfLife < Infinity ? i : Infinity })),
    ...onOrder.map((units, arrives) => ({ units, arrives, last: arrives + shelfLife - 1 })),
  ].filter(({ units }) => units > 0);
}
