import { expect, test } from '@jest/globals';
import { ial } from '@recourse/ial';
import { constant, exponential, independent, network, normal } from '@recourse/two-stage-model';
import { play, scenarios, uniform } from '@recourse/two-stage-model';

const keeps = { shelfLife: 'forever', holdingCost: 1, onHand: 0 } as const;

const policyFor = (source, sink, predictions, horizon = 20) =>
  ial(network({ sources: { depot: source }, sinks: { shop: sink } }), { horizon, predictions });
const firstOrder = (source, sink, shop) =>
  policyFor(source, sink, independent({ shop })).commit().depot;
const rowsOf = (values) => values.map((value) => ({ values: [value] }));
const ordersOn = (policy, demand) =>
  Array.from(play(policy, rowsOf(demand)), ({ commitment }) => commitment[0]);

test('where demand waits, it orders up to the critical quantile of the demand until the next arrival', () => {
  const order = firstOrder(
    { ...keeps, leadTime: 3, onHand: 50, onOrder: [100, 80, 0] },
    { backorderCost: 9 },
    normal(100, 10),
  );
  // Four periods have a deviation of 20. The paths place a quantile to a tenth of that.
  expect(Math.abs(order - (normal(400, 20)(0.9) - 230))).toBeLessThan(3);
});

test('it then replaces exactly what was sold', () => {
  const policy = policyFor(
    { ...keeps, leadTime: 2 },
    { backorderCost: 9 },
    independent({ shop: normal(100, 10) }),
  );
  const demand = [93, 110, 104, 88, 100];
  ordersOn(policy, demand)
    .slice(1)
    .forEach((order, t) => expect(order).toBeCloseTo(demand[t], 6));
});

test('a unit that lasts one period is a newsvendor’s, whatever the lead time', () => {
  const source = { leadTime: 3, unitCost: 2, wasteCost: 1, onOrder: [500, 0, 70] };
  const order = firstOrder(source, { revenue: 8 }, exponential(100));
  expect(order / exponential(100)(6 / (6 + 3))).toBeCloseTo(1, 0.8);
});

test('two sinks give the newsvendor with two classes of customer', () => {
  const problem = network({
    sources: { depot: keeps },
    sinks: { first: { shortageCost: 9 }, second: { shortageCost: 1 } },
  });
  const predictions = independent({ first: uniform(0, 100), second: constant(20) });
  // (9 − 1) · P(first > S) + (1 + 1) · P(first + 20 > S) = 1.
  expect(Math.abs(ial(problem, { horizon: 5, predictions }).commit().depot - 94)).toBeLessThan(2);
});

test('an order lasts until the next order day’s order arrives', () => {
  const source = { ...keeps, leadTime: 1, onOrder: [10], orderOn: ['Mon', 'Thu'] };
  const policy = policyFor(source, { shortageCost: 50 }, scenarios([{ shop: 10 }]));
  const rows = Array.from({ length: 8 }, (_, t) => ({ date: `2024-01-0${t + 1}`, values: [10] }));
  const orders = Array.from(play(policy, rows), ({ commitment }) => Math.round(commitment[0]));
  expect(orders).toEqual([30, 0, 0, 40, 0, 0, 0, 30]);
});

test('with an order cost and certain demand, it orders the economic quantity', () => {
  const source = { ...keeps, orderCost: 80, packSize: 1 };
  const policy = policyFor(source, { backorderCost: 100 }, scenarios([{ shop: 10 }]));
  // √(2 · 80 · 10 / 1) = 40.
  expect(ordersOn(policy, new Array(8).fill(10))).toEqual([40, 0, 0, 0, 40, 0, 0, 0]);
});

test('it orders for a promotion one lead time ahead, even one after the horizon', () => {
  const [usual, promoted] = [10, 70].map((shop) => scenarios([{ shop }]));
  const source = { ...keeps, leadTime: 2, onOrder: [10, 10] };
  const policy = policyFor(
    source,
    { shortageCost: 9 },
    (t) => (t === 4 || t === 7 ? promoted : usual),
    5,
  );
  expect(ordersOn(policy, [10, 10, 10, 70, 10]).map(Math.round)).toEqual([10, 70, 10, 10, 70]);
});

test('it builds up stock for a peak that is more than the source can send', () => {
  const [usual, peak] = [10, 50].map((shop) => scenarios([{ shop }]));
  const policy = policyFor(
    { ...keeps, max: 25 },
    { shortageCost: 90 },
    (t) => (t === 4 ? peak : usual),
    5,
  );
  expect(ordersOn(policy, [10, 10, 10, 50, 10]).map(Math.round)).toEqual([10, 20, 25, 25, 10]);
});

test('predictions that lie on paths keep their errors from one period to the next', () => {
  const set = scenarios([{ shop: 0 }, { shop: 10 }]);
  const order = (predictions) =>
    policyFor({ ...keeps, leadTime: 3, packSize: 1 }, { backorderCost: 4 }, predictions).commit()
      .depot;
  // The 80% point of four independent periods is three high ones. On a path, all four are high.
  expect([order(set), order({ ...set, paths: [1, 2] })]).toEqual([30, 40]);
});

test('a schedule need not go beyond the horizon', () => {
  const sets = [10, 20].map((shop) => scenarios([{ shop }]));
  const policy = policyFor(
    { ...keeps, leadTime: 2, onOrder: [10, 20] },
    { shortageCost: 9 },
    (t) => sets[t - 1],
    2,
  );
  expect(ordersOn(policy, [10, 20]).map(Math.round)).toEqual([20, 20]);
});

test('demand that waits is served even when no more is expected', () => {
  const policy = policyFor(keeps, { backorderCost: 2 }, scenarios([{ shop: 0 }]));
  expect(ordersOn(policy, [7, 0, 0])).toEqual([0, 7, 0]);
});

test('it builds up no stock that would expire before the peak', () => {
  const [usual, peak] = [10, 50].map((shop) => scenarios([{ shop }]));
  const source = { ...keeps, shelfLife: 2, wasteCost: 1, max: 25 };
  const policy = policyFor(source, { shortageCost: 90 }, (t) => (t === 4 ? peak : usual), 5);
  expect(ordersOn(policy, [10, 10]).map(Math.round)).toEqual([10, 10]);
});
