import { expect, test } from '@jest/globals';
import { fixedPrices, random } from '@recourse/core-learners';
import { createPolicy, network } from '@recourse/two-stage-model';

/** One period at given prices, with or without spreading. */
function period(spec, commitment, values, prices, spreads = true) {
  const policy = createPolicy(
    network(spec),
    { horizon: 1, prices: { ...fixedPrices(prices), spreads } },
    () => ({ name: 'steady', commit: () => commitment }),
  );
  policy.commit();
  return policy.vectors.respond({ values });
}
const sources = { pool: { unitCost: 1 } };
const sum = (values) => values.reduce((a, b) => a + b);

test('at equal prices, the odds of going short are as the targets allow', () => {
  const sinks = { a: { fillRate: 0.98 }, b: { fillRate: 0.9 } };
  const { response, use } = period({ sources, sinks }, [130], [100, 50], [2, 2]);
  const [a, b] = response;
  expect(a + b).toBeCloseTo(130, 9);
  expect((50 - b) / b / ((100 - a) / a)).toBeCloseTo(0.1 / 0.02, 6);
  expect(use).toEqual(response.map((x) => expect.closeTo(x, 9)));
});

test('sinks with no target and one shortage cost go short in proportion', () => {
  const sinks = { a: { shortageCost: 3 }, b: { shortageCost: 3 } };
  const { response } = period({ sources, sinks }, [30], [40, 20], []);
  expect(response).toEqual([expect.closeTo(20, 9), expect.closeTo(10, 9)]);
});

test("the model's own costs come first", () => {
  const sinks = { a: { revenue: 3 }, b: { revenue: 3.01 } };
  expect(period({ sources, sinks }, [30], [40, 20], []).response).toEqual([10, 20]);
});

test('a rule with a guarantee keeps the exact best response', () => {
  const sinks = { a: { fillRate: 0.9 }, b: { fillRate: 0.9 } };
  expect(period({ sources, sinks }, [30], [40, 20], [2, 1], false).response).toEqual([30, 0]);
});

test.each([false, true])('spreading changes no cost and breaks no limit (whole: %s)', (whole) => {
  const draws = random(5);
  const amount = (most) => (whole ? Math.floor : Number)(most * draws.next());
  const spec = {
    wholeUnits: whole,
    sources: { p: { unitCost: 1 }, q: { unitCost: 2 } },
    sinks: { a: { fillRate: 1 }, b: { fillRate: 0.9, cap: 12 }, c: { fillRate: 0.5 } },
  };
  let changed = 0;
  for (let n = 0; n < 200; n++) {
    const [commitment, values] = [[20, 20].map(amount), [30, 30, 30].map(amount)];
    const prices = [1, 1, 0.1, 1].map((most) => most * draws.next() ** 4);
    const [exact, spread] = [false, true].map((on) => period(spec, commitment, values, prices, on));
    const { response, use } = spread;
    const received = [0, 1, 2].map((j) => response[j] + response[3 + j]);
    expect(spread.objective).toBe(exact.objective);
    expect(sum(response)).toBeCloseTo(sum(exact.response), 8);
    commitment.forEach((c, k) =>
      expect(sum(response.slice(3 * k, 3 * k + 3))).toBeLessThan(c + 1e-9),
    );
    received.forEach((x, j) => expect(x).toBeLessThan(values[j] + 1e-9));
    expect(received[1]).toBeLessThan(12 + 1e-9);
    expect(use).toEqual([0, 1, 1, 2].map((j) => expect.closeTo(received[j], 8)));
    expect(response.every((x) => x >= 0 && (!whole || Number.isInteger(x)))).toBe(true);
    changed += Number(response.some((x, l) => x !== exact.response[l]));
  }
  expect(changed).toBeGreaterThan(20);
});
