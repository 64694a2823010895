import { describe, expect, test } from '@jest/globals';
import { planAhead } from '@recourse/backtest';
import { itemFigures, runReport } from '@recourse/report';
import { network } from '@recourse/two-stage-model';
import { rowsOf, runOf, shops, texts } from './runs.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const quick = { compare: false };
const KINDS = [
  'goods',
  'waste',
  'holding',
  'ordering',
  'delivery',
  'shortage',
  'waiting',
  'revenue',
];

const stock = { unitCost: 2, leadTime: 2, shelfLife: 2, holdingCost: 0.1, wasteCost: 0.5 };
const opening = { onHand: 30, onOrder: [45, 17] };
const sinks = {
  north: { revenue: 3, shortageCost: 4 },
  trade: { backorderCost: 1, shortageCost: 1 },
};
const links = [
  { from: 'near', to: 'north', unitCost: 0.2 },
  { from: 'far', to: 'north', unitCost: 0.1 },
  { from: 'far', to: 'trade' },
];
const models = {
  'no stock': [network({ sources: { near: { unitCost: 2 } }, sinks: { north: sinks.north } }), 1],
  'two sources, and demand that waits': [
    network({
      sources: { near: { unitCost: 3, orderCost: 1, max: 9 }, far: { ...stock, ...opening } },
      sinks,
      links,
    }),
    2,
  ],
  'sales only': [
    network({ sources: { far: { ...stock, ...opening } }, sinks: { north: sinks.north } }),
    1,
    { salesOnly: true },
  ],
};

describe.each(Object.keys(models))('with %s', (name) => {
  const [problem, columns, options] = models[name];
  const rows = rowsOf(24, columns);
  let closing;
  const onClosingStock = (stock) => (closing = stock);
  const run = runOf(problem, rows, { ...quick, ...options, onClosingStock });
  const { books, samples } = run.trace.data;
  const { totals, objective } = run.result;

  test('the costs by kind add up to the objective', () => {
    expect(sum(KINDS.map((kind) => books[kind]))).toBeCloseTo(objective, 8);
  });

  test('the totals are those of the table and the decisions, and the stock balances', () => {
    const added = (read) => sum(run.records.flatMap(read));
    const held = (stock) =>
      sum((stock?.sources ?? []).flatMap((each) => [...each.onHand, ...each.onOrder]));
    expect(totals.demand).toBeCloseTo(sum(rows.flatMap(({ values }) => values)), 8);
    expect(totals.committed).toBeCloseTo(
      added(({ commitment }) => commitment),
      8,
    );
    expect(totals.served).toBeCloseTo(
      added(({ response }) => response),
      8,
    );
    expect(totals.unmet).toBeCloseTo(totals.demand - totals.served, 8);
    const supplied = held(problem.dynamics?.opening) + totals.committed;
    expect(totals.wasted).toBeCloseTo(supplied - totals.served - held(closing), 8);
    expect(books.wasted).toBeCloseTo(totals.wasted, 8);
    expect(books.short).toBeGreaterThanOrEqual(totals.unmet - 1e-8);
  });

  test('the worst periods are the worst', () => {
    const shorts = samples.map(({ short }) => short).sort((a, b) => b - a);
    const listed = run.trace.data.worst.short.map(({ amount }) => amount);
    expect(listed).toEqual(shorts.filter(Boolean).slice(0, 5));
    expect(listed).not.toEqual([]);
  });
});

test('an order arrives a lead time after it was placed', () => {
  const { trace, records } = runOf(shops(['north'], { ...stock, ...opening }), rowsOf(8, 1), quick);
  const [first, second, ...later] = trace.data.samples.map(({ arrived }) => arrived);
  expect(first).toBeCloseTo(45, 9);
  expect(second).toBeCloseTo(17, 9);
  expect(later).toEqual(records.slice(0, -2).map(({ commitment }) => commitment[0]));
});

describe('the next order', () => {
  const settings = { policy: 'ial', history: 14 };
  const rows = rowsOf(24, 1).map((row, t) => ({ ...row, known: { deal: Number(t % 5 === 0) } }));
  const nextOf = (problem, more = {}) =>
    runOf(problem, rows, { ...quick, ...settings, next: true, ...more });

  test('is the plan’s, and uses what is known of the next period', () => {
    const future = [{ date: '2024-01-25', known: { deal: 1 } }];
    const run = nextOf(shops(['north']), { future });
    const [first] = planAhead(shops(['north']), rows, { ...settings, future }).plan;
    expect(run.next).toMatchObject({ order: first, notes: [] });
    const html = runReport(run);
    expect(texts(html, 'h2')[0]).toBe('What to order next for Thu 25 Jan 2024');
    expect(Number(texts(html, '.lead .value')[0])).toBeCloseTo(
      first.commitment['commit:bakery'],
      1,
    );
  });

  test('says when the known columns stop with the table', () => {
    expect(nextOf(shops(['north'])).next.notes).toEqual([
      expect.stringContaining('no values from 2024-01-25'),
    ]);
  });

  test('with stock, is the plan’s from the stock at which the backtest ended, and says so', () => {
    let closing;
    const run = nextOf(shops(['north'], stock), { onClosingStock: (stock) => (closing = stock) });
    const stated = shops(['north'], { ...stock, ...closing.sources[0] });
    const [first] = planAhead(stated, rows, { ...settings, onWarning() {} }).plan;
    expect(run.next.order.commitment).toEqual(first.commitment);
    expect(run.next.order.onHand.bakery).toBe(run.records.at(-1).stock.carried[0]);
    expect(texts(runReport(run), '.next .note')[0]).toContain('not your real stock');
  });

  test('keeps to the backtest’s order days', () => {
    const { next } = nextOf(shops(['north'], { ...stock, ...opening, orderEvery: 3 }), {
      policy: 'dal',
    });
    expect(next.order.commitment).toEqual({ 'commit:bakery': 0 });
    expect(next.supply).toEqual([{ leadTime: 2, takesOrders: false }]);
  });

  test('is not made up from a forecast that ends with the table', () => {
    const outcomes = Array.from({ length: 10 }, (_, i) => [10 * (i + 1)]);
    const predictions = { columns: ['north'], outcomes, weights: outcomes.map(() => 0.1) };
    const run = nextOf(shops(['north']), { predictions });
    expect(itemFigures(run).next.units).toBeUndefined();
    expect(run.forecasts).toEqual(
      Array(10).fill(expect.objectContaining({ demandLow: 10, demandHigh: 90 })),
    );
  });
});

test('each range is forecast from the rows before it, and with sales only from the sales', () => {
  const forecaster = {
    name: 'last',
    init: () => 0,
    update: (_, { values }) => values[0],
    predict: (last) => ({ columns: ['north'], outcomes: [[last]], weights: [1] }),
  };
  const rows = rowsOf(9, 1);
  const run = runOf(shops(['north']), rows, {
    ...quick,
    policy: 'ial',
    history: 1,
    forecaster,
    salesOnly: true,
  });
  const sold = run.records.slice(0, -1).map(({ response }) => response[0]);
  expect(run.forecasts.map(({ demand }) => demand)).toEqual([rows[0].values[0], ...sold]);
});

test('promotions, price cuts, holidays and sell-outs are marked, and the weather is not', () => {
  const rows = rowsOf(9, 2, 24 * 7).map((row, t) => ({
    ...row,
    known: { deal: [t === 1 ? 'flyer' : 'none', 'none'], price: t === 2 ? 1.5 : 2, warmth: 9 + t },
    soldOut: [false, t === 3],
  }));
  const holidays = (day) => (day === '2024-02-02' ? 'Candlemas' : undefined);
  const run = runOf(shops(), rows, { ...quick, holidays });
  const marks = run.trace.data.samples.map(
    ({ flags, soldOut, holiday }) => flags ?? soldOut ?? holiday,
  );
  expect(marks.slice(0, 6)).toEqual([
    undefined,
    ['deal'],
    ['price cut'],
    true,
    'Candlemas',
    undefined,
  ]);
  expect(texts(runReport(run), '.lane p')).toHaveLength(4);
});
