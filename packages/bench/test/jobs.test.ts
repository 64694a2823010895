import { expect, test } from '@jest/globals';
import { listExperiments, planExperiment, runExperiment, runExperimentJob } from '@recourse/bench';
import { InputError } from '@recourse/two-stage-model';

const throughJson = (value) => JSON.parse(JSON.stringify(value));

test.each([
  ['packing', { seeds: 1, horizon: 100 }],
  ['covering', { seeds: 1, horizon: 100 }],
  ['horizon', { seeds: 1, horizon: 100 }],
  ['lower-bounds', { quick: true }],
  ['rivals', { seeds: 1, horizon: 100 }],
])('%s gives full tables and figures, in plain JSON', async (name, options) => {
  const result = await runExperiment(name, options);
  expect(throughJson(result)).toEqual(result);
  expect(result.tables.length).toBeGreaterThan(0);
  for (const { columns, rows } of result.tables) {
    expect(new Set(rows.map((row) => row.length))).toEqual(new Set([columns.length]));
  }
  const series = result.figures.flatMap(({ panels }) => panels.flatMap((panel) => panel.series));
  expect(series.filter(({ points }) => points.length === 0)).toEqual([]);
});

test('jobs give the same result through JSON and in any order', async () => {
  const options = { seeds: 6, horizon: 100 };
  const { jobs, collect } = planExperiment('horizon', options);
  const results = [];
  for (const job of jobs.toReversed()) {
    results.unshift(throughJson(await runExperimentJob(throughJson(job))));
  }
  const progress = [];
  const onProgress = (done, total) => progress.push(done / total);
  expect(collect(results)).toEqual(await runExperiment('horizon', { ...options, onProgress }));
  expect(progress).toEqual(jobs.map((_, j) => (j + 1) / jobs.length));
  expect(() => collect(results.slice(1))).toThrow(/each of the \d+ jobs/);
});

test('the rivals are tuned on seeds that are not reported', () => {
  const seeds = (name) => planExperiment(name).jobs.flatMap((job) => job.seeds);
  expect(Math.min(...seeds('rival-tuning'))).toBeGreaterThan(Math.max(...seeds('rivals')));
});

test('an experiment lists the files that it needs, and names one that is missing', () => {
  const { files } = listExperiments().find(({ name }) => name === 'adwords');
  expect(files).toEqual(['online/adwords/bidder_dataset.csv', 'online/adwords/queries.txt']);
  expect(() => planExperiment('adwords', { files: { [files[0]]: '' } })).toThrow(files[1]);
});

test.each([
  ['pakcing', {}, /Did you mean "packing"/],
  ['constructor', {}, /no experiment/],
  ['packing', { seeds: 0 }, /seeds must be a whole number/],
  ['packing', { horizon: 1.5 }, /horizon must be a whole number/],
  ['airline', { horizon: 500 }, /fixes its own horizon/],
])('%s with %j is refused', (name, options, message) => {
  expect(() => planExperiment(name, options)).toThrow(InputError);
  expect(() => planExperiment(name, options)).toThrow(message);
});
