import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { highs, LpError, solverNamed } from '@recourse/lp-adapters';
import { answer, expectNear, expectOptimal, program, solveOnce, solverNames } from './checks.js';
import { between, degenerate, list, mixed, row, setNumbers } from './programs.js';

const solvers = await Promise.all(solverNames.map((name) => solverNamed(name)));
const reference = await highs();

describe.each(solvers)('$name', (solver) => {
  test('gives the values, duals and reduced costs of a textbook program', () => {
    const rows = [row([0, 2], -Infinity, 12), row([3, 2], -Infinity, 18)];
    const result = solveOnce(solver, program([-3, -5], rows, { upper: [1, Infinity] }));
    expect(result).toEqual({
      status: 'optimal',
      objective: -33,
      values: [1, 6],
      duals: [-2.5, 0],
      reducedCosts: [-3, 0],
    });
  });

  test('proves random programs optimal by strong duality, and agrees on the others', () => {
    const rng = random(1);
    const seen = new Set();
    for (const size of [...list(300, () => 8), ...list(30, () => 40)]) {
      const lp = mixed(rng, size);
      const result = solveOnce(solver, lp);
      seen.add(result.status);
      if (result.status === 'optimal') expectOptimal(lp, result);
      else
        expect(result.status).toBe(solveOnce(solvers[solver.name === 'highs' ? 0 : 1], lp).status);
    }
    expect([...seen].sort()).toEqual(['infeasible', 'optimal', 'unbounded']);
  });

  test('agrees with HiGHS on warm re-solves of degenerate programs', () => {
    const rng = random(2);
    for (let family = 0; family < 10; family++) {
      const draw = degenerate(rng);
      const models = [solver, reference].map((each) => each.load(draw()));
      for (let k = 0; k < 50; k++) {
        const lp = draw();
        models.forEach((model) => setNumbers(model, lp));
        const [result, expected] = models.map(answer);
        expect(result.status).toBe(expected.status);
        if (result.status === 'optimal') expectOptimal(lp, result);
      }
      models.forEach((model) => model.dispose());
    }
  });

  test.each([
    ['nothing at all', program([], []), 0],
    ['no columns', program([], [row([], -1, 1)]), 0],
    ['no columns and a row that excludes 0', program([], [row([], 1, 2)]), 'infeasible'],
    ['no rows', program([2, -3], [], { lower: [1, 0], upper: [5, 4] }), -10],
    ['no rows and no limit', program([-1], []), 'unbounded'],
    ['a free row', program([1], [row([1], -Infinity, Infinity)], { lower: [2] }), 2],
    ['an empty row', program([1], [row([], 0, 0), row([1], 3, 4)]), 3],
    ['a row of zeros that excludes 0', program([1], [row([0], 1, 2)]), 'infeasible'],
    ['only fixed variables', program([2], [row([1], 0, 9)], { lower: [3], upper: [3] }), 6],
    ['crossed bounds', program([1], [], { lower: [2], upper: [1] }), 'infeasible'],
    ['crossed row bounds', program([1], [row([1], 2, 1)]), 'infeasible'],
    ['a lower bound of Infinity', program([1], [], { lower: [Infinity] }), 'infeasible'],
    ['a ray but no feasible point', program([-1, 0], [row([0, 1], -2, -1)]), 'infeasible'],
    ['a repeated equality', program([1, 2], [row([1, 1], 2, 2), row([2, 2], 4, 4)]), 2],
    ['a column listed twice', program([1], [{ ...row([1, 3], 8, 8), columns: [0, 0] }]), 2],
    ['a bound of 1e30, meaning none', program([-1], [], { upper: [1e30] }), 'unbounded'],
    [
      'a huge value beside a small conflict',
      program([-1, 0], [row([0, 1], 2, 3)], { upper: [1e19, 1] }),
      'infeasible',
    ],
    [
      'a limit a hair below 0',
      program([-1, -1], [row([1, 0], -Infinity, -1e-17)], { upper: [5, 5] }),
      -5,
    ],
    ['a sum off by rounding', program([1, 1], [row([1, 1], 0, 0.3)], { lower: [0.1, 0.2] }), 0.3],
  ])('handles a program with %s', (_, lp, expected) => {
    const { status, objective } = solveOnce(solver, lp);
    expect(status).toBe(typeof expected === 'string' ? expected : 'optimal');
    if (status === 'optimal') expectNear(objective, expected);
  });

  // All but the last are answered wrongly by javascript-lp-solver when it is not guarded.
  test.each([
    [
      'a variable pinned by two rows',
      program([10], [row([-1], -Infinity, -3), row([1], -Infinity, 3)]),
      30,
    ],
    ['a large right-hand side', program([1, 1], [row([1, 1], 3e10, Infinity)]), 3e10],
    [
      'free variables bounded by rows',
      program([-2, -1], [row([1, 1], -2, -2), row([1, 0], -2, 2), row([0, 1], -2, 2)], {
        lower: [-Infinity, -Infinity],
      }),
      2,
    ],
    [
      "Beale's cycling example",
      program(
        [-0.75, 150, -0.02, 6],
        [
          row([0.25, -60, -0.04, 9], -Infinity, 0),
          row([0.5, -90, -0.02, 3], -Infinity, 0),
          row([0, 0, 1, 0], -Infinity, 1),
        ],
      ),
      -0.05,
    ],
  ])('is not fooled by %s', (_, lp, optimum) => {
    const result = solveOnce(solver, lp);
    expectOptimal(lp, result);
    expectNear(result.objective, optimum);
  });

  test('follows changes of coefficients', () => {
    const rng = random(3);
    const lp = program(
      [-1, -2, -3],
      list(3, () => row([0, 0, 0], -Infinity, 5)),
      { upper: [9, 9, 9] },
    );
    const model = solver.load(lp);
    for (let k = 0; k < 200; k++) {
      const [i, j] = [rng.pick([1, 1, 1]), rng.pick([1, 1, 1])];
      lp.rows[i].values[j] = [0, 1, 1, 1000 * rng.next()][rng.pick([1, 1, 1, 1])];
      model.setCoefficient(i, j, lp.rows[i].values[j]);
      expect(model.solve()).toBe('optimal');
      expectOptimal(lp, model);
    }
  });

  test.each([1e-9, 1, 1e12])('minimises a bowl of depth %p by adding cuts', (depth) => {
    const centre = [0.3, -0.2, 0.7];
    const model = solver.load({
      cost: [0, 0, 0, 1],
      lower: [-1, -1, -1, -depth],
      upper: [1, 1, 1, Infinity],
      rows: [],
    });
    for (let cut = 0; cut < 70; cut++) {
      expect(model.solve()).toBe('optimal');
      const x = [...model.values].slice(0, 3);
      const slope = x.map((value, j) => 2 * depth * (value - centre[j]));
      const height = x.reduce((sum, value, j) => sum + depth * (value - centre[j]) ** 2, depth);
      const intercept = x.reduce((rest, value, j) => rest - slope[j] * value, height);
      expect(model.addRow(row([...slope.map((s) => -s), 1], intercept, Infinity))).toBe(cut);
    }
    model.solve();
    expectNear(model.objective, depth, 1e-6);
    expectNear(
      model.duals.reduce((sum, dual) => sum + dual),
      1,
      1e-6,
    );
  });

  test('refuses a bad change, and is left as it was', () => {
    const model = solver.load(program([1, 2], [{ columns: [0], values: [1], lower: 3, upper: 9 }]));
    const changes = [
      [() => model.setCost(0, NaN), /cost of column 0 is NaN/],
      [() => model.setCost(2, 1), /no column 2/],
      [() => model.setBounds(0, NaN, 1), /column 0 is not a number/],
      [() => model.setRowBounds(1, 0, 1), /no row 1/],
      [() => model.setCoefficient(0, 1, 5), /does not list column 1/],
      [() => model.addRow(row([1, Infinity], 0, 1)), /Row 1, column 1 is Infinity/],
      [() => model.addRow(row([1, 1, 1], 0, 1)), /no column 2/],
      [() => model.restore({ other: [1] }), /not saved by/],
      [() => model.restore({ simplex: [1, 1, 1], highs: [1, 1, 1], jslp: [7] }), /not saved by/],
    ];
    for (const [change, message] of changes) {
      expect(change).toThrow(LpError);
      expect(change).toThrow(message);
    }
    expect(answer(model)).toMatchObject({ objective: 3, duals: [1] });
    model.dispose();
    model.dispose();
    expect(() => model.solve()).toThrow(/disposed/);
  });

  test('does not keep or alter the arrays that it was given', () => {
    const lp = program([between(random(4), 1, 2)], [row([1], 1, 2)]);
    const copy = structuredClone(lp);
    const model = solver.load(lp);
    model.setCost(0, -1);
    model.setCoefficient(0, 0, 2);
    expect(lp).toEqual(copy);
    lp.rows[0].upper = 100;
    expect(answer(model).objective).toBe(-1);
  });
});

test('an unknown solver is refused with the names there are', async () => {
  await expect(solverNamed('constructor')).rejects.toThrow(/auto, simplex, highs, jslp/);
});
