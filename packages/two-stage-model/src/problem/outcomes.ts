// The data that a problem is played on: a period's row, and the futures that are predicted for it.
import type { Vector } from '@recourse/core-learners';

/** A number, a label, or null where the value is missing. */
type KnownValue = number | string | null;

/**
 * Values that are known before a period, such as a price or a promotion, by name. A list has one
 * value for each of the problem's `columns`. A single value applies to all of them.
 */
export type Known = Readonly<Record<string, KnownValue | readonly KnownValue[]>>;

/** What can be said of a period before it begins. It has no place for an outcome, so none leaks. */
export interface Preview {
  /** ISO 8601: `2026-03-01`, or `2026-03-01T14:00:00`. */
  readonly date?: string;
  readonly known?: Known;
}

/** One period's outcome θ, in the order of the problem's `columns`. */
export interface Row extends Preview {
  readonly values: Vector;
  /** For each column, whether it sold out, so that demand was at least its value. Default: none. */
  readonly soldOut?: readonly boolean[];
}

/** Equally likely futures over several periods, each of which keeps its errors from one to the next. */
export interface Paths {
  readonly columns: readonly string[];
  readonly count: number;
  readonly periods: number;
  /** The value of column j in period t of path p is at `(p · periods + t) · columns.length + j`. */
  readonly values: Float64Array;
}

/** Weighted outcomes: a finite distribution, as plain data. The weights sum to 1. */
export interface ScenarioSet {
  readonly columns: readonly string[];
  readonly outcomes: readonly Vector[];
  readonly weights: Vector;
  /**
   * The path that each outcome lies on. Every period's set must then list the same paths in the same
   * order, with the same weights. Without it, periods are independent.
   */
  readonly paths?: readonly number[];
}

/** One column in the periods ahead. A sum of them has the variance Σ variances + doubt · (Σ means)². */
export interface ColumnAhead {
  readonly means: Vector;
  /** Of each period's own luck. */
  readonly variances: Vector;
  /** The variance of the level that all periods share, over its square. */
  readonly doubt: number;
  /** The mean of such periods in the long run. It is far above `means` for an item that is dying out. */
  readonly usual: number;
  /** Whether its values are whole numbers. */
  readonly whole: boolean;
  /** It has never had a sale. */
  readonly unsold?: boolean;
}

/** Demand in the periods ahead, by its moments. Any sum of it is taken to have a gamma distribution. */
export interface DemandAhead {
  readonly columns: readonly ColumnAhead[];
  /** Between the errors of any two columns. */
  readonly correlation: number;
}
