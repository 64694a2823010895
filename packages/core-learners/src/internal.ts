// For Recourse's own packages. Nothing here is promised.
export { sum } from './projections.js';
