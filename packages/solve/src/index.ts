export { solveMps, type MpsSolution } from './mps.js';
export type { Conflict } from './reason.js';
export { solveSmps, type SmpsOptions, type SmpsSolution } from './smps.js';
