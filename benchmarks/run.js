import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { race, writeLines } from './command.js';
import { figure, formatRatio, printTable, ratio, spread, verdict } from './measure.js';
import { demands, namesOf, scaled, transportModel } from './workloads.js';

const ROUNDS = 3;
const rows = scaled(100_000);
const tenth = Math.ceil(rows / 10);

const model = writeLines('model.json', [JSON.stringify(transportModel(5, 20))]);
const tableOf = (count) => writeLines(`${count}.csv`, [namesOf('sink', 20), ...demands(20, count)]);
const dal = (table, solver) =>
  `run ${model} ${table} --policy dal --no-compare --json --solver ${solver}`.split(' ');

const long = tableOf(rows);
const { auto, highs, short } = await race(
  { auto: dal(long, 'auto'), highs: dal(long, 'highs'), short: dal(tableOf(tenth), 'auto') },
  ROUNDS,
);
const [ours, theirs] = [auto, highs].map(({ stdout }) => JSON.parse(stdout).objective);
assert.ok(Math.abs(ours / theirs - 1) < 0.002, `The costs differ: ${ours} and ${theirs}.`);

const line = (name, { times, megabytes }) => [
  name,
  figure(spread(times).median),
  figure(megabytes),
];
const lines = [
  line(`DAL, 5×20, ${figure(rows)} rows, highs`, highs),
  line(`DAL, 5×20, ${figure(rows)} rows, auto`, auto),
  line(`DAL, 5×20, ${figure(tenth)} rows, auto`, short),
];
if (process.env.RECOURSE_DATA) {
  const files = ['models/chicago.yaml', 'demand/chicago.csv'];
  const run = ['run', ...files.map((file) => resolve(process.env.RECOURSE_DATA, file))];
  const chicago = await race({ IAL: run, DAL: [...run, '--policy', 'dal'] }, ROUNDS);
  for (const [policy, result] of Object.entries(chicago)) {
    lines.push(line(`${policy}, chicago, with comparisons`, result));
  }
} else {
  console.log('Set RECOURSE_DATA to time chicago too.\n');
}
printTable(['recourse run', 'Seconds', 'Peak MB'], lines);

const speedUp = ratio(highs.times, auto.times);
const growth = ratio(auto.times, short.times);
printTable(
  ['Ratio', 'Median (quartiles)', 'Target'],
  [
    ['auto against highs', formatRatio(speedUp), verdict(speedUp, 3)],
    [
      'time for ten times the rows',
      formatRatio(growth),
      `at most 11× ${growth.median <= 11 ? 'met' : 'MISSED'}`,
    ],
  ],
);
