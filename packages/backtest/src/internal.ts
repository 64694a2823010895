// For Recourse's own packages. Nothing here is promised.
export { columnPacker, rowsIn, type Columns } from './columns.js';
export { poolColumns } from './shared-past.js';
export { stockIn } from './plan/expected.js';
export { orderLine } from './plan/order-line.js';
