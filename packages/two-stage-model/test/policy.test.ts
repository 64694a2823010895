import { describe, expect, test } from '@jest/globals';
import { fixedPrices, random } from '@recourse/core-learners';
import { auto } from '@recourse/lp-adapters';
import {
  createPolicy,
  InfeasibleError,
  linear,
  network,
  play,
  project,
  SnapshotError,
} from '@recourse/two-stage-model';

/** A policy that always asks for the same commitment. */
const asking = (problem, wish, options) =>
  createPolicy(problem, options, () => ({ name: 'steady', commit: () => wish }));
const rows = (...values) => values.map((value) => ({ values: [value].flat() }));
const shop = (source, sink = { fillRate: 0.9 }) =>
  network({ sources: { a: { unitCost: 2, ...source } }, sinks: { x: sink } });

describe('the ledger', () => {
  test('states each constraint in its own form', () => {
    const problem = linear({
      sense: 'maximize',
      secondStage: { variables: { x: { objective: 3, max: 'd' } } },
      longTerm: {
        mean: { terms: { x: 1 }, min: 4 },
        total: { terms: { x: 2 }, maxTotal: 100 },
        read: { terms: { x: 1 }, min: { column: 'd', times: 0.5 } },
      },
    });
    const policy = asking(problem, [], { horizon: 3, prices: fixedPrices([1, 0, 2]) });
    expect([...play(policy, rows(1, 2, 6))].map(({ objective }) => objective)).toEqual([3, 6, 18]);
    expect(policy.summary()).toMatchObject({
      periods: 3,
      objective: 27,
      constraints: [
        { target: 4, achieved: 3, met: false, price: 1 },
        { target: 100, achieved: 18, met: true, price: 0 },
        { target: 1.5, achieved: 3, met: true, price: 2 },
      ],
    });
  });

  test.each([
    [0.9, [4, 16], 0.7, false],
    [0, [4, 16], 0.7, true],
    [0.9, [0, 0], 1, true],
    [0.7000001, [4, 16], 0.7, false],
  ])('a fill rate of %d on demands %j', (fillRate, demands, achieved, met) => {
    const policy = asking(shop({}, { fillRate }), [10], { horizon: 2 });
    Array.from(play(policy, rows(...demands)));
    expect(policy.summary().constraints[0]).toMatchObject({ target: fillRate, achieved, met });
  });
});

describe('hard limits', () => {
  const committed = (problem, wish) =>
    [...play(asking(problem, [wish], { horizon: 4 }), rows(9, 9, 9, 9))].map(
      ({ commitment }) => commitment[0],
    );

  test('cut the commitment, and the run goes on', () =>
    expect(committed(shop({ budget: 25 }), 10)).toEqual([10, 10, 5, 0]));

  test('keep back what later periods must commit', () =>
    expect(committed(shop({ budget: 25, min: 4 }), 10)).toEqual([10, 7, 4, 4]));

  test('leave only the levels that still fit', () =>
    expect(committed(shop({ budget: 25, levels: [0, 3, 10] }), 10)).toEqual([10, 10, 3, 0]));

  test("fall back on the null action where the model's own rows need more, and say so", () => {
    const problem = linear({
      secondStage: { variables: { x: { objective: 1, min: 'd' } } },
      longTerm: { budget: { terms: { x: 1 }, maxTotal: 10 } },
    });
    const policy = asking(problem, [], { horizon: 3 });
    const records = [...play(policy, rows(6, 6, 4))];
    expect(records.map(({ response, fallback }) => [response[0], fallback])).toEqual([
      [6, false],
      [0, true],
      [4, false],
    ]);
    expect(policy.summary().fallbacks).toBe(1);
  });
});

describe('the first stage', () => {
  test('is projected onto exactly', () => {
    const variables = [0, 1, 2].map((k) => ({ name: `c${k}`, lower: 0, upper: Infinity }));
    const set = {
      variables,
      rows: [{ columns: [0, 1, 2], values: [1, 1, 1], lower: 3, upper: 3 }],
    };
    project(set, [4, 3, -1]).forEach((x, k) => expect(x).toBeCloseTo([2, 1, 0][k], 9));
  });

  test.each([false, true])('holds for any wish, with integers %s', async (integer) => {
    const problem = linear({
      firstStage: {
        variables: {
          a: { integer },
          b: { integer },
          c: { levels: integer ? [0, 2.5, 7] : undefined },
        },
        constraints: {
          room: { terms: { a: 2, b: 3, c: 1 }, max: 20 },
          mix: { terms: { a: 1, b: -1.01 }, min: 1, max: 1.5 },
        },
      },
    });
    const [draws, solver] = [random(1), await auto()];
    for (let n = 0; n < 30; n++) {
      const wish = [0, 0, 0].map(() => 40 * draws.next() - 10);
      const { a, b, c } = asking(problem, wish, { horizon: 1, solver }).commit();
      expect(
        Math.max(2 * a + 3 * b + c - 20, 1 - a + 1.01 * b, a - 1.01 * b - 1.5, -a, -b, -c),
      ).toBeLessThan(1e-7);
      if (integer) expect([a % 1, b % 1, [0, 2.5, 7].includes(c)]).toEqual([0, 0, true]);
    }
  });

  test('is refused when empty', () => {
    const firstStage = {
      variables: { a: { max: 1 }, b: { max: 1 } },
      constraints: { both: { terms: { a: 1, b: 1 }, min: 3 } },
    };
    expect(() => asking(linear({ firstStage }), [0, 0], { horizon: 1 })).toThrow(
      /no commitment meets/,
    );
  });
});

test('a period with no response names itself and the conflict, and changes nothing', () => {
  const problem = linear({
    firstStage: { variables: { stock: {} } },
    secondStage: {
      variables: { sold: {}, other: {} },
      constraints: {
        spare: { terms: { other: 1 }, max: 5 },
        onHand: { terms: { sold: 1, stock: -1 }, max: 0 },
        serveAll: { terms: { sold: 1 }, equal: 'd' },
      },
    },
  });
  const policy = asking(problem, [5], { horizon: 3 });
  Array.from(play(policy, rows(1)));
  policy.commit();
  const before = policy.snapshot();
  expect(() => policy.respond({ d: 6 })).toThrow(new InfeasibleError(2, ['onHand', 'serveAll']));
  expect(policy.snapshot()).toEqual(before);
  expect(policy.respond({ d: 5 }).values).toEqual({ sold: 5, other: 0 });
});

test('the ledger goes on from what was really committed', () => {
  const policy = asking(shop({ budget: 30 }), [10], { horizon: 3 });
  policy.commit();
  expect(policy.respond({ x: 20 }, { commitment: { a: 24 } })).toMatchObject({
    objective: 48,
    flows: { a: { x: 20 } },
  });
  expect(policy.commit()).toEqual({ a: 6 });
});

test('names from Object.prototype are ordinary names', () => {
  const problem = network(
    JSON.parse('{"sources":{"__proto__":{}},"sinks":{"constructor":{"revenue":1}}}'),
  );
  const policy = asking(problem, [2], { horizon: 1 });
  expect(JSON.stringify(policy.commit())).toBe('{"__proto__":2}');
  expect(() => policy.respond({})).toThrow(/no value for "constructor"/);
  expect(JSON.stringify(policy.respond({ constructor: 3 }).flows)).toBe(
    '{"__proto__":{"constructor":2}}',
  );
});

describe('a snapshot', () => {
  const policy = (source = {}, options = {}) =>
    asking(shop(source), [10], { horizon: 5, ...options });
  const saved = policy().snapshot();

  test.each([
    ['another model', policy({ unitCost: 3 }), saved, /another model/],
    [
      'another horizon',
      policy({}, { horizon: 6 }),
      saved,
      /horizon 5, but this policy has horizon 6/,
    ],
    ['another price rule', policy({}, { prices: 'hedge' }), saved, /prices debt/],
    ['a newer version', policy(), { ...saved, version: 4 }, /newer/],
    ['a changed state', policy(), { ...saved, state: { ...saved.state, pending: {} } }, /damaged/],
    ['something else', policy(), null, /not a Recourse snapshot/],
  ])('is refused for %s', (_, target, snapshot, message) => {
    expect(() => target.restore(snapshot)).toThrow(SnapshotError);
    expect(() => target.restore(snapshot)).toThrow(message);
  });

  test('survives a database that reorders its keys', () => {
    const reorder = (_, v) =>
      v?.constructor === Object ? Object.fromEntries(Object.entries(v).reverse()) : v;
    const target = policy();
    target.restore(JSON.parse(JSON.stringify(saved, reorder)));
    expect(target.snapshot()).toEqual(saved);
  });
});
