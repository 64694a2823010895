import TestSequencer from '@jest/test-sequencer';

/** Where the long files are, longest first. */
const LONG = [
  /\.release\.test/,
  /\.(slow|browser|redis)\.test/,
  /apps[\\/]docs[\\/]test/,
  /\.data\.test/,
  /packages[\\/]cli[\\/]test/,
];

const rankOf = ({ path }) => [...LONG, /./].findIndex((pattern) => pattern.test(path));

/**
 * A long file that starts last leaves the other cores idle. Jest starts the longest first, but in a
 * new clone it has no times, and goes by size. The sort is stable, so its order holds within a rank.
 */
export default class LongestFirst extends TestSequencer {
  sort(tests) {
    const sorted = super.sort(tests);
    const timed = sorted.every(({ duration }) => duration !== undefined);
    return timed ? sorted : sorted.sort((a, b) => rankOf(a) - rankOf(b));
  }
}
