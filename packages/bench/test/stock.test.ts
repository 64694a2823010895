import { expect, test } from '@jest/globals';
import { ial } from '@recourse/ial';
import { play } from '@recourse/two-stage-model';
import {
  drawDemand,
  readLostSales,
  readOrderCost,
  readPerishable,
} from '../src/instances/stock.js';
import { sum } from '@recourse/two-stage-model/internal';
import { informedRule, periodCosts } from '../src/regret/stock-cost.js';

const INSTANCES = [
  readLostSales(
    'demand,shortageCost,leadTime,optimum,capped_base_stock,level,cap\ngeometric,7,3,1,1,1,1',
    0,
  ),
  readPerishable(
    'shelfLife,leadTime,issue,wasteCost,optimum,base_stock,level\n3,2,freshest,4,1,1,1',
    0,
  ),
  readOrderCost('mean,s,S,published_optimum\n12,1,1,1', 0),
];

test.each(INSTANCES)('the long runs give the orders and costs of IAL itself: $name', (instance) => {
  const horizon = 60;
  const demand = drawDemand(instance, horizon, 1);
  const policy = ial(instance.problem, { horizon, predictions: instance.demand });
  const records = [
    ...play(
      policy,
      demand.map((value) => ({ values: [value] })),
    ),
  ];
  const rule = informedRule(instance, horizon, 1);
  const orders = [];
  const costs = periodCosts(
    instance,
    (...stock) => orders[orders.push(rule(...stock)) - 1],
    demand,
  );
  expect(sum(orders)).toBeGreaterThan(0);
  expect(orders).toEqual(records.map(({ commitment }) => commitment[0]));
  expect(costs).toEqual(records.map(({ objective }) => objective));
});

test('a table of problems that lacks a column is refused', () => {
  expect(() => readOrderCost('mean,s\n12,1', 0)).toThrow('no "published_optimum" in row 1');
});
