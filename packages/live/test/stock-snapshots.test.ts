// What every release owes to earlier snapshots with stock: their books, their stock and what they had learnt.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { buildPolicy } from '@recourse/backtest';
import { problemOf } from '@recourse/formats';
import { auto } from '@recourse/lp-adapters';
import { play } from '@recourse/two-stage-model';
import { distance, NEAR } from './nearness.js';

describe.each([2, 3])('format version %i', (version) => {
  const path = new URL(`fixtures/version-${version}/stock.json`, import.meta.url);
  const { snapshots, horizon } = JSON.parse(readFileSync(path, 'utf8'));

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
});
