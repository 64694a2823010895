import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { buildPolicy } from '../packages/backtest/dist/index.js';
import { solverNamed } from '../packages/lp-adapters/dist/index.js';
import { network, play } from '../packages/two-stage-model/dist/index.js';
import { figure, printTable } from './measure.js';
import { demands, scaled, transportModel } from './workloads.js';

const horizon = scaled(1_000_000);
/** A leak of two bytes a period would show. */
const FLAT_MB = 1.5;
const SINKS = 3;

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

/** `external` holds typed arrays and WebAssembly's memory, where a solver could leak unseen. */
function megabytesHeld() {
  collect();
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

function* rows() {
  for (const values of demands(SINKS, horizon)) yield { values };
}

async function stream(name, sources, solverName) {
  const solver = await solverNamed(solverName);
  const problem = network(transportModel(sources, SINKS));
  const policy = buildPolicy(problem, horizon, { policy: name, solver });
  const began = performance.now();
  let early = 0;
  for (const { period } of play(policy, rows())) {
    if (period === Math.ceil(horizon / 10)) early = megabytesHeld();
  }
  const microseconds = (1000 * (performance.now() - began)) / horizon;
  const late = megabytesHeld();
  for (const { target, achieved } of policy.summary().constraints) {
    assert.ok(achieved > target - 0.0025, `${name} on ${solverName} missed a fill rate.`);
  }
  policy.dispose();
  return [
    `${name.toUpperCase()}, ${sources}×${SINKS}, ${solverName}`,
    ...[microseconds, early, late].map(figure),
    late - early < FLAT_MB ? 'flat' : 'GROWS',
  ];
}

const lines = [];
for (const solver of ['simplex', 'auto', 'highs', 'jslp'])
  lines.push(await stream('dal', 2, solver));
lines.push(await stream('ial', 1, 'simplex'));
printTable(
  [`${figure(horizon)} periods`, 'µs a period', 'MB at a tenth', 'MB at the end', 'Heap'],
  lines,
);
