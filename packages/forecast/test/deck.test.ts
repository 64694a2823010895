import { expect, test } from '@jest/globals';
import { deckOf } from '../src/draw/deck.js';

const range = (count) => [...Array(count).keys()];

/** Spearman's correlation between each pair of periods. */
function correlations({ hands, count }) {
  const between = (a, b) =>
    1 - (6 * a.reduce((sum, x, p) => sum + (x - b[p]) ** 2, 0)) / (count * (count ** 2 - 1));
  return hands.flatMap((hand, t) => hands.slice(0, t).map((other) => between(hand, other)));
}

const rootMeanSquare = (values) => Math.hypot(...values) / Math.sqrt(values.length);

test.each([1, 2, 9, 128, 147, 1000])('%i paths take each draw once in every period', (count) => {
  for (const hand of deckOf(1, count, 40, 1).hands)
    expect([...hand.toSorted()]).toEqual(range(count));
});

test.each([
  [4, 0.5],
  [14, 1],
  [60, 1.2],
])('the correlations of %i periods are at most %d of those of a shuffle', (periods, share) => {
  const all = range(10).flatMap((seed) => correlations(deckOf(seed, 128, periods, 1)));
  // Between two shuffles of n, the correlation has a variance of 1 / (n − 1).
  expect(rootMeanSquare(all)).toBeLessThan(share / Math.sqrt(127));
});

test('a deck that is kept is the one that would be made', () => {
  const last = deckOf(1, 16, 3, 2);
  expect(deckOf(1, 16, 3, 2, last)).toBe(last);
  for (const other of [
    [2, 16, 3, 2],
    [1, 17, 3, 2],
    [1, 16, 4, 2],
    [1, 16, 3, 1],
  ]) {
    expect(deckOf(...other, last)).toEqual(deckOf(...other));
  }
});
