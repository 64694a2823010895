import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { drawInstance, fluidOptimum, listExperiments, runExperiment } from '@recourse/bench';
import { dal } from '@recourse/dal';
import { blind, informed } from '../src/experiments/contenders.js';
import { adwordsBound, readAdwords } from '../src/instances/adwords.js';
import { readAirline } from '../src/instances/airline.js';
import { runPolicy } from '../src/regret/score.js';
import { estimate } from '../src/regret/statistics.js';
import { greedy, msvv } from '../src/rivals/adwords.js';
import { bidPrices, seatProgram } from '../src/rivals/bid-prices.js';

const read = (path) => readFileSync(join(process.env.RECOURSE_DATA, path), 'utf8');
const filesOf = (experiment) => listExperiments().find(({ name }) => name === experiment).files;

describe('AdWords', () => {
  const market = readAdwords(...filesOf('adwords').map(read));
  const { problem, rows } = market;
  const revenue = (prices) =>
    runPolicy(dal(problem, { horizon: rows.length, prices }), rows).objective;

  test('greedy, MSVV and the LP bound are as published', () => {
    expect(revenue(greedy(problem))).toBeCloseTo(16_731.4, 6);
    expect(revenue(msvv(problem, rows.length))).toBeCloseTo(17_671, 6);
    expect(adwordsBound(market)).toBeCloseTo(17_843.8, 1);
  });

  test('DAL earns at least what MSVV does', () => {
    expect(revenue('debt')).toBeGreaterThanOrEqual(17_671);
  });
});

describe.each([
  ['rm_200_4_1.0_4.0', 21_531, 19_367],
  ['rm_200_4_1.2_4.0', 19_882, 17_082],
  ['rm_200_4_1.6_8.0', 30_570, 23_573],
])('%s', (name, bound, published) => {
  const airline = readAirline(read(`online/airline/${name}.txt`));
  const revenue = (contender) => {
    const entrant = contender.enter(airline);
    const run = (seed) => runPolicy(entrant(seed), drawInstance(airline, seed)).objective;
    return estimate(Array.from({ length: 100 }, (_, k) => run(k + 1)));
  };

  test('the plan and the seat program both give the published bound', () => {
    expect(Math.round(fluidOptimum(airline).objective)).toBe(bound);
    expect(Math.round(seatProgram(airline, airline.capacities, 0).revenue)).toBe(bound);
  });

  test('our bid prices earn what the published ones do, within the noise of both', () => {
    const { mean, margin } = revenue(blind('', { prices: bidPrices(airline, 5) }));
    expect(Math.abs(mean - published)).toBeLessThan(Math.SQRT2 * margin);
  });

  test('IAL earns more', () => {
    expect(revenue(informed('IAL')).mean).toBeGreaterThan(published);
  });
});

test('on real demand, IAL costs less than either baseline and meets its targets', async () => {
  const files = Object.fromEntries(filesOf('demand').map((path) => [path, read(path)]));
  const [costs, shortfalls] = (await runExperiment('demand', { files })).tables;
  const [ial, , alone, fixed] = costs.rows;
  for (const table of [1, 2, 3, 4]) {
    expect(ial[table]).toBeLessThan(Math.min(alone[table], fixed[table]));
    expect(shortfalls.rows[0][table]).toBeLessThanOrEqual(0.001);
  }
});
