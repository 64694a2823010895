export { drawPaths } from './draw.js';
export { stockStrategy, type DemandView } from './strategy.js';
