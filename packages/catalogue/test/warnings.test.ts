import { expect, test } from '@jest/globals';
import { resultWarnings } from '../src/warnings.js';

test('one warning names the first targets that were given up, and counts the rest', () => {
  const constraints = [0, 7, 7, 9, 12, 30].map((from, j) => ({
    name: `fillRate:s${j}`,
    ...(from > 0 && { hopelessFrom: from }),
  }));
  expect(resultWarnings({ constraints: constraints.slice(0, 1) })).toEqual([]);
  expect(resultWarnings({ constraints })).toEqual([
    expect.stringMatching(/s1 from period 7, .*s3 from period 9, and 2 more\./),
  ]);
});
