// What every release owes to stores of format version 2. Later decisions are free to improve, but a
// policy that had lost its forecast, its prices or its stock would be far from those of the day.
import { copyFileSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { openCatalogue, openStore } from '../src/index.js';
import { newPath } from './cases.js';

const fixture = (name) => new URL(`fixtures/version-2/store-${name}`, import.meta.url);

function copyOf(name) {
  const path = newPath();
  copyFileSync(fixture(`${name}.db`), path);
  return { path, held: JSON.parse(readFileSync(fixture(`${name}.json`), 'utf8')) };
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

/** The first commitment was waiting, and the week's add up to within a fifth of what they did. */
function expectAsThen(view, { next }) {
  const made = Array.from(view.records(), ({ commitment }) => commitment).slice(-next.length);
  const total = (commitments) => commitments.flat().reduce((sum, amount) => sum + amount);
  expect(made[0]).toEqual(next[0]);
  expect(Math.abs(Math.log(total(made) / total(next)))).toBeLessThan(Math.log(1.2));
}

const commitmentsOf = (view) => Array.from(view.records(), ({ commitment }) => commitment);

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
