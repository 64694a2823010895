import { expect, test } from '@jest/globals';
import { random, restoreRandom } from '@recourse/core-learners';

const take = (source, count) => Array.from({ length: count }, () => source.next());

test('follows the reference sequence of xoshiro128** from the state 1, 2, 3, 4', () =>
  expect(take(restoreRandom([1, 2, 3, 4]), 5).map((u) => Math.floor(u * 2 ** 32))).toEqual([
    11520, 0, 5927040, 70819200, 2031721883,
  ]));

test('goes on from a saved state', () => {
  const source = random(7, 'demand');
  take(source, 10);
  const copy = restoreRandom(JSON.parse(JSON.stringify(source.save())));
  expect(take(copy, 10)).toEqual(take(source, 10));
});

test('the first draws of neighbouring streams are uniform in pairs', () => {
  const cells = new Array(100).fill(0);
  for (let n = 0; n < 20_000; n += 2) {
    const [u, v] = [n, n + 1].map((period) => random(1, 'prices', period).next());
    cells[10 * Math.floor(10 * u) + Math.floor(10 * v)]++;
  }
  // The 99.9% point of χ² with 99 degrees of freedom is 148.2.
  expect(cells.reduce((sum, seen) => sum + (seen - 100) ** 2 / 100, 0)).toBeLessThan(148.2);
});

test('picks in proportion to the weights, and never one of zero', () => {
  const source = random(1);
  const counts = [0, 0, 0];
  for (let n = 0; n < 10_000; n++) counts[source.pick([1, 0, 3])]++;
  expect(counts[1]).toBe(0);
  expect(counts[2] / 10_000).toBeCloseTo(0.75, 1);
});
