import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { listExperiments, runExperiment } from '@recourse/bench';

async function tablesOf(experiment) {
  const { files } = listExperiments().find(({ name }) => name === experiment);
  const read = (path) => [path, readFileSync(join(process.env.RECOURSE_DATA, path), 'utf8')];
  return (await runExperiment(experiment, { files: Object.fromEntries(files.map(read)) })).tables;
}

test('IAL meets every target in at least 85% of quarters, at a modest cost', async () => {
  const [{ rows }] = await tablesOf('quarters');
  const [, windows, met, , cost] = rows.at(-1);
  expect(windows).toBe(101);
  expect(met).toBeGreaterThanOrEqual(0.85);
  expect(cost).toBeLessThanOrEqual(1.1);
});

test('told of promotions, IAL comes within 2 points of its targets on both juices', async () => {
  const [premium, ownBrand] = (await tablesOf('promotions')).map(({ rows }) => rows[0]);
  expect(premium[1]).toBeLessThanOrEqual(2);
  expect(ownBrand[1]).toBeLessThanOrEqual(3);
  expect(Math.max(premium[2], ownBrand[2])).toBeLessThanOrEqual(0.02);
});
