import { expect, test } from '@jest/globals';
import { createTrace } from '@recourse/report';
import { linear } from '@recourse/two-stage-model';
import { rowsOf, runOf, shops } from './runs.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);

const everyForm = [
  shops(['north', 'south'], { budget: 30_000 }),
  linear({
    secondStage: {
      variables: { sold: { objective: 1, max: 'a' }, bought: { objective: -1, max: 'b' } },
    },
    longTerm: {
      service: { terms: { sold: 1 }, min: { column: 'a', times: 0.8 } },
      spend: { terms: { bought: 1 }, max: 12 },
    },
  }),
];

test.each(everyForm)('the last sample is the summary (%#)', (problem) => {
  const { result, trace } = runOf(problem, rowsOf(453));
  const last = trace.data.samples.at(-1);
  expect(last.period).toBe(453);
  expect(last.objective).toBeCloseTo(result.objective, 6);
  result.constraints.forEach(({ achieved, target }, i) => {
    expect(last.achieved[i]).toBeCloseTo(achieved, 6);
    expect(last.due[i]).toBeCloseTo(target, 6);
  });
});

test('each sample is the mean of its own periods, and the last takes those left over', () => {
  const { trace, records, result } = runOf(shops(), rowsOf(453));
  const { samples, recent, baselines } = trace.data;
  samples.forEach(({ period, demand, prices }, k) => {
    const own = records.slice(samples[k - 1]?.period ?? 0, period);
    expect(own).toHaveLength(period === 453 ? 12 : 7);
    expect(demand).toBeCloseTo(sum(own.map(({ outcome }) => sum(outcome))) / own.length, 9);
    expect(prices[1]).toBeCloseTo(sum(own.map(({ prices }) => prices[1])) / own.length, 9);
  });
  expect(recent.map(({ commitment }) => commitment)).toEqual(
    records.slice(-56).map(({ commitment }) => commitment),
  );
  expect(baselines[0].samples.at(-1).objective).toBeCloseTo(result.baselines[0].objective, 6);
});

test('hours are averaged over whole days', () => {
  const { trace } = runOf(shops(), rowsOf(600, 2, 1), { compare: false });
  expect(trace.data.samples.map(({ period }) => period % 24)).toEqual(Array(25).fill(0));
});

test.each([1, 200, 201, 1401, 200_000])('%i periods leave at most 200 samples', (periods) => {
  const { records } = runOf(shops(), rowsOf(1, 2, 0), { compare: false });
  const trace = createTrace(shops(), periods);
  for (let period = 1; period <= periods; period++) trace.onPeriod({ ...records[0], period });
  expect(trace.data.samples.length).toBeLessThanOrEqual(200);
  expect(trace.data.samples.at(-1).period).toBe(periods);
  expect(trace.data.recent).toHaveLength(Math.min(56, periods));
});
