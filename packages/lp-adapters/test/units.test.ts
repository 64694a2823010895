import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { solverNamed } from '@recourse/lp-adapters';
import { answer, expectNear, program, solveOnce, solverNames } from './checks.js';
import { between, list, mixed, rescaled, row, setNumbers, transport } from './programs.js';

const solvers = await Promise.all(solverNames.map((name) => solverNamed(name)));
const units = [
  [1e-6, 1e-6],
  [1e-6, 1e12],
  [1e12, 1e-6],
  [1e12, 1e12],
  [0.37, 1000],
];

/** Runs a series of programs through one model, in the given units, and converts back. */
function plans(solver, series, money, quantity) {
  const model = solver.load(series[0]);
  return series.map((lp) => {
    setNumbers(
      model,
      rescaled(
        lp,
        () => money,
        () => quantity,
      ),
    );
    expect(model.solve()).toBe('optimal');
    return [...model.values].map((x) => Math.round((1e6 * x) / quantity));
  });
}

describe.each(solvers)('$name', (solver) => {
  test.each(units)('money in %p and quantity in %p give the same vertex', (money, quantity) => {
    const series = list(20, (k) => transport(random(k), 4, 8));
    expect(plans(solver, series, money, quantity)).toEqual(plans(solver, series, 1, 1));
  });

  test('units that are powers of two break ties in the same way', () => {
    const rng = random(6);
    const series = list(20, () => transport(rng, 4, 8, (low) => low * (1 + rng.pick([1, 1]))));
    expect(plans(solver, series, 2 ** -20, 2 ** 40)).toEqual(plans(solver, series, 1, 1));
  });

  test('each row and column may have a unit of its own', () => {
    const rng = random(7);
    const unit = () => 10 ** between(rng, -6, 9);
    for (let k = 0; k < 150; k++) {
      const lp = mixed(rng, 8);
      const per = lp.cost.map(unit);
      const result = solveOnce(solver, {
        cost: lp.cost.map((cost, j) => cost / per[j]),
        lower: lp.lower.map((bound, j) => bound * per[j]),
        upper: lp.upper.map((bound, j) => bound * per[j]),
        rows: lp.rows.map(({ columns, values, lower, upper }) => {
          const factor = unit();
          const scaled = values.map((value, at) => (value * factor) / per[columns[at]]);
          return { columns, values: scaled, lower: lower * factor, upper: upper * factor };
        }),
      });
      const expected = solveOnce(solver, lp);
      expect(result.status).toBe(expected.status);
      if (result.status === 'optimal') expectNear(result.objective, expected.objective, 1e-7, 1);
    }
  });

  test('one huge number does not blur the small ones', () => {
    const rng = random(8);
    const model = solver.load(
      program(
        list(6, () => 0),
        [
          row(
            list(6, () => 1),
            0,
            0,
          ),
        ],
      ),
    );
    for (let k = 0; k < 200; k++) {
      const reward = list(6, () => 1 + 1e-6 * rng.pick(list(1000, () => 1)) + 1e-6 * rng.next());
      const demand = list(6, (j) => between(rng, 1, 2) * (j % 2 ? 1 : 1e-3));
      [reward, demand, []][k % 3][rng.pick(list(6, () => 1))] *= 1e9;
      setNumbers(
        model,
        program(
          reward.map((r) => -r),
          [row([], -Infinity, 3)],
          { upper: demand },
        ),
      );
      const { values } = answer(model);
      let left = 3;
      for (const j of [...reward.keys()].sort((a, b) => reward[b] - reward[a])) {
        expectNear(values[j], Math.min(left, demand[j]), 1e-9, 1);
        left -= Math.min(left, demand[j]);
      }
    }
  });
});

test.each(units)(
  'the simplex breaks ties the same way in units of %p and %p',
  (money, quantity) => {
    const rng = random(9);
    const series = list(300, () => transport(rng, 4, 8, (low) => low * (1 + rng.pick([1, 1]))));
    expect(plans(solvers[0], series, money, quantity)).toEqual(plans(solvers[0], series, 1, 1));
  },
);
