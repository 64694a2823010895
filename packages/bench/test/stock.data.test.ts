import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { onTable } from '../src/experiments/demand-tables.js';
import { profitsOf } from '../src/experiments/sales-only.js';
import { SHELVES, sinksOf, stockResults } from '../src/experiments/stock-demand.js';
import { gapsOf } from '../src/experiments/stock-optima.js';
import {
  readLostSales,
  readOrderCost,
  readPerishable,
  readSalesOnly,
} from '../src/instances/stock.js';
import { mean } from '../src/regret/statistics.js';

const read = (path) => readFileSync(join(process.env.RECOURSE_DATA, path), 'utf8');

// One of the harder problems of each kind. The experiments play them all.
test.each([
  ['lost-sales', 15, readLostSales, 0.015],
  ['perishable', 16, readPerishable, 0.006],
  ['order-cost', 15, readOrderCost, 0.015],
])('on %s, problem %i, IAL is near the optimum', (name, index, reader, most) => {
  const { ial } = gapsOf(reader(read(`stock/${name}.csv`), index), 30_000, 1);
  expect(mean(ial)).toBeLessThan(most);
});

test('with sales only, IAL earns more in 200 periods than the best online method', () => {
  const { ial, online } = profitsOf(readSalesOnly(read('stock/sales-only.csv'), 12), 1, [200]);
  expect(ial[0]).toBeGreaterThan(online[0]);
});

test.each([
  ['keeps', 0.255],
  ['spoils', 0.0129],
])('on madrid, with stock that %s, IAL meets its targets for under %d', async (shelf, most) => {
  const part = onTable({ name: 'madrid', file: 'demand/madrid.csv' }, (problem, rows) =>
    stockResults(sinksOf(problem), SHELVES[shelf], rows, false),
  );
  const [{ cost, shortfall }] = (await part.open(...part.files.map(read)))(1);
  expect(cost).toBeLessThan(most);
  expect(shortfall).toBeLessThanOrEqual(0.0025);
});
