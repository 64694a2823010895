import { expect, test } from '@jest/globals';
import { listExperiments, runExperiment } from '@recourse/bench';
import { contents, folder, json, recourse, start } from './command.js';

test('with no name, every experiment is listed', async () => {
  const { stdout } = await recourse('experiment');
  for (const { name } of listExperiments()) expect(stdout).toMatch(new RegExp(`^${name} `, 'm'));
});

test('replications on two threads give what the library gives alone', async () => {
  const cwd = folder();
  const result = await json('experiment horizon --seeds 2 --horizon 100 --workers 2 --out out', {
    cwd,
  });
  expect(result).toEqual(await runExperiment('horizon', { seeds: 2, horizon: 100 }));
  const files = contents(cwd, 'out');
  expect(JSON.parse(files['summary.json'])).toEqual(result);
  expect(files['series.csv']).toMatch(/^figure,panel,series,x,y,margin\n.+/);
  expect(files['report.html']).toContain('<svg');
});

test.each([
  ['pakcing', /packing/],
  ['adwords', /--data/],
])('experiment %s is refused with its mend', async (name, message) => {
  const { status, stderr } = await start(['experiment', name], { env: { RECOURSE_DATA: '' } }).done;
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});
