import { describe, expect, test } from '@jest/globals';
import { bestFixed, clairvoyant } from '@recourse/backtest';
import { random } from '@recourse/core-learners';
import { linear, network } from '@recourse/two-stage-model';
import { bestByTrial, wagnerWhitin } from './stock-oracles.js';

const SEEDS = 80;

const series = (...demands) => demands.map((x) => ({ values: [x] }));
const shop = (source, sink = { fillRate: 1 }) =>
  network({ sources: { depot: { onHand: 0, ...source } }, sinks: { x: sink } });

describe('with an order cost', () => {
  const lots = (orderCost, holdingCost) =>
    shop({ shelfLife: 'forever', orderCost, holdingCost }, { shortageCost: 1e4 });

  test.each([1, 2, 3, 4, 5, 6])('the bound is Wagner and Whitin’s optimum (seed %d)', (seed) => {
    const draws = random(seed, 'lots');
    const demands = Array.from(
      { length: 80 },
      () => Math.floor(3 * draws.next()) * 40 * draws.next(),
    );
    const [orderCost, holdingCost] = [20 * seed ** 2, (seed - 1) / 4];
    expect(clairvoyant(lots(orderCost, holdingCost), series(...demands))).toMatchObject({
      objective: expect.closeTo(wagnerWhitin(demands, orderCost, holdingCost), 6),
      relaxed: false,
    });
  });

  test('a fill rate of 100% gives the same', () => {
    const demands = [69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56];
    const problem = shop({ shelfLife: 'forever', orderCost: 100, holdingCost: 1 });
    const { objective } = clairvoyant(problem, series(...demands));
    expect(objective).toBeCloseTo(wagnerWhitin(demands, 100, 1), 3);
  });
});

/** A small problem in whole numbers, with a random choice of every key. */
function generated(seed) {
  const draws = random(seed, 'stock');
  const pick = (...options) => options[Math.floor(options.length * draws.next())];
  const rarely = (keys) => (draws.next() < 0.18 ? keys : {});
  const source = () => ({
    unitCost: pick(0, 1, 2),
    leadTime: pick(0, 1, 2),
    shelfLife: pick(1, 2, 3, 'forever', 'forever'),
    holdingCost: pick(0, 0.3, 1),
    wasteCost: pick(0.1, 1),
    onHand: pick(0, 0, 2, 4),
    ...rarely({ onOrder: [1, 2] }),
    ...rarely({ issue: 'freshest' }),
    ...rarely({ orderCost: 2.5 }),
    ...rarely({ orderEvery: 2 }),
    ...rarely({ max: 2 }),
    ...rarely({ storage: 3 }),
    ...rarely({ budget: 3 }),
    ...rarely(
      pick(
        { packSize: 2 },
        { minOrder: 2 },
        { levels: [0, 2] },
        { min: 1 },
        { wasteCost: -3, max: 2 },
      ),
    ),
  });
  const sink = () => ({
    ...pick(
      { revenue: 4 },
      { shortageCost: 3 },
      { backorderCost: 1.2 },
      { backorderCost: 0.7, shortageCost: 1 },
    ),
    ...rarely({ cap: 2 }),
  });
  const [sources, sinks, periods] = pick(
    [{ a: source() }, { x: sink() }, 5],
    [{ a: source() }, { x: sink(), y: sink() }, 3],
    [{ a: source(), b: source() }, { x: sink() }, 3],
  );
  const rows = Array.from({ length: periods }, () => ({
    values: Object.keys(sinks).map(() => pick(0, 1, 2)),
  }));
  return { problem: network({ sources, sinks }), rows };
}

test('no plan beats the bound, and the best plan reaches it unless it is marked as relaxed', () => {
  let exact = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { problem, rows } = generated(seed);
    const { objective, relaxed } = clairvoyant(problem, rows);
    const gap = bestByTrial(problem, rows) - objective;
    expect({ seed, holds: gap > -1e-5, tight: relaxed || gap < 1e-4 }).toEqual({
      seed,
      holds: true,
      tight: true,
    });
    exact += Number(!relaxed);
  }
  expect(exact).toBeGreaterThan(SEEDS / 5);
});

// A max that never binds sends the same problem to the linear program, in place of the prices.
test.each([
  [
    {
      leadTime: 2,
      shelfLife: 3,
      orderEvery: 2,
      wasteCost: 1,
      onHand: [9, 30, 40],
      onOrder: [70, 5],
    },
    {},
  ],
  [{ leadTime: 1, shelfLife: 'forever', orderEvery: 3, onHand: 200 }, { backorderCost: 0.4 }],
  [
    { shelfLife: 4, orderEvery: 4, budget: 1500 },
    { inStockRate: 0.8, revenue: 3 },
  ],
])('both ways to the bound agree on targets, with %j', (source, sink) => {
  const draws = random(3, 'agree');
  const rows = Array.from({ length: 40 }, () => ({
    values: [30 * draws.next(), 50 * draws.next()],
  }));
  const [byPrices, byProgram] = [{}, { max: 1e4 }].map((limit) =>
    clairvoyant(
      network({
        sources: { depot: { unitCost: 2, holdingCost: 0.3, ...source, ...limit } },
        sinks: { x: { fillRate: 0.95 }, y: { fillRate: 0.8, ...sink } },
      }),
      rows,
    ),
  );
  expect([byPrices.feasible, byProgram.feasible]).toEqual([true, true]);
  expect(byPrices.objective / byProgram.objective).toBeCloseTo(1, 5);
});

test.each([{}, { max: 100 }])('nothing arrives within the lead time (%j)', (limit) => {
  const problem = shop({ unitCost: 1, leadTime: 2, onHand: 4, ...limit }, { fillRate: 0.9 });
  expect(clairvoyant(problem, series(10, 10, 10, 10))).toMatchObject({
    feasible: false,
    conflict: ['fillRate:x'],
    constraints: [{ met: false, achieved: expect.closeTo(24 / 40, 5) }],
  });
});

test('the bounds that merge equal rows refuse a problem with stock', () => {
  const problem = shop({ leadTime: 1 });
  expect(() => bestFixed(problem, series(1, 2))).toThrow(/Stock links the periods/);
  const own = linear({ secondStage: { variables: { sold: { objective: -1, max: 'x' } } } });
  expect(() => clairvoyant({ ...own, dynamics: problem.dynamics }, series(1, 2))).toThrow(
    /compare: false/,
  );
});
