import { describe, expect, test } from '@jest/globals';
import {
  adaHedge,
  debtPrices,
  exp3,
  hedge,
  hedgePrices,
  ogd,
  random,
} from '@recourse/core-learners';

const after = (learner, rounds) =>
  rounds.reduce((state, losses) => learner.update(state, losses), learner.init(2));

test('ogd steps by 1/√t', () => {
  const learner = ogd();
  const state = [2, -1].reduce((s, g) => learner.update(s, { gradient: [g] }), learner.init([5]));
  expect(learner.point(state)[0]).toBeCloseTo(5 - 2 + 1 / Math.SQRT2, 14);
});

test('Hedge weighs by exp(−rate · loss), however large the totals', () => {
  const learner = hedge({ rate: 0.5 });
  const weights = learner.weights(
    after(learner, [
      [1e9, 1e9 + 1],
      [0, 1],
    ]),
  );
  expect(weights[0]).toBeCloseTo(1 / (1 + Math.exp(-1)), 12);
});

test("AdaHedge's first gap is the mean loss less the least", () => {
  const learner = adaHedge();
  // Δ = ½, so the rate is 2 ln 2 and the weights are 1 : ¼.
  expect(learner.weights(after(learner, [[0, 1]]))[0]).toBeCloseTo(0.8, 12);
});

test('AdaHedge with a memory takes up a new leader sooner', () => {
  const rounds = Array.from({ length: 1100 }, (_, t) => (t < 1000 ? [0, 1] : [1, 0]));
  const [fading, lasting] = [adaHedge({ memory: 50 }), adaHedge()];
  expect(fading.weights(after(fading, rounds))[1]).toBeGreaterThan(0.99);
  expect(lasting.weights(after(lasting, rounds))[1]).toBeLessThan(0.01);
});

test('EXP3 reads only the loss that was played', () => {
  const learner = exp3();
  const start = learner.update(learner.init(2), [0, 0], 0);
  expect(learner.update(start, [NaN, 1], 1)).toEqual(learner.update(start, [7, 1], 1));
});

test('prices cannot be learnt by a bandit', () =>
  expect(() => hedgePrices({ learner: exp3() })).toThrow(/full-information/));

test('hedge prices never cost more than μ a period, which is twice the estimate', () => {
  const rule = hedgePrices();
  const start = rule.init({ horizon: 100, constraints: [{ kind: 'target' }, { kind: 'target' }] });
  let state = rule.anchor(start, { prices: [3, 4], units: [1, 1], size: [10, 5], evidence: 100 });
  for (let t = 0; t < 100; t++) state = rule.update(state, { excess: [10, 0], size: [10, 5] });
  const [a, b] = rule.prices(state, [1, 1], random(1));
  expect(10 * a + 5 * b).toBeCloseTo(2 * (3 * 10 + 4 * 5), 3);
});

test('a new horizon forgets the debt and keeps the level', () => {
  const rule = debtPrices();
  const fresh = rule.init({ horizon: 200, constraints: [{ kind: 'target' }] });
  let state = fresh;
  for (let t = 0; t < 200; t++) state = rule.update(state, { excess: [0.1], size: [1] });
  const [before, owing, renewed] = [fresh, state, rule.renew(state, 200)].map(
    (s) => rule.prices(s, [1], random(1))[0],
  );
  expect(renewed).toBeGreaterThan(before);
  expect(renewed).toBeLessThan(owing);
});

describe('the debt rule, on a fill rate of 95%', () => {
  const rule = debtPrices();
  const setup = { horizon: 100, constraints: [{ kind: 'target', room: 1 / 19 }] };
  const start = (rms) =>
    rule.anchor(rule.init(setup), { prices: [1], units: [1], size: [95], rms, evidence: 56 });
  const price = (state, coming) => rule.prices(state, [1], random(1), coming)[0];

  test('asks for more margin where large periods were seen, or one is predicted', () => {
    expect(price(start([120]))).toBeGreaterThan(price(start()));
    expect(price(start(), [120])).toBeGreaterThan(price(start(), [95]));
  });

  test('chases a debt that can be repaid, and waives one that cannot', () => {
    // The 99 periods that are left can repay 5 each.
    const [small, huge] = [400, 4000].map((owed) =>
      rule.update(start(), { excess: [owed], size: [95] }),
    );
    expect([small, huge].flatMap(rule.hopelessFrom)).toEqual([0, 2]);
    expect(price(small)).toBeGreaterThan(3 * price(start()));
    expect(price(huge)).toBeCloseTo(price(start()), 1);
  });

  test('takes over the level and the debt of a version 1 state', () => {
    const account = { kind: 'target', hard: false, debt: 12, level: 1.5, size: 95, total: 950 };
    const saved = {
      horizon: 100,
      period: 10,
      age: 66,
      accounts: [{ ...account, noise: 0.04, room: 0.03 }],
    };
    const state = rule.upgrade(saved, setup);
    expect(state.accounts[0]).toMatchObject({
      ...account,
      room: 1 / 19,
      noise: expect.closeTo(19 ** 2),
    });
    expect(rule.upgrade(state, setup)).toBe(state);
  });
});
