import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { network, normal, scenarios } from '@recourse/two-stage-model';
import { Inventory } from '@recourse/two-stage-model/internal';
import { drawPaths } from '../src/draw.js';
import { Projection } from '../src/projection.js';
import { search } from '../src/search.js';

const SOURCES = [
  { leadTime: 3, shelfLife: 'forever', onHand: 25, onOrder: [12, 3, 9] },
  { leadTime: 2, shelfLife: 3, onHand: [14, 8, 0], onOrder: [10, 9] },
  { leadTime: 2, shelfLife: 4, onHand: [14, 8, 6], onOrder: [10, 9], issue: 'freshest' },
];
const problemOf = (source) =>
  network({ sources: { depot: { ...source, wasteCost: 1 } }, sinks: { shop: {} } });

test.each(SOURCES)('the projection agrees with playing many paths: %j', (source) => {
  const { dynamics, stock: rules } = problemOf(source);
  const { leadTime } = source;
  const now = () => new Inventory(rules.sources, dynamics.opening.sources);
  const [draws, demand] = [random(2), normal(12, 4)];
  const ends = Array.from({ length: 3000 }, () => {
    const inventory = now();
    for (let t = 0; t < leadTime; t++) {
      inventory.receive();
      inventory.ship(0, Math.max(0, demand(draws.next())));
      inventory.expire(0);
      inventory.advance();
    }
    return inventory.position(0) - demand(draws.next());
  });
  const mean = ends.reduce((sum, x) => sum + x) / ends.length;
  const variance = ends.reduce((sum, x) => sum + (x - mean) ** 2, 0) / ends.length;

  const each = (value) => new Float64Array(leadTime + 1).fill(value);
  const outline = { leadTime, mean: each(12), variance: each(16), persistence: each(0), lost: 1 };
  const projected = new Projection();
  projected.play(now(), 0, outline, 0);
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
