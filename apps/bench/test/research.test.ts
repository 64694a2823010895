// The Research tab's computations, without a browser.
import { expect, test } from '@jest/globals';
import { backtest } from '@recourse/backtest';
import { paperInstance } from '@recourse/bench';
import { readModel } from '@recourse/formats';
import { simplex } from '@recourse/lp-adapters';
import { comparePolicies } from '../src/worker/research/compare.js';
import { costOfService } from '../src/worker/research/service.js';
import { singleRun } from '../src/worker/research/single.js';
import { editableAverages, editableModel } from '../src/worker/research/targets.js';

const read = (text) => readModel(`version: 1\n${text}`, { file: 'model.yaml' });
const shops = (sinks) => read(`kind: network\nsources: { oven: { unitCost: 2 } }\nsinks: ${sinks}`);
const model = shops('{ __proto__: &same { fillRate: 0.97 }, south: *same }');
const rows = Array.from({ length: 100 }, (_, t) => ({
  values: [20 + (t % 7), 10 + ((t * 5) % 9)],
}));
const demand = (periods, columns = [0, 1]) =>
  periods.flatMap(({ values }) => columns.map((j) => values[j])).reduce((a, b) => a + b);

function study(changes = {}, editable = editableModel(model)) {
  const request = {
    ...{
      source: { kind: 'table', flags: {} },
      policy: 'ial',
      prices: 'debt',
      seed: 1,
      edits: new Map(),
    },
    ...{ bias: 0, corruption: 0, adversary: 'random', ...changes },
  };
  const problem = editable.problemWith(request.edits);
  return { ...editable, problem, rows, request, settings: { solver: simplex() }, notify() {} };
}

const column = ({ findings: { tables } }, name) =>
  tables[0].rows.map((row) => row[tables[0].columns.findIndex((each) => each.name === name)]);

test('an edited cap of the packing case holds, and its pace follows it', () => {
  const packing = editableAverages(paperInstance('packing', 'a').problem);
  const edits = new Map([['cap:sink1', 2]]);
  const wide = rows.map(() => ({ values: [10, 10, 10, 10] }));
  const { run } = singleRun({ ...study({ edits, policy: 'dal' }, packing), rows: wide });
  expect(run.result.constraints[0]).toMatchObject({ target: 2, met: true });
  expect(run.trace.data.samples[9].due[0]).toBeCloseTo(2);
});

test('a point of service costs perfect foresight 1% of the demand, and stops short of 100%', () => {
  const outcome = costOfService(study({ tighten: 'fillRate:south' }));
  expect(column(outcome, 'Target')).toEqual([
    '93%',
    '94%',
    '95%',
    '96%',
    '97%, as set',
    '98%',
    '99%',
  ]);
  const bounds = column(outcome, 'With perfect foresight');
  expect(bounds[1] - bounds[0]).toBeCloseTo(2 * 0.01 * demand(rows.slice(20), [1]), 6);
  const totals = column(outcome, 'Total cost');
  expect(totals[4]).toBe(backtest(study().problem, rows).objective);
  expect(column(outcome, 'Cost of this step')[5]).toBe(totals[5] - totals[4]);
});

test('a model with no target has no cost of service, and says so', () => {
  const bare = editableModel(shops('{ north: { revenue: 3 }, south: { revenue: 3 } }'));
  expect(() => costOfService(study({}, bare))).toThrow(/no target to tighten/);
});

test('policies are compared after the same history', () => {
  const outcome = comparePolicies(study());
  const { objective } = backtest(study().problem, rows, {
    policy: 'dal',
    prices: 'hedge',
    history: 20,
  });
  expect(column(outcome, 'Total cost')[column(outcome, 'Policy').indexOf('DAL, hedge')]).toBe(
    objective,
  );
});

test('a forecast that is too high commits more at first', () => {
  const first = (bias) => singleRun(study({ bias })).run.trace.data.samples[0].commitment[0];
  expect(first(0.3) / first(0)).toBeCloseTo(1.3, 1);
});

test.each(['random', 'burst', 'aimed'])(
  'the %s adversary alters the share of periods asked',
  (adversary) => {
    const { samples } = singleRun(study({ adversary, corruption: 0.25 })).run.trace.data;
    expect(samples.filter((sample, t) => sample.demand !== demand([rows[20 + t]]))).toHaveLength(
      20,
    );
  },
);

test('a model with stock runs, and a high forecast makes it hold more', () => {
  const stocked = read(`kind: network
sources: { oven: { leadTime: 1, shelfLife: forever, holdingCost: 1 } }
sinks: { north: { shortageCost: 5 }, south: { shortageCost: 5 } }`);
  const [fair, high] = [0, 0.5].map(
    (bias) => singleRun(study({ bias }, editableModel(stocked))).run.result,
  );
  expect(fair.openingStock.from).toBe('history');
  expect(high.objective).toBeGreaterThan(1.5 * fair.objective);
});
