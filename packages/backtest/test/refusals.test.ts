// A call that is refused changes nothing, and its error names the part at fault.
import { describe, expect, test } from '@jest/globals';
import { backtest, buildPolicy } from '@recourse/backtest';
import { debtPrices, hedge, trackingOgd } from '@recourse/core-learners';
import { dal } from '@recourse/dal';
import { recentRows } from '@recourse/forecast';
import { ial } from '@recourse/ial';
import { LpError, simplex } from '@recourse/lp-adapters';
import { independent, linear, network, normal, play, scenarios } from '@recourse/two-stage-model';
import { InputError, SnapshotError, SolverError } from '@recourse/two-stage-model';
import { linked, table } from './tables.js';

const rows = table(12, [10, 20, 30]);
const shop = (source = {}, sink = { fillRate: 0.9 }) =>
  network({ sources: { a: { unitCost: 1, ...source } }, sinks: { x: sink } });

describe('a part that throws', () => {
  /** Parts whose `method` throws once whenever `trap.set` is. */
  function rigged(part, method, trap) {
    const rig = (name, whole) => {
      if (name !== part) return whole;
      const throwing = (...inputs) => {
        const result = whole[method](...inputs);
        if (!trap.set) return result;
        trap.set = false;
        throw new Error('trapped');
      };
      return { ...whole, [method]: throwing };
    };
    const whole = linked();
    const problem = { ...whole, open: (context) => rig('stages', whole.open(context)) };
    const shared = { horizon: 8, prices: rig('rule', debtPrices()) };
    return part === 'learner'
      ? dal(problem, { ...shared, learner: rig('learner', trackingOgd()) })
      : ial(problem, { ...shared, forecaster: rig('forecaster', recentRows(5)) });
  }

  test.each([
    ['forecaster', 'predict'],
    ['forecaster', 'update'],
    ['rule', 'anchor'],
    ['rule', 'prices'],
    ['rule', 'update'],
    ['learner', 'point'],
    ['learner', 'update'],
    ['stages', 'respond'],
  ])("in the %s's %s leaves the policy as it was, and a retry counts once", (part, method) => {
    const trap = { set: false };
    const [policy, calm] = [rigged(part, method, trap), rigged(part, method, {})];
    let refusals = 0;
    const twice = (call) => {
      const before = policy.snapshot();
      trap.set = true;
      try {
        return call();
      } catch (error) {
        expect(error.message).toBe('trapped');
        expect(policy.snapshot()).toEqual(before);
        refusals++;
        return call();
      } finally {
        trap.set = false;
      }
    };
    for (const row of rows.slice(0, 4)) {
      twice(() => policy.vectors.learn(row));
      calm.vectors.learn(row);
    }
    const records = rows.slice(4).map((row) => {
      twice(() => policy.vectors.commit(row.date));
      return twice(() => policy.vectors.respond(row));
    });
    expect(refusals).toBeGreaterThan(0);
    expect(records).toEqual([...play(calm, rows.slice(4))]);
    expect(policy.snapshot()).toEqual(calm.snapshot());
  });
});

test('a date as toISOString writes it is accepted', () => {
  const policy = buildPolicy(shop(), 3);
  for (const day of [1, 2, 3]) {
    policy.commit();
    const date = new Date(Date.UTC(2026, 2, day, 18, 0, day, 250)).toISOString();
    expect(policy.respond({ x: 5 }, { date })).toMatchObject({ period: day, date });
  }
});

test("a record shares nothing with the caller's row, or with the policy", () => {
  const run = (spoil) => {
    const policy = buildPolicy(linked(), rows.length);
    const values = [];
    return rows.map((row) => {
      policy.vectors.commit();
      const record = policy.vectors.respond({ values: Object.assign(values, row.values) });
      values.fill(NaN);
      const copy = structuredClone(record);
      if (spoil) for (const list of Object.values(record).filter(Array.isArray)) list.fill(NaN);
      return copy;
    });
  };
  expect(run(true)).toEqual(run(false));
  expect(run(false).map(({ outcome }) => [...outcome])).toEqual(rows.map(({ values }) => values));
});

test('restore refuses other predictions, which carryOver takes', () => {
  const policy = (x) => ial(shop(), { horizon: 4, predictions: scenarios([{ x }, { x: 9 }]) });
  const snapshot = policy(5).snapshot();
  expect(() => policy(6).restore(snapshot)).toThrow(SnapshotError);
  expect(() => policy(6).restore(snapshot)).toThrow(/other predictions/);
  expect(() => policy(5).restore(snapshot)).not.toThrow();
  expect(() => policy(6).carryOver(snapshot)).not.toThrow();
});

test.each([0, 1])("a solver's own error arrives as a SolverError, after %d loads", (spared) => {
  let loads = 0;
  const load = (...inputs) => {
    if (loads++ < spared) return simplex().load(...inputs);
    throw new LpError('No room.');
  };
  const start = () => {
    const policy = dal(linked(), { horizon: 3, solver: { ...simplex(), load } });
    policy.vectors.learn(rows[0]);
    policy.commit();
  };
  expect(start).toThrow(SolverError);
});

describe("a part of the user's own is named", () => {
  const step = (policy) => () => [...play(policy, [{ values: [5] }])];
  const sound = { columns: ['x'], outcomes: [[4], [6]], weights: [0.5, 0.5] };

  test.each([
    ['a NaN', () => ({ ...sound, outcomes: [[4], [NaN]] }), /"mine" gave NaN for its outcomes/],
    [
      'no weights',
      () => ({ ...sound, weights: undefined }),
      /"mine" gave undefined for its weights/,
    ],
    ['a promise', async () => sound, /"mine" gave a promise/],
    [
      'a negative demand',
      () => ({ ...sound, outcomes: [[-1], [6]] }),
      /"mine" goes below zero for "x"/,
    ],
    ['a bare number', () => 5, /"mine" must give \{ columns/],
  ])('when a forecaster gives %s', (_, predict, message) => {
    const forecaster = { name: 'mine', init: () => null, update: () => null, predict };
    expect(step(ial(shop(), { horizon: 1, forecaster }))).toThrow(message);
  });

  test('when a distribution goes negative for a demand', () => {
    const predictions = independent({ x: normal(10, 6) });
    expect(step(ial(shop(), { horizon: 1, predictions }))).toThrow(/below zero for "x".*atLeast/);
  });

  test('when a learner or a price rule gives NaN', () => {
    const learner = { ...trackingOgd(), name: 'mine', point: () => [NaN] };
    const expert = { ...hedge(), name: 'mine', weights: () => [NaN, 1] };
    const prices = { ...debtPrices(), name: 'mine', prices: () => [NaN] };
    expect(step(dal(shop(), { horizon: 1, learner }))).toThrow(/mine learner gave NaN/);
    expect(step(dal(shop({ levels: [0, 9] }), { horizon: 1, learner: expert }))).toThrow(
      /mine learner gave NaN/,
    );
    expect(step(dal(shop(), { horizon: 1, prices }))).toThrow(/mine price rule gave NaN/);
  });

  test.each([
    [{ cost: NaN }, /respond\(\) gave NaN for its cost/],
    [{ use: [] }, /respond\(\) gave a list of 0 for its use/],
    [{ subgradient: [NaN] }, /respond\(\) gave NaN for its subgradient/],
  ])('when a problem, written as a class, gives %j', (fault, message) => {
    class Stages {
      #sound = { response: [], cost: 1, use: [1], bound: [1], subgradient: [1] };
      respond() {
        return { ...this.#sound, ...fault };
      }
    }
    const { sense, columns, firstStage, constraints, slope } = shop();
    const problem = { sense, columns, firstStage, constraints, slope, responseVariables: [] };
    const run = step(dal({ ...problem, open: () => new Stages() }, { horizon: 1 }));
    expect(run).toThrow(InputError);
    expect(step(dal({ ...problem, open: () => new Stages() }, { horizon: 1 }))).toThrow(message);
  });
});

test('a misspelt option draws one warning', () => {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const policy = dal(shop(), { horizon: 2, onWarning, lerner: 'ogd' });
  for (const x of [1, 2]) policy.learn({ x }, { data: '2026-03-01' });
  backtest(linked(), rows, { onWarning, compare: false, histroy: 2 });
  expect(warnings).toEqual([
    expect.stringMatching(/dal\(\) has no option "lerner".*"learner"/),
    expect.stringMatching(/learn\(\) has no option "data".*"date"/),
    expect.stringMatching(/backtest\(\) has no option "histroy".*"history"/),
  ]);
});

test.each([{}, { spend: { terms: { cap: 1 }, max: 100 } }])(
  'a scenario beyond the largest commitment gets the largest, and a warning (%j)',
  (longTerm) => {
    const problem = linear({
      firstStage: { variables: { cap: { objective: 1, max: 70 } } },
      secondStage: {
        variables: { use: {} },
        constraints: {
          within: { terms: { use: 1, cap: -1 }, max: 0 },
          serve: { terms: { use: 1 }, min: 'a' },
        },
      },
      longTerm,
    });
    const warnings = [];
    const predict = () => scenarios([{ a: 40 }, { a: 60 }, { a: 95 }]);
    const forecaster = { name: 'wide', init: () => null, update: () => null, predict };
    const { objective } = backtest(
      problem,
      [40, 55, 35, 60, 45, 50, 38, 58, 42, 52].map((a) => ({ values: [a] })),
      { history: 5, forecaster, compare: false, onWarning: (message) => warnings.push(message) },
    );
    expect(objective).toBeCloseTo(350, 8);
    expect(warnings).toEqual([expect.stringMatching(/cover every predicted outcome/)]);
  },
);
