// What a problem must offer a policy. Inside, everything is a cost to minimise and every list is a
// vector in the order in which the problem names things.
import type { Vector } from '@recourse/core-learners';
import type { LpRow, LpSolver } from '@recourse/lp-adapters';
import type { ScenarioSet } from './outcomes.js';
import type { Stock, StockCount, StockStep } from './stock/state.js';

export type * from './outcomes.js';
export type * from './stock/state.js';

export type Sense = 'minimize' | 'maximize';

/** Numbers by name: an outcome, or a commitment. */
export type Named<Name extends string = string> = Readonly<Record<Name, number>>;

export interface CommitmentVariable {
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
  readonly integer?: boolean;
  /** The only values allowed, in rising order. */
  readonly levels?: Vector;
}

/** The set C of commitments: a polyhedron, in which some variables may be discrete. */
export interface FirstStage {
  readonly variables: readonly CommitmentVariable[];
  readonly rows?: readonly (LpRow & { readonly name: string })[];
}

/** Over the horizon, the sum of `use` must be at most, or at least, the sum of `bound`. */
export interface LongTermConstraint {
  readonly name: string;
  readonly direction: 'atMost' | 'atLeast';
  /** How the model states it, and so how it is reported. */
  readonly form: 'share' | 'average' | 'total';
  /**
   * The share, average or total as stated; absent where it is read from the outcomes.
   * With a share, each period's `bound` is this share of that period's whole.
   */
  readonly target?: number;
  /** The column that a share is a share of. Without it, the whole is `bound` over the share. */
  readonly of?: string;
  /** A fixed upper limit that is never exceeded. */
  readonly hard?: boolean;
  /** For a hard limit, what a unit of each commitment variable uses of it. */
  readonly commitmentUse?: Vector;
  /** For a hard limit, the least that any response uses of it. Later periods' share is kept back. */
  readonly leastResponseUse?: number;
}

/** One period, played out: the best response to an outcome at given prices. */
export interface Evaluation {
  readonly response: Vector;
  /** p(c) + f(x), without the prices. A problem that maximises gives its objective negated. */
  readonly cost: number;
  /** g: this period's use of, or delivery to, each long-term constraint. */
  readonly use: Vector;
  /** This period's part of each limit or target: budget / T, or β · demand. */
  readonly bound: Vector;
  /** A subgradient in c of cost + prices · excess. Not needed where `slope` is `none`. */
  readonly subgradient?: Vector;
  /** The hard limits left no feasible response, so this is the null action. */
  readonly fallback?: boolean;
}

/** No response exists for this commitment and outcome. */
export interface NoResponse {
  readonly infeasible: true;
}

/** Rough sizes in the user's units, read from one outcome. Zero means that it does not tell. */
export interface Scales {
  /** How much of each commitment variable this outcome could put to use. */
  readonly commitment: Vector;
  /** Money per unit of each long-term constraint. */
  readonly prices: Vector;
}

/** A problem, loaded for one horizon. Only `respond` is required. */
export interface Stages {
  /**
   * Minimises f + prices · excess. `remaining` holds what is left of each hard limit, and
   * Infinity for the other constraints; without it, no limit applies.
   */
  respond(
    commitment: Vector,
    outcome: Vector,
    prices: Vector,
    remaining?: Vector,
  ): Evaluation | NoResponse;
  /** Another response at the same cost, which shares a shortage more evenly. */
  spread?(evaluation: Evaluation, outcome: Vector, prices: Vector, remaining: Vector): Evaluation;
  /** The null response, for when a hard limit has cut the commitment below what a period needs. */
  idle?(commitment: Vector, outcome: Vector): Evaluation;
  /** Names constraints that cannot all hold, where `respond` found no response. */
  conflict?(commitment: Vector, outcome: Vector): string[];
  /** Without it, sizes are taken from the bounds of the commitment and from costs seen so far. */
  scales?(outcome: Vector): Scales;
  /** A closed form for the commitment of least expected priced cost, within the variables' bounds. */
  commit?(scenarios: ScenarioSet, prices: Vector): Vector;
  /** Whatever earlier calls left behind that can sway a later one, as plain JSON. */
  save?(): unknown;
  restore?(state: unknown): void;
  dispose?(): void;
}

export interface StageContext {
  readonly horizon: number;
  readonly solver: LpSolver;
}

/** A problem with stock, loaded for one horizon. */
export interface Shipping extends Pick<Stages, 'scales' | 'save' | 'restore' | 'dispose'> {
  /**
   * As `Stages.respond`, but from stock. The subgradient is the slope of this period's priced cost
   * in the units on each source's shelf. `spread` asks for what `Stages.spread` does.
   */
  ship(
    stock: Stock,
    orders: Vector,
    outcome: Vector,
    prices: Vector,
    remaining?: Vector,
    spread?: boolean,
  ): Evaluation & { readonly step: StockStep };
}

/** How stock moves from one period to the next. Every function is pure: the loop owns the state. */
export interface Dynamics {
  /** The stock that the model states, with none where it states none. */
  readonly opening: Stock;
  /** How many periods an order has to cover, counting the one in which it is placed. */
  readonly reach: number;
  /** Whether a source takes orders in the period with this `elapsed` and this date. */
  takesOrders(source: number, elapsed: number, date?: string): boolean;
  /**
   * The orders nearest to `wish` that obey every rule, and fit in what remains of each hard limit.
   * Enough of a budget is kept back for the orders that `later` more periods must place.
   */
  allowed(stock: Stock, wish: Vector, date?: string, remaining?: Vector, later?: number): Vector;
  /** The units that each source can ship in a period, once that period's orders are placed. */
  available(stock: Stock, orders: Vector): Vector;
  /** Plays one period, given its orders, its outcome and the response to it. */
  step(stock: Stock, orders: Vector, outcome: Vector, response: Vector): StockStep;
  /** The stock after a count. Whatever the count leaves out stays as it was. */
  counted(stock: Stock, count: StockCount): Stock;
  open(context: StageContext): Shipping;
}

/**
 * A two-stage problem with long-term constraints. `network` and `linear` build one; a convex or
 * non-convex problem of your own implements this.
 */
export interface Problem<
  Column extends string = string,
  CommitmentKey extends string = string,
  Response extends object = object,
> {
  readonly sense: Sense;
  /** The names that an outcome must have. */
  readonly columns: readonly Column[];
  /** Those of the columns that cannot be negative, such as demands. */
  readonly nonNegative?: readonly string[];
  readonly firstStage: FirstStage;
  readonly responseVariables: readonly string[];
  readonly constraints: readonly LongTermConstraint[];
  /**
   * `exact`: the priced cost is convex in the commitment, and `subgradient` is true to it.
   * `relaxed`: the subgradient is that of a convex relaxation. `none`: there is none.
   */
  readonly slope: 'exact' | 'relaxed' | 'none';
  /** Plain JSON that sets this problem apart from others with the same names, for snapshots. */
  readonly identity?: unknown;
  /** Where stock links the periods. `open` then gives a period on its own, with no stock. */
  readonly dynamics?: Dynamics;
  open(context: StageContext): Stages;
  /** The keys of what `policy.commit()` returns. Default: the variables' names. */
  readonly commitmentKeys?: readonly CommitmentKey[];
  /** What `policy.respond()` adds to the period's record. Default: nothing. */
  nameResponse?(response: Vector): Response;
}

/** The excess s of each long-term constraint in one period. Its sum must end at or below zero. */
export function excessOf(
  constraints: readonly LongTermConstraint[],
  { use, bound }: Pick<Evaluation, 'use' | 'bound'>,
): number[] {
  return constraints.map(({ direction }, i) =>
    direction === 'atMost' ? use[i] - bound[i] : bound[i] - use[i],
  );
}

/** The whole of a hard limit over the horizon, and Infinity for any other constraint. */
export const limitOf = ({ hard, form, target }: LongTermConstraint, horizon: number): number =>
  hard && target !== undefined ? target * (form === 'total' ? 1 : horizon) : Infinity;

/** cost + prices · excess: one period's part of the Lagrangian. */
export const pricedCost = (
  constraints: readonly LongTermConstraint[],
  evaluation: Evaluation,
  prices: Vector,
): number =>
  excessOf(constraints, evaluation).reduce((sum, s, i) => sum + prices[i] * s, evaluation.cost);
