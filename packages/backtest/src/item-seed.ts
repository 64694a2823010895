import { random } from '@recourse/core-learners';

/** The seed of one item of a catalogue. It comes from the name, so the items' order does not show. */
export const itemSeed = (seed: number, name: string): number =>
  Math.floor(random(seed, 'item', name).next() * 2 ** 32);
