export { discretise } from './discretise.js';
export {
  align,
  draw,
  independent,
  isScenarioSet,
  scenarios,
  type Distribution,
  type Sampler,
} from './distribution.js';
export {
  atLeast,
  bernoulli,
  constant,
  discrete,
  exponential,
  gamma,
  lognormal,
  normal,
  poisson,
  uniform,
  type Marginal,
} from './marginals.js';
export { blocks, distributionAt, drawRows, type Schedule } from './schedule.js';
