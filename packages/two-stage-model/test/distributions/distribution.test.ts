import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import {
  OutcomeError,
  align,
  blocks,
  constant,
  discretise,
  distributionAt,
  draw,
  drawRows,
  independent,
  normal,
  scenarios,
  uniform,
} from '@recourse/two-stage-model';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const meanOf = ({ outcomes }, f) => sum(outcomes.map(f)) / outcomes.length;

describe('scenarios', () => {
  test('match names in any order, and scale the weights', () => {
    expect(
      scenarios(
        [
          { a: 1, b: 2 },
          { b: 4, a: 3 },
        ],
        [1, 3],
      ),
    ).toEqual({
      columns: ['a', 'b'],
      outcomes: [
        [1, 2],
        [3, 4],
      ],
      weights: [0.25, 0.75],
    });
  });

  test.each([
    [[], undefined, /at least one/],
    [[{ a: 1 }, { a: 2 }], [2, -1], /Weight 2 is -1/],
    [[{ a: 1 }], [0], /sum to 0/],
    [[{ a: 1 }], [1, 1], /2 weights for 1/],
    [[{ a: NaN }], undefined, /NaN for "a"/],
    [[{ constructor: 1 }, {}], undefined, /Scenario 2 has no value for "constructor"/],
  ])('refuse what is not a distribution (%#)', (outcomes, weights, message) => {
    expect(() => scenarios(outcomes, weights)).toThrow(message);
  });

  test('are drawn by weight', () => {
    const set = scenarios([{ a: 0 }, { a: 1 }], [1, 3]);
    const rows = [...drawRows(set, ['a'], 10_000, random(1))];
    expect(sum(rows.map(({ values }) => values[0])) / 10_000).toBeCloseTo(0.75, 1);
  });
});

test.each([
  scenarios([{ a: 1, b: 2, c: 3 }]),
  independent({ a: constant(1), b: constant(2), c: uniform(3, 3) }),
])('align reorders and drops columns (%#)', (distribution) => {
  expect(align(distribution, ['a', 'b', 'c'])).toBe(distribution);
  expect(draw(align(distribution, ['c', 'a']), random(1))).toEqual([3, 1]);
  expect(() => align(distribution, ['d'])).toThrow(OutcomeError);
});

test('a sampler that gives no number is named', () => {
  expect(() => draw({ columns: ['a'], outcome: () => [NaN] }, random(1))).toThrow(/NaN for "a"/);
});

describe('discretise', () => {
  const four = independent({ a: normal(0, 1), b: normal(0, 1), c: normal(0, 1), d: normal(0, 1) });

  test('leaves a scenario set alone', () => {
    const set = scenarios([{ a: 1 }, { a: 2 }]);
    expect(discretise(set, 1, random(1))).toBe(set);
  });

  test('puts one value at the middle of each stratum', () => {
    const { outcomes } = discretise(
      independent({ a: uniform(0, 8), b: uniform(0, 8) }),
      4,
      random(1),
    );
    for (const j of [0, 1]) expect(outcomes.map((row) => row[j]).sort()).toEqual([1, 3, 5, 7]);
  });

  // The total is N(0, 2²), so its mean excess over 2 is 2 · (φ(1) − Φ(−1)).
  test.each([
    [50, 0.01],
    [2000, 0.001],
  ])('%d scenarios give the tail of the total within %d', (count, tolerance) => {
    for (let seed = 1; seed <= 5; seed++) {
      const excess = meanOf(discretise(four, count, random(seed)), (row) =>
        Math.max(0, sum(row) - 2),
      );
      expect(Math.abs(excess - 0.166631)).toBeLessThan(tolerance);
    }
  });

  test('keeps small columns uncorrelated beside a large one', () => {
    const set = discretise(
      independent({ a: normal(0, 1000), b: normal(0, 1), c: normal(0, 1) }),
      200,
      random(1),
    );
    expect(Math.abs(meanOf(set, ([, b, c]) => b * c))).toBeLessThan(0.07);
  });

  test('keeps the correlation of a sampler', () => {
    const z = normal(0, 1);
    const sampler = { columns: ['a', 'b'], outcome: ([u, v]) => [z(u), 0.6 * z(u) + 0.8 * z(v)] };
    expect(meanOf(discretise(sampler, 500, random(1)), ([a, b]) => a * b)).toBeCloseTo(0.6, 1);
  });
});

test('blocks share the horizon equally', () => {
  const parts = [1, 2, 3].map((a) => independent({ a: constant(a) }));
  const schedule = blocks(6, parts);
  expect([...drawRows(schedule, ['a'], 7, random(1))].flatMap((row) => row.values)).toEqual([
    1, 1, 2, 2, 3, 3, 3,
  ]);
  expect(distributionAt(schedule, 3)).toBe(parts[1]);
});
