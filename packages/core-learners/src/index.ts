export { debtPrices, type DebtState } from './debt.js';
export { adaHedge, exp3, hedge, type Exp3State, type ExpertState } from './experts.js';
export { ogd, scaleFreeOgd, trackingOgd, type DescentState } from './gradient-descent.js';
export { hedgePrices, type HedgePriceOptions, type HedgePriceState } from './hedge-prices.js';
export { ball, box, simplex } from './projections.js';
export { random, restoreRandom, type Random, type RandomState } from './random.js';
export type * from './types.js';
export { fixedPrices } from './fixed-prices.js';
