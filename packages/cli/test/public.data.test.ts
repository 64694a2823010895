import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folder, json, network, recourse } from './command.js';

const cwd = process.env.RECOURSE_DATA;
const montreal = join(cwd, 'demand/montreal.csv');

test("Montreal's table runs as it is, with the model that init prints for it", async () => {
  const { stdout } = await recourse(['init', montreal]);
  const summary = await json(['run', '-', montreal], { input: stdout });
  expect(summary.periods).toBe(310 - 56);
  expect(summary.constraints).toHaveLength(7);
  expect(summary.constraints.map(({ name }) => name)).toContain('fillRate:Côte-Sainte-Catherine');
});

test("naming one of Montreal's empty columns is a clear error", async () => {
  const model = network('{ "Brébeuf (données non disponibles)": { fillRate: 0.9 } }');
  const { status, stderr } = await recourse(['run', 'model.yaml', montreal], {
    cwd: folder({ 'model.yaml': model }),
  });
  expect(status).toBe(2);
  expect(stderr).toMatch(/column "Brébeuf \(données non disponibles\)".*(empty|no value)/);
});

test.each([
  ['lp/afiro.mps', -464.75314286],
  ['smps/lands.cor', 381.853333],
  ['smps/airl.cor --sto smps/airl-second.sto', 269665.49839],
  ['smps/bug.cor', 0.5],
  ['smps/sslp_5_25_5.smps', -100.6],
])('solve %s gives the published %d', async (files, optimum) => {
  const { objective } = await json(`solve ${files}`, { cwd });
  expect(Math.abs(objective / optimum - 1)).toBeLessThan(1e-6);
});

test('a million scenarios are sampled, and the intervals hold the published optimum', async () => {
  const { sampling } = await json('solve smps/lands-large.cor --samples 200', { cwd });
  expect(sampling.lower.low).toBeLessThan(225.62);
  expect(sampling.upper.high).toBeGreaterThan(225.62);
});

test('three stages are refused', async () => {
  const { status, stderr } = await recourse('solve smps/app0110R.cor', { cwd });
  expect(status).toBe(2);
  expect(stderr).toMatch(/(3|three) (stages|periods)/);
});
