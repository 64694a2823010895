import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from '@jest/globals';
import { Queue, Worker } from 'bullmq';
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

test('a plan is the same through the queue as on threads', async () => {
  const cwd = shop({ 'demand.csv': csv(catalogue(['a', 'b', 'c'])) });
  const plan = [
    'plan',
    'model.yaml',
    join(cwd, 'demand.csv'),
    '--by',
    'item',
    '--pool',
    '--periods',
    '3',
  ];
  const helper = worker();
  expect(await json([...plan, '--queue', url], { cwd })).toEqual(await json(plan, { cwd }));
  expect(await stop(helper)).toBe(3);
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
  expect(resumed.stdout).toContain('Recourse on 20 items');
  expect(doneEarly + (await stop(late))).toBe(20);
  expect((await recourse(args, { cwd })).stdout).toBe(resumed.stdout);
});

test('an experiment gives the same through the queue', async () => {
  const helper = worker();
  const args = 'experiment horizon --seeds 2 --horizon 100';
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

/** Starts a run with no worker, and gives its queue once all of its jobs are there. */
async function waitingRun(args, cwd) {
  const run = start([...args, '--queue', url], { cwd });
  await until(() => run.seen.stderr.includes('Start one'));
  const [, build] = /worker of version (\S+)\. /.exec(run.seen.stderr);
  return { run, queue: new Queue(`v${build}`, { prefix: 'recourse', connection: redis }) };
}

test('a forecast is stored once, and what a stopped run leaves expires', async () => {
  const { cwd, run: args } = items(40);
  const scenarios = Array.from({ length: 20_000 }, (_, i) => [Math.sqrt(i), Math.cbrt(i)]);
  fs.writeFileSync(join(cwd, 'f.csv'), csv([['north', 'south'], ...scenarios]));
  const before = new Set(await redis.keys('recourse:*'));
  const { run, queue } = await waitingRun([...args, '--forecast', 'f.csv'], cwd);
  run.child.kill('SIGINT');
  await run.done;

  let [leased, lasting] = [0, 0];
  for (const key of (await redis.keys('recourse:*')).filter((key) => !before.has(key))) {
    const [bytes, seconds] = [await redis.memory('USAGE', key), await redis.ttl(key)];
    if (seconds < 0) lasting += bytes;
    else leased += bytes;
    expect(seconds).toBeLessThanOrEqual(60);
  }
  expect(await queue.getWaitingCount()).toBe(40);
  expect(leased).toBeLessThan(2 * fs.statSync(join(cwd, 'f.csv')).size);
  expect(lasting).toBeLessThan(40 * 2000);
  await queue.drain();
});

test('a rerun tries again what failed, and a worker takes no data but what the id names', async () => {
  const { cwd, run: common } = items(5);
  const args = [...common, '--no-compare'];
  const { run, queue } = await waitingRun(args, cwd);
  run.child.kill('SIGKILL');
  await run.done;
  const connection = { url, maxRetriesPerRequest: null };
  const failing = new Worker(queue.name, null, { prefix: 'recourse', connection });
  const failed = await failing.getNextJob('token');
  await failed.moveToFailed(new Error('an old failure'), 'token', false);
  await failing.close();
  const [crashed] = await queue.getWaiting();
  const failure = JSON.stringify({ error: 'an old crash', status: 1 });
  await redis.set(`recourse:result:${crashed.id}`, gzipSync(failure), 'EX', 60);

  const { run: rerun } = await waitingRun(args, cwd);
  const [swapped, altered, expired, other] = await queue.getWaiting();
  await swapped.updateData(other.data);
  await redis.set(
    `recourse:body:${altered.id}`,
    await redis.getBuffer(`recourse:body:${other.id}`),
  );
  await redis.del(`recourse:body:${expired.id}`);
  const helper = worker();
  const { status, stdout } = await rerun.done;
  expect({ status, stdout }).toEqual({ status: 0, stdout: (await recourse(args, { cwd })).stdout });
  expect(await stop(helper)).toBe(5);
  expect(helper.seen.stderr.match(/does not match its id/g)).toHaveLength(2);
});

test('a change to the code of any package gives another queue', () => {
  const cwd = folder({
    'package.json': '{ "type": "module", "dependencies": { "@recourse/ial": "*" } }',
    'node_modules/@recourse/ial/package.json': '{ "main": "dist/index.js" }',
    'node_modules/@recourse/ial/dist/index.js': 'const step = 1;\n',
    'dist/fingerprint.js': fs.readFileSync(new URL('../dist/fingerprint.js', import.meta.url)),
  });
  const fingerprintWith = (code) => {
    fs.writeFileSync(join(cwd, 'node_modules/@recourse/ial/dist/index.js'), code);
    const script = 'import("./dist/fingerprint.js").then((m) => console.log(m.fingerprint()))';
    return spawnSync(process.execPath, ['-e', script], { cwd, encoding: 'utf8' }).stdout;
  };
  const first = fingerprintWith('const step = 1;\n');
  expect(first).toMatch(/^[\da-f]{12}\n$/);
  expect(fingerprintWith('const step = 1;\r\n')).toBe(first);
  expect(fingerprintWith('const step = 2;\n')).not.toBe(first);
});

test('a Redis in cluster mode is refused at once, by a run and by a worker', async () => {
  const probes = [0, 1].map(() => createServer().listen(0, '127.0.0.1'));
  await Promise.all(probes.map((probe) => once(probe, 'listening')));
  const [port, bus] = probes.map((probe) => probe.address().port);
  await Promise.all(probes.map((probe) => once(probe.close(), 'close')));
  const settings = `--bind 127.0.0.1 --port ${port} --cluster-enabled yes --cluster-port ${bus}`;
  const cluster = spawn('redis-server', settings.split(' '), { cwd: folder() });
  try {
    let log = '';
    cluster.stdout.on('data', (text) => (log += text));
    await until(() => log.includes('Ready to accept'));
    const { cwd, run } = items(2);
    for (const [command, database] of [
      [run, ''],
      [['worker'], ''],
      [['worker'], '/1'],
    ]) {
      const queue = `redis://127.0.0.1:${port}${database}`;
      const { status, stderr } = await start([...command, '--queue', queue], { cwd }).done;
      expect([status, stderr]).toEqual([1, expect.stringContaining('is in cluster mode')]);
    }
  } finally {
    cluster.kill('SIGKILL');
  }
});
