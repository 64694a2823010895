export { extensiveForm, type ExtensiveForm, type ExtensiveOptions } from './extensive.js';
export { planHorizon, type PlanOptions } from './plan.js';
export { scenarioSolver, type ScenarioSolverOptions } from './solver.js';
export type * from './types.js';
