import type { PriceRule, Vector } from '@recourse/core-learners';

interface MirrorDescentOptions {
  /** `euclidean` adds each step to the price, and `entropic` to its logarithm. */
  readonly map: 'euclidean' | 'entropic';
  /** The step is this over √T, in rough prices for a period's worth of excess. */
  readonly rate: number;
  /** The share of each target by which to aim beyond it. Default 0. */
  readonly margin?: number;
}

interface State {
  readonly horizon: number;
  readonly periods: number;
  /** Each price over its rough price. */
  readonly levels: Vector;
  /** A period's mean size for each constraint. */
  readonly size: Vector;
}

/**
 * Dual mirror descent (Balseiro, Lu and Mirrokni). So that it loses nothing to scaling, it gets what
 * the built-in rules get: each constraint in its own unit, and the plan's prices to start from.
 */
export function mirrorDescent({ map, rate, margin = 0 }: MirrorDescentOptions): PriceRule<State> {
  const move = (level: number, step: number): number =>
    map === 'euclidean' ? Math.max(0, level + step) : Math.min(1e6, level * Math.exp(step));
  return {
    name: 'mirror-descent',
    init: ({ horizon, constraints }) => ({
      horizon,
      periods: 0,
      levels: constraints.map(() => 1),
      size: constraints.map(() => 0),
    }),
    anchor: (state, { prices, units }) => ({
      ...state,
      // An entropic step multiplies the price, so it could never lift one of zero.
      levels: prices.map((price, i) => Math.max(1e-3, price / units[i])),
    }),
    prices: ({ levels }, units) => levels.map((level, i) => level * units[i]),
    update({ horizon, periods, ...state }, feedback) {
      const size = state.size.map((s, i) => s + (feedback.size[i] - s) / (periods + 1));
      const levels = state.levels.map((level, i) => {
        const gradient = size[i] > 0 ? feedback.excess[i] / size[i] + margin : 0;
        return move(level, (rate * gradient) / Math.sqrt(horizon));
      });
      return { horizon, periods: periods + 1, levels, size };
    },
    renew: (state, horizon) => ({ ...state, horizon }),
  };
}
