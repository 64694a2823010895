import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { contents, folder, recourse } from '../command.js';
import { initArguments, observeArguments, runArguments, shopFiles } from './shop.js';

async function shop(periods, flags = []) {
  const cwd = folder(shopFiles(periods));
  const run = (args, input) => recourse(args, { cwd, input });
  const live = (step, ...args) => run(['live', step, 'shop.db', ...args]);
  expect((await run(initArguments(periods, flags))).status).toBe(0);
  return { cwd, run, live };
}

const refusal = (message) => ({ status: 2, stdout: '', stderr: expect.stringMatching(message) });

test.each([
  [['--season', '3', '--solver', 'simplex']],
  [['--policy', 'dal', '--learner', 'ogd', '--prices', 'hedge']],
])('with %j, the export is the decisions.csv of run', async (flags) => {
  const { cwd, run, live } = await shop(2, flags);
  for (const period of [1, 2]) {
    await live('commit');
    await run(observeArguments(period));
  }
  await run(runArguments(flags));
  expect((await live('export')).stdout).toBe(readFileSync(join(cwd, 'run/decisions.csv'), 'utf8'));
});

test('a day: commit, a retry, what really happened, and the status', async () => {
  const { run, live } = await shop(5);
  const first = await live('commit', '--date', '2026-03-15', '--json');
  const advice = JSON.parse(first.stdout);
  expect(advice).toEqual({
    period: 1,
    date: '2026-03-15',
    commitment: { 'commit:bakery': expect.any(Number), 'commit:market': expect.any(Number) },
  });
  expect(await live('commit', '--json')).toMatchObject({ status: 0, stdout: first.stdout });

  const long = 'shop;sold\nnorth;40,5\nsouth;12\n';
  const observe = [...observeArguments(1, '-'), '--key', 'shop', '--value', 'sold'];
  const committed = ['--committed', 'bakery=90', '--committed', 'commit:market=0'];
  const observed = await run([...observe, ...committed], long);
  expect(observed.stderr).toMatch(/warning: commit:bakery = 90 is above the model's max of 80/);
  expect(JSON.parse(observed.stdout)).toMatchObject({
    advised: advice.commitment,
    commitment: { 'commit:bakery': 90, 'commit:market': 0 },
    outcome: { north: 40.5, south: 12 },
    objective: 90,
  });
  expect((await run([...observe, ...committed], long)).stdout).toBe(observed.stdout);
  expect(await run(observe, long)).toMatchObject(refusal(/already recorded with "commit:bakery"/));

  const { stdout } = await live('status');
  expect(stdout).toMatch(/fill rate at north +>= 95.00% +100.00% .* on course/);
  expect(stdout).toMatch(/budget of bakery +<= 275 in all +90 +55 .* over pace/);
  expect(stdout).toContain('Next: run "recourse live commit" for period 2.');
});

test('a forecast is kept in the store, and a new horizon takes a dated one', async () => {
  const { cwd, run, live } = await shop(1, ['--forecast', 'forecast.csv']);
  writeFileSync(join(cwd, 'forecast.csv'), 'period,north,south\n2026-03-16,9,1\n2026-03-17,8,2\n');
  await live('commit');
  const { outcome } = JSON.parse((await run(observeArguments(1))).stdout);
  expect(await live('renew')).toMatchObject(refusal(/--forecast FILE/));
  const renewed = await live('renew', '--horizon', '2', '--forecast', 'forecast.csv', '--json');
  expect(JSON.parse(renewed.stdout)).toMatchObject({ first: 2, last: 3, next: 'commit' });
  await live('commit');
  await run([...observeArguments(2, '-'), '--missing', 'previous'], 'north,south\n7,\n');
  const { records } = JSON.parse((await live('export', '--json')).stdout);
  expect(records.map((record) => record.outcome)).toEqual([outcome, { ...outcome, north: 7 }]);
});

test('bad input exits 2, and no file is made or changed', async () => {
  const { cwd, run, live } = await shop(3);
  const before = contents(cwd);
  const cases = [
    [run(initArguments(3)), /shop.db: it already exists/],
    [run(observeArguments(2)), /period 1 must be observed first/],
    [run(observeArguments(1, 'table.csv')), /Period 1 cannot be dated 2026-03-01/],
    [run([...observeArguments(1), '--committed', 'bakery=lots']), /a name and a number/],
    [live('commit', '--date', '2026-03-14'), /already seen 2026-03-14/],
    [run(['live', 'commit', 'shpo.db']), /shpo.db: there is no such store/],
    [run(['live', 'status', 'table.csv']), /table.csv: this is not a Recourse store/],
  ];
  for (const [result, message] of cases) expect(await result).toMatchObject(refusal(message));
  expect(contents(cwd)).toEqual(before);
});
