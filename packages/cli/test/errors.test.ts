import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, test } from '@jest/globals';
import { StorageError } from '@recourse/live';
import { LpError } from '@recourse/lp-adapters';
import { InfeasibleError, OrderError, RecourseError } from '@recourse/two-stage-model';
import { errorOf, failureOf } from '../src/errors.js';
import { network, recourse, shop, SINKS } from './command.js';

const cwd = shop({ 'stock.yaml': network(SINKS, '{ unitCost: 1, leadTime: 2 }') });

test.each([
  ['plan --redis://me:secret@localhost', 'usage', /^unknown option '--redis:\/\/localhost'/],
  ['plan stock.yaml demand.csv', 'file', /^stock.yaml, sources.bakery: .*Add onHand/],
  ['run model.yaml demand.csv --out', 'usage', /'--out <\w+>' has no value, since --json/],
  ['live init a.db model.yaml --history --seed=2', 'usage', /since --seed is a flag/],
  ['run model.yaml demand.csv --workers 2', 'input', /Add --by/],
  ['live status none.db', 'store', /^none.db/],
])('with --json, "%s" ends with the code %s', async (command, code, message) => {
  const { status, stdout, stderr } = await recourse(`${command} --json`, { cwd });
  expect([status, stdout]).toEqual([2, '']);
  expect(JSON.parse(stderr.trimEnd().split('\n').at(-1))).toEqual({
    error: { code, message: expect.stringMatching(message) },
  });
});

test.each([
  ['infeasible', 2, new InfeasibleError(1, [])],
  ['sequence', 2, new OrderError('')],
  ['storage', 1, new StorageError('')],
  ['solver', 1, new LpError('')],
  ['system', 1, new RecourseError('')],
  ['internal', 1, new TypeError('')],
])('the code %s has status %d, and keeps both on its way from a worker', (code, status, error) => {
  const sent = JSON.parse(JSON.stringify(failureOf(error)));
  expect(failureOf(errorOf(sent))).toMatchObject({ code, status });
});

test('a thread that runs out of memory is no fault in Recourse', async () => {
  const hoard = 'for (const kept = []; ; ) kept.push(new Array(1000).fill(0));';
  const resourceLimits = { maxOldGenerationSizeMb: 16 };
  const [error] = await once(new Worker(hoard, { eval: true, resourceLimits }), 'error');
  expect(failureOf(error)).toEqual({
    error: expect.stringMatching(/^The work ran out of memory.*max-old-space-size/),
    status: 1,
    code: 'system',
  });
});
