// The three shapes of learner. Each is a set of pure functions over a state that is plain JSON.
import type { Random } from './random.js';

export type Vector = readonly number[];

/** The nearest point of a convex set, with each coordinate measured in its `scale`. */
export type Projection = (point: Vector, scale?: Vector) => number[];

export interface GradientFeedback {
  /** A subgradient of this round's loss at the point that was played. */
  readonly gradient: Vector;
  /** The typical size of each coordinate. Default: 1. */
  readonly scale?: Vector;
  /** How many times dearer it now is to be too low than too high, where known. Default 1. */
  readonly stakes?: number;
  /** Default: no constraint. */
  readonly project?: Projection;
}

/** Learns a point of a convex set from subgradients. */
export interface GradientLearner<State = unknown> {
  readonly name: string;
  readonly feedback: 'gradient';
  init(start: Vector): State;
  point(state: State): Vector;
  /** The same state, standing at another point: for when something else was played. */
  moveTo(state: State, point: Vector): State;
  update(state: State, feedback: GradientFeedback): State;
}

/** Learns a distribution over a finite set of experts from their losses. */
export interface ExpertLearner<State = unknown> {
  readonly name: string;
  /** With `bandit`, only the loss of the expert that was played is read. */
  readonly feedback: 'full' | 'bandit';
  init(experts: number, horizon?: number): State;
  weights(state: State): Vector;
  update(state: State, losses: Vector, played?: number): State;
}

export interface PricedConstraint {
  /** A `budget` caps what is used; a `target` asks for at least so much. */
  readonly kind: 'budget' | 'target';
  /** Whether the caller stops use at the limit, so that prices need leave no margin. */
  readonly hard?: boolean;
  /** The most that a period can repay, as a share of its size: (1 − β) / β for a fill rate β. */
  readonly room?: number;
}

export interface PriceSetup {
  readonly horizon: number;
  readonly constraints: readonly PricedConstraint[];
}

export interface PriceFeedback {
  /** This period's excess over each constraint, less what was planned. Sums must end at or below 0. */
  readonly excess: Vector;
  /** The size of a period's allowance or requirement, in each constraint's own unit. */
  readonly size: Vector;
}

/** Prices that were solved for: λ̂ from predictions, or from a sample of rows. */
export interface PriceEstimate {
  readonly prices: Vector;
  /** As in `prices`. */
  readonly units: Vector;
  /** As in `update`. */
  readonly size: Vector;
  /** The root mean square of the sizes, which is above their mean if a few are large. */
  readonly rms?: Vector;
  /** How many periods of observation the estimate is worth. */
  readonly evidence: number;
}

/** One target's price for the coming period, as a forecast calls for it. Sizes are as in `update`. */
export interface PlannedPrice {
  /** At this price, the forecast expects to lose just the `allowance`. Below 0, `paid` is enough. */
  readonly price: number;
  /** What a unit short costs before any price. */
  readonly paid: number;
  readonly allowance: number;
  /** The usual size of a shortfall, when there is one. */
  readonly lump: number;
  /** The most of the horizon's allowance to keep back as a margin, where that differs from an item's. */
  readonly mostSaved?: number;
  /** The periods after the horizon over which a debt is also spread, where that differs too. */
  readonly grace?: number;
  /** Where decisions take effect late: what earlier ones meant this period to lose. */
  readonly due?: number;
  /** The periods that are decided already, and what they are expected to lose in all. */
  readonly decided?: { readonly periods: number; readonly loss: number };
}

/** Learns the prices λ of long-term constraints from their excesses. */
export interface PriceRule<State = unknown> {
  readonly name: string;
  /** Whether it has a regret bound. A policy then picks, by default, a learner that keeps it. */
  readonly bounded?: boolean;
  /**
   * Whether decisions may be smoothed where prices are close: a shortage is then spread among
   * sinks, and a steady demand is not dropped whole.
   */
  readonly spreads?: boolean;
  init(setup: PriceSetup): State;
  /** After how many periods the rule needs an estimate, where no prediction has given one. */
  estimateAfter?(horizon: number): number;
  anchor(state: State, estimate: PriceEstimate): State;
  /** Takes a fresh plan for some of the constraints. A rule without this is anchored once. */
  replan?(state: State, plans: readonly (PlannedPrice | undefined)[]): State;
  /**
   * `units` holds a rough price for each constraint: the caller's money per unit of excess.
   * `coming` holds each one's predicted size in this period, or 0 where that is unknown.
   */
  prices(state: State, units: Vector, random: Random, coming?: Vector): Vector;
  update(state: State, feedback: PriceFeedback): State;
  /** For each constraint, the period from which the rule has stopped paying to meet it, or 0. */
  hopelessFrom?(state: State): Vector;
  /** The state in which to begin a new horizon: what was learnt is kept, what was owed is not. */
  renew(state: State, horizon: number): State;
  /** The state in which to go on under a changed model, for which a new policy has `fresh`. */
  amend?(old: State, fresh: State, changes: readonly PriceChange[]): State;
  /** Brings a state from a snapshot, which an earlier release may have saved, to today's form. */
  upgrade?(saved: unknown, setup?: PriceSetup): State;
}

/** How a constraint of a changed model stands to the old model. */
export interface PriceChange {
  /** Its place among the old constraints, if it had one. */
  readonly from?: number;
  readonly retargeted: boolean;
  /** What the change adds to its excess so far. */
  readonly owed: number;
}
