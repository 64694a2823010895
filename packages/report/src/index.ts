export type { CatalogueItem } from './catalogue/item.js';
export { catalogueReport } from './catalogue/report.js';
export { experimentFragment, experimentReport, panelSvg } from './experiment.js';
export { itemFigures, type Figures } from './run/figures.js';
export { recordRun, type RecordOptions } from './run/record.js';
export { runFragment, runReport, runSvg } from './run/report.js';
export type { Run } from './run/run.js';
export { stylesheet } from './style.js';
export { createTrace, type Trace } from './trace/trace.js';
