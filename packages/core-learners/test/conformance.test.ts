// Every learner and price rule in the package's two tables is tested here, by its shape.
import { describe, expect, test } from '@jest/globals';
import * as core from '@recourse/core-learners';

const { box, learners, random } = core;
const taking = (...kinds) =>
  Object.keys(learners).filter((name) => kinds.includes(learners[name]().feedback));
const priceRules = {
  ...core.priceRules,
  'hedge over AdaHedge': () => core.hedgePrices({ learner: core.adaHedge() }),
};
const throughJson = (state) => JSON.parse(JSON.stringify(state));
const frozen = (value) => {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
};

test.each([learners, core.priceRules].flatMap(Object.entries))(
  '%s calls itself by the name that it is chosen by',
  (name, make) => expect(make().name).toBe(name),
);

describe.each(taking('gradient'))('%s', (name) => {
  const learner = learners[name]();
  // The loss |x − u|, with u uniform on [0, 1] and [0, 4], is least at the medians: ½, and 2 cut to 1.
  const run = (rounds, { between = frozen, money = 1, unit = 1 } = {}) => {
    const draws = random(1);
    const project = box([0, 0], [unit, unit]);
    let state = learner.init([0, 0]);
    return Array.from({ length: rounds }, () => {
      const gradient = learner
        .point(state)
        .map((x, i) => money * Math.sign(x - unit * 4 ** i * draws.next()));
      state = between(learner.update(state, { gradient, project, scale: [unit, unit] }));
      return learner.point(state);
    });
  };

  test('settles at the constrained optimum', () => {
    const late = run(4000).slice(2000);
    const mean = (i) => late.reduce((sum, point) => sum + point[i], 0) / late.length;
    expect(mean(0)).toBeCloseTo(0.5, 1);
    expect(mean(1)).toBeGreaterThan(0.95);
    expect(late.flat().every((x) => x >= 0 && x <= 1)).toBe(true);
  });

  test('restores exactly from JSON', () =>
    expect(run(200, { between: throughJson })).toEqual(run(200)));

  test('can be moved', () =>
    expect(learner.point(learner.moveTo(learner.init([0]), [3]))).toEqual([3]));

  test('refuses a gradient that is not finite', () =>
    expect(() => learner.update(learner.init([0]), { gradient: [NaN] })).toThrow(RangeError));

  if (name !== 'ogd') {
    test('has no unit', () => {
      const scaled = run(200, { money: 2 ** 20, unit: 2 ** -10 });
      expect(scaled.map((point) => point.map((x) => x * 2 ** 10))).toEqual(run(200));
    });
  }
});

describe.each(taking('full', 'bandit'))('%s', (name) => {
  const learner = learners[name]();
  const run = (rounds, { between = frozen, money = 1 } = {}) => {
    const draws = random(2);
    const totals = [0, 0, 0, 0];
    let state = learner.init(4, rounds);
    let paid = 0;
    for (let t = 0; t < rounds; t++) {
      const weights = learner.weights(state);
      const losses = [0.6, 0.3, 0.5, 0.7].map((p) => money * Number(draws.next() < p));
      losses.forEach((loss, i) => ((totals[i] += loss), (paid += weights[i] * loss)));
      state = between(learner.update(state, losses, draws.pick(weights)));
    }
    return { weights: learner.weights(state), regret: paid - Math.min(...totals) };
  };

  test('keeps within its regret bound, and finds the best expert', () => {
    const { weights, regret } = run(5000);
    const arms = learner.feedback === 'bandit' ? 4 : 1;
    expect(regret).toBeLessThan(2 * Math.sqrt(5000 * arms * Math.log(4)));
    expect(weights[1]).toBeGreaterThan(0.95);
    expect(weights.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
  });

  test('restores exactly from JSON', () =>
    expect(run(200, { between: throughJson })).toEqual(run(200)));

  test('has no unit', () =>
    run(200, { money: 1e9 }).weights.forEach((w, i) =>
      expect(w).toBeCloseTo(run(200).weights[i], 9),
    ));

  test('takes a single expert', () =>
    expect(learner.weights(learner.update(learner.init(1), [5], 0))).toEqual([1]));

  test('refuses a loss that is not finite', () =>
    expect(() => learner.update(learner.init(2), [NaN, 0], 0)).toThrow(RangeError));
});

describe.each(Object.keys(priceRules))('%s prices', (name) => {
  const rule = priceRules[name]();
  // Take a reward r ~ U(0, 1) when it beats the price. A budget of `share` a period needs 1 − share.
  const run = (horizon, { between = frozen, share = 0.25, money = 1, unit = 1 } = {}) => {
    const draws = random(3);
    let state = rule.init({ horizon, constraints: [{ kind: 'budget' }] });
    let used = 0;
    const prices = Array.from({ length: horizon }, () => {
      const price = (rule.prices(state, [money / unit], draws)[0] * unit) / money;
      const taken = Number(draws.next() > price);
      used += taken / horizon;
      state = between(
        rule.update(state, { excess: [(taken - share) * unit], size: [share * unit] }),
      );
      return price;
    });
    return { prices, used };
  };

  test('paces a budget', () => expect(Math.abs(run(10_000).used - 0.25)).toBeLessThan(0.01));

  if (name !== 'hedge-sampled') {
    test('finds the dual price', () =>
      expect(run(10_000).prices.sort((a, b) => a - b)[5000]).toBeCloseTo(0.75, 1));
  }

  test('lets the price of a slack budget fall to nothing', () =>
    expect(Math.max(...run(2000, { share: 2 }).prices.slice(1000))).toBeLessThan(1e-6));

  test('restores exactly from JSON', () =>
    expect(run(300, { between: throughJson })).toEqual(run(300)));

  test('has no unit', () => expect(run(300, { money: 2 ** 12, unit: 2 ** -20 })).toEqual(run(300)));

  test('stays finite under a debt that can never be paid', () => {
    let state = rule.init({ horizon: 50, constraints: [{ kind: 'target' }, { kind: 'budget' }] });
    for (let t = 0; t < 50; t++) {
      const excess = t === 5 ? 1e60 : 0;
      state = throughJson(rule.update(state, { excess: [excess, excess], size: [1, 1] }));
    }
    for (const price of rule.prices(state, [1, 1], random(1))) expect(price).toBeLessThan(2e4);
  });
});
