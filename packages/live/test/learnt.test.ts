// Opening whole includes what a policy had learnt. Each file holds 140 days with a strong weekly
// pattern and high targets, beside the next week's decisions as the release that wrote it made them.
// Today's may be better, but a policy that had lost its prices or its learner would be far off.
import { copyFileSync, readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { buildPolicy } from '@recourse/backtest';
import { problemOf } from '@recourse/formats';
import { auto } from '@recourse/lp-adapters';
import { play } from '@recourse/two-stage-model';
import { openStore } from '../src/index.js';
import { newPath } from './cases.js';

const fixture = (version, name) => new URL(`fixtures/version-${version}/${name}`, import.meta.url);
const learnt = (version) => JSON.parse(readFileSync(fixture(version, 'learnt.json'), 'utf8'));

const FACTOR = { commitment: 1.25, prices: 3 };

/** The largest factor by which any of the records' values differs from what it was then. */
const furthest = (records, then, field) =>
  Math.max(
    ...records.flatMap((record, t) =>
      record[field].map((x, i) => Math.max(x / then[t][field][i], then[t][field][i] / x)),
    ),
  );

function expectAsThen(records, then) {
  expect(furthest(records, then, 'commitment')).toBeLessThan(FACTOR.commitment);
  expect(furthest(records, then, 'prices')).toBeLessThan(FACTOR.prices);
}

describe.each([1, 2])('format version %d', (version) => {
  const { snapshots, rest, horizon } = learnt(version);

  describe.each(Object.entries(snapshots))('%s', (_, { model, settings, next, snapshot }) => {
    const build = async () =>
      buildPolicy(problemOf(model), horizon, { ...settings, solver: await auto() });

    test('goes on from what it had learnt', async () => {
      const policy = await build();
      expect(snapshot.version).toBe(version);
      policy.restore(snapshot);
      expectAsThen([...play(policy, rest)], next);
    });

    test('which a new policy does not know', async () => {
      const records = [...play(await build(), rest)];
      const gaps = Object.keys(FACTOR).map((key) => furthest(records, next, key) / FACTOR[key]);
      expect(Math.max(...gaps)).toBeGreaterThan(1);
    });
  });
});

test('a store of version 1 goes on from what it had learnt', async () => {
  const { snapshots, rest } = learnt(1);
  const path = newPath();
  copyFileSync(fixture(1, 'store-learnt.db'), path);
  const store = await openStore(path);
  const records = rest.map(({ values: [north, south], date }) =>
    store.observe(store.commit({ date }).period, { north, south }, { date }),
  );
  store.close();
  expectAsThen(records, snapshots['ial-rolling'].next);
});

test('a debt of version 1 that can never be repaid is known to be hopeless', async () => {
  const { hopeless, rest, horizon } = learnt(1);
  const { model, settings, snapshot, next } = hopeless;
  const policy = buildPolicy(problemOf(model), horizon, { ...settings, solver: await auto() });
  policy.restore(snapshot);
  const records = [...play(policy, rest)];
  expect(furthest(records, next, 'commitment')).toBeLessThan(FACTOR.commitment);
  // The release went on paying for it. That today's rule gives it up shows that the debt was read,
  // and the price falls back to the level that was learnt.
  const { rule, units } = snapshot.state.pricing;
  policy.summary().constraints.forEach(({ target, hopelessFrom }, i) => {
    const { debt, level, size } = rule.accounts[i];
    expect(debt).toBeGreaterThan(((size * (1 - target)) / target) * (horizon - rule.period));
    expect(hopelessFrom).toBeGreaterThan(0);
    const multiple = records.at(-1).prices[i] / (units[i] * Math.exp(level));
    expect(multiple).toBeGreaterThan(1);
    expect(multiple).toBeLessThan(2);
  });
});
