export { extensiveForm, type ExtensiveForm, type ExtensiveOptions } from './extensive.js';
export { planHorizon } from './plan.js';
export { scenarioSolver } from './solver.js';
export type * from './types.js';
