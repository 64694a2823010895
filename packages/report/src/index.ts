export { experimentFragment, experimentReport, panelSvg } from './experiment.js';
export { runFragment, runReport, runSvg } from './run/report.js';
export type { Run } from './run/run.js';
export { stylesheet } from './style.js';
export { createTrace, type Trace } from './trace.js';
