// What a buyer takes for granted of an order.
import { describe, expect, test } from '@jest/globals';
import { planAhead } from '@recourse/backtest';
import { random } from '@recourse/core-learners';
import { network } from '@recourse/two-stage-model';
import { ITEMS, salesOf } from './shop.js';

function drawCase(seed) {
  const draws = random(seed, 'case');
  const pick = (choices) => choices[Math.floor(draws.next() * choices.length)];
  const { item } = ITEMS[seed % ITEMS.length];
  const rows = salesOf(70, seed)
    .filter((row) => row.item === item)
    // Halves keep the demand from being a count, which has a distribution of its own.
    .map(({ date, quantity }) => ({ date, values: [1.5 * quantity + (quantity && 0.25)] }));
  const mean = rows.reduce((sum, { values }) => sum + values[0], 0) / rows.length;
  const leadTime = pick([0, 1, 3, 6]);
  const source = {
    ...{ unitCost: 4, holdingCost: 0.02, leadTime, shelfLife: pick(['forever', 'forever', 4, 12]) },
    ...{ onHand: 2 * mean, onOrder: Array.from({ length: leadTime }, () => pick([0, mean])) },
    ...pick([{}, {}, { packSize: 3 }, { orderEvery: 3 }]),
  };
  if (source.shelfLife === 'forever')
    Object.assign(source, pick([{}, { orderCost: 5 }, { minOrder: 12 }]));
  return {
    rows,
    mean,
    source,
    sink: { fillRate: 0.95, ...pick([{}, {}, { backorderCost: 0.01 }]) },
  };
}

const lineOf = ({ rows, source, sink }, options) =>
  planAhead(network({ sources: { s: source }, sinks: { k: sink } }), rows, {
    onWarning() {},
    ...options,
  }).plan[0];
const orderOf = (one, options) => lineOf(one, options).commitment['commit:s'];

/** The most by which a list ever rises. */
const rise = (orders) => Math.max(...orders.slice(1).map((order, i) => order - orders[i]));

describe.each(Array.from({ length: 24 }, (_, seed) => seed))('case %d', (seed) => {
  const one = drawCase(seed);
  const { source, sink, mean, rows } = one;
  const withSource = (more) => ({ ...one, source: { ...source, ...more } });

  test('more stock never raises an order, and a higher target never lowers it', () => {
    const stocks = [0, 0.5, 1, 2, 3, 5, 8, 13, 30].map((days) =>
      orderOf(withSource({ onHand: days * mean })),
    );
    expect(rise(stocks)).toBeLessThanOrEqual(1e-6 * mean);
    const targets = [1, 0.99, 0.97, 0.9, 0.8, 0.5].map((fillRate) =>
      orderOf({ ...one, sink: { ...sink, fillRate } }),
    );
    expect(rise(targets)).toBeLessThanOrEqual(1e-6 * mean);
    expect(orderOf(withSource({ onHand: 0, onOrder: [] }))).toBeGreaterThan(0);
  });

  test('the seed, the history and the units of money and of quantity do not matter', () => {
    const order = orderOf(one);
    expect(orderOf(one, { seed: 9, history: 40 })).toBe(order);
    const [money, quantity] = [37, 1 / 64];
    const scaled = (values, keys, factor) =>
      Object.fromEntries(
        keys
          .filter((key) => key in values)
          .map((key) => [
            key,
            Array.isArray(values[key]) ? values[key].map((x) => x * factor) : values[key] * factor,
          ]),
      );
    const other = {
      rows: rows.map(({ date, values }) => ({ date, values: [values[0] * quantity] })),
      source: {
        ...source,
        ...scaled(source, ['onHand', 'onOrder', 'packSize', 'minOrder'], quantity),
        ...scaled(source, ['unitCost', 'holdingCost'], money / quantity),
        ...scaled(source, ['orderCost'], money),
      },
      sink: { ...sink, ...scaled(sink, ['backorderCost'], money / quantity) },
    };
    expect(orderOf(other) / quantity).toBeCloseTo(order, 3);
  });

  test('its line adds up', () => {
    const {
      commitment,
      onHand,
      onOrder,
      coverDemand,
      safetyStock,
      reorderPoint,
      orderUpTo,
      value,
    } = lineOf(one);
    const [order, position] = [commitment['commit:s'], onHand.s + onOrder.s];
    const batches = 'orderCost' in source || 'minOrder' in source;
    expect(coverDemand.s + safetyStock.s).toBeCloseTo((batches ? reorderPoint : orderUpTo).s, 1);
    expect(order > 0).toBe(position <= reorderPoint.s);
    const wanted = order > 0 ? Math.max(orderUpTo.s - position, source.minOrder ?? 0) : 0;
    expect(Math.abs(order - wanted)).toBeLessThanOrEqual((source.packSize ?? 0) / 2 + 0.01);
    expect(value.s).toBeCloseTo(4 * order, 6);
  });
});

test.each([
  ['large runs-out', { minOrder: 900, onHand: 0 }, (sales) => sales],
  ['runs-out', { onHand: 0 }, (sales) => sales],
  ['odd-sales', {}, (sales) => sales.with(-2, 400)],
  ['odd-sales', { onHand: 0, leadTime: 0 }, (sales) => sales.fill(0, -5)],
  ['new', {}, (sales) => sales.slice(-4)],
  ['', {}, (sales) => sales],
])('a line asks for the review "%s" with %j', (review, more, change) => {
  const sales = change(Array.from({ length: 60 }, (_, t) => 18 + ((t * t) % 5)));
  const source = { holdingCost: 0.1, leadTime: 2, shelfLife: 'forever', onHand: 42, ...more };
  const rows = sales.map((sold) => ({ values: [sold] }));
  expect(lineOf({ rows, source, sink: { fillRate: 0.95 } }).review).toBe(review);
});
