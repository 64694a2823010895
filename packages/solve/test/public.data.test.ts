import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { solveMps, solveSmps } from '@recourse/solve';
import { readMps, readSmps } from '@recourse/formats';
import { auto } from '@recourse/lp-adapters';

const solver = await auto();
const file = (...path) => readFileSync(join(process.env.RECOURSE_DATA, ...path));
const smps = (name, stochastic, time = 'tim') =>
  readSmps({
    core: file('smps', `${name}.cor`),
    time: file('smps', `${name}.${time}`),
    stochastic: file('smps', stochastic),
  });
const netlib = String(file('lp', 'optima.csv')).trim().split(/\r?\n/).slice(1);

test.each(netlib.map((line) => line.split(',')))('%s is %s %s', (name, status, optimum) => {
  const found = solveMps(readMps(file('lp', `${name}.mps`)), { solver });
  expect(found.status).toBe(status);
  expect(Math.abs(found.objective - optimum)).toBeLessThanOrEqual(1e-6 * Math.abs(optimum));
});

test.each([
  ['lands', 'lands.sto', 381.853333, 'tim'],
  ['lands', 'lands-blocks.sto', 381.853333, 'tim'],
  ['airl', 'airl-first.sto', 249101.672072, 'tim'],
  ['airl', 'airl-second.sto', 269665.49839, 'tim'],
  ['pltexpa-2', 'pltexpa-2-6.sto', -9.479354, 'tim'],
  ['pltexpa-2', 'pltexpa-2-16.sto', -9.663308, 'tim'],
  ['stormg2', 'stormg2-27.sto', 15508982.306, 'tim'],
  ['bl42', 'bl42.sto', 30.94, 'tim'],
  ['farmer', 'farmer.sto', -108390, 'tim'],
  ['sslp_5_25_5', 'sslp_5_25_5.sto', -100.6, 'tim'],
  ['bug', 'bug.stoch', 0.5, 'time'],
])('%s with %s has the optimum %d', (name, stochastic, optimum, time) => {
  const { objective } = solveSmps(smps(name, stochastic, time), { solver });
  expect(Math.abs(objective / optimum - 1)).toBeLessThan(1e-6);
});

test("the farmer's decision, EVPI and VSS are those of Birge and Louveaux", () => {
  const { firstStage, evpi, vss } = solveSmps(smps('farmer', 'farmer.sto'), { solver });
  expect([...Object.values(firstStage), evpi, vss].map(Math.round)).toEqual([
    80, 250, 170, 7016, 1150,
  ]);
});

test('a million scenarios are sampled, and the interval holds the published value', () => {
  const { lower, upper } = solveSmps(smps('lands-large', 'lands-large.sto'), { solver }).sampling;
  expect(lower.low).toBeLessThan(225.62);
  expect(upper.high).toBeGreaterThan(225.62);
  expect(upper.high - lower.low).toBeLessThan(0.25);
});

test('three stages are refused', () => {
  expect(() => smps('app0110R', 'app0110R.stoch', 'time')).toThrow(/3 stages.*Only two/);
});
