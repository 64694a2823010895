import type { Vector } from '@recourse/core-learners';

/** What one source has at the start of a period, before that period's order and arrival. */
export interface SourceStock {
  /** The units with 1, 2, … periods left. Stock that keeps forever has one entry. */
  readonly onHand: Vector;
  /** What arrives in this period, in the next, and so on. */
  readonly onOrder: Vector;
}

/** All that one period leaves to the next, as plain JSON. */
export interface Stock {
  /** One for each commitment variable. */
  readonly sources: readonly SourceStock[];
  /** The demand that waits, for each sink. */
  readonly backlog: Vector;
  /** The periods since the first, across horizons. `orderEvery` counts these. */
  readonly elapsed: number;
  /** With `orderOn`: the rows are a week or more apart, so each holds an order day. */
  readonly weekly?: boolean;
}

/** Stock as it was counted at the start of a period, by name, and in the form that a model has. */
export interface StockCount {
  readonly sources?: Readonly<
    Record<string, { readonly onHand?: number | Vector; readonly onOrder?: Vector }>
  >;
  /** By sink. */
  readonly backlog?: Readonly<Record<string, number>>;
}

/** What a period did to the stock. */
export interface StockStep {
  readonly next: Stock;
  /** For each source, the units carried into the next period, and those that expired. */
  readonly carried: Vector;
  readonly wasted: Vector;
  /**
   * The period's cost. A unit's own cost is counted when it is shipped or expires, so the sum over
   * any periods pays for their orders and their opening stock, less their closing stock.
   */
  readonly cost: number;
}
