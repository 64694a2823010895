import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { catalogue, cells, contents, csv, days, folder, HEADER } from './command.js';
import { json, network, recourse, shop } from './command.js';

const STOCK = '{ unitCost: 1, leadTime: 1, shelfLife: 3, onHand: 40, onOrder: [25] }';
const COSTS = '{ north: { shortageCost: 4 }, south: { shortageCost: 3 } }';

test('a pooled catalogue with stock and known columns is planned as run commits first', async () => {
  const table = (rows, past) => [
    ['store', 'item', ...HEADER, 'deal'],
    ...['=a', 'b'].flatMap((name) =>
      days(rows, name).map(([date, ...demand], t) => {
        const deal = Number(t % 5 === 0);
        return [7, name, date, ...demand.map((x) => (t < past ? x * (1 + deal) : '')), deal];
      }),
    ),
  ];
  const cwd = folder({
    'model.yaml': network(COSTS, STOCK, 'table: { by: [store, item], known: deal }'),
    'all.csv': csv(table(45, 45)),
    'past.csv': csv(table(43, 40)),
  });
  const [plan] = await Promise.all([
    recourse('plan model.yaml past.csv --pool --periods 2 --workers 2', { cwd }),
    json(
      'run model.yaml all.csv --pool --history 40 --no-compare --no-report --out o --workers 1',
      { cwd },
    ),
  ]);
  expect(plan.status).toBe(0);
  expect(plan.stderr).not.toMatch(/warning/);
  const [header, ...lines] = cells(plan.stdout);
  expect(header.join()).toBe(
    'store,item,period,date,commit:bakery,demand,demandLow,demandHigh,onHand:bakery,onOrder:bakery,coverDemand:bakery,safetyStock:bakery,reorderPoint:bakery,orderUpTo:bakery,value:bakery,packs:bakery,due:bakery,note,review',
  );
  const firsts = Object.entries(contents(cwd, 'o')).flatMap(([name, text]) =>
    name.endsWith('decisions.csv') ? cells(text)[1][2] : [],
  );
  expect([lines[0][4], lines[2][4]].sort()).toEqual(firsts.sort());
  expect(lines[0].slice(0, 4)).toEqual(['7', "'=a", '1', '2025-02-10']);
  expect(lines[0].slice(8, 10)).toEqual(['40', '25']);
  expect(lines).toHaveLength(4);
});

test('one bad item does not hold up the others, and one that ends early is named', async () => {
  const rows = catalogue(['__proto__', 'bad', 'good', 'late']).slice(0, -1);
  rows[50][2] = 'many';
  const cwd = shop({ 'demand.csv': csv(rows) });
  const { status, stdout, stderr } = await recourse(
    'plan model.yaml demand.csv --by item --workers 1 --json',
    { cwd },
  );
  const { runs, errors, warnings } = JSON.parse(stdout);
  expect(Object.keys(runs)).toEqual(['__proto__', 'good', 'late']);
  expect(runs.good.plan).toEqual([
    {
      period: 1,
      date: '2025-02-10',
      commitment: { 'commit:bakery': expect.any(Number) },
      demand: expect.any(Number),
      demandLow: expect.any(Number),
      demandHigh: expect.any(Number),
      prices: { 'fillRate:north': expect.any(Number), 'fillRate:south': expect.any(Number) },
    },
  ]);
  expect(errors).toEqual({ bad: expect.stringContaining('"many"') });
  expect(warnings.late).toContainEqual(expect.stringMatching(/begins on 2025-02-09, and most/));
  expect([status, JSON.parse(stderr.trimEnd().split('\n').at(-1)).error.code]).toEqual([
    2,
    'items',
  ]);
});

test('a forecast file is read as far as it goes, and must cover the periods', async () => {
  const forecast = [HEADER, ['2025-04-11', 10, 5], ['2025-04-12', 100, 50]];
  const cwd = shop({ 'model.yaml': network(COSTS), 'f.csv': csv(forecast) });
  const command = 'plan model.yaml demand.csv --forecast f.csv --periods';
  const { stdout } = await recourse(`${command} 2`, { cwd });
  expect(cells(stdout).slice(1).map(String)).toEqual([
    '1,2025-04-11,15,15,15,15',
    '2,2025-04-12,150,150,150,150',
  ]);
  expect((await recourse(`${command} 3`, { cwd })).stderr).toMatch(
    /period 3 \(2025-04-13\) has no/,
  );
});

test.each(['plan', 'run --no-compare'])('%s warns of each kind of slip', async (command) => {
  const rows = days(60).map((row, t) => [...row, t < 50 ? '' : 30]);
  rows[40][1] = 410;
  rows[59][0] = '2052-03-01';
  const cwd = shop({ 'demand.csv': csv([[...HEADER, 'east'], ...rows.toSpliced(20, 1)]) });
  const { status, stderr } = await recourse(`${command} model.yaml demand.csv`, { cwd });
  expect(status).toBe(0);
  expect(stderr).toMatch(/On 2025-02-10, "north" is 410, far from the forecast/);
  expect(stderr).toMatch(/between 2025-01-20 and 2025-01-22/);
  expect(stderr).toMatch(/2052-03-01 is far after the others/);
  expect(stderr).toMatch(/the column "east" begins on 2025-02-20/);
});

test('--out follows a link before it goes up a folder', async () => {
  const cwd = shop({ 'far/inner/kept.txt': '' });
  fs.symlinkSync(join(cwd, 'far/inner'), join(cwd, 'link'));
  await json('run model.yaml demand.csv --no-compare --no-report --out link/../x', { cwd });
  expect(Object.keys(contents(cwd, 'far/x')).sort()).toEqual(['decisions.csv', 'summary.json']);
  expect(fs.existsSync(join(cwd, 'x'))).toBe(false);
});
