import type { Totals } from '@recourse/two-stage-model';
import type { RangeConstraint } from './account.js';

/** A simpler way to run the whole range, tuned in hindsight to the fill rate that Recourse reached. */
export interface RangeRival {
  readonly name: string;
  /** It is lower than Recourse's only where the rule cannot reach that at all. */
  readonly fillRate: number;
  readonly stockValue: number;
}

/** What one other target for the whole range would cost. */
export interface CurvePoint {
  readonly fillRate: number;
  /** The money in stock once today's orders have arrived, and what those orders cost. */
  readonly stockValue: number;
  readonly orderValue: number;
}

/** How a range stands. In a plan, it is what one period is expected to give once the orders have arrived. */
export interface RangeResult {
  /** The items' costs together. In a plan, what the orders cost. */
  readonly objective: number;
  readonly totals: Totals;
  readonly constraints: readonly RangeConstraint[];
  /** Of a backtest with comparisons: the weighted fill rate of the whole range, and the rivals at it. */
  readonly fillRate?: number;
  readonly baselines?: readonly RangeRival[];
  /** Of a plan. */
  readonly curve?: readonly CurvePoint[];
}
