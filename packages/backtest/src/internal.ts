// For Recourse's own packages. Nothing here is promised.
export { columnPacker, rowAt, rowsIn, type Columns } from './columns.js';
export { poolColumns } from './shared-past.js';
export { stockIn } from './plan/expected.js';
export { orderLine } from './plan/order-line.js';
export { policyOf } from './build-policy.js';
export { startingFrom, withOpeningStock } from './opening-stock.js';
export { openPlan, type OpenPlan } from './plan/plan.js';
export { orderDays } from './stock-problem.js';
