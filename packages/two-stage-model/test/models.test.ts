import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { auto, simplex } from '@recourse/lp-adapters';
import { InputError, linear, ModelError, network, pricedCost } from '@recourse/two-stage-model';

const open = (problem, solver = simplex()) => problem.open({ horizon: 10, solver });
const one = { sources: { a: { unitCost: 1 } }, sinks: { x: { fillRate: 0.9 } } };

describe('a network', () => {
  const problem = network({
    sources: { near: { unitCost: 2, budget: 100 }, far: { unitCost: 1 } },
    sinks: { x: { fillRate: 0.9, shortageCost: 1 }, y: { column: 'Y store', revenue: 5, cap: 40 } },
    links: [
      { from: 'near', to: 'x', unitCost: 0.5 },
      { from: 'near', to: 'y' },
      { from: 'far', to: 'y', unitCost: 1 },
    ],
  });

  test('names its variables, columns and constraints', () => {
    expect(problem.firstStage.variables.map(({ name }) => name)).toEqual([
      'commit:near',
      'commit:far',
    ]);
    expect(problem.responseVariables).toEqual(['ship:near:x', 'ship:near:y', 'ship:far:y']);
    expect(problem.columns).toEqual(['x', 'Y store']);
    expect(problem.constraints.map(({ name }) => name)).toEqual([
      'fillRate:x',
      'cap:y',
      'budget:near',
    ]);
  });

  test('responds as worked by hand', () => {
    // x is worth 10 + 1 − 0.5 a unit, so it comes first; y takes the rest of near, then far.
    expect(open(problem).respond([6, 3], [4, 9], [10, 0, 0])).toEqual({
      response: [4, 2, 3],
      cost: 2 * 6 + 3 + 0.5 * 4 + 3 - 5 * 5,
      use: [4, 5, 6],
      bound: [3.6, 4, 10],
      subgradient: [2 - 5, 1 - 4],
    });
  });

  test('keeps within what is left of a cap', () =>
    expect(open(problem).respond([6, 3], [4, 9], [10, 0, 0], [Infinity, 1, 100]).use[1]).toBe(1));

  test('has subgradients that support the priced cost everywhere', () => {
    const [stages, draws] = [open(problem), random(1)];
    const some = (count, most) =>
      Array.from({ length: count }, () => Math.floor(most * draws.next()));
    for (let n = 0; n < 300; n++) {
      const [c, d, outcome, prices] = [some(2, 10), some(2, 10), some(2, 10), some(3, 6)];
      const [here, there] = [c, d].map((point) => stages.respond(point, outcome, prices));
      const rise = here.subgradient.reduce((sum, g, k) => sum + g * (d[k] - c[k]), 0);
      const [from, to] = [here, there].map((e) => pricedCost(problem.constraints, e, prices));
      expect(to).toBeGreaterThanOrEqual(from + rise - 1e-9);
    }
  });

  test("with one source, no commitment on a fine grid beats the closed form's", () => {
    const pooled = network({
      sources: { pool: { unitCost: 1, budget: 1e6 } },
      sinks: {
        x: { fillRate: 0.9 },
        y: { revenue: 1.5, cap: 1e6 },
        z: { fillRate: 0.8, shortageCost: 0.3 },
      },
    });
    const [stages, draws] = [open(pooled), random(2)];
    for (let n = 0; n < 20; n++) {
      const outcomes = Array.from({ length: 8 }, () =>
        [0, 0, 0].map(() => Math.floor(8 * draws.next())),
      );
      const prices = [3, 2, 3, 0.5].map((most) => most * draws.next());
      const cost = (c) =>
        outcomes.reduce(
          (sum, o) => sum + pricedCost(pooled.constraints, stages.respond([c], o, prices), prices),
          0,
        );
      const [best] = stages.commit(
        { columns: pooled.columns, outcomes, weights: outcomes.map(() => 1 / 8) },
        prices,
      );
      expect(cost(best)).toBeCloseTo(Math.min(...Array.from({ length: 25 }, (_, c) => cost(c))), 6);
    }
  });

  test('with in-stock rates serves in full the sinks worth most together', async () => {
    const sinks = { x: { inStockRate: 0.9 }, y: { inStockRate: 0.9 }, z: { inStockRate: 0.9 } };
    const stocked = network({ ...one, sinks });
    expect(open(stocked, await auto()).respond([10], [6, 5, 5], [7, 4, 4]).use).toEqual([0, 1, 1]);
    expect(() => open(stocked)).toThrow(/auto or highs/);
  });

  test.each([
    [{ sinks: { x: { fillRate: 95 } } }, /sinks.x.fillRate: 95 .* write 0.95/],
    [{ sinks: { x: { filRate: 0.9 } } }, /Did you mean "fillRate"/],
    [{ sinks: {} }, /sinks: declare at least one/],
    [{ sources: { a: { min: 5, max: 2 } } }, /min \(5\) is above max \(2\)/],
    [{ sources: { a: { levels: [] } } }, /levels: list at least one/],
    [{ sources: { a: { unitCost: NaN } } }, /NaN is not a finite number/],
    [{ sources: { a: { unitCost: -1 } } }, /Give it a max/],
    [{ links: [] }, /sinks.x: no link reaches/],
    [{ links: [{ from: 'b', to: 'x' }] }, /there is no source "b"/],
    [
      {
        links: [
          { from: 'a', to: 'x' },
          { from: 'a', to: 'x' },
        ],
      },
      /twice/,
    ],
  ])('refuses %j', (change, message) => {
    expect(() => network({ ...one, ...change })).toThrow(ModelError);
    expect(() => network({ ...one, ...change })).toThrow(message);
  });
});

describe('a linear model', () => {
  const shop = {
    sense: 'maximize',
    firstStage: { variables: { stock: { objective: -1, max: 100 } } },
    secondStage: {
      variables: { sold: { objective: 'price', max: 'demand' } },
      constraints: {
        onHand: { terms: { sold: 1, stock: { column: 'yield', times: -1 } }, max: 0 },
      },
    },
  };

  test('reads costs, bounds and coefficients from the outcome', () => {
    const problem = linear(shop);
    expect(problem.columns).toEqual(['price', 'demand', 'yield']);
    expect(open(problem).respond([10], [3, 9, 0.5], [])).toMatchObject({
      response: [5],
      cost: -5,
      subgradient: [-0.5],
    });
  });

  test('makes hard only a fixed upper limit on terms that cannot be negative', () => {
    const { constraints } = linear({
      ...shop,
      longTerm: {
        spend: { terms: { stock: 1 }, maxTotal: 50 },
        takings: { terms: { sold: 'price' }, min: 1, max: 20 },
        waste: { terms: { stock: 1, sold: -1 }, max: 2 },
        share: { terms: { sold: 1 }, max: { column: 'demand', times: 0.5 } },
      },
    });
    expect(constraints.filter(({ hard }) => hard).map(({ name }) => name)).toEqual([
      'spend',
      'takings:max',
    ]);
  });

  test('says which variable leaves the second stage unbounded', () => {
    const stages = open(linear({ secondStage: { variables: { x: { objective: 'cost' } } } }));
    expect(() => stages.respond([], [-1], [])).toThrow(InputError);
    expect(() => stages.respond([], [-1], [])).toThrow(/unbounded.*: x\./);
  });

  test.each([
    [{ longTerm: { a: { terms: { stok: 1 }, max: 1 } } }, /Did you mean "stock"/],
    [{ longTerm: { a: { terms: { stock: 1 } } } }, /give min, max/],
    [{ firstStage: { variables: { stock: { max: 'demand' } } } }, /not a finite number/],
    [{ firstStage: { variables: { sold: {} } } }, /already taken/],
    [{ firstStage: undefined, secondStage: undefined }, /no variable/],
  ])('refuses %j', (change, message) =>
    expect(() => linear({ ...shop, ...change })).toThrow(message),
  );
});
