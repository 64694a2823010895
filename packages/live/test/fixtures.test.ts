// What every release owes to files of format version 1. Later decisions are free to improve.
import { copyFileSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { buildPolicy } from '@recourse/backtest';
import { problemOf } from '@recourse/formats';
import { auto } from '@recourse/lp-adapters';
import { play } from '@recourse/two-stage-model';
import { openStore } from '../src/index.js';
import { newPath, stepThrough } from './cases.js';

const fixture = (name) => new URL(`fixtures/version-1/${name}`, import.meta.url);
const readJson = (name) => JSON.parse(readFileSync(fixture(`${name}.json`), 'utf8'));

const totalsOf = ({ periods, objective, constraints }) => ({
  periods,
  objective,
  constraints: constraints.map(({ name, target, achieved }) => ({ name, target, achieved })),
});

/** A state that was misread would show as a price or a commitment that is NaN, nothing or wild. */
function expectSound(records, { before, after }) {
  for (const { commitment, prices } of records) {
    const stock = commitment.reduce((sum, amount) => sum + amount);
    expect(stock).toBeLessThan(200);
    expect(prices.every((price) => price >= 0 && price < Infinity)).toBe(true);
  }
  const added = records.reduce((sum, { objective }) => sum + objective, 0);
  expect(added).toBeGreaterThan(0);
  expect(after.objective).toBeCloseTo(before.objective + added, 9);
  expect(after.periods).toBe(before.periods + records.length);
}

test.each(['ial-rolling', 'ial-planned', 'dal', 'dal-levels'])(
  'the %s snapshot is restored whole, and runs on to the end',
  async (name) => {
    const { model, horizon, settings, summary, pending, rest, snapshot } = readJson(
      `snapshot-${name}`,
    );
    expect(snapshot.version).toBe(1);
    const policy = buildPolicy(problemOf(model), horizon, { ...settings, solver: await auto() });
    policy.restore(snapshot);
    expect(totalsOf(policy.summary())).toEqual(totalsOf(summary));
    const records = [policy.vectors.respond(rest[0]), ...play(policy, rest.slice(1))];
    expect(records[0].commitment).toEqual(pending);
    expectSound(records, { before: summary, after: policy.summary() });
    expect(policy.periods).toBe(horizon);
  },
);

test.each(['rolling', 'planned'])(
  'the %s store opens whole, and runs on to the end',
  async (name) => {
    const { status, records, rest } = readJson(`store-${name}`);
    const path = newPath();
    copyFileSync(fixture(`store-${name}.db`), path);
    const store = await openStore(path);
    store.verify();
    expect(totalsOf(store.status())).toEqual(totalsOf(status));
    expect(store.status().earlier.map(totalsOf)).toEqual(status.earlier.map(totalsOf));
    expect(store.commit()).toEqual({ ...status.pending, repeated: true });
    const later = stepThrough(store, rest);
    expect(later[0].commitment).toEqual(Object.values(status.pending.commitment));
    expectSound(later, { before: status, after: store.status() });
    expect([...store.records()].slice(0, records.length)).toMatchObject(records);
    expect(store.status().next).toBe('renew');
  },
);
