// What tells one policy from another: how it chooses the commitment.
import type { PlannedPrice, PriceRule, Random, Vector } from '@recourse/core-learners';
import type { LpSolver } from '@recourse/lp-adapters';
import type {
  Evaluation,
  Known,
  Preview,
  Problem,
  Row,
  Scales,
  ScenarioSet,
  Stages,
  Stock,
} from '../problem/problem.js';
import type { PeriodGroup, Plan, PlanOptions } from '../scenario/index.js';
import type { Quote, SharedPrices } from './shared.js';
import type { StockChange } from './stockroom.js';

/** What a policy lends to its strategy. */
export interface StrategyContext {
  readonly problem: Problem;
  readonly horizon: number;
  readonly solver: LpSolver;
  readonly stages: Stages;
  /** Whether the rows will hold only what was sold. */
  readonly salesOnly?: boolean;
  readonly priceRule: PriceRule;
  readonly scales: (outcome: Vector) => Scales;
  /** A stream of the policy's seed. The same labels give the same draws, so it needs no saving. */
  readonly random: (...labels: (string | number)[]) => Random;
  /** Starts the prices from a plan for these groups, which is worth `evidence` observed periods. */
  readonly anchor: (plan: Plan, groups: readonly PeriodGroup[], evidence: number) => void;
  /** Gives some constraints a fresh plan for the coming period. Absent where the price rule takes none. */
  readonly replan?: (plans: readonly (PlannedPrice | undefined)[]) => void;
  /** Tells the user of something odd, once for each message. */
  readonly warn: (message: string) => void;
  /** To hand to `planHorizon`. */
  readonly onProgress?: PlanOptions['onProgress'];
}

/** A period whose prices are not yet set. */
export interface ComingPeriod {
  readonly period: number;
  /** This period, and with stock the later ones that an order has to cover. */
  readonly ahead: readonly Preview[];
  readonly stock?: Stock;
}

/** Why a person should look at an order before it is sent. */
export type ReviewReason = 'large' | 'runs-out' | 'odd-sales' | 'new' | 'stale';

/** How one source's order came about. It is `orderUpTo` less the inventory position, but for the notes. */
export interface OrderReasons {
  /** The order, before any budget. */
  readonly units: number;
  /** The expected demand until the order after this one can arrive, and what is held beyond that. */
  readonly coverDemand?: number;
  readonly safetyStock?: number;
  /** The nearest min-max rule: at or below the first, order up to the second. */
  readonly reorderPoint: number;
  readonly orderUpTo: number;
  readonly notes: readonly string[];
  readonly review: readonly ReviewReason[];
}

/** The forecast of one period's total demand: its mean, and its 10% and 90% points. */
export interface DemandRange {
  readonly demand: number;
  readonly demandLow: number;
  readonly demandHigh: number;
}

/** What a period's orders rest on. A source that takes no order in it has no reasons. */
export interface Explanation {
  readonly range?: DemandRange;
  readonly sources: readonly (OrderReasons | undefined)[];
}

export type Explain = (explanation: Explanation) => void;

export interface OpenPeriod extends Preview {
  /** From 1. */
  readonly period: number;
  readonly prices: Vector;
  /** What the commitment may use of each hard limit; Infinity for the other constraints. */
  readonly remaining: Vector;
  /** Where the problem has dynamics: the stock, before this period's order and arrival. */
  readonly stock?: Stock;
  /** With `stock`: this period and the later ones that an order has to cover, as far as is known. */
  readonly ahead?: readonly Preview[];
  /** With `stock`, where the caller has asked for reasons. */
  readonly explain?: Explain;
  /** For an item of a range: the range's prices. With `quote`, it is only being asked. */
  readonly shared?: SharedPrices;
  readonly quote?: (quote: Quote) => void;
}

export interface ClosedPeriod {
  readonly period: number;
  /** What was seen. With sales only, that is the sales, and which columns sold out. */
  readonly row: Row;
  /** What `evaluation` is of: the row's values, plus an estimate of any demand that was hidden. */
  readonly outcome: Vector;
  /** Where the problem has dynamics. */
  readonly stock?: StockChange;
  readonly prices: Vector;
  readonly commitment: Vector;
  /** The commitment was not the advised one: the operator chose another. */
  readonly overruled: boolean;
  readonly evaluation: Evaluation;
  /** How many times their rough prices the targets are priced at, on the whole; 1 or more. */
  readonly stakes: number;
}

export interface Strategy {
  readonly name: string;
  /** Choices that give the saved state its meaning, such as the learner's name. */
  readonly settings?: Readonly<Record<string, string | number>>;
  /** What it was given for this horizon, such as predictions. `restore` needs the same again. */
  inputs?(): unknown;
  /** Sees a row of history. */
  learn?(row: Row): void;
  /** Runs before a period's prices are set: the time to plan, and to anchor them. */
  prepare?(period: number, date?: string, known?: Known, coming?: ComingPeriod): void;
  /** What it predicts of the period, for the price rule. */
  expect?(period: number, preview: Preview): ScenarioSet | undefined;
  /** The commitment it would like. The policy moves it to the nearest one that is allowed. */
  commit(period: OpenPeriod): Vector;
  /** The excess that was planned for a period. Default: none. */
  planned?(period: number): Vector | undefined;
  update?(period: ClosedPeriod): void;
  /**
   * Plain JSON. It is called before each step, and restored if the step throws. So keep it cheap:
   * replace the state in each step, and return it as it is.
   */
  save?(): unknown;
  restore?(state: unknown): void;
  /** After `restore`, drops whatever belonged to the old horizon. */
  renew?(): void;
  dispose?(): void;
}
