// What holds for every policy, whatever the table.
import { describe, expect, test } from '@jest/globals';
import { backtest, buildPolicy } from '@recourse/backtest';
import { random } from '@recourse/core-learners';
import { auto } from '@recourse/lp-adapters';
import { InputError, linear, network, OrderError, OutcomeError } from '@recourse/two-stage-model';
import { linked, pooled, table, worstShortfall } from './tables.js';

const rows = table(120, [10, 20, 30]);
const run = (problem, data, options) => {
  const records = [];
  const result = backtest(problem, data, {
    history: 20,
    compare: false,
    ...options,
    onPeriod: (r) => records.push(r),
  });
  return { result, records };
};

describe.each(['ial', 'dal'])('%s', (policy) => {
  describe.each(['debt', 'hedge', 'hedge-sampled'])('with %s prices', (prices) => {
    test.each([0, 20])('is not swayed by later rows, after a history of %d', (history) => {
      const altered = rows.map((row, t) => (t < 60 ? row : { ...row, values: [1e6, 0, t] }));
      const [a, b] = [rows, altered].map(
        (data) => run(linked(), data, { policy, prices, history }).records,
      );
      expect(b.slice(0, 60 - history)).toEqual(a.slice(0, 60 - history));
      expect(b[60 - history].commitment).toEqual(a[60 - history].commitment);
    });

    test('gives the same bytes from the same seed', () => {
      const text = (seed) => JSON.stringify(run(pooled(), rows, { policy, prices, seed }).records);
      expect(text(4)).toBe(text(4));
      expect(text(5) === text(4)).toBe(prices !== 'hedge-sampled');
    });
  });

  test.each([
    ['one source', (money, unit) => pooled({ unitCost: money / unit })],
    ['two sources', linked],
  ])('gives the same plan in other units, with %s', (_, model) => {
    for (const [money, unit, history] of [
      [100, 1000, 20],
      [3e-4, 1 / 7, 0],
    ]) {
      const plain = run(model(1, 1), rows, { policy, history });
      const data = rows.map((row) => ({ ...row, values: row.values.map((x) => x * unit) }));
      const scaled = run(model(money, unit), data, { policy, history });
      const plan = ({ records }) =>
        records.flatMap(({ commitment, response }) => [...commitment, ...response]);
      const expected = plan(plain);
      expect(
        Math.max(...plan(scaled).map((x, i) => Math.abs(x / unit - expected[i]))),
      ).toBeLessThan(1e-5);
      const [before, after] = [plain, scaled].map(({ result }) => result.constraints[0].price);
      expect(after / before / (money / unit)).toBeCloseTo(1, 6);
    }
  });

  test('maximises f exactly as it minimises −f', () => {
    const model = (sense, sign) =>
      linear({
        sense,
        firstStage: { variables: { stock: { objective: -5 * sign, max: 60 } } },
        secondStage: {
          variables: { sold: { objective: { column: 'price', times: sign }, max: 'demand' } },
          constraints: { onHand: { terms: { sold: 1, stock: -1 }, max: 0 } },
        },
        longTerm: {
          service: { terms: { sold: 1 }, min: { column: 'demand', times: 0.95 } },
          spend: { terms: { stock: 1 }, maxTotal: 2600 },
        },
      });
    const [most, least] = [model('maximize', 1), model('minimize', -1)].map((problem) =>
      JSON.stringify(run(problem, table(120, [10, 20]), { policy, compare: true })),
    );
    const flip = (key, value) =>
      key === 'sense' ? 'minimize' : ['objective', 'clairvoyant'].includes(key) ? 0 - value : value;
    expect(JSON.parse(most, flip)).toEqual(JSON.parse(least));
  });

  test('throws a typed error on a bad call, and stays as it was', () => {
    const subject = buildPolicy(linked(), 2, { policy });
    const good = { a: 1, b: 2, c: 3 };
    const refused = (call, kind) => {
      const before = subject.snapshot();
      expect(call).toThrow(kind);
      expect(subject.snapshot()).toEqual(before);
    };
    refused(() => subject.learn({ ...good, a: NaN }), OutcomeError);
    refused(() => subject.respond(good), OrderError);
    for (let period = 1; period <= 2; period++) {
      refused(() => subject.commit({ date: 'tomorrow' }), InputError);
      subject.commit();
      refused(() => subject.commit(), OrderError);
      refused(() => subject.learn(good), OrderError);
      for (const b of [NaN, Infinity, -1, '2', null])
        refused(() => subject.respond({ ...good, b }), OutcomeError);
      refused(() => subject.respond({ a: 1, b: 2 }), OutcomeError);
      refused(() => subject.respond(good, { commitment: { near: -1, far: 0 } }), OutcomeError);
      refused(() => subject.respond(good, { date: '2026-02-31' }), InputError);
      subject.respond(good);
    }
    refused(() => subject.commit(), OrderError);
  });

  test.each([
    ['sinks a thousandfold apart', [1, 1000, 30], () => 1],
    ['a tenfold surge', [10, 20, 30], (x) => (x < 0.5 ? 1 : 10)],
    ['a collapse to a fiftieth', [10, 20, 30], (x) => (x < 0.7 ? 1 : 0.02)],
    [
      'a wave fifty times as high',
      [10, 20, 30],
      (x) => 1 + 50 * Math.exp(-(((x - 0.4) / 0.06) ** 2)),
    ],
  ])('keeps its fill rates with %s', (_, sizes, trend) => {
    const { result } = run(pooled(), table(730, sizes, trend), {
      policy,
      history: 56,
      compare: true,
    });
    expect(worstShortfall(result)).toBeLessThanOrEqual(0.0025);
    // Even where nothing moves, it should come near the best fixed commitment in hindsight.
    expect(result.objective).toBeLessThan(1.05 * result.baselines[1].objective);
  });

  test('keeps its fill rate when most periods have no demand', () => {
    const draws = random(3);
    const data = table(730, [10]).map((row) =>
      draws.next() < 0.7 ? { ...row, values: [0] } : row,
    );
    const problem = network({
      sources: { pool: { unitCost: 1 } },
      sinks: { a: { fillRate: 0.95 } },
    });
    expect(worstShortfall(run(problem, data, { policy, history: 56 }).result)).toBeLessThanOrEqual(
      0.0025,
    );
  });

  test('meets an in-stock rate though the first row it sees is empty', async () => {
    const data = table(300, [1e7]).map((row, t) => (t === 0 ? { ...row, values: [0] } : row));
    const problem = network({
      sources: { pool: { unitCost: 1 } },
      sinks: { a: { inStockRate: 0.85 } },
    });
    expect(
      run(problem, data, { policy, history: 0, solver: await auto() }).result.constraints[0].met,
    ).toBe(true);
  });

  test.each([pooled(), linked()])('gets over one value a billion times too large', (problem) => {
    const data = rows.map((row, t) => (t === 40 ? { ...row, values: [10, 2e10, 30] } : row));
    const { records } = run(problem, data, { policy });
    expect(
      records.flatMap((r) => [...r.commitment, ...r.response, ...r.prices]).every(Number.isFinite),
    ).toBe(true);
    expect(Math.max(...records.slice(30).flatMap(({ commitment }) => commitment))).toBeLessThan(
      1000,
    );
  });

  test('shares out a shortage that it cannot avoid', () => {
    const { result } = run(pooled({ max: 40 }), rows, { policy, compare: true });
    expect(result.clairvoyant).toBeNull();
    expect(result.unreachable.conflict).toContain('fillRate:b');
    expect(Math.min(...result.constraints.map(({ achieved }) => achieved))).toBeGreaterThan(0.45);
  });
});
