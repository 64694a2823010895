// What does a night of a live catalogue cost, beside a backtest, and does that grow with its age?
// All times are processor time, of the command's own code in one process for each step.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { scratch, writeLines } from './command.js';
import { figure, formatRatio, printTable, ratio, spread } from './measure.js';
import { demands, namesOf, scaled } from './workloads.js';

const ITEMS = Number(process.env.RECOURSE_ITEMS ?? scaled(10_000));
/** The items that are backtested, and that live through both years. */
const SAMPLE = Math.min(ITEMS, Number(process.env.RECOURSE_SAMPLE ?? 100));
const [HISTORY, DAYS] = [56, 730];
/** Four weeks, so that the nights with a checkpoint or a tuning have their share. */
const NIGHTS = 28;
const ROUNDS = 5;

const model = writeLines('model.json', [
  JSON.stringify({
    version: 1,
    kind: 'network',
    sources: { depot: { unitCost: 1, leadTime: 2, shelfLife: 7, holdingCost: 0.02, onHand: 200 } },
    sinks: { units: { fillRate: 0.95 } },
  }),
]);

const dateOf = (t) => new Date(Date.UTC(2024, 0, 1 + t)).toISOString().slice(0, 10);
const series = namesOf('item', ITEMS).map((name, i) => {
  const length = HISTORY + (i < SAMPLE ? DAYS : 3);
  return [name, Array.from(demands(1, length, name), ([units]) => units)];
});

let tables = 0;
function tableOf(count, from, to) {
  function* lines() {
    yield 'item,date,units';
    for (const [name, units] of series.slice(0, count)) {
      for (let t = from; t < to; t++) yield `${name},${dateOf(t)},${units[t]}`;
    }
  }
  return writeLines(`${++tables}.csv`, lines());
}

const RUNNER = `
  import { writeSync } from 'node:fs';
  const { main } = await import(${JSON.stringify(new URL('../packages/cli/dist/index.js', import.meta.url))});
  for (const args of JSON.parse(process.argv[1])) if ((await main(args)) !== 0) process.exit(1);
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  writeSync(3, JSON.stringify({ seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 }));`;

/** Runs some commands in one new process, and gives its processor time and its peak memory. */
function cost(...commands) {
  const args = ['--input-type=module', '-e', RUNNER, JSON.stringify(commands)];
  const stdio = ['ignore', 'ignore', 'pipe', 'pipe'];
  const { status, output } = spawnSync(process.execPath, args, { cwd: scratch, stdio });
  assert.equal(status, 0, String(output[2]));
  return JSON.parse(output[3]);
}

const init = (store, count) => [
  ...['live', 'init', store, model, '--by', 'item', '--horizon', `${DAYS}`],
  ...['--history', tableOf(count, 0, HISTORY)],
];
const observe = (store, count, from, to = from + 1) => [
  'live',
  'observe',
  store,
  tableOf(count, HISTORY + from, HISTORY + to),
];
const commit = (store) => ['live', 'commit', store];
const sizeOf = (store) => statSync(join(scratch, store)).size / 1e6;
const rows = [];
const add = (name, count, { seconds, megabytes }, store) => {
  const size = store ? figure(sizeOf(store)) : '';
  rows.push([
    name,
    figure(count),
    figure(seconds),
    figure((1000 * seconds) / count),
    figure(megabytes),
    size,
  ]);
  return seconds / count;
};

const run = [
  'run',
  model,
  tableOf(SAMPLE, 0, HISTORY + DAYS),
  '--by',
  'item',
  '--history',
  `${HISTORY}`,
];
const backtest = add(
  'Backtest of two years',
  SAMPLE,
  cost([...run, '--no-compare', '--workers', '1']),
);

// The first period plans the first prices, which no later night does.
cost(init('all.db', ITEMS), observe('all.db', ITEMS, 0));
const steps = [cost(commit('all.db')), cost(observe('all.db', ITEMS, 1))];
const whole = {
  seconds: steps[0].seconds + steps[1].seconds,
  megabytes: Math.max(steps[0].megabytes, steps[1].megabytes),
};
const night = add('One night', ITEMS, whole, 'all.db');

cost(init('aged.db', SAMPLE));
const years = [180, 545].map((day, year, days) => {
  cost(observe('aged.db', SAMPLE, days[year - 1] ?? 0, day));
  const store = `year-${year + 1}.db`;
  copyFileSync(join(scratch, 'aged.db'), join(scratch, store));
  const nights = Array.from({ length: NIGHTS }, (_, n) => [
    commit('copy.db'),
    observe('copy.db', SAMPLE, day + n),
  ]);
  return { store, commands: nights.flat(), rounds: [] };
});
// The years take turns, each from a fresh copy of its store, so that a slow spell falls on both.
for (let round = 0; round < ROUNDS; round++) {
  for (const { store, commands, rounds } of round % 2 ? years.toReversed() : years) {
    copyFileSync(join(scratch, store), join(scratch, 'copy.db'));
    rounds.push(cost(...commands));
  }
}
const times = years.map(({ rounds }) => rounds.map(({ seconds }) => seconds / NIGHTS));
const [, second] = years.map(({ store, rounds: [{ megabytes }] }, year) => {
  const seconds = spread(times[year]).median;
  return add(`Mean night in year ${year + 1}`, SAMPLE, { seconds, megabytes }, store);
});
const ageing = ratio(times[1], times[0]);

printTable(['Work', 'Items', 'CPU seconds', 'ms an item', 'Peak MB', 'Store MB'], rows);
const judged = (value, most, shown = figure(value)) => [
  shown,
  `at most ${most} ${value <= most ? 'met' : 'MISSED'}`,
];
printTable(
  ['Ratio, for each item', 'Measured', 'Target'],
  [
    ['One night over the backtest', ...judged(night / backtest, 0.1)],
    ['A night in year 2 over the backtest', ...judged(second / backtest, 0.1)],
    ['A night in year 2 over one in year 1', ...judged(ageing.median, 1, formatRatio(ageing))],
  ],
);
