import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { folder, json, network, recourse } from './command.js';

const fixture = (path: string) =>
  readFileSync(new URL(`../../formats/test/fixtures/tables/${path}`, import.meta.url));

const model = network('{ a: { fillRate: 0.95 } }');

test('init says what it assumed, and its model runs each item of a log on one calendar', async () => {
  const cwd = folder({ 'd.csv': fixture('by-sum-drops-zero-days/d.csv') });
  const { stdout, stderr } = await recourse('init d.csv --by item --sum', { cwd });
  expect(stderr).toContain('note: An item with no row in a period sold nothing');
  const { runs } = await json('run - d.csv --history 0 --no-compare --workers 1', {
    cwd,
    input: stdout,
  });
  expect(
    Object.entries(runs).map(([name, { periods, totals }]) => [name, periods, totals.demand]),
  ).toEqual([
    ['daily', 28, 280],
    ['slow', 28, 50],
    ['stopped', 28, 70],
  ]);
});

test('live records the hour that clocks repeat, once for each offset', async () => {
  const hours = ['h1.csv', 'h2.csv'].map((name) => [
    name,
    fixture(`live-dst-repeated-hour/${name}`),
  ]);
  const cwd = folder({ 'model.yaml': model, ...Object.fromEntries(hours) });
  const observe = (file: string, period: number) =>
    recourse(`live observe s.db ${file} --period ${period} --committed bakery=25`, { cwd });
  await recourse('live init s.db model.yaml --horizon 5', { cwd });
  expect((await observe('h1.csv', 1)).stdout).toContain('2025-10-26T02:00:00+02:00');
  expect((await observe('h2.csv', 2)).stdout).toContain('2025-10-26T02:00:00+01:00');
  expect((await observe('h2.csv', 3)).stderr).toContain('already seen');
});
