export { drawPaths } from './draw.js';
export { stockStrategy } from './strategy.js';
export type { DemandView } from './view.js';
