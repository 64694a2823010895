// A made-up catalogue of smooth, lumpy, slow and growing items, as an application would hold it.
import { random } from '@recourse/core-learners';
import { gamma, poisson } from '@recourse/two-stage-model';

const dateOf = (day) => new Date(Date.UTC(2026, 0, 5 + day)).toISOString().slice(0, 10);

const KINDS = {
  smooth: (t, u) => poisson(t % 7 < 5 ? 30 : 50)(u()),
  lumpy: (_, u) => (u() < 0.15 ? Math.ceil(gamma(2, 20)(u())) : 0),
  slow: (_, u) => poisson(0.4)(u()),
  growing: (t, u) => poisson(3 + t / 10)(u()),
};

export function salesOf(days = 90, seed = 1) {
  const draws = random(seed);
  return Object.entries(KINDS).flatMap(([item, draw]) =>
    Array.from({ length: days }, (_, t) => ({
      date: dateOf(t),
      item,
      quantity: draw(t, () => draws.next()),
    })),
  );
}

export const ITEMS = [
  { item: 'smooth', cost: 2, lead: 2, stock: 70 },
  { item: 'lumpy', cost: 9, lead: 4, stock: 20 },
  { item: 'slow', cost: 40, lead: 3, stock: 1 },
  { item: 'growing', cost: 5, lead: 1, stock: 9 },
];

export const MODEL = {
  version: 1,
  kind: 'network',
  wholeUnits: true,
  table: { by: 'item' },
  sources: {
    supplier: {
      unitCost: { item: 'cost' },
      leadTime: { item: 'lead' },
      onHand: { item: 'stock' },
      shelfLife: 'forever',
      holdingCost: 0.02,
    },
  },
  sinks: { quantity: { fillRate: 0.95 } },
};
