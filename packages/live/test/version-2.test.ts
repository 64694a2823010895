// What every release owes to stores and snapshots of format version 2. Later decisions are free to improve, but a
// policy that had lost its forecast, its prices or its stock would be far from those of the day.
import { copyFileSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { buildPolicy } from '@recourse/backtest';
import { problemOf } from '@recourse/formats';
import { auto } from '@recourse/lp-adapters';
import { play } from '@recourse/two-stage-model';
import { openCatalogue, openStore } from '../src/index.js';
import { newPath } from './cases.js';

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
const total = (amounts) => amounts.flat().reduce((sum, amount) => sum + amount);

/** How far each period's order is from what it was then, as a share of all that was ordered. */
const distance = (made, then) =>
  total(made.map((orders, t) => Math.abs(total(orders) - total(then[t])))) / total(then);
const NEAR = 0.15;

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

const { snapshots, horizon } = jsonIn('stock');

describe.each(Object.entries(snapshots))('a snapshot with stock: %s', (_, held) => {
  const { model, settings, snapshot, summary, stock, next } = held;
  const problem = problemOf(model);
  const build = async (opening = problem.dynamics.opening) =>
    buildPolicy({ ...problem, dynamics: { ...problem.dynamics, opening } }, horizon, {
      ...settings,
      solver: await auto(),
    });
  const ordersOf = (policy) =>
    Array.from(play(policy, held.rows.slice(-next.length)), ({ commitment }) => commitment);

  test('opens with its books and its stock, and goes on as it would have', async () => {
    const policy = await build();
    policy.restore(snapshot);
    expect(policy.summary()).toMatchObject(summary);
    expect(policy.stock).toEqual(stock);
    expect(distance(ordersOf(policy), next)).toBeLessThan(NEAR);
  });

  test('which a policy with the same stock and no past does not', async () => {
    expect(distance(ordersOf(await build(stock)), next)).toBeGreaterThan(2 * NEAR);
  });
});

test('a debt in a snapshot is still repaid', async () => {
  const { model, snapshot, rows } = snapshots['in debt'];
  const [owing, forgiven] = await Promise.all(
    ['restore', 'carryOver'].map(async (open) => {
      const policy = buildPolicy(problemOf(model), horizon, { solver: await auto() });
      policy[open](snapshot);
      return policy.commit({ date: rows.at(-14).date }).depot;
    }),
  );
  expect(owing).toBeGreaterThan(forgiven);
});
