export { backtest, type Backtest, type BacktestOptions } from './backtest.js';
export { strongestFirst, type Baseline } from './baselines/baseline.js';
export { bestFixed, clairvoyant, type Hindsight } from './bounds/hindsight.js';
export type { Standing } from './bounds/standings.js';
export { buildPolicy, defaultHistory, type PolicySettings } from './build-policy.js';
export { itemSeed } from './item-seed.js';
export { checkModel, type CheckOptions, type ModelCheck } from './check/check.js';
export { checkReach, unreachableWarning } from './check/reach.js';
