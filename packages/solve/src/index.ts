export { solveMps, type MpsSolution } from './mps.js';
export { solveSmps, type SmpsOptions, type SmpsSolution } from './smps.js';
