// For Recourse's own packages. Nothing here is promised.
export { ROUNDING, sum } from './numbers.js';
export { Inventory } from './problem/stock/inventory.js';
export { warnOfStrays } from './loop/warnings.js';
export { Gamma } from './distributions/gamma.js';
export { areWeekly } from './problem/stock/order-days.js';
export { stepsOf } from './loop/policy.js';
export type { Steps } from './loop/shared.js';
