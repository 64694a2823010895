// Files, and the commands to run on them, that between them use every command that writes.
import { readFileSync } from 'node:fs';

export const dayOf = (t) => new Date(Date.UTC(2026, 2, 1 + t)).toISOString().slice(0, 10);

/** Every fifth day has a deal, which doubles the sales. */
export const salesOf = (item, t) =>
  (10 + 5 * item + ((7 * t + 3 * item) % 9)) * (t % 5 === 0 ? 2 : 1);

/** The items' days from `from` up to `to`, and then `ahead` days with their deals alone. */
export function salesTable(from, to, { ahead = 0, items = [0, 1, 2], sales = salesOf } = {}) {
  const days = Array.from({ length: to + ahead - from }, (_, k) => from + k);
  const lines = items.flatMap((item) =>
    days.map(
      (t) => `item${item},${dayOf(t)},${t < to ? sales(item, t) : ''},${Number(t % 5 === 0)}\n`,
    ),
  );
  return `sku,date,units,deal\n${lines.join('')}`;
}

export const catalogueFiles = {
  'model.yaml': `version: 1
kind: network
wholeUnits: true
sources:
  depot: { unitCost: { item: cost }, leadTime: 1, shelfLife: 4, holdingCost: 0.05, onHand: 30 }
sinks:
  units: { fillRate: 0.95 }
`,
  'items.csv': 'sku,cost\nitem0,1\nitem1,2\nitem2,3\nitem3,1\n',
  'history.csv': salesTable(0, 20, { ahead: 4 }),
};

export const CATALOGUE_FLAGS = ['--by', 'sku', '--items', 'items.csv', '--known', 'deal', '--pool'];

/** A step as it is typed, without the store's name. */
const live = (text) => {
  const [command, ...rest] = text.split(' ');
  return ['live', command, 'shop.db', ...rest];
};

export const catalogueStory = {
  files: {
    ...catalogueFiles,
    'typo.csv': salesTable(20, 22, {
      sales: (item, t) => salesOf(item, t) * (item === 1 ? 10 : 1),
    }),
    'right.csv': salesTable(20, 22),
    'more.csv': salesTable(20, 23, { items: [0, 1, 2, 3] }),
    'count.csv': 'sku,onHand\nitem0,3\nitem2,50\n',
    'dearer.csv': 'sku,cost\nitem0,2\nitem1,2\nitem3,1\n',
  },
  steps: [
    `init model.yaml --horizon 3 --history history.csv ${CATALOGUE_FLAGS.join(' ')}`,
    ...['commit', 'observe typo.csv', 'correct right.csv', 'count count.csv', 'observe more.csv'],
    ...['undo --period 3', 'amend model.yaml --items dearer.csv', 'observe more.csv', 'renew'],
  ].map(live),
};

/** `name` is that of a store among the fixtures of format version 1. */
export function migrationStory(name) {
  const fixture = (end) =>
    readFileSync(
      new URL(`../../../live/test/fixtures/version-1/store-${name}.${end}`, import.meta.url),
    );
  const { period } = JSON.parse(fixture('json')).status;
  return {
    files: { 'shop.db': fixture('db'), 'row.json': '{ "north": 41, "south": 17 }' },
    steps: [
      `observe row.json --period ${period}`,
      'correct row.json --period 2',
      `undo --period ${period}`,
    ].map(live),
  };
}
