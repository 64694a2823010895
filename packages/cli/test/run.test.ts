import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import {
  cells,
  contents,
  csv,
  days,
  HEADER,
  json,
  network,
  recourse,
  shop,
  start,
  until,
} from './command.js';

const RUN = 'run model.yaml demand.csv';
const sum = (numbers) => numbers.reduce((total, x) => total + Number(x), 0);
const examples = { cwd: fileURLToPath(new URL('../../../examples', import.meta.url)) };

test('the summary adds up from decisions.csv and the table, and a second run gives the same bytes', async () => {
  const cwd = shop();
  const summary = await json(`${RUN} --out a`, { cwd });
  const files = contents(cwd, 'a');
  expect(readdirSync(join(cwd, 'a'))).toEqual(['decisions.csv', 'report.html', 'summary.json']);
  expect(JSON.parse(files['summary.json'])).toEqual(summary);
  expect(summary).toMatchObject({ policy: 'ial', seed: 1, periods: 80, sense: 'minimize' });

  const [header, ...rows] = cells(files['decisions.csv']);
  const periods = days(100).slice(20);
  const [north, south] = [1, 2].map((j) => sum(periods.map((row) => row[j])));
  expect(header.join()).toBe(
    'period,date,commit:bakery,ship:bakery:north,ship:bakery:south,price:fillRate:north,price:fillRate:south',
  );
  expect(rows.map((row) => row[1])).toEqual(periods.map(([date]) => date));
  expect(sum(rows.map((row) => row[2]))).toBeCloseTo(summary.objective, 8);
  expect(sum(rows.map((row) => row[3])) / north).toBeCloseTo(summary.constraints[0].achieved, 12);
  expect(summary.clairvoyant).toBeCloseTo(0.95 * north + 0.9 * south, 6);
  const [committed, served] = [
    sum(rows.map((row) => row[2])),
    sum(rows.flatMap((row) => row.slice(3, 5))),
  ];
  const demand = north + south;
  const totals = { demand, served, unmet: demand - served, committed, wasted: committed - served };
  for (const [name, units] of Object.entries(totals))
    expect(summary.totals[name]).toBeCloseTo(units, 8);

  const { plan } = await json('plan model.yaml demand.csv', { cwd });
  const [, shown] = /From bakery<\/dt><dd class="value">([\d.]+)/.exec(files['report.html']);
  expect(Number(shown)).toBe(Number(plan[0].commitment['commit:bakery'].toPrecision(3)));

  await recourse(`${RUN} --out b`, { cwd });
  expect(contents(cwd, 'b')).toEqual(files);
});

test('the bakery meets its targets for less than the usual practice, and says so', async () => {
  const { stdout, stderr } = await recourse('run bakery/model.yaml bakery/demand.csv', examples);
  expect(stderr).toBe('');
  expect(stdout).toMatch(/^Recourse on demand.csv: 674 days, 2024-02-26 to 2025-12-30/);
  expect(stdout).toMatch(/fill rate at market +>= 98.00% +98.\d\d% +met +\d/);
  expect(stdout).toMatch(/each store sized alone +[\d,]+ +[\d,]+ +[\d.]+% +(meets|misses)/);
  expect(stdout).toMatch(/with perfect foresight +[\d,]+ +-/);
  expect(stdout).toMatch(/^Unmet demand [\d,]+ of [\d,]+ units \(\d\.\d%\)\nWaste [\d,]+ of /m);
  expect(stdout).not.toMatch(/IAL|sink|clairvoyant/);
});

test('the advertising budget is nearly spent, and never overspent', async () => {
  const { constraints, objective, clairvoyant } = await json(
    'run ad-budget/model.yaml ad-budget/auctions.csv --policy dal',
    examples,
  );
  expect(constraints[0].achieved).toBeLessThanOrEqual(100_000);
  expect(constraints[0].achieved).toBeGreaterThan(95_000);
  expect(objective).toBeLessThan(clairvoyant);
});

test('each setting of the policy reaches it', async () => {
  const cwd = shop();
  const settings = [
    '--history 20',
    '--season 3',
    '--prices hedge-sampled',
    '--prices hedge-sampled --seed 2',
    '--policy dal',
    '--policy dal --learner scale-free-ogd',
  ];
  const runs = await Promise.all(settings.map((s) => json(`${RUN} --no-compare ${s}`, { cwd })));
  expect(new Set(runs.map(({ objective }) => objective)).size).toBe(settings.length);
  expect(runs[0].baselines).toEqual([]);
  expect(runs[0]).not.toHaveProperty('clairvoyant');
});

test('a perfect forecast by date comes near the clairvoyant cost', async () => {
  const cwd = shop({ 'f.csv': csv([['period', 'north', 'south'], ...days(100).slice(10)]) });
  const summary = await json(`${RUN} --forecast f.csv --history 10`, { cwd });
  expect(summary.periods).toBe(90);
  expect(summary.objective / summary.clairvoyant).toBeCloseTo(1, 1);
});

test('a failure midway names its period, and leaves the folder as it was', async () => {
  const rows = days(30).with(24, ['2025-01-25', 900, 1]);
  const model = `{ version: 1, kind: linear, secondStage: {
    variables: { made: { objective: 1, max: 100 } },
    constraints: { cover: { terms: { made: 1 }, min: north } } } }`;
  const earlier = { 'decisions.csv': 'earlier', 'notes.txt': 'mine' };
  const cwd = shop({
    'model.yaml': model,
    'demand.csv': csv([HEADER, ...rows]),
    'out/decisions.csv': 'earlier',
    'out/notes.txt': 'mine',
  });
  for (const args of [
    `${RUN} --policy dal --out out`,
    `${RUN} --policy dal --out new/out`,
    'check model.yaml demand.csv',
  ]) {
    const { status, stdout, stderr } = await recourse(args, { cwd });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/Period 25 .*cover/);
  }
  expect(readdirSync(join(cwd, 'out'))).toEqual(Object.keys(earlier));
  expect(contents(cwd, 'out')).toEqual(earlier);
  expect(existsSync(join(cwd, 'new'))).toBe(false);
});

test("a run keeps unrelated files, and clears a stale report and a killed run's remains", async () => {
  const long = csv([['north', 'south'], ...days(50_000).map((row) => row.slice(1))]);
  const cwd = shop({ 'long.csv': long, 'out/notes.txt': 'mine', 'out/report.html': 'stale' });
  const killed = start('run model.yaml long.csv --out out', { cwd });
  await until(() => readdirSync(join(cwd, 'out')).length === 3);
  killed.child.kill('SIGKILL');
  await killed.done;
  await json(`${RUN} --out out --no-report`, { cwd });
  expect(readdirSync(join(cwd, 'out'))).toEqual(['decisions.csv', 'notes.txt', 'summary.json']);
});

test('names stay text: no control character reaches the terminal, and no formula a spreadsheet', async () => {
  const model = String.raw`{ version: 1, kind: linear, sense: maximize,
    secondStage: { variables: { "=A1": { objective: 1, max: north }, __proto__: { max: 1 } } },
    longTerm: { "red\e[31m\x9b\nx": { terms: { "=A1": 1 }, max: 20 } } }`;
  const cwd = shop({ 'model.yaml': model });
  const { stdout } = await recourse(`${RUN} --policy dal --out out --no-report`, { cwd });
  expect(stdout).toContain(String.raw`red\u001b[31m\u009b\u000ax`);
  expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  const files = contents(cwd, 'out');
  expect(files['decisions.csv']).toMatch(/^period,date,'=A1,__proto__,/);
  expect(JSON.parse(files['summary.json']).constraints[0].name).toBe('red\x1b[31m\x9b\nx');
});

test('a table may come from a pipe, and the reader of the result may leave early', async () => {
  const cwd = shop({ 'model.yaml': network('{ north: { fillRate: 0.9 } }') });
  const { child, done } = start('run model.yaml -', { cwd, input: csv([HEADER, ...days(20)]) });
  child.stdout.destroy();
  expect(await done).toMatchObject({ status: 0, stderr: '' });
});
