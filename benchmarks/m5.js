// Backtests a generated catalogue of the size of M5, and a tenth of it, beside a plain script.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratch, timed, writeLines } from './command.js';
import { figure, printTable } from './measure.js';
import { DAYS, departments, ITEMS, model, table } from './supermarket.js';
import { scaled } from './workloads.js';

/** The script takes each item on its own, so its time for these gives its time for any number. */
const SAMPLE = Math.min(140, scaled(ITEMS / 10));
const SCRIPT = fileURLToPath(new URL('plain.py', import.meta.url));
const TARGET = model.sinks.store.fillRate;

const header = ['Run', 'Items', 'Seconds', 'An item-day, µs', 'Peak MB'];
const line = (name, items, seconds, megabytes) => [
  name,
  items.toLocaleString('en'),
  figure(seconds),
  figure((1e6 * seconds) / items / DAYS),
  megabytes ? figure(megabytes) : '',
];

const modelFile = writeLines('model.json', [JSON.stringify(model)]);

async function recourse(items) {
  const files = [modelFile, writeLines(`${items}.csv`, table(items))];
  const list = writeLines(`${items}-items.csv`, departments(items));
  const flags = `--by product,shop --items ${list} --pool department --no-compare --workers 2 --json`;
  const { stdout, seconds, megabytes } = await timed(['run', ...files, ...flags.split(' ')]);
  const { runs } = JSON.parse(stdout);
  assert.equal(Object.keys(runs).length, items);
  return { runs, file: files[1], line: line('Recourse, two cores', items, seconds, megabytes) };
}

function script(rule, file) {
  const began = performance.now();
  const args = [SCRIPT, rule, join(scratch, file), SAMPLE];
  const results = JSON.parse(execFileSync('python3', args, { encoding: 'utf8' }));
  const seconds = (performance.now() - began) / 1000;
  return { results, line: line(`NumPy, ${rule}, one core`, SAMPLE, seconds) };
}

function quality(name, results) {
  const mean = (of) => results.reduce((sum, result) => sum + of(result), 0) / results.length;
  const figures = [
    mean(({ holding }) => holding),
    100 * mean(({ fillRate }) => fillRate),
    100 * mean(({ fillRate }) => fillRate >= TARGET),
  ];
  return [name, ...figures.map(figure)];
}

const tenth = await recourse(scaled(ITEMS / 10));
const scripts = ['paths', 'textbook'].map((rule) => ({ rule, ...script(rule, tenth.file) }));
const ours = Object.keys(scripts[0].results).map((item) => {
  const { objective, totals, constraints } = tenth.runs[item];
  // Each unit that is served costs 1 under any rule, so only the rest tells rules apart.
  return { holding: objective - totals.served, fillRate: constraints[0].achieved };
});
printTable(
  [`The first ${SAMPLE} items`, 'Holding cost', 'Mean fill rate, %', 'Items on target, %'],
  [
    quality('Recourse', ours),
    ...scripts.map(({ rule, results }) => quality(`NumPy, ${rule}`, Object.values(results))),
  ],
);
printTable(header, [...scripts.map((each) => each.line), tenth.line]);
printTable(header, [(await recourse(scaled(ITEMS))).line]);
