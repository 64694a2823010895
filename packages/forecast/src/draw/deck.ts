// All the luck of a set of paths. A policy meets the same luck in every period, so that its orders do
// not jump about. The deck is therefore shuffled once, and drawing a path needs no random number.
import { random } from '@recourse/core-learners';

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
  const uniforms = (length: number): Float64Array =>
    new Float64Array(length).map(() => stream.next());
  // Fisher and Yates's shuffle.
  const shuffled = (): Int32Array => {
    const hand = new Int32Array(count);
    for (let p = 0; p < count; p++) {
      const other = Math.floor(stream.next() * (p + 1));
      hand[p] = hand[other];
      hand[other] = p;
    }
    return hand;
  };
  const starts = uniforms(periods);
  const hands = Array.from(starts, shuffled);
  return { seed, count, width, starts, hands, roundings: uniforms(count * periods * width) };
}
