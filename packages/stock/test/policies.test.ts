import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { dal } from '@recourse/dal';
import { recentRows, seasonalForecast } from '@recourse/forecast';
import { ial } from '@recourse/ial';
import { drawRows, gamma, independent, network, play, poisson } from '@recourse/two-stage-model';

const demand = independent({ shop: gamma(9, 2), trade: gamma(4, 2) });
const rowsOf = (count, times = 1) =>
  Array.from(drawRows(demand, ['shop', 'trade'], count, random(4)), ({ values }, t) => ({
    date: new Date(Date.UTC(2024, 0, 1 + t)).toISOString().slice(0, 10),
    values: values.map((value) => times * value),
  }));

/** Nearly every key at once, with quantities and money in units of these sizes. */
const everything = (units = 1, money = 1) => {
  const each = money / units;
  return network({
    sources: {
      slow: {
        unitCost: 2 * each,
        leadTime: 2,
        shelfLife: 9,
        holdingCost: 0.1 * each,
        wasteCost: each,
        orderCost: 10 * money,
        packSize: 6 * units,
        orderOn: ['Mon', 'Wed', 'Fri'],
        storage: 300 * units,
        onHand: 90 * units,
      },
      quick: { unitCost: 4 * each, shelfLife: 2, onHand: 0 },
    },
    sinks: { shop: { fillRate: 0.95 }, trade: { backorderCost: 0.5 * each } },
  });
};

const POLICIES = {
  'IAL with a forecast': (problem, horizon) =>
    ial(problem, { horizon, forecaster: seasonalForecast() }),
  'IAL with predictions': (problem, horizon) => ial(problem, { horizon, predictions: demand }),
  DAL: (problem, horizon) => dal(problem, { horizon }),
};

function started(policyOf, problem, rows, history) {
  const policy = policyOf(problem, rows.length - history);
  for (const row of rows.slice(0, history)) policy.vectors.learn(row);
  return policy;
}

describe.each(Object.entries(POLICIES))('%s', (_, policyOf) => {
  test('meets a fill rate with every key at once, and resumes exactly from a snapshot', () => {
    const rows = rowsOf(130);
    const policy = started(policyOf, everything(), rows, 40);
    Array.from(play(policy, rows.slice(40, 75)));
    const resumed = policyOf(everything(), 90);
    resumed.restore(JSON.parse(JSON.stringify(policy.snapshot())));
    expect([...play(resumed, rows.slice(75))]).toEqual([...play(policy, rows.slice(75))]);
    expect(resumed.snapshot()).toEqual(policy.snapshot());
    expect(policy.summary().constraints[0].achieved).toBeGreaterThanOrEqual(0.95);
  });
});

test('the units of quantity and of money change no order', () => {
  const [plain, scaled] = [
    [1, 1],
    [1000, 0.003],
  ].map(([units, money]) => {
    const rows = rowsOf(60, units);
    const policy = started(POLICIES.DAL, everything(units, money), rows, 40);
    return Array.from(play(policy, rows.slice(40)), ({ commitment }) =>
      commitment.map((x) => x / units),
    ).flat();
  });
  scaled.forEach((order, i) => expect(order).toBeCloseTo(plain[i], 5));
});

const keeps = { shelfLife: 'forever', holdingCost: 0.1, onHand: 30 } as const;
function run(sources, sinks, links) {
  const rows = rowsOf(200);
  const problem = network({ sources, sinks, links });
  const policy = ial(problem, { horizon: rows.length, predictions: demand });
  const records = [...play(policy, rows)];
  const ordered = (k) =>
    records.reduce((sum, { commitment }) => sum + commitment[k], 0) / rows.length;
  return { ...policy.summary(), ordered };
}

test('a cheap slow source and a dear quick one cost less together than either alone', () => {
  const slow = { ...keeps, unitCost: 1, leadTime: 5, onOrder: [26, 26, 26, 26, 26] };
  const quick = { ...keeps, unitCost: 1.4, onHand: 0 };
  const sinks = { shop: { shortageCost: 9 }, trade: { shortageCost: 9 } };
  const [both, ...alone] = [{ slow, quick }, { slow }, { quick }].map(
    (sources) => run(sources, sinks).objective,
  );
  expect(both).toBeLessThan(0.98 * Math.min(...alone));
});

const targets = { shop: { fillRate: 0.97 }, trade: { fillRate: 0.9 } };
test.each([
  ['a maximum', { max: 15 }, undefined],
  ['a budget', { budget: 3000 }, undefined],
  [
    'a maximum, and one sink',
    { max: 15 },
    [
      { from: 'cheap', to: 'shop' },
      { from: 'dear', to: 'shop', unitCost: 1 },
      { from: 'dear', to: 'trade' },
    ],
  ],
])('a cheap source with %s is used up, and a dear one brings the rest', (_, limit, links) => {
  const sources = { cheap: { ...keeps, unitCost: 1, ...limit }, dear: { ...keeps, unitCost: 3 } };
  const { constraints, ordered } = run(sources, targets, links);
  expect(constraints.filter(({ met }) => !met)).toEqual([]);
  expect(ordered(0)).toBeGreaterThan(14);
});

describe('with sales only', () => {
  const problem = network({
    wholeUnits: true,
    sources: { depot: { shelfLife: 'forever', holdingCost: 1, leadTime: 4, onHand: 0 } },
    sinks: { shop: { shortageCost: 5 } },
  });
  const rows = [...drawRows(independent({ shop: poisson(10) }), ['shop'], 150, random(5))];

  test.each([
    ['IAL', () => ial(problem, { horizon: 150, salesOnly: true, forecaster: seasonalForecast() })],
    ['DAL', () => dal(problem, { horizon: 150, salesOnly: true })],
  ])('%s finds the demand from an empty start', (_, policyOf) => {
    const sold = Array.from(play(policyOf(), rows), ({ response }) => response[0]).slice(100);
    expect(sold.reduce((sum, x) => sum + x) / sold.length).toBeGreaterThan(8);
  });
});

describe('a forecaster of the user’s own', () => {
  const problem = network({
    sources: { depot: { ...keeps, leadTime: 1 } },
    sinks: { shop: { shortageCost: 9 } },
  });
  const orderWith = (forecaster) => {
    const policy = ial(problem, { horizon: 5, forecaster });
    for (let t = 0; t < 9; t++) policy.learn({ shop: 40 });
    return policy.commit().depot;
  };
  const withPaths = (change) => ({
    ...recentRows(9),
    paths: (_, { length }, count) =>
      change({
        columns: ['shop'],
        count,
        periods: length,
        values: new Float64Array(count * length),
      }),
  });

  test('needs no paths', () => expect(orderWith(recentRows(9))).toBeCloseTo(40, 0));

  test.each([
    [(paths) => ({ ...paths, periods: 1 }), /the 2 periods that were asked for/],
    [(paths) => ({ ...paths, columns: ['other'] }), /the columns that init\(\) was given/],
    [(paths) => ({ ...paths, values: paths.values.fill(NaN) }), /NaN for "shop"/],
  ])('is told what is wrong with its paths (%#)', (change, message) => {
    expect(() => orderWith(withPaths(change))).toThrow(message);
  });
});

test('DAL refuses a learner, which cannot order stock', () => {
  expect(() => dal(everything(), { horizon: 5, learner: 'ogd' })).toThrow(/Leave the learner out/);
});
