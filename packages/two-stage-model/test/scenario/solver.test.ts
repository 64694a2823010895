import { describe, expect, test } from '@jest/globals';
import { highs, simplex } from '@recourse/lp-adapters';
import { InputError, linear, network, scenarioSolver } from '@recourse/two-stage-model';
import { equally, opaque, optimum, packing, pricedCost } from './fixtures.js';
import { range, relative, transport } from './fixtures.js';

const quick = { horizon: 100, solver: simplex() };
const reference = { horizon: 100, solver: await highs() };

/** How far the commitment found is from the optimum of the extensive form. */
function gap(problem, scenarios, prices, options = {}, solved = problem, context = quick) {
  const { commitment } = scenarioSolver(solved, context).commit(scenarios, prices, options);
  const best = optimum(problem, [{ scenarios, periods: 1 }], { ...reference, prices });
  return relative(pricedCost(problem, scenarios, prices, commitment, reference), best);
}

describe('against the extensive form', () => {
  test.each(range(6))('a network, seed %i', (seed) => {
    const { problem, draw, prices } = transport(2 + seed, 12, { seed });
    expect(gap(problem, draw(30), prices())).toBeLessThan(1e-3);
    expect(gap(problem, draw(60), prices(), { tolerance: 1e-9 })).toBeLessThan(1e-8);
  });

  test.each([0, 1e-3, 1e7])('a start of %d', (value) => {
    const { problem, draw, prices } = transport(3, 8);
    const start = [value, value, value];
    expect(gap(problem, draw(30), prices(), { start })).toBeLessThan(1e-3);
  });

  test('the closed form of one source', () => {
    const { problem, draw, prices } = transport(1, 6);
    expect(gap(problem, draw(40), prices())).toBeLessThan(1e-10);
  });

  test('a convex problem that offers only respond', () => {
    const { problem, draw, prices } = transport(3, 6);
    expect(gap(problem, draw(20), prices(), {}, opaque(problem))).toBeLessThan(1e-3);
  });

  test.each([1, 3])('levels at %i sources, with no integer solver', (sources) => {
    const source = () => ({ levels: [0, 15, 40, 45, 90, 200] });
    const { problem, draw, prices } = transport(sources, 6, { source });
    expect(gap(problem, draw(10), prices(), { tolerance: 1e-6 })).toBeLessThan(1e-6);
  });

  test('decomposition on HiGHS', () => {
    const { problem, draw, prices } = transport(3, 6);
    expect(gap(problem, draw(20), prices(), {}, problem, reference)).toBeLessThan(1e-3);
  });

  test('many sources', () => {
    const { problem, draw, prices } = transport(32, 4);
    expect(gap(problem, draw(5), prices())).toBeLessThan(1e-3);
  });
});

describe('linear models', () => {
  // Birge and Louveaux's farmer, whose yields are coefficients.
  const farmer = (integer) =>
    linear({
      firstStage: {
        variables: {
          wheat: { objective: 150, integer },
          corn: { objective: 230, integer },
          beets: { objective: 260, integer },
        },
        constraints: { land: { terms: { wheat: 1, corn: 1, beets: 1 }, max: 500 } },
      },
      secondStage: {
        variables: {
          buyWheat: { objective: 238 },
          buyCorn: { objective: 210 },
          sellWheat: { objective: -170 },
          sellCorn: { objective: -150 },
          sellBeets: { objective: -36, max: 6000 },
          dumpBeets: { objective: -10 },
        },
        constraints: {
          wheatFeed: { terms: { wheat: 'w', buyWheat: 1, sellWheat: -1 }, min: 200 },
          cornFeed: { terms: { corn: 'c', buyCorn: 1, sellCorn: -1 }, min: 240 },
          crop: { terms: { beets: 'b', sellBeets: -1, dumpBeets: -1 }, min: 0 },
        },
      },
    });

  test.each([false, true])('the farmer plants 170, 80 and 250 acres (integer: %s)', (integer) => {
    const yields = [0.8, 1, 1.2].map((times) => [2.5 * times, 3 * times, 20 * times]);
    const { commitment } = scenarioSolver(farmer(integer), quick).commit(
      equally(['w', 'c', 'b'], yields),
      [],
      { tolerance: 1e-6 },
    );
    [170, 80, 250].forEach((acres, j) => expect(commitment[j]).toBeCloseTo(acres, 5));
  });

  const mustServe = (max) =>
    linear({
      firstStage: { variables: { a: { objective: 1, max }, b: { objective: 3, max } } },
      secondStage: {
        variables: { x: {}, y: {} },
        constraints: {
          fromA: { terms: { x: 1, a: -1 }, max: 0 },
          fromB: { terms: { y: 1, b: -1 }, max: 0 },
          serve: { terms: { x: 1, y: 1 }, min: 'demand' },
        },
      },
    });
  const demands = equally(['demand'], [[3], [17], [8]]);

  test('without complete recourse, the worst scenario is covered', () => {
    const { commitment } = scenarioSolver(mustServe(10), quick).commit(demands, []);
    expect(commitment).toEqual([10, expect.closeTo(7, 9)]);
  });

  test('a scenario that nothing covers is infeasible', () => {
    expect(scenarioSolver(mustServe(8), quick).commit(demands, []).status).toBe('infeasible');
  });

  test('a commitment that pays without end is unbounded, unless a hard limit stops it', () => {
    const model = (longTerm) =>
      linear({
        firstStage: { variables: { stock: { objective: 1 } } },
        secondStage: {
          variables: { sold: { objective: { column: 'demand', times: -1 } } },
          constraints: { onHand: { terms: { sold: 1, stock: -1 }, max: 0 } },
        },
        longTerm,
      });
    expect(scenarioSolver(model({}), quick).commit(demands, []).status).toBe('unbounded');
    const limited = scenarioSolver(model({ spend: { terms: { stock: 1 }, maxTotal: 70 } }), quick);
    expect(limited.commit(demands, [0]).commitment).toEqual([70]);
    expect(limited.commit(demands, [0], { remaining: [12] }).commitment).toEqual([12]);
  });

  test('whole trucks are relaxed unless the solver is asked to be exact', () => {
    const problem = linear({
      firstStage: { variables: { fuel: { objective: 1, max: 100 } } },
      secondStage: {
        variables: { trucks: { objective: -30, max: 'demand', integer: true } },
        constraints: { tank: { terms: { trucks: 10, fuel: -1 }, max: 0 } },
      },
    });
    const loads = equally(['demand'], [[2.5], [3.5]]);
    const fuel = (context) => scenarioSolver(problem, context).commit(loads, []).commitment[0];
    expect(fuel(quick)).toBeCloseTo(35, 6);
    expect(fuel({ ...reference, exact: true })).toBeCloseTo(30, 6);
  });

  test('a model with no first stage commits nothing', () => {
    const problem = linear({ secondStage: { variables: { x: { max: 'demand' } } } });
    expect(scenarioSolver(problem, quick).commit(demands, []).commitment).toEqual([]);
  });
});

describe('problems of your own', () => {
  test('a non-convex one is solved by trying each level', () => {
    const solver = scenarioSolver(packing([0, 5, 10, 20], [4]), quick);
    const demand = equally(['d0'], [[8], [12]]);
    expect(solver.commit(demand, [1.5]).commitment).toEqual([20]);
    expect(solver.commit(demand, [2.5]).commitment).toEqual([0]);
    // At a price of 2, the two ends tie.
    expect(solver.commit(demand, [2]).commitment).toEqual([0]);
  });

  const squares = (slope) => ({
    ...packing([0], []),
    columns: ['x', 'y'],
    slope,
    firstStage: {
      variables: ['x', 'y'].map((name) => ({ name, lower: -Infinity, upper: Infinity })),
    },
    open: () => ({
      respond: (point, outcome) => ({
        cost: (point[0] - outcome[0]) ** 2 + (point[1] - outcome[1]) ** 2,
        subgradient: point.map((value, j) => 2 * (value - outcome[j])),
        response: [],
        use: [],
        bound: [],
      }),
    }),
  });
  const points = equally(
    ['x', 'y'],
    range(3).map((k) => [k * k, -40 - k]),
  );

  test('least squares finds the mean', () => {
    const { commitment } = scenarioSolver(squares('exact'), quick).commit(points, [], {
      tolerance: 1e-8,
    });
    expect(commitment).toEqual([expect.closeTo(5 / 3, 2), expect.closeTo(-41, 2)]);
  });

  test('a continuous one with no slope is refused', () => {
    expect(() => scenarioSolver(squares('none'), quick).commit(points, [])).toThrow(InputError);
  });
});

describe('a run of periods', () => {
  function run(options, periods, { hide = false, breakAt = -1 } = {}) {
    const { problem, draw, prices } = transport(4, 10, options);
    const open = () => scenarioSolver(hide ? opaque(problem) : problem, quick);
    let solver = open();
    let start;
    return range(periods).map((t) => {
      if (t === breakAt) {
        const saved = JSON.stringify(solver.save());
        solver = open();
        solver.restore(JSON.parse(saved));
      }
      return (start = solver.commit(draw(25), prices(), { start }).commitment);
    });
  }

  test.each([false, true])('a restored solver gives the same bits (own problem: %s)', (hide) => {
    expect(run({}, 12, { hide, breakAt: 5 })).toEqual(run({}, 12, { hide }));
  });

  test.each([
    [1e-7, 1],
    [1, 3e6],
    [1234.5, 0.0007],
  ])('money times %d and quantity times %d change no commitment', (money, quantity) => {
    const scaled = run({ money, quantity }, 40).flat();
    const errors = run({}, 40)
      .flatMap((c) => c)
      .map((value, k) => Math.abs(scaled[k] / quantity - value));
    expect(Math.max(...errors)).toBeLessThan(1e-6);
  });

  test('what is left of a budget bounds the commitment', () => {
    const { problem, draw, prices } = transport(2, 4, { source: () => ({ budget: 1000 }) });
    const remaining = [Infinity, Infinity, Infinity, Infinity, 3, 0];
    const free = [...prices().slice(0, 4), 0, 0];
    const { commitment } = scenarioSolver(problem, quick).commit(draw(9), free, { remaining });
    expect(commitment).toEqual([3, 0]);
  });

  test('sources that are alike share the work the same way in any unit', () => {
    const commitments = (money, quantity) => {
      const source = { unitCost: money / quantity };
      const problem = network({
        sources: { a: source, b: source, c: source },
        sinks: { d0: { fillRate: 0.9 }, d1: { fillRate: 0.8 } },
      });
      const { draw, prices } = transport(1, 2, { money, quantity });
      const solver = scenarioSolver(problem, quick);
      let start;
      return range(40)
        .flatMap(() => (start = solver.commit(draw(25), prices(), { start }).commitment))
        .map((value) => value / quantity);
    };
    expect(commitments(0.37, 1300)).toEqual(commitments(1, 1).map((c) => expect.closeTo(c, 6)));
  });

  test('one wild scenario does not blunt the answer', () => {
    const { problem, draw, prices } = transport(3, 6);
    const [scenarios, at] = [draw(40), prices()];
    const total = (times) => {
      const outcomes = scenarios.outcomes.with(
        0,
        scenarios.outcomes[0].map((d) => d * times),
      );
      const { commitment } = scenarioSolver(problem, quick).commit({ ...scenarios, outcomes }, at);
      return commitment.reduce((sum, value) => sum + value);
    };
    expect(relative(total(1e9), total(100))).toBeLessThan(0.02);
  });
});

test('scenarios and prices that do not fit the problem are refused', () => {
  const { problem, draw, prices } = transport(2, 2);
  const solver = scenarioSolver(problem, quick);
  expect(() => solver.commit(draw(0), prices())).toThrow(/at least one outcome/);
  expect(() => solver.commit({ ...draw(3), columns: ['d1', 'd0'] }, prices())).toThrow(/d0, d1/);
  expect(() => solver.commit(draw(3), [1, NaN])).toThrow(/finite price/);
});
