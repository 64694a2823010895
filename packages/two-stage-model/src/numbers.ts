export { sum } from '@recourse/core-learners/internal';

/** A difference below this share of the amounts that it comes from is rounding error. */
export const ROUNDING = 1e-9;
