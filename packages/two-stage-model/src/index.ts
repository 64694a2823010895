export type { Vector } from '@recourse/core-learners';

// Problems.
export { linear } from './problem/linear/linear.js';
export type * from './problem/linear/spec.js';
export { isNetwork, network, type NetworkProblem } from './problem/network/network.js';
export type * from './problem/network/spec.js';
export type * from './problem/stock/types.js';
export { excessOf, limitOf, pricedCost } from './problem/problem.js';
export type * from './problem/problem.js';

// Predictions, and solving for them.
export * from './distributions/index.js';
export * from './scenario/index.js';

// Policies and the period loop.
export { createPolicy, play, type RowSource } from './loop/policy.js';
export { takeOver } from './loop/take-over.js';
export type { StockChange } from './loop/stockroom.js';
export type { Quote, SharedPrices } from './loop/shared.js';
export type * from './loop/strategy.js';
export type * from './loop/types.js';
export { InfeasibleError, InputError, ModelError, OrderError } from './problem/errors.js';
export { OutcomeError, RecourseError, SnapshotError, SolverError } from './problem/errors.js';

// For writing a strategy, a bound or a reader of your own.
export { finiteCommitments, neighbours } from './problem/first-stage.js';
export { boundOf, isLinear, sumOf, valueOf } from './problem/linear/form.js';
export type {
  FormLongTerm,
  FormRow,
  FormVariable,
  LinearForm,
  LinearProblem,
  Quantity,
  Term,
} from './problem/linear/form.js';
export { checkOptions } from './loop/warnings.js';
export { checkNumbers } from './loop/part-checks.js';
export { readDate, type Time } from './problem/dates.js';
export { nearest } from './problem/names.js';
export { nearestSize } from './problem/stock/sizes.js';
export { constraintPlaces } from './problem/network/places.js';
export { project } from './problem/projection.js';
