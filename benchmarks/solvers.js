import assert from 'node:assert/strict';
import { random } from '../packages/core-learners/dist/index.js';
import { auto, highs, jslp, simplex } from '../packages/lp-adapters/dist/index.js';
import {
  between,
  degenerate,
  knapsack,
  list,
  rescaled,
  setNumbers,
  transport,
} from '../packages/lp-adapters/test/programs.js';
import { figure, formatRatio, measure, printTable, ratio, spread, verdict } from './measure.js';

const rng = random(1, 'solvers');
const solvers = [await highs(), await jslp(), simplex(), await auto()];
const [reference] = solvers;

/** Copies of a program with its costs, bounds and right-hand sides redrawn by ±10%. */
function redrawn(program, count) {
  const jitter = () => between(rng, 0.9, 1.1);
  return list(count, () => rescaled(program, jitter, jitter));
}

function binary(goods, count) {
  const program = { ...knapsack(rng, goods), integer: list(goods, () => true) };
  return redrawn(program, count).map((each) => ({ ...each, upper: program.upper }));
}

const workloads = [
  { name: '4 variables, 1 row', series: redrawn(knapsack(rng, 4), 200), target: 20 },
  { name: '5×20 transport', series: redrawn(transport(rng, 5, 20), 100), target: 10 },
  { name: '10×100 transport', series: redrawn(transport(rng, 10, 100), 20), target: 3 },
  { name: '20 binaries, 1 row', series: binary(20, 10) },
];

function assertAgree(model, expected, what) {
  const status = expected.solve();
  assert.notEqual(status, 'failed', what);
  assert.equal(model.solve(), status, what);
  if (status !== 'optimal') return;
  const error = Math.abs(model.objective - expected.objective);
  assert.ok(error <= 1e-7 * (1 + Math.abs(expected.objective)), `${what}: off by ${error}`);
}

function check(solver, series, what) {
  const models = [solver, reference].map((each) => each.load(series[0]));
  series.forEach((program, k) => {
    models.forEach((model) => setNumbers(model, program));
    assertAgree(...models, `${solver.name}, ${what}, solve ${k}`);
  });
  models.forEach((model) => model.dispose());
}

const ableTo = (series) => solvers.filter(({ integers }) => integers || !series[0].integer);

/** Each solver keeps one model, in its fastest mode, and is timed on setting it and solving it. */
function time(series) {
  const contenders = ableTo(series).map((solver) => {
    const model = solver.load(series[0]);
    const pass = () => {
      for (const program of series) {
        setNumbers(model, program);
        model.solve();
      }
    };
    return [solver.name, pass];
  });
  return measure(Object.fromEntries(contenders));
}

for (const { name, series } of workloads) {
  for (const solver of ableTo(series).slice(1)) check(solver, series, name);
}
for (let family = 0; family < 250; family++) {
  const series = list(200, degenerate(rng));
  for (const solver of [simplex(), solvers[1]])
    check(solver, series, `degenerate family ${family}`);
}
console.log('All solvers agree on every workload.');
console.log('simplex and jslp agree with HiGHS on 50,000 re-solves of degenerate programs.\n');

const results = workloads.map((workload) => ({ ...workload, times: time(workload.series) }));

printTable(
  ['Microseconds per re-solve', ...solvers.map(({ name }) => name)],
  results.map(({ name, series, times }) => [
    name,
    ...solvers
      .map((solver) => times[solver.name])
      .map((samples) => (samples ? figure(spread(samples).median / series.length) : '')),
  ]),
);
printTable(
  ['Speed: median (quartiles)', 'simplex to highs', 'Target', 'simplex to jslp', 'auto to highs'],
  results.map(({ name, target, times }) => [
    name,
    target ? formatRatio(ratio(times.highs, times.simplex)) : '',
    target ? verdict(ratio(times.highs, times.simplex), target) : '',
    target ? formatRatio(ratio(times.jslp, times.simplex)) : '',
    formatRatio(ratio(times.highs, times.auto)),
  ]),
);
