import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { readMps, readSmps } from '@recourse/formats';
import { auto, highs, jslp, simplex } from '@recourse/lp-adapters';
import { solveMps, solveSmps } from '@recourse/solve';
import { findClash, isInfeasible } from '../src/conflict.js';
import { shrink } from '../src/shrink.js';

const solver = await auto();
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const [mps, core, time, stochastic] = ['inf.mps', 'ri.cor', 'ri.tim', 'ri.sto'].map(fixture);
const solve = (files, options = {}) =>
  solveSmps(readSmps({ core, time, stochastic, ...files }), { solver, ...options });
const stoch = (body) => `STOCH n\n${body}\nENDATA`;

test.each([simplex(), await jslp(), await highs()])(
  '$name names the rows that conflict',
  (solver) => {
    expect(solveMps(readMps(mps), { solver }).conflict).toEqual({
      message: 'These cannot all hold: row "need" ≥ 10, row "room" ≤ 5.',
      rows: [
        { name: 'need', min: 10 },
        { name: 'room', max: 5 },
      ],
      bounds: [],
      integers: false,
      minimal: true,
    });
  },
);

test.each([
  ['10 room 50', ' UP b x 4', ': row "need" ≥ 10, variable "x" ≤ 4.'],
  ['1 room 5', ' LO b y 2\n UP b y 1', ': variable "y" from 2 to 1.'],
  [
    '1.2 room 1.8',
    ' UI b x 9',
    ' in whole numbers: row "need" ≥ 1.2, row "room" ≤ 1.8, variable "x" from 0 to 9.',
  ],
])('bounds and whole numbers are named where they matter: %s, %j', (limits, bounds, expected) => {
  const text = mps.replace('10 room 5', limits).replace('ENDATA', `BOUNDS\n${bounds}\nENDATA`);
  expect(solveMps(readMps(text), { solver }).conflict.message).toBe(
    `These cannot all hold${expected}`,
  );
});

test('a second solver agrees that the rows conflict, and that none can be left out', async () => {
  const [rng, judge] = [random(1), await highs()];
  const whole = () => Math.floor(11 * rng.next()) - 5;
  let infeasible = 0;
  for (let trial = 0; trial < 20; trial++) {
    const rows = Array.from({ length: 12 }, () => {
      return {
        columns: [0, 1, 2],
        values: [whole(), whole(), whole()],
        lower: whole(),
        upper: Infinity,
      };
    });
    const program = { cost: [0, 0, 0], lower: [0, 0, 0], upper: [9, 9, 9], rows };
    if (!isInfeasible(program, judge)) continue;
    infeasible++;
    const found = findClash(program, simplex()).rows.map((i) => rows[i]);
    expect(isInfeasible({ ...program, rows: found }, judge)).toBe(true);
    for (const i of found.keys()) {
      expect(isInfeasible({ ...program, rows: found.toSpliced(i, 1) }, judge)).toBe(false);
    }
  }
  expect(infeasible).toBeGreaterThan(10);
});

test('a search that is cut short keeps the culprits, and says so', () => {
  const items = Array.from({ length: 1000 }, (_, i) => i);
  const fails = (kept) => kept.includes(3) && kept.includes(700);
  expect(shrink(items, fails, 40)).toEqual({ kept: [3, 700], isMinimal: true });
  expect(shrink(items, fails, 8)).toEqual({
    kept: expect.arrayContaining([3, 700]),
    isMinimal: false,
  });
});

test('the scenario that cannot be served is named', () => {
  expect(solve({}).conflict).toMatchObject({
    message:
      'No first-stage decision can serve the scenario with demand = 70. ' +
      'These cannot all hold: row "stock" ≤ 0, row "demand" ≥ 70, variable "buy" ≤ 50.',
    scenarios: [{ values: { demand: 70 } }],
  });
});

test('scenarios that can be served alone, but not together, are named together', () => {
  const body = [
    ['never', 0, 5],
    ['low', 0.5, 10],
    ['high', 0.5, 30],
  ].map(([name, chance, demand]) => ` SC ${name} ROOT ${chance} second\n RHS demand ${demand}`);
  const exact = core.replace(/[LG] (stock|demand)/g, 'E $1');
  const { conflict } = solve({ core: exact, stochastic: stoch(`SCENARIOS\n${body.join('\n')}`) });
  expect(conflict.message).toMatch(
    /scenario "low" with demand = 10; scenario "high" with demand = 30/,
  );
  expect(conflict.message).toContain('row "demand" = 30 in scenario "high"');
});

test('a sampled problem names a scenario of its sample', () => {
  const { conflict } = solve(
    { stochastic: stoch('INDEP UNIFORM\n RHS demand 0 second 60') },
    { samples: 20 },
  );
  expect(conflict.scenarios).toHaveLength(1);
  expect(conflict.scenarios[0].values.demand).toBeGreaterThan(50);
});

// Buy at 1 and sell at 3, up to a budget that is in the first stage.
const budgeted = {
  core: core
    .replace(' L stock', ' L budget\n L stock')
    .replace(' sell cost', ' buy budget 1\n sell cost')
    .replace('RHS demand 1', 'RHS budget 20'),
};
const scenarios = (root, child = '') =>
  stoch(
    `SCENARIOS\n SC a ROOT .5 first\n${root}\n RHS demand 1\n SC b a .5 second\n${child}\n RHS demand 2`,
  );

test.each([
  ['', '', 20],
  [' RHS budget 30', '', 30],
  [' RHS budget 30', ' RHS budget 30', 30],
  [' buy budget 2', '', 10],
  [' UP B buy 5', '', 5],
])("a root scenario's first stage %j, then %j, buys %d", (root, child, buy) => {
  expect(solve({ ...budgeted, stochastic: scenarios(root, child) })).toMatchObject({
    objective: expect.closeTo(-2 * buy),
    firstStage: { buy: expect.closeTo(buy) },
  });
});

test.each([
  [' RHS budget 30', ' RHS budget 40'],
  ['', ' RHS budget 40'],
  [' sell budget 1', ''],
])('a first stage of %j, then %j, is refused', (root, child) => {
  expect(() => solve({ ...budgeted, stochastic: scenarios(root, child) })).toThrow(
    /"budget" is in the first stage/,
  );
});

test('a first stage that is infeasible alone blames no scenario', () => {
  expect(solve({ ...budgeted, stochastic: scenarios(' RHS budget -1') }).conflict).toMatchObject({
    scenarios: [],
    rows: [{ name: 'budget', max: -1 }],
    bounds: [{ name: 'buy', min: 0 }],
  });
});
