import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { Redis } from 'ioredis';
import { catalogue, contents, csv, folder, json, recourse, shop, start, until } from './command.js';

const url = process.env.RECOURSE_REDIS;
const redis = new Redis(url);
afterAll(() => redis.disconnect());

const results = () => redis.keys('recourse:result:*');
const jobs = async () => (await redis.keys('recourse:v*')).filter((k) => /:[0-9a-f]{64}$/.test(k));
const locks = () => redis.keys('recourse:v*:lock');

/** Each has a folder of its own, to show that it needs none of the run's files. */
const worker = () => start(`worker --queue ${url} --workers 1`, { cwd: folder() });

async function stop({ child, seen, done }) {
  await until(() => seen.stderr.includes('taking jobs'));
  child.kill('SIGTERM');
  const { status, stderr } = await done;
  expect(status).toBe(0);
  return Number(/Stopped after (\d+) job/.exec(stderr)[1]);
}

/** A job holds its table's path, so a new folder's jobs are new to Redis. */
function items(count) {
  const names = Array.from({ length: count }, (_, i) => `sku${i}`);
  const cwd = shop({ 'demand.csv': csv(catalogue(names, 200)) });
  const run = ['run', 'model.yaml', join(cwd, 'demand.csv'), '--by', 'item', '--no-report'];
  return { cwd, run: [...run, '--prices', 'hedge-sampled'] };
}

test('a worker killed with a job in hand changes nothing, and nothing stays for ever', async () => {
  const { cwd, run } = items(30);
  await json([...run, '--out', 'threads'], { cwd });
  const before = (await results()).length;

  const queued = start([...run, '--queue', url, '--out', 'queue'], { cwd });
  await until(() => queued.seen.stderr.includes('Waiting for a worker'));
  const doomed = worker();
  await until(async () => (await results()).length >= before + 3);
  await until(async () => {
    doomed.child.kill('SIGSTOP');
    if ((await locks()).length > 0) return doomed.child.kill('SIGKILL');
    doomed.child.kill('SIGCONT');
  });
  const heir = worker();
  expect((await queued.done).status).toBe(0);
  expect(contents(cwd, 'queue')).toEqual(contents(cwd, 'threads'));

  await until(async () => (await jobs()).length === 0);
  expect(await stop(heir)).toBeLessThanOrEqual(28);
  for (const key of await results()) expect(await redis.ttl(key)).toBeGreaterThan(0);
});

test('a restarted run skips what is finished, and a finished one needs no worker', async () => {
  const { cwd, run } = items(20);
  const args = [...run, '--queue', url];
  const before = (await results()).length;
  const first = start(args, { cwd });
  const early = worker();
  await until(async () => (await results()).length >= before + 3);
  first.child.kill('SIGKILL');
  const doneEarly = await stop(early);

  const late = worker();
  const resumed = await recourse(args, { cwd });
  expect(resumed.stderr).toMatch(/Skipped \d+ that an earlier run had finished/);
  expect(resumed.stdout).toContain('IAL on 20 items');
  expect(doneEarly + (await stop(late))).toBe(20);
  expect((await recourse(args, { cwd })).stdout).toBe(resumed.stdout);
});

test('an experiment gives the same through the queue', async () => {
  const helper = worker();
  const args = 'experiment packing --seeds 2 --horizon 100';
  expect(await json(`${args} --queue ${url}`)).toEqual(await json(args));
  await stop(helper);
});

test('a wrong password is named as the cause, and not shown', async () => {
  const wrong = Object.assign(new URL(url), { username: 'nobody', password: 'sesame' });
  const { status, stderr } = await recourse(`worker --queue ${wrong}`);
  expect(status).toBe(1);
  expect(stderr).toMatch(/another password/);
  expect(stderr).not.toContain('sesame');
});
