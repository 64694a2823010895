export type { Vector } from '@recourse/core-learners';
export * from './distributions/index.js';
export * from './errors.js';
export * from './linear/form.js';
export type * from './linear/spec.js';
export type * from './network/spec.js';
export type * from './policy/types.js';
export * from './problem.js';
export * from './scenario/index.js';
