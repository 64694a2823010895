export {
  backtest,
  type Backtest,
  type BacktestOptions,
  type Baseline,
} from './backtest/backtest.js';
export { buildPolicy, defaultHistory, type PolicySettings } from './backtest/build-policy.js';
export { bestFixed, clairvoyant, type Hindsight, type Standing } from './backtest/hindsight.js';
export type * from './experiments/types.js';
export { solveMps, type MpsSolution } from './solve/mps.js';
export { solveSmps, type SmpsOptions, type SmpsSolution } from './solve/smps.js';
