export { random, restoreRandom, type Random, type RandomState } from './random.js';
export type * from './types.js';
