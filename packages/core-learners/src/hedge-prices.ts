import { hedge } from './experts.js';
import { sum } from './projections.js';
import type { ExpertLearner, PriceRule, Vector } from './types.js';

export interface HedgePriceState {
  /** One expert for each constraint, then the slack expert once for each, to hold half the prior. */
  readonly experts: unknown;
  /** A period's mean size for each constraint. It is fixed after `settleAfter`, so losses keep one unit. */
  readonly size: Vector;
  /** How many periods have counted towards each size. */
  readonly seen: Vector;
  readonly settleAfter: number;
  /** ‖λ̂‖₁, in money a period. */
  readonly estimate: number;
}

export interface HedgePriceOptions {
  /** Any full-information learner. Default `hedge()`. */
  readonly learner?: ExpertLearner;
  /** Respond to one drawn constraint, as the paper prints it. Its regret is linear in T. */
  readonly sampled?: boolean;
  /** μ as a multiple of the estimate of ‖λ*‖₁. Default 2. */
  readonly margin?: number;
}

/** √T periods are enough for a rough estimate, and cost no more than the regret bound allows. */
const firstPeriods = (horizon: number): number => Math.ceil(Math.sqrt(horizon));

/**
 * The paper's price rule, corrected: λ = μ · y, where y weighs the constraints and a slack expert,
 * and each constraint's reward is its excess, in periods of its own size. μ is `margin` times
 * ‖λ̂‖₁, or times the caller's rough prices where those are higher.
 */
export function hedgePrices(options: HedgePriceOptions = {}): PriceRule<HedgePriceState> {
  const { sampled = false, margin = 2 } = options;
  const learner: ExpertLearner = options.learner ?? hedge();
  if (learner.feedback !== 'full') {
    throw new RangeError(`Prices need a full-information learner, which ${learner.name} is not.`);
  }
  const worth = (prices: Vector, size: Vector): number => sum(prices.map((p, i) => p * size[i]));
  return {
    name: (options.learner?.name ?? 'hedge') + (sampled ? '-sampled' : ''),
    bounded: true,
    estimateAfter: firstPeriods,
    init: ({ horizon, constraints }) => ({
      experts: learner.init(Math.max(1, 2 * constraints.length), horizon),
      size: constraints.map(() => 0),
      seen: constraints.map(() => 0),
      settleAfter: firstPeriods(horizon),
      estimate: 0,
    }),
    anchor: (state, { prices, size }) => ({
      ...state,
      size,
      seen: size.map((s) => (s > 0 ? state.settleAfter : 0)),
      estimate: worth(prices, size),
    }),
    prices({ experts, size, estimate }, units, random) {
      const mu = margin * Math.max(estimate, worth(units, size));
      const weights = learner.weights(experts);
      const drawn = sampled ? random.pick(weights) : -1;
      const share = (i: number): number => (sampled ? Number(i === drawn) : weights[i]);
      return size.map((s, i) => (s > 0 ? (mu * share(i)) / s : units[i]));
    },
    update(state, feedback) {
      const counts = feedback.size.map((s, i) => s > 0 && state.seen[i] < state.settleAfter);
      const seen = state.seen.map((n, i) => n + Number(counts[i]));
      const size = state.size.map((s, i) => (counts[i] ? s + (feedback.size[i] - s) / seen[i] : s));
      const losses = feedback.excess.map((s, i) => (size[i] > 0 ? -s / size[i] : 0));
      if (losses.length === 0) return state;
      const experts = learner.update(state.experts, [...losses, ...losses.map(() => 0)]);
      return { ...state, seen, size, experts };
    },
    renew: (state) => state,
  };
}

/** The rule as the paper prints it, with one constraint drawn in each period. */
export const hedgeSampledPrices = (): PriceRule<HedgePriceState> => hedgePrices({ sampled: true });
