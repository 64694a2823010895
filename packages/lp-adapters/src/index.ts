export { IntegersUnsupportedError, LpError } from './errors.js';
export { highs } from './highs/engine.js';
export type { HighsOptions } from './highs/runtime.js';
export { simplex } from './simplex/engine.js';
export type * from './types.js';
