export type { Vector } from '@recourse/core-learners';

// Problems.
export { linear } from './linear/linear.js';
export type * from './linear/spec.js';
export { isNetwork, network, type NetworkProblem } from './network/network.js';
export type * from './network/spec.js';
export { excessOf, limitOf, pricedCost } from './problem.js';
export type * from './problem.js';

// Predictions, and solving for them.
export * from './distributions/index.js';
export * from './scenario/index.js';

// Policies and the period loop.
export { createPolicy, play, type RowSource } from './policy/policy.js';
export type * from './policy/strategy.js';
export type * from './policy/types.js';
export * from './errors.js';

// For writing a strategy, a bound or a reader of your own.
export { finiteCommitments, neighbours } from './first-stage.js';
export { boundOf, isLinear, sumOf, valueOf } from './linear/form.js';
export type {
  FormLongTerm,
  FormRow,
  FormVariable,
  LinearForm,
  LinearProblem,
  Quantity,
  Term,
} from './linear/form.js';
export { nearest } from './names.js';
export { project } from './projection.js';
