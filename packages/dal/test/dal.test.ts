import { describe, expect, test } from '@jest/globals';
import { adaHedge, hedgePrices, random } from '@recourse/core-learners';
import { dal } from '@recourse/dal';
import { auto } from '@recourse/lp-adapters';
import { drawRows, independent, linear, network, play, uniform } from '@recourse/two-stage-model';

const demand = independent({ x: uniform(0, 100) });
const run = (problem, options) => {
  const policy = dal(problem, options);
  const records = [...play(policy, drawRows(demand, ['x'], options.horizon, random(1)))];
  const late = records.slice(options.horizon / 2).map(({ commitment }) => commitment[0]);
  return { ...policy.summary(), records, settled: late.reduce((a, b) => a + b) / late.length };
};
const shop = (sink, source = {}) =>
  network({ sources: { a: { unitCost: 1, ...source } }, sinks: { x: sink } });

describe('on one budget, over 10,000 periods', () => {
  const problem = linear({
    sense: 'maximize',
    secondStage: { variables: { take: { objective: 'reward', max: 1 } } },
    longTerm: { budget: { terms: { take: 1 }, max: 0.5 } },
  });

  test.each([
    [0, 0.01],
    [0.01, 0.03],
  ])('with %d of rewards at a million, it is within %d of hindsight on the rest', (wild, limit) => {
    const draws = random(5);
    const rewards = Array.from({ length: 10_000 }, () =>
      draws.next() < wild ? 1e6 : draws.next(),
    );
    const records = [
      ...play(
        dal(problem, { horizon: 10_000 }),
        rewards.map((r) => ({ values: [r] })),
      ),
    ];
    const tame = (amounts) => amounts.filter((r) => r <= 1).reduce((a, b) => a + b);
    const best = tame(rewards.sort((a, b) => b - a).slice(0, 5000));
    expect(records.reduce((sum, { response }) => sum + response[0], 0)).toBeLessThanOrEqual(5000);
    expect(tame(records.map(({ objective }) => objective))).toBeGreaterThan((1 - limit) * best);
  });
});

describe('on demand uniform from 0 to 100', () => {
  test.each([undefined, 'scale-free-ogd', 'ogd'])('%s finds the newsvendor quantile', (learner) =>
    expect(
      Math.abs(run(shop({ revenue: 4 }), { horizon: 6000, learner }).settled - 75),
    ).toBeLessThan(3),
  );

  // E min(c, D) = c − c²/200 is 0.91 · 50 at c = 70.
  test('a fill rate of 0.91 takes a commitment of 70, priced at 1 / P(demand > c)', () => {
    const { settled, constraints } = run(shop({ fillRate: 0.91 }), { horizon: 6000 });
    expect(Math.abs(settled / 70 - 1)).toBeLessThan(0.04);
    expect(Math.abs(constraints[0].price - 1 / (1 - settled / 100))).toBeLessThan(0.3);
    expect(constraints[0].met).toBe(true);
  });

  test('an in-stock rate of 0.9 takes the 90% quantile', async () => {
    const { settled, constraints } = run(shop({ inStockRate: 0.9 }), {
      horizon: 3000,
      solver: await auto(),
    });
    expect(Math.abs(settled - 90)).toBeLessThan(3);
    expect(constraints[0].met).toBe(true);
  });

  test.each([undefined, 'hedge', 'exp3'])('%s settles on the best level', (learner) => {
    const { records } = run(shop({ revenue: 4 }, { levels: [0, 75, 200] }), {
      horizon: 4000,
      learner,
    });
    expect(
      records.slice(3000).filter(({ commitment }) => commitment[0] === 75).length,
    ).toBeGreaterThan(900);
  });

  test('whole-number commitments are whole', () => {
    const problem = linear({
      firstStage: { variables: { crates: { objective: 10, integer: true } } },
      secondStage: {
        variables: { sold: { objective: -4, max: 'x' } },
        constraints: { onHand: { terms: { sold: 1, crates: -10 }, max: 0 } },
      },
    });
    const { records, settled } = run(problem, { horizon: 2000 });
    expect(records.every(({ commitment }) => Number.isInteger(commitment[0]))).toBe(true);
    expect(Math.abs(settled - 7.5)).toBeLessThan(0.5);
  });
});

test("takes a user's own learner in either seat", () => {
  const creeping = {
    name: 'creeping',
    feedback: 'gradient',
    init: (start) => start,
    point: (state) => state,
    moveTo: (_, point) => point,
    update: (state, { gradient, project }) => project(state.map((x, k) => x - 0.5 * gradient[k])),
  };
  const prices = hedgePrices({ learner: adaHedge() });
  const { constraints } = run(shop({ fillRate: 0.91 }), {
    horizon: 6000,
    learner: creeping,
    prices,
  });
  expect(constraints[0].achieved).toBeCloseTo(0.91, 1.7);
});

test('starts from the best commitment for its history', () => {
  const policy = dal(shop({ revenue: 4 }), { horizon: 10 });
  for (const x of [10, 20, 30, 40, 50]) policy.learn({ x });
  expect(policy.commit().a).toBeCloseTo(40, 6);
});

test("goes on from the operator's commitment", () => {
  const policy = dal(shop({ revenue: 4 }), { horizon: 10 });
  policy.commit();
  policy.respond({ x: 50 }, { commitment: { a: 80 } });
  expect(Math.abs(policy.commit().a - 80)).toBeLessThan(10);
});

test('refuses a learner that cannot work, with the reason', async () => {
  const options = { horizon: 10, solver: await auto() };
  expect(() => dal(shop({ inStockRate: 0.9 }), { ...options, learner: 'ogd' })).toThrow(
    /integer second stage/,
  );
  expect(() => dal(shop({}), { ...options, learner: 'exp3' })).toThrow(
    /Give each commitment levels/,
  );
  expect(() => dal(shop({}), { ...options, learner: 'adam' })).toThrow(/no learner "adam"/);
});
