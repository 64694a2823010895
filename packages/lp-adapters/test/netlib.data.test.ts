import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { readMps } from '@recourse/formats';
import { solverNamed } from '@recourse/lp-adapters';
import { expectNear, expectOptimal, solveOnce, solverNames } from './checks.js';

const read = (file) => readFileSync(join(process.env.RECOURSE_DATA, 'lp', file), 'utf8');
const [, ...published] = read('optima.csv')
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(','));
const solvers = await Promise.all(solverNames.map((name) => solverNamed(name)));

describe.each(solvers)('$name', (solver) => {
  test.each(published)('%s is %s, as published', (name, status, optimum) => {
    const lp = readMps(read(`${name}.mps`), { file: name });
    const result = solveOnce(solver, lp);
    expect(result.status).toBe(status);
    if (status !== 'optimal') return;
    expectNear(result.objective + lp.constant, Number(optimum), 1e-9);
    expectOptimal(lp, result, 1e-7);
  });
});
