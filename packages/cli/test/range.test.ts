// The wholesaler's sixty lines, which share their targets.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folder, json, recourse } from './command.js';

const FILES = 'model.yaml sales.csv --items items.csv';

function wholesaler(limit) {
  const cwd = folder();
  cpSync(new URL('../../../examples/wholesaler', import.meta.url), cwd, { recursive: true });
  const model = join(cwd, 'model.yaml');
  if (limit) writeFileSync(model, readFileSync(model, 'utf8').replace(/spend:.*/, limit));
  return { cwd };
}

test('a limit on stock holds to 1%, on less stock than the rivals, and the target gives way', async () => {
  const { stdout, stderr } = await recourse(`run ${FILES} --json`, wholesaler('stockValue: 10000'));
  const { constraints, baselines } = JSON.parse(stdout).catalogue;
  const [fillRate, stock] = constraints;
  expect(Math.abs(stock.achieved / 10000 - 1)).toBeLessThan(0.01);
  expect(fillRate).toMatchObject({ met: false, gaveWayTo: 'stockValue' });
  expect(stderr).toContain('Fill rate gave way to catalogue.stockValue');
  expect(baselines).toHaveLength(2);
  for (const rival of baselines) {
    expect(rival.fillRate).toBeCloseTo(fillRate.achieved, 3);
    expect(rival.stockValue).toBeGreaterThan(stock.achieved);
  }
}, 60_000);

test('a plan counts what has been spent', async () => {
  const { runs, catalogue } = await json(`plan ${FILES} --spent 97000`, wholesaler());
  const value = Object.values(runs).reduce((sum, { plan }) => sum + plan[0].value.supplier, 0);
  expect(value).toBeLessThanOrEqual(3000);
  expect(value).toBeGreaterThan(2900);
  expect(catalogue.constraints[1].achieved).toBeCloseTo(97000 + value, 2);
});

test('a live store refuses a range, and does not order its items apart', async () => {
  const args = 'live init shop.db model.yaml --history sales.csv --items items.csv --horizon 52';
  const { status, stderr } = await recourse(args, wholesaler());
  expect([status, stderr]).toEqual([2, expect.stringContaining('catalogue key')]);
});
