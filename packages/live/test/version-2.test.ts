// What every release owes to stores of format version 2. Later decisions are free to improve, but a
// policy that had lost its forecast, its prices or its stock would be far from those of the day.
import { copyFileSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { openCatalogue, openStore } from '../src/index.js';
import { newPath } from './cases.js';
import { distance, NEAR } from './nearness.js';

const fixture = (name) => new URL(`fixtures/version-2/${name}`, import.meta.url);
const jsonIn = (name) => JSON.parse(readFileSync(fixture(`${name}.json`), 'utf8'));

function copyOf(name) {
  const path = newPath();
  copyFileSync(fixture(`store-${name}.db`), path);
  return { path, held: jsonIn(`store-${name}`) };
}

const standingOf = ({ period, objective, pending, stock, earlier, constraints }) => ({
  ...{ period, objective, pending, stock, earlier },
  constraints: constraints.map(({ name, target, achieved }) => ({ name, target, achieved })),
});

function expectWhole(view, { status, records, changes }) {
  expect(standingOf(view.status())).toEqual(standingOf(status));
  expect([...view.records()]).toMatchObject(records);
  expect(view.changes()).toMatchObject(changes);
}

const commitmentsOf = (view) => Array.from(view.records(), ({ commitment }) => commitment);

/** The first commitment was waiting, and the others are near what they were. */
function expectAsThen(view, { next }) {
  const made = commitmentsOf(view).slice(-next.length);
  expect(made[0]).toEqual(next[0]);
  expect(distance(made, next)).toBeLessThan(NEAR);
}

test('a store opens whole, goes on, and can be replayed from its start', async () => {
  const { path, held } = copyOf('single');
  const store = await openStore(path);
  store.verify();
  expectWhole(store, held);
  store.observeRows({ rows: held.rest });
  expectAsThen(store, held);
  const made = commitmentsOf(store);
  store.correct({ rows: [{ values: [1, 1] }], period: 1 });
  expect(commitmentsOf(store)).toEqual(made);
  expect(store.status().earlier).toHaveLength(1);
});

test('so does a pooled catalogue with stock, a correction, an amendment and a count', async () => {
  const { path, held } = copyOf('catalogue');
  const catalogue = await openCatalogue(path);
  const items = Object.entries(held.items);
  catalogue.verify();
  for (const [name, item] of items) expectWhole(catalogue.item(name), item);
  const tables = items.map(([name, { rest }]) => ({ name, read: () => ({ rows: rest }) }));
  expect(catalogue.observe(tables).failed.size).toBe(0);
  for (const [name, item] of items) expectAsThen(catalogue.item(name), item);

  const counted = catalogue.item('item2');
  const [made, { stock }] = [commitmentsOf(counted), counted.status()];
  const correction = { name: 'item0', read: () => ({ rows: [{ values: [1] }], period: 1 }) };
  expect(catalogue.correct([correction]).done.get('item0').replayed).toBe(made.length);
  expect([commitmentsOf(counted), counted.status().stock]).toEqual([made, stock]);
});

test('and one with every key of stock', async () => {
  const { path, held } = copyOf('every-key');
  const catalogue = await openCatalogue(path);
  const items = Object.entries(held.items);
  catalogue.verify();
  for (const [name, item] of items) expectWhole(catalogue.item(name), item);
  catalogue.observe(items.map(([name, { rest }]) => ({ name, read: () => ({ rows: rest }) })));
  for (const [name, item] of items) expectAsThen(catalogue.item(name), item);
});
