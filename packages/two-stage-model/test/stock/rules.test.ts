import { simplex } from '@recourse/lp-adapters';
import { createPolicy, network, planHorizon, play } from '@recourse/two-stage-model';
import type { NetworkSpec, OpenPeriod, SinkSpec, SourceSpec } from '@recourse/two-stage-model';
import { dayOf } from './generate.js';

const shop = (depot: SourceSpec, north: SinkSpec = { fillRate: 0.9 }): NetworkSpec => ({
  sources: { depot },
  sinks: { north },
});

/** A policy that wishes for these orders, and then for none. */
const scripted = (spec: NetworkSpec, orders: number[][], horizon = 10, seen: OpenPeriod[] = []) =>
  createPolicy(network(spec), { horizon }, ({ problem }) => ({
    name: 'scripted',
    commit(open) {
      seen.push(open);
      return orders[open.period - 1] ?? problem.firstStage.variables.map(() => 0);
    },
  }));

const rowsOf = (demands: number[][]) => demands.map((values, t) => ({ values, date: dayOf(t) }));
const played = (spec: NetworkSpec, orders: number[][], demands: number[][]) => [
  ...play(scripted(spec, orders, demands.length), rowsOf(demands)),
];

test('three periods, worked by hand', () => {
  const depot = {
    unitCost: 4,
    leadTime: 1,
    shelfLife: 2,
    holdingCost: 0.5,
    wasteCost: 1,
    orderCost: 20,
  };
  const policy = scripted(shop({ ...depot, onHand: [3, 5] }, { shortageCost: 10 }), [
    [10],
    [0],
    [6],
  ]);
  const records = [...play(policy, rowsOf([[2], [6], [12]]))];
  expect(
    records.map(({ response, stock }) => [response[0], stock?.carried[0], stock?.wasted[0]]),
  ).toEqual([
    [2, 5, 1],
    [6, 9, 0],
    [9, 0, 0],
  ]);
  // The opening 8 and the orders of 16, less the 6 still on order; holding; waste; orders; shortage.
  expect(policy.summary()).toMatchObject({
    objective: 4 * (8 + 16 - 6) + 0.5 * 14 + 1 + 2 * 20 + 10 * 3,
    totals: { demand: 20, served: 17, unmet: 3, committed: 16, wasted: 1 },
  });
});

describe('shipping', () => {
  test('an outlet that pays less than a unit costs gets only what would expire', () => {
    const sources = { depot: { unitCost: 4, shelfLife: 3, onHand: [5, 20] } };
    const sinks = { north: { fillRate: 0.5 }, outlet: { revenue: 1 } };
    const [{ response, stock }] = played({ sources, sinks }, [], [[0, 30]]);
    expect([response, stock?.wasted]).toEqual([[0, 5], [0]]);
  });

  test('perishable units leave first, even where they cost more', () => {
    const sources = {
      frozen: { unitCost: 1, shelfLife: 'forever', holdingCost: 0.02, onHand: 10 },
      fresh: { unitCost: 3, shelfLife: 4, holdingCost: 0.01, onHand: 10 },
    } as const;
    expect(played({ sources, sinks: { north: { revenue: 9 } } }, [], [[12]])[0].response).toEqual([
      2, 10,
    ]);
  });

  test('a shortage is shared among sinks that cost the same to serve', () => {
    const sinks = { north: { fillRate: 0.9 }, south: { fillRate: 0.9 } };
    const [{ response }] = played(
      { sources: { depot: { shelfLife: 2, wasteCost: 1, onHand: 16 } }, sinks },
      [],
      [[10, 10]],
    );
    expect(response.map(Math.round)).toEqual([8, 8]);
  });

  test('the slope is that of one more unit on the shelf', () => {
    const { dynamics } = network(shop({ unitCost: 4, shelfLife: 2, holdingCost: 0.5, onHand: 5 }));
    const shipping = dynamics?.open({ horizon: 1, solver: simplex() });
    const slope = (demand: number) =>
      dynamics && shipping?.ship(dynamics.opening, [0], [demand], [3]).subgradient;
    expect([slope(2), slope(9)]).toEqual([[0.5], [-3]]);
  });
});

test('a budget is kept back for the least order of each later order day', () => {
  const spec = shop({ min: 10, budget: 100, orderOn: ['Mon', 'Thu'] });
  const wishes = Array.from({ length: 14 }, () => [80]);
  const orders = played(spec, wishes, wishes).map(({ commitment }) => commitment[0]);
  expect(orders.filter(Boolean)).toEqual([70, 10, 10, 10]);
});

test('a strategy sees the periods that an order has to cover, and none of their demand', () => {
  const seen: OpenPeriod[] = [];
  const rows = rowsOf([[1], [2], [3], [4], [5], [6], [7]]).map((row, t) => ({
    ...row,
    known: { t },
  }));
  Array.from(play(scripted(shop({ leadTime: 2, orderEvery: 2 }), [], 7, seen), rows));
  expect(seen[1].ahead).toEqual([1, 2, 3, 4].map((t) => ({ date: dayOf(t), known: { t } })));
});

test('a count replaces what it names, and a bad one changes nothing', () => {
  const policy = scripted(shop({ leadTime: 1, shelfLife: 3, onHand: 9, onOrder: [4] }), []);
  policy.setStock({ sources: { depot: { onHand: [1, 2] } } });
  expect(() => policy.setStock({ sources: { dpot: {} } })).toThrow(/Did you mean "depot"/);
  expect(() => policy.setStock({ sources: { depot: { onOrder: [-1] } } })).toThrow(/too small/);
  expect(policy.stock?.sources).toEqual([{ onHand: [1, 2, 0], onOrder: [4] }]);
  expect(() => scripted(shop({}), []).setStock({})).toThrow(/keeps no stock/);
});

test('keys at their defaults add the columns of stock, and change nothing else', () => {
  const [plain, stated] = [{}, { leadTime: 0, shelfLife: 1, holdingCost: 1 }].map(
    (keys) => played(shop({ unitCost: 2, ...keys }), [[7]], [[5]])[0],
  );
  expect(stated).toEqual({ ...plain, stock: { carried: [0], wasted: [2], backlog: [] } });
  expect(plain.stock).toBeUndefined();
});

test('the planner refuses periods that stock links', () => {
  const scenarios = { columns: ['north'], outcomes: [[1]], weights: [1] };
  const plan = () =>
    planHorizon(network(shop({ leadTime: 1 })), [{ scenarios, periods: 1 }], {
      horizon: 1,
      solver: simplex(),
    });
  expect(plan).toThrow(/links its periods/);
});

test.each<[object, RegExp]>([
  [{ leadTime: 1.5 }, /whole number of periods/],
  [{ shelfLife: 0 }, /use 1 or more/],
  [{ shelfLife: 'always' }, /"forever"/],
  [{ issue: 'fifo' }, /"oldest" or "freshest"/],
  [{ packSize: 0 }, /cannot be empty/],
  [{ orderOn: ['Monday'] }, /Did you mean "Mon"/],
  [{ orderOn: ['Mon'], orderEvery: 7 }, /Keep one/],
  [{ onHand: [1, 2, 3], shelfLife: 2 }, /raise shelfLife/],
  [{ onOrder: 5 }, /write a list/],
  [{ packSize: 12, storage: 10 }, /no order obeys all of: packSize 12; storage 10/],
  [{ unitCost: 1, wasteCost: -2 }, /more is always better/],
])('%j is refused', (depot, reason) => {
  expect(() => network(shop(depot))).toThrow(reason);
});

test('packs of a fraction add up to a number that a buyer would write', () => {
  const depot = { shelfLife: 'forever', packSize: 0.1, minOrder: 0.7 } as const;
  const records = played(shop(depot), [[0.6], [1.21]], [[0], [0]]);
  expect(records.map(({ commitment }) => commitment[0])).toEqual([0.7, 1.2]);
});
