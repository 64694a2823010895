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
export { checkModel, type CheckOptions, type ModelCheck } from './check/check.js';
export { checkReach, unreachableWarning } from './check/reach.js';
export { corrupt, type Corruption } from './adversaries/corrupt.js';
export { lowerBoundInstance, type LowerBoundInstance } from './adversaries/lower-bounds.js';
export { misforecast, type ForecastError } from './adversaries/misforecast.js';
export { inaccuracy } from './adversaries/wasserstein.js';
export {
  listExperiments,
  planExperiment,
  runExperiment,
  runExperimentJob,
  type ExperimentInfo,
  type ExperimentJob,
  type ExperimentOptions,
  type ExperimentPlan,
} from './experiments/jobs.js';
export { drawInstance, type Instance } from './instances/instance.js';
export { paperInstance, type PaperCase } from './instances/paper.js';
export { fluidOptimum, type FluidOptimum } from './regret/fluid.js';
export { measureRegret, type Score } from './regret/score.js';
