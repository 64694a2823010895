import assert from 'node:assert/strict';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { race, scratch, start, timed, writeLines } from './command.js';
import { figure, formatRatio, printTable, ratio, spread, verdict } from './measure.js';
import { demands, namesOf, scaled, transportModel } from './workloads.js';

const DAYS = 730;
const SINKS = 3;
const ROUNDS = 3;
const [few, many] = [scaled(1000), scaled(10_000)];

function* catalogue(count) {
  const dateOf = (t) => new Date(Date.UTC(2024, 0, 1 + t)).toISOString().slice(0, 10);
  const dates = Array.from({ length: DAYS }, (_, t) => dateOf(t));
  yield ['item', 'date', ...namesOf('sink', SINKS)];
  for (const item of namesOf('item', count)) {
    yield* [...demands(SINKS, DAYS, item)].map((row, t) => [item, dates[t], ...row]);
  }
}

const model = writeLines('model.json', [JSON.stringify(transportModel(1, SINKS))]);

/** The table's whole path is in each job, so no earlier run's results are found in Redis. */
function commandFor(count) {
  const table = join(scratch, writeLines(`${count}.csv`, catalogue(count)));
  return ['run', model, table, '--by', 'item', '--no-compare', '--json'];
}

/** Two workers of one thread each, one of which is killed a third of the way through. */
async function throughQueue(run, url, expectedSeconds) {
  const workers = [0, 1].map(() => start(['worker', '--queue', url, '--workers', '1']));
  try {
    const kill = sleep((1000 * expectedSeconds) / 3).then(() => workers[0].kill('SIGKILL'));
    return (await Promise.all([timed([...run, '--queue', url]), kill]))[0];
  } finally {
    for (const worker of workers) worker.kill('SIGKILL');
  }
}

const lines = [];
const add = (count, how, { times, seconds = spread(times).median, megabytes }) =>
  lines.push([`${figure(count)} items, ${how}`, figure(seconds), figure(megabytes)]);
const speedUps = [];

async function oneAgainstTwo(count, rounds) {
  const run = commandFor(count);
  const { one, two } = await race(
    { one: [...run, '--workers', '1'], two: [...run, '--workers', '2'] },
    rounds,
  );
  assert.equal(Object.keys(JSON.parse(one.stdout).runs).length, count);
  assert.ok(two.stdout === one.stdout, 'Two workers gave other results than one.');
  add(count, 'one worker', one);
  add(count, 'two workers', two);
  const speedUp = ratio(one.times, two.times);
  speedUps.push([`${figure(count)} items`, formatRatio(speedUp), verdict(speedUp, 1.6)]);
  return { run, two };
}

const { run, two } = await oneAgainstTwo(few, ROUNDS);
if (process.env.RECOURSE_REDIS) {
  const queued = await throughQueue(run, process.env.RECOURSE_REDIS, spread(two.times).median);
  assert.ok(queued.stdout === two.stdout, 'The queue gave other results than threads.');
  add(few, 'queue, one of two workers killed', queued);
} else {
  console.log('Set RECOURSE_REDIS to a redis:// address to run through the queue too.\n');
}
await oneAgainstTwo(many, 1);

printTable([`IAL, --no-compare, ${SINKS} sinks, ${DAYS} days`, 'Seconds', 'Peak MB'], lines);
printTable(['Two workers against one', 'Median (quartiles)', 'Target'], speedUps);
