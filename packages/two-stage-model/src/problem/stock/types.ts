import type { Vector } from '@recourse/core-learners';

/** A source's settings, with every default filled in. */
export interface SourceRules {
  readonly name: string;
  readonly unitCost: number;
  readonly leadTime: number;
  /** Infinity for stock that keeps forever. */
  readonly shelfLife: number;
  readonly issue: 'oldest' | 'freshest';
  readonly holdingCost: number;
  readonly wasteCost: number;
  readonly orderCost: number;
  /** An order is a multiple of this. It is 0 where any amount will do. */
  readonly packSize: number;
  /** The least and the greatest order other than zero. Both are whole packs. */
  readonly smallest: number;
  readonly largest: number;
  /** Whether `min` or `levels` forbids an order of zero on an order day. */
  readonly mustOrder: boolean;
  /** The only orders allowed other than zero, in rising order. */
  readonly levels?: Vector;
  /** 1 where it is not set. */
  readonly orderEvery: number;
  /** The weekdays with an order, from 0 for Sunday. */
  readonly orderOn?: Vector;
  /** Infinity where it is not set. */
  readonly storage: number;
  readonly shelfSpace: number;
  /** Units can be on hand or on order at the start, but the model says nothing of either. */
  readonly openingUnknown: boolean;
  /** The model's `onHand` is below zero. */
  readonly isOverdrawn: boolean;
}

/** A sink's settings, with every default filled in. */
export interface SinkRules {
  readonly name: string;
  /** Whether its unmet demand waits. */
  readonly waits: boolean;
  readonly backorderCost: number;
  /** The least that a unit costs to buy and to ship here. */
  readonly landedCost: number;
  /**
   * What serving a unit at once is worth, before any price and before the cost of the unit. A sink
   * with a target, or one that waits, is not turned away to save the unit, so this is at least
   * `landedCost`. A unit short therefore costs `worth − landedCost + price`.
   */
  readonly worth: number;
}

/** The rules of a network's stock, in the order of its layout. */
export interface StockRules {
  readonly sources: readonly SourceRules[];
  readonly sinks: readonly SinkRules[];
  readonly wholeUnits?: boolean;
  readonly inRange?: boolean;
}
