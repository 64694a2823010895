import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { days, json, network, recourse, shop } from './command.js';

test('the model that init prints is valid, and runs on its table', async () => {
  const cwd = shop();
  const { stdout } = await recourse('init demand.csv', { cwd });
  writeFileSync(join(cwd, 'model.yaml'), stdout);
  const checked = await recourse('check model.yaml demand.csv', { cwd });
  expect(checked.stdout).toMatch(/is valid[^]*Every target can be reached over the 100 periods/);
  const { constraints } = await json('run model.yaml demand.csv', { cwd });
  expect(constraints.map(({ name }) => name)).toEqual(['fillRate:north', 'fillRate:south']);
});

test('with max too small, check says how near one can get, and run warns and does its best', async () => {
  const cwd = shop({
    'model.yaml': network('{ north: { fillRate: 0.95 } }', '{ unitCost: 1, max: 25 }'),
  });
  const nearest = 2500 / days(100).reduce((sum, [, north]) => sum + north, 0);
  const found = await json('check model.yaml demand.csv', { cwd });
  expect(found).toMatchObject({ reachable: false, conflict: ['fillRate:north'] });
  expect(found.constraints[0].achieved).toBeCloseTo(nearest, 5);

  for (const flags of ['--json', '--json --no-compare']) {
    const ran = await recourse(`run model.yaml demand.csv --history 0 ${flags}`, { cwd });
    expect(ran.status).toBe(0);
    expect(ran.stderr).toMatch(/^warning: fill rate at north cannot be reached.*nearest/);
    expect(JSON.parse(ran.stdout).constraints[0].achieved).toBeGreaterThan(0.95 * nearest);
  }
});

test('with no table, check holds a budget against the horizon', async () => {
  const cwd = shop({ 'model.yaml': network('{ north: {} }', '{ min: 10, budget: 500 }') });
  const { stdout } = await recourse('check model.yaml --horizon 60', { cwd });
  expect(stdout).toMatch(/budget of bakery cannot be reached.*600/);
});
