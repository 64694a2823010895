import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { network, normal, scenarios } from '@recourse/two-stage-model';
import { drawPaths } from '../src/draw.js';
import { Projection } from '../src/projection.js';
import { search } from '../src/search.js';
import { Shelf } from '../src/shelf.js';

const SOURCES = [
  { leadTime: 0, shelfLife: 1 },
  { leadTime: 3, shelfLife: 'forever', onHand: 25, onOrder: [12, 3, 9] },
  { leadTime: 2, shelfLife: 3, onHand: [14, 8, 0], onOrder: [10, 9] },
  { leadTime: 2, shelfLife: 4, onHand: [14, 8, 6], onOrder: [10, 9], issue: 'freshest' },
];
const problemOf = (source) =>
  network({ sources: { depot: { ...source, wasteCost: 1 } }, sinks: { shop: {} } });

test.each(SOURCES)('the simulated shelf follows the model’s dynamics: %j', (source) => {
  const { dynamics, stock: rules } = problemOf(source);
  const draws = random(1);
  let stock = dynamics.opening;
  const shelf = new Shelf(rules.sources[0], 1, stock.sources[0]);
  for (let t = 0; t < 200; t++) {
    const [order, demand] = [0, 1].map(() => Math.max(0, Math.floor(24 * draws.next()) - 4));
    shelf.add(order, source.leadTime);
    const sold = demand - shelf.ship(demand);
    const { next, carried, wasted } = dynamics.step(stock, [order], [demand], [sold]);
    expect([shelf.expire(), shelf.onHand]).toEqual([wasted[0], carried[0]]);
    shelf.advance();
    stock = next;
  }
});

test.each(SOURCES.slice(1))('the projection agrees with playing many paths: %j', (source) => {
  const { dynamics, stock: rules } = problemOf(source);
  const { leadTime } = source;
  const shelfNow = () => new Shelf(rules.sources[0], leadTime + 1, dynamics.opening.sources[0]);
  const [draws, demand] = [random(2), normal(12, 4)];
  const ends = Array.from({ length: 3000 }, () => {
    const shelf = shelfNow();
    for (let t = 0; t < leadTime; t++) {
      shelf.ship(Math.max(0, demand(draws.next())));
      shelf.expire();
      shelf.advance();
    }
    return shelf.onHand - demand(draws.next());
  });
  const mean = ends.reduce((sum, x) => sum + x) / ends.length;
  const variance = ends.reduce((sum, x) => sum + (x - mean) ** 2, 0) / ends.length;

  const each = (value) => new Float64Array(leadTime + 1).fill(value);
  const outline = { leadTime, mean: each(12), variance: each(16), persistence: each(0), lost: 1 };
  const projected = new Projection();
  projected.play([shelfNow()], 0, outline, 0);
  expect(Math.abs(projected.mean - mean)).toBeLessThan(0.3);
  expect(Math.abs(Math.sqrt(projected.variance / variance) - 1)).toBeLessThan(0.06);
});

test('drawn paths hold each scenario in proportion to its weight', () => {
  const set = scenarios([{ shop: 1 }, { shop: 2 }, { shop: 3 }], [1, 0, 3]);
  const { values } = drawPaths([set, set], 40, random(3));
  for (const t of [0, 1]) {
    const drawn = values.filter((_, i) => i % 2 === t);
    expect([1, 2, 3].map((value) => drawn.filter((x) => x === value).length)).toEqual([10, 0, 30]);
  }
});

test('the search finds a narrow dip beyond a wide one, and stays put on flat ground', () => {
  const cost = ([x, y]) => Math.min(1 + x * x + y * y, 40 * ((x - 0.6) ** 2 + (y + 0.5) ** 2));
  const [x, y] = search(cost, [0, 0], [1, 1], 5, 28);
  expect(Math.hypot(x - 0.6, y + 0.5)).toBeLessThan(0.03);
  expect(search(() => 1, [0.2], [1], 2, 3)).toEqual([0.2]);
});
