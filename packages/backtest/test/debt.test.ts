// What the default price rule does in whole runs.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { backtest } from '@recourse/backtest';
import { random } from '@recourse/core-learners';
import { readTable } from '@recourse/formats';
import { network } from '@recourse/two-stage-model';
import { pooled } from './tables.js';

const single = network({ sources: { s: { unitCost: 1 } }, sinks: { a: { fillRate: 0.95 } } });

async function fixture(file, { columns }) {
  const bytes = readFileSync(new URL(`fixtures/${file}`, import.meta.url));
  return (await readTable(bytes, { file, columns })).rows;
}

function run(problem, rows, options = {}) {
  const commitments = [];
  const onPeriod = ({ commitment }) => commitments.push(commitment[0]);
  return { ...backtest(problem, rows, { compare: false, onPeriod, ...options }), commitments };
}

/** Demand of 100, give or take `spread`. */
function steady(periods, spread) {
  const draws = random(5, 'steady');
  return Array.from({ length: periods }, () => ({
    values: [100 + spread * (2 * draws.next() - 1)],
  }));
}

const mean = (values) => values.reduce((a, b) => a + b) / values.length;

test('DAL does not commit for the busy start of its history', async () => {
  const problem = pooled();
  const rows = await fixture('collapse.csv', problem);
  const { objective, constraints } = run(problem, rows, { policy: 'dal', history: 56 });
  // At a unit cost of 1, the clairvoyant cost is Σ β · demand.
  const least = rows
    .slice(56)
    .flatMap(({ values }) => values.map((demand, j) => constraints[j].target * demand))
    .reduce((a, b) => a + b);
  expect(objective / least).toBeLessThanOrEqual(1.3);
  expect(constraints.map(({ met }) => met)).toEqual([true, true, true]);
});

test('a constant demand is served at about its fill rate, with no empty day', async () => {
  const { objective, constraints, commitments } = run(
    single,
    await fixture('constant-demand.csv', single),
  );
  expect(constraints[0].met).toBe(true);
  // The least possible is 24 · 95.
  expect(objective).toBeLessThan(1.015 * 2280);
  expect(Math.min(...commitments)).toBeGreaterThan(90);
});

test('slight noise does not make the commitment jump', () => {
  const { constraints, commitments } = run(single, steady(200, 3), { history: 56 });
  expect(constraints[0].met).toBe(true);
  expect(Math.min(...commitments)).toBeGreaterThan(90);
  expect(mean(commitments)).toBeLessThan(96);
});

describe('after a day that no later service can make up for', () => {
  const calm = steady(200, 30);
  const shocked = calm.with(80, { values: [5000] });
  // The forecast is given, so that the shock reaches the commitments through the price alone.
  const outcomes = calm.slice(0, 50).map(({ values }) => values);
  const forecaster = {
    name: 'calm',
    init: () => null,
    update: () => null,
    predict: () => ({ columns: ['a'], outcomes, weights: outcomes.map(() => 1 / 50) }),
  };
  const [before, after] = [calm, shocked].map((rows) =>
    run(single, rows, { history: 56, forecaster }),
  );

  test('the summary says from when the target was hopeless', () => {
    expect(before.constraints[0]).not.toHaveProperty('hopelessFrom');
    expect(after.constraints[0].met).toBe(false);
    // The shock is period 25. It takes a few ordinary periods to show that it stood alone.
    expect(after.constraints[0].hopelessFrom).toBeGreaterThan(25);
    expect(after.constraints[0].hopelessFrom).toBeLessThan(45);
  });

  test('the policy goes back to its ordinary commitments', () => {
    const late = ({ commitments }) => mean(commitments.slice(70));
    expect(late(after) / late(before)).toBeLessThan(1.1);
    expect(late(after)).toBeGreaterThan(95);
  });
});
