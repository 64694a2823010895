// For Recourse's own packages. Nothing here is promised.
export { orderingOf, type Ordering, type OrderingState } from './ordering.js';
export { drawAhead } from './draw.js';
export { rangeAhead, rangeOf, rangeOnPaths } from './range.js';
export { fixedStream } from './view.js';
