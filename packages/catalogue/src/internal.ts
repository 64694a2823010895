// For Recourse's own packages. Nothing here is promised.
export { rowsIn } from '@recourse/backtest/internal';
export { backtestItem, planItem, splitHistory } from './item.js';
export type { Hooks, PlanLengths, Play } from './item.js';
export { itemsOf, ownSettings, soundData, specsOf, typicalModel } from './items.js';
export type { Item, ItemSpec, Settings } from './items.js';
export { comparePlans, forEachItem, type Done } from './together.js';
export { checkSpent, planRange, type RangePlanOptions } from './range/plan.js';
export { playRange } from './range/play.js';
export { rangeOf } from './range/terms.js';
export { labelOf, rangeWarnings } from './range/words.js';
