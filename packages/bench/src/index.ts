export type * from './experiments/types.js';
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

// These were released from this package, so it goes on offering them.
export { backtest, bestFixed, buildPolicy, clairvoyant, defaultHistory } from '@recourse/backtest';
export { checkModel, checkReach, unreachableWarning } from '@recourse/backtest';
export type { Backtest, BacktestOptions, Baseline, CheckOptions } from '@recourse/backtest';
export type { Hindsight, ModelCheck, PolicySettings, Standing } from '@recourse/backtest';
export { solveMps, solveSmps } from '@recourse/solve';
export type { MpsSolution, SmpsOptions, SmpsSolution } from '@recourse/solve';
