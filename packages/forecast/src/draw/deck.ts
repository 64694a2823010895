// All the luck of a set of paths. A policy meets the same luck in every period, so that its orders do
// not jump about. So the deck is made once, and made as even as it can be, as its luck never averages out.
import { random, type Random } from '@recourse/core-learners';
import { evenDraw } from '../column/sold-out.js';
import { stridesOf } from './lattice.js';

export interface Deck {
  readonly seed: number;
  readonly count: number;
  readonly width: number;
  /** For each period, from 0 to 1: where the first of its evenly spread draws lies. */
  readonly starts: Float64Array;
  /** For each period, which draw each path takes. */
  readonly hands: readonly Int32Array[];
  /** For each value of the paths, from 0 to 1: what is added to it before it is rounded down. */
  readonly roundings: Float64Array;
}

/** The deck that follows from a seed, for `count` paths of `width` columns. It may be the `last`. */
export function deckOf(
  seed: number,
  count: number,
  periods: number,
  width: number,
  last?: Deck,
): Deck {
  const fits = last?.count === count && last.width === width && last.hands.length === periods;
  if (fits && last.seed === seed) return last;
  const stream = random(seed, 'deck');
  const starts = new Float64Array(periods).map((_, t) => evenDraw(t));
  const strides = stridesOf(count, periods);
  // Paths are also laid end to end, so one must say nothing of the next.
  const points = shuffled(count, stream);
  const hands = Array.from(starts, (_, t) => {
    if (t >= strides.length) return shuffled(count, stream);
    const shift = Math.floor(stream.next() * count);
    return points.map((point) => (point * strides[t] + shift) % count);
  });
  const roundings = new Float64Array(count * periods * width).map(() => stream.next());
  return { seed, count, width, starts, hands, roundings };
}

/** 0, 1, 2, … in a random order (Fisher and Yates). */
function shuffled(count: number, stream: Random): Int32Array {
  const order = new Int32Array(count);
  for (let p = 0; p < count; p++) {
    const other = Math.floor(stream.next() * (p + 1));
    order[p] = order[other];
    order[other] = p;
  }
  return order;
}
