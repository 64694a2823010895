import type { PriceRule, priceRules, Random, Vector } from '@recourse/core-learners';
import type { LpSolver } from '@recourse/lp-adapters';
import type {
  DemandAhead,
  Known,
  Paths,
  Preview,
  LongTermConstraint,
  Named,
  Problem,
  Row,
  ScenarioSet,
  Sense,
  Stock,
  StockCount,
} from '../problem/problem.js';
import type { PlanOptions } from '../scenario/types.js';
import type { Explain } from './strategy.js';

export type PriceRuleName = keyof typeof priceRules;

export interface PolicyOptions {
  /** T: the number of periods over which the long-term constraints must hold. */
  readonly horizon: number;
  /** Default 1. */
  readonly seed?: number;
  /** Default `simplex()`, which takes no integer variables. */
  readonly solver?: LpSolver;
  /** Default `debt`. */
  readonly prices?: PriceRuleName | PriceRule;
  /**
   * Whether demand that finds an empty shelf is hidden from the policy, as it is from a shop. The
   * policy then estimates it, and so its records and its summary are estimates. Default false.
   */
  readonly salesOnly?: boolean;
  /** Takes each warning, such as that of a misspelt option. Default: `console.warn`. */
  readonly onWarning?: (message: string) => void;
  /** Called after each round of a long solve, such as the plan that gives the first prices. */
  readonly onProgress?: PlanOptions['onProgress'];
}

/** What else there is to say of an outcome. */
export interface Circumstances<Column extends string> extends Preview {
  /** The columns that sold out, whose demand was at least the value given. */
  readonly soldOut?: readonly Column[];
}

/** Everything about one finished period. Vectors follow the problem's order. */
export interface PeriodRecord {
  /** From 1. */
  readonly period: number;
  readonly date?: string;
  readonly commitment: Vector;
  readonly outcome: Vector;
  readonly response: Vector;
  /** In the model's own sense. */
  readonly objective: number;
  /** The prices that the period was decided at. Never negative. */
  readonly prices: Vector;
  readonly use: Vector;
  readonly bound: Vector;
  /** The hard limits left no feasible decision, so the null action was taken. */
  readonly fallback: boolean;
  /** For a model with stock, at the period's end. */
  readonly stock?: {
    /** For each source, the units carried into the next period, and those that expired. */
    readonly carried: Vector;
    readonly wasted: Vector;
    /** For each sink that waits. */
    readonly backlog: Vector;
  };
  /** With sales only: what was sold, and whether it emptied the shelf. `outcome` is then an estimate. */
  readonly sales?: Pick<Row, 'values' | 'soldOut'>;
}

/** A network's units, over the periods so far. */
export interface Totals {
  readonly demand: number;
  readonly served: number;
  /** Lost, or still waiting. */
  readonly unmet: number;
  readonly committed: number;
  readonly wasted: number;
  /** With stock: the mean money in it, as the units carried at `unitCost`. */
  readonly stockValue?: number;
}

/** `target` and `achieved` are in the constraint's `form`, over the periods so far. */
export interface ConstraintSummary extends Pick<LongTermConstraint, 'name' | 'direction' | 'form'> {
  readonly target: number;
  readonly achieved: number;
  /** Allows rounding error only. */
  readonly met: boolean;
  /** The typical price over the periods so far: money per unit of the constraint. */
  readonly price: number;
  /** The period from which the target was out of reach, and its shortfall no longer chased. */
  readonly hopelessFrom?: number;
}

export interface Summary {
  readonly policy: string;
  readonly seed: number;
  readonly periods: number;
  readonly sense: Sense;
  /** The total, in the model's own sense and units. */
  readonly objective: number;
  readonly constraints: readonly ConstraintSummary[];
  /** How many periods fell back on the null action. */
  readonly fallbacks: number;
  /** For a network. Absent in a horizon that an earlier release began. */
  readonly totals?: Totals;
  /** The policy saw only sales, so whatever depends on lost demand is an estimate. */
  readonly estimated?: boolean;
}

/** A policy's whole state as plain JSON. */
export interface Snapshot {
  readonly format: 'recourse-snapshot';
  readonly version: number;
  /** A digest of the problem. */
  readonly model: string;
  /** The policy's name, horizon, seed, solver and learners: a restoring policy must match them. */
  readonly settings: Readonly<Record<string, string | number>>;
  readonly state: unknown;
  readonly checksum: string;
}

/**
 * Decides one period after another: `commit`, then `respond`. A call that throws leaves
 * the policy as it was.
 */
export interface Policy<
  Column extends string = string,
  CommitmentKey extends string = string,
  Response extends object = object,
> {
  readonly problem: Problem<Column, CommitmentKey, Response>;
  readonly horizon: number;
  /** How many periods are finished. */
  readonly periods: number;
  /** The commitment that awaits its outcome, if there is one. */
  readonly pending: Vector | undefined;
  /** The stock at the start of the period that is open or next, where the problem has dynamics. */
  readonly stock: Stock | undefined;
  /** Sets that stock to what was counted. The difference is neither charged nor credited. */
  setStock(count: StockCount): void;
  /** Learns from a row of history, which counts towards nothing. Only before the first `commit`. */
  learn(outcome: Named<Column>, options?: Circumstances<Column>): void;
  /**
   * `date` is that of the period being decided. Without it, a forecast assumes the next one. With
   * stock, `later` tells of the periods after it, in order, which the order may have to cover.
   */
  commit(options?: Preview & { readonly later?: readonly Preview[] }): Named<CommitmentKey>;
  /** `commitment` is what was really committed, where that was not what `commit` advised. */
  respond(
    outcome: Named<Column>,
    options?: Circumstances<Column> & { readonly commitment?: Named<CommitmentKey> },
  ): PeriodRecord & Response;
  /** The same three calls on vectors, which spares building objects. */
  readonly vectors: {
    learn(row: Row): void;
    commit(date?: string, known?: Known, later?: readonly Preview[], explain?: Explain): Vector;
    respond(row: Row, commitment?: Vector): PeriodRecord;
  };
  summary(): Summary;
  snapshot(): Snapshot;
  /** Goes on exactly where a policy with the same problem and options took the snapshot. */
  restore(snapshot: unknown): void;
  /** Starts this horizon from what the snapshot's policy had learnt, and its stock, with an empty ledger. */
  carryOver(snapshot: unknown): void;
  /** Frees the solver's memory. */
  dispose(): void;
}

/** Predicts each period from the rows before it. Pure functions over a state that is plain JSON. */
export interface Forecaster<State = unknown> {
  readonly name: string;
  /** With stock, `cover` is the number of periods that an order has to last. */
  init(columns: readonly string[], cover?: number): State;
  /** The next period's scenarios, or nothing while there is too little to go on. */
  predict(state: State, date?: string, known?: Known): ScenarioSet | undefined;
  /**
   * `count` joint futures for `periods`, of which the first is the next. The result may be
   * overwritten by the next call. Without this method, periods are taken to be independent.
   */
  paths?(
    state: State,
    periods: readonly Preview[],
    count: number,
    random: Random,
  ): Paths | undefined;
  /** With stock, orders are computed from this where it is given, and no path is drawn. */
  ahead?(state: State, periods: readonly Preview[]): DemandAhead | undefined;
  update(state: State, row: Row): State;
  /** Brings a state from a snapshot, which an earlier release may have saved, to today's form. */
  upgrade?(saved: unknown, cover?: number): State;
}
