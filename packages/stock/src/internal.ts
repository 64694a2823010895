// For Recourse's own packages. Nothing here is promised.
export { orderingOf, type Ordering, type OrderingState } from './ordering.js';
