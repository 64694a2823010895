import type { PriceRule, Vector } from './types.js';

/** Prices that never move. All zero, it is the greedy policy. */
export const fixedPrices = (prices: Vector): PriceRule<null> => ({
  name: 'fixed',
  init: () => null,
  anchor: () => null,
  prices: () => prices,
  update: () => null,
  renew: () => null,
});
