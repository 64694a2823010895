export { auto } from './auto/engine.js';
export { IntegersUnsupportedError, LpError } from './errors.js';
export { highs } from './highs/engine.js';
export type { HighsOptions } from './highs/runtime.js';
export { jslp } from './jslp/engine.js';
export { type SolverName, solverNamed, solverNames } from './named.js';
export { simplex } from './simplex/engine.js';
export type * from './types.js';
