import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { auto, highs, IntegersUnsupportedError, jslp, simplex } from '@recourse/lp-adapters';
import { answer, expectNear, program, solveOnce } from './checks.js';
import { activity, between, knapsack, list, mixed, row, setNumbers } from './programs.js';

const solvers = [await auto(), await highs()];
const whole = (lp) => ({ ...lp, integer: lp.cost.map(() => true) });

function bestByEnumeration({ cost, rows }) {
  const subsets = list(2 ** cost.length, (bits) => cost.map((_, j) => (bits >> j) & 1));
  const fitting = subsets.filter((x) => rows.every((each) => activity(each, x) <= each.upper));
  return Math.min(...fitting.map((x) => activity(row(cost), x)));
}

test.each([simplex(), await jslp()])('$name refuses integers', (solver) => {
  expect(solver.integers).toBe(false);
  expect(() => solver.load(whole(program([1], [])))).toThrow(IntegersUnsupportedError);
  expect(solveOnce(solver, { ...program([1], []), integer: [false] }).status).toBe('optimal');
});

describe.each(solvers)('$name', (solver) => {
  test.each([1e-6, 1, 1e12])('finds the best of all subsets, in units of %p', (unit) => {
    const rng = random(10);
    const lp = whole(knapsack(rng, 9));
    lp.rows[0].values = lp.rows[0].values.map((weight) => weight * unit);
    const model = solver.load(lp);
    for (let k = 0; k < 10; k++) {
      lp.cost = lp.cost.map(() => -unit * between(rng, 1, 1.001));
      lp.rows[0].upper = unit * between(rng, 3, 12);
      setNumbers(model, lp);
      const { objective, values, duals } = answer(model);
      expectNear(objective, bestByEnumeration(lp));
      expect(values.filter((x) => x !== 0 && x !== 1)).toEqual([]);
      expect(duals).toEqual([0]);
    }
  });

  test.each([
    ['fractional bounds', program([1, -1], [], { lower: [0.5, 0], upper: [9, 2.5] }), -1],
    ['no whole number in range', program([1], [], { lower: [0.2], upper: [0.8] }), 'infeasible'],
    ['an odd sum of even terms', program([1, 1], [row([2, 2], 3, 3)]), 'infeasible'],
    ['the same with no end to branching', program([0, 0], [row([2, -2], 1, 1)]), 'infeasible'],
    ['no limit', program([-1, 0], [row([1, -1], 0, 0.5)]), 'unbounded'],
  ])('handles %s', (_, lp, expected) => {
    const { status, objective } = solveOnce(solver, whole(lp));
    expect(status === 'optimal' ? objective : status).toBe(expected);
  });

  test('pays a fixed charge in full, however large the capacity that it opens', () => {
    const rows = [row([1, -1e9, 0], -Infinity, 0), row([1, 0, 1], 5, Infinity)];
    const lp = program([1, 20, 10], rows, { upper: [Infinity, 1, Infinity] });
    expect(solveOnce(solver, { ...lp, integer: [false, true, false] }).values).toEqual([5, 1, 0]);
  });
});

test('auto agrees with HiGHS on mixed programs', () => {
  const rng = random(11);
  for (let k = 0; k < 150; k++) {
    const lp = mixed(rng, 7);
    lp.integer = lp.cost.map((_, j) => Number.isFinite(lp.upper[j] - lp.lower[j]));
    const [result, expected] = solvers.map((solver) => solveOnce(solver, lp));
    expect(result.status).toBe(expected.status);
    if (result.status === 'optimal') expectNear(result.objective, expected.objective, 1e-7, 1);
  }
});
