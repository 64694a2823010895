import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { highs, simplex } from '@recourse/lp-adapters';
import { atLeast, discretise, independent, normal } from '@recourse/two-stage-model';
import { InputError, linear, network, planHorizon } from '@recourse/two-stage-model';
import { equally, opaque, optimum, packing, range, relative, transport } from './fixtures.js';

const solver = simplex();
const reference = await highs();

const periodsOf = (groups) => groups.reduce((sum, { periods }) => sum + periods, 0);
const plan = (problem, groups, options = {}) =>
  planHorizon(problem, groups, { horizon: periodsOf(groups), solver, ...options });
const meanExcess = ({ excess }, groups) =>
  excess[0].map(
    (_, i) =>
      groups.reduce((sum, { periods }, g) => sum + periods * excess[g][i], 0) / periodsOf(groups),
  );
const rowsOf = ({ columns, outcomes }) =>
  outcomes.map((outcome) => ({ scenarios: equally(columns, [outcome]), periods: 1 }));

describe('against the extensive form', () => {
  function check(problem, groups, planned = problem) {
    const found = plan(planned, groups, { tolerance: 1e-7 });
    const best = optimum(problem, groups, { horizon: periodsOf(groups), solver: reference });
    expect(found).toMatchObject({ feasible: true, relaxed: false, conflict: [] });
    expect(relative(found.cost, best)).toBeLessThan(1e-6);
    expect(Math.max(...meanExcess(found, groups))).toBeLessThan(1e-6);
  }

  test.each([
    [1, 3, 2, 5],
    [1, 8, 3, 60],
    [3, 6, 2, 40],
    [2, 4, 40, 6],
  ])('%i sources, %i sinks, %i groups of %i scenarios', (sources, sinks, count, scenarios) => {
    const { problem, draw } = transport(sources, sinks);
    check(
      problem,
      range(count).map((g) => ({ scenarios: draw(scenarios), periods: 1 + g })),
    );
  });

  test('known rows, with a budget and limits that bind', () => {
    const source = (i) => (i === 0 ? { budget: 3000 } : { max: 45 });
    const { problem, draw } = transport(3, 6, { source });
    check(problem, rowsOf(draw(400)));
  });

  test('a problem that offers only respond', () => {
    const { problem, draw } = transport(2, 4);
    check(problem, [{ scenarios: draw(15), periods: 10 }], opaque(problem));
  });
});

describe('closed forms', () => {
  test.each([10, 2000])('%i known rows cost the share of demand that must be served', (rows) => {
    const problem = network({
      sources: { plant: { unitCost: 2 } },
      sinks: { d0: { fillRate: 0.9 }, d1: { fillRate: 0.6 } },
    });
    const table = transport(1, 2).draw(rows);
    const found = plan(problem, rowsOf(table), { tolerance: 1e-8 });
    const served = table.outcomes.reduce((sum, [a, b]) => sum + 0.9 * a + 0.6 * b, 0);
    expect(relative(found.cost, 2 * served)).toBeLessThan(1e-7);
    expect(found.prices).toEqual([expect.closeTo(2, 5), expect.closeTo(2, 5)]);
  });

  test.each([10, 2000])(
    'a variable with no max takes its budget in the best of %i rows',
    (rows) => {
      const problem = linear({
        sense: 'maximize',
        secondStage: { variables: { sold: { objective: 'price' } } },
        longTerm: { stock: { terms: { sold: 1 }, maxTotal: 50 } },
      });
      const groups = rowsOf(
        equally(
          ['price'],
          range(rows).map((t) => [t + 1]),
        ),
      );
      expect(relative(plan(problem, groups, { tolerance: 1e-8 }).cost, -50 * rows)).toBeLessThan(
        1e-7,
      );
    },
  );

  test('a variable with no max meets a minimum in the cheapest row', () => {
    const problem = linear({
      secondStage: { variables: { made: { objective: 'cost' } } },
      longTerm: { order: { terms: { made: 1 }, minTotal: 50 } },
    });
    const groups = rowsOf(
      equally(
        ['cost'],
        range(1200).map((t) => [t + 3]),
      ),
    );
    expect(plan(problem, groups, { solver: reference }).cost).toBeCloseTo(150, 6);
  });

  test('a non-convex problem mixes two levels', () => {
    // Level 20 earns 20 for 10 of the cap, so a cap of 4 allows it in 40% of periods.
    const groups = [{ scenarios: equally(['d0'], [[8], [12]]), periods: 100 }];
    const found = plan(packing([0, 5, 10, 20], [4]), groups);
    expect(found.cost).toBeCloseTo(-800, 3);
    expect(found.commitments).toEqual([[expect.closeTo(8, 4)]]);
    expect(found.prices).toEqual([expect.closeTo(2, 3)]);
  });

  test('fewer periods than the horizon get their share of a total', () => {
    const problem = network({
      sources: { plant: { budget: 500 } },
      sinks: { shop: { revenue: 1 } },
    });
    const groups = [{ scenarios: equally(['shop'], [[100]]), periods: 10 }];
    expect(plan(problem, groups, { horizon: 100 }).cost).toBeCloseTo(-50, 6);
  });

  test('equal rows are planned alike', () => {
    const { problem, draw } = transport(2, 3);
    const { columns, outcomes } = draw(2);
    const found = plan(problem, rowsOf({ columns, outcomes: [...outcomes, [...outcomes[0]]] }));
    expect(found.excess).toHaveLength(3);
    expect(found.excess[2]).toEqual(found.excess[0]);
  });
});

describe("the paper's experiments", () => {
  const shares = [0.95, 0.9, 0.85, 0.8];
  const block = (k, count) => {
    const demand = atLeast(0, normal(5 * k, 10 / 3));
    const sampler = independent({ d0: demand, d1: demand, d2: demand, d3: demand });
    return discretise(sampler, count, random(k));
  };
  const blocks = [1, 2, 3].map((k) => block(k, 2000));
  const groupsOf = (levels) => levels.map((k) => ({ scenarios: blocks[k - 1], periods: 1 }));

  test.each([
    [[2], 36.18],
    [[1, 3], 36.23],
    [[1, 2, 3, 2, 1], 32.93],
  ])('covering, with levels %j, costs %d a period', (levels, cost) => {
    const problem = network({
      sources: { plant: { unitCost: 1, max: 60 } },
      sinks: Object.fromEntries(shares.map((fillRate, j) => [`d${j}`, { fillRate }])),
    });
    expect(relative(plan(problem, groupsOf(levels)).cost / levels.length, cost)).toBeLessThan(2e-3);
  });

  test('packing, with one level, earns 51 a period', () => {
    const problem = packing(
      range(13).map((n) => 5 * n),
      shares.map((share) => 10 * share),
    );
    expect(relative(plan(problem, groupsOf([2])).cost, -51)).toBeLessThan(5e-3);
  });
});

describe('what cannot be done', () => {
  // Whatever the demand, the plant gives 10 a period: all of small's target and a sixth of big's.
  const short = (source) =>
    network({
      sources: { plant: { unitCost: 1, ...source }, other: { unitCost: 1 } },
      sinks: { small: { fillRate: 0.5 }, big: { fillRate: 0.9 }, apart: { fillRate: 0.5 } },
      links: [
        { from: 'plant', to: 'small' },
        { from: 'plant', to: 'big' },
        { from: 'other', to: 'apart' },
      ],
    });
  const table = (rows) =>
    rowsOf(
      equally(
        ['small', 'big', 'apart'],
        range(rows).map((t) => [8, 40, 1 + t / rows]),
      ),
    );

  test.each([4, 500])('the nearest plan over %i rows, and the conflict', (rows) => {
    const groups = table(rows);
    const found = plan(short({ max: 10 }), groups);
    expect(found).toMatchObject({ feasible: false, conflict: ['fillRate:small', 'fillRate:big'] });
    expect(meanExcess(found, groups)).toEqual([0, 30, 0].map((by) => expect.closeTo(by, 3)));
    expect(Math.max(...found.prices)).toBeLessThan(100);
  });

  test.each([4, 500])('a budget holds over %i rows while a target gives way', (rows) => {
    const groups = table(rows);
    const found = plan(short({ budget: 10 * rows }), groups);
    expect(found.conflict).toEqual(['fillRate:small', 'fillRate:big', 'budget:plant']);
    expect(meanExcess(found, groups)).toEqual([0, 30, 0, 0].map((by) => expect.closeTo(by, 3)));
  });

  test.each([2, 600])('an unbounded problem of %i rows names its variable', (rows) => {
    const problem = linear({
      sense: 'maximize',
      secondStage: { variables: { spare: { objective: -1 }, sold: { objective: 'price' } } },
    });
    const groups = rowsOf(
      equally(
        ['price'],
        range(rows).map((t) => [t + 1]),
      ),
    );
    expect(() => plan(problem, groups)).toThrow(/Give a max .* to sold\./);
  });

  test('no periods are refused', () => {
    expect(() => plan(short({}), [])).toThrow(InputError);
  });
});

test('an in-stock target is relaxed, and the plan says so', () => {
  const problem = network({
    sources: { plant: { unitCost: 1 } },
    sinks: { d0: { inStockRate: 0.5 } },
  });
  const found = plan(problem, rowsOf(equally(['d0'], [[1], [2], [30], [40]])));
  expect(found).toMatchObject({ relaxed: true, cost: expect.closeTo(3, 6) });
});

test('progress ends within the tolerance', () => {
  const { problem, draw } = transport(1, 5);
  const gaps = [];
  const onProgress = ({ gap }) => gaps.push(gap);
  plan(problem, [{ scenarios: draw(300), periods: 1 }], { onProgress, tolerance: 1e-4 });
  expect(gaps[0]).toBeGreaterThan(1e-4);
  expect(gaps.at(-1)).toBeLessThanOrEqual(1e-4);
});
