import type {
  DemandRange,
  Named,
  Preview,
  ScenarioSet,
  Stock,
  Summary,
} from '@recourse/two-stage-model';
import type { PolicySettings } from '../build-policy.js';
import type { OrderLine } from './order-line.js';

export interface PlanOptions extends Omit<PolicySettings, 'predictions'> {
  /** How many periods to show. Default 1. */
  readonly periods?: number;
  /** What is known of the periods after the rows. Beyond these, the rows' calendar is carried on. */
  readonly future?: readonly Preview[];
  /** For IAL: one for each period after the rows, as far as they go. Nothing is then replayed. */
  readonly predictions?: readonly ScenarioSet[];
  /** How many of the first rows are only learnt from, and not replayed. With stock, none is replayed. */
  readonly history?: number;
  /** Holds the targets and the budgets over this many periods from now, with nothing yet owed or spent. */
  readonly horizon?: number;
  /** The stock that there is now, in place of the model's. */
  readonly stock?: Stock;
  /** Called with each period of the replay. */
  readonly onReplay?: (done: number, total: number) => void;
}

export type { DemandRange };

/** A linear model that reads several columns has no total demand. With stock, period 1 explains its orders. */
export interface PlannedPeriod extends Partial<DemandRange>, Partial<OrderLine> {
  /** From 1, the first after the rows. */
  readonly period: number;
  readonly date?: string;
  /** By variable name. It is advice in period 1, and what is expected in a later one. */
  readonly commitment: Named;
  /** With stock, by source: the units at the start of the period, before its order and its arrival. */
  readonly onHand?: Named;
  readonly onOrder?: Named;
  /** By long-term constraint, if there are any. */
  readonly prices?: Named;
}

export interface OrderPlan {
  readonly plan: readonly PlannedPeriod[];
  /** With long-term constraints: the period of the plan by which they are to be met. */
  readonly horizon?: number;
  /** How the policy fared on the rows from which it took its prices. With stock there are none. */
  readonly replay?: Pick<Summary, 'periods' | 'constraints'>;
}
