import { expect, test } from '@jest/globals';
import { ball, box, simplex } from '@recourse/core-learners';
import fc from 'fast-check';

const vector = (min, max) =>
  fc.array(
    fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100),
    { minLength: 3, maxLength: 3 },
  );

const sets = {
  box: [box([0, -1, 2], [1, 1, 2]), ([x, y, z]) => x >= 0 && x <= 1 && Math.abs(y) <= 1 && z === 2],
  ball: [ball(2, [1, 0, 0]), ([x, y, z]) => Math.hypot(x - 1, y, z) <= 2 + 1e-12],
  simplex: [simplex(3), (p) => p.every((x) => x >= 0) && Math.abs(p[0] + p[1] + p[2] - 3) < 1e-9],
};

// p is the projection of x exactly when it is in the set and (x − p) · (q − p) ≤ 0 for all q in it.
test.each(Object.keys(sets))('%s gives the nearest point, in any metric', (name) => {
  const [project, contains] = sets[name];
  const property = fc.property(vector(-9, 9), vector(-9, 9), vector(0.1, 10), (x, other, scale) => {
    const [p, q] = [project(x, scale), project(other)];
    expect(contains(p)).toBe(true);
    expect(
      x.reduce((sum, v, i) => sum + ((v - p[i]) * (q[i] - p[i])) / scale[i] ** 2, 0),
    ).toBeLessThan(1e-7);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a set of one point', () => {
  expect(ball(0)([3, 4])).toEqual([0, 0]);
  expect(simplex(0)([3, 4])).toEqual([0, 0]);
});
