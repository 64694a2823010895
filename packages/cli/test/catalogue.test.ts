import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folderNames } from '../src/catalogue/folders.js';
import {
  catalogue,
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

const BY = 'run model.yaml demand.csv --by item';
const names = Array.from({ length: 12 }, (_, i) => `sku${i}`);

test('results depend on neither the workers nor the order, and each is a run of its own', async () => {
  const cwd = shop({
    'demand.csv': csv(catalogue(names)),
    'reversed.csv': csv(catalogue(names.toReversed())),
    'alone.csv': csv([HEADER, ...days(40, 'sku3')]),
  });
  const flags = '--prices hedge-sampled --no-report';
  const { runs } = await json(`${BY} ${flags} --workers 1 --out one`, { cwd });
  await json(`run model.yaml reversed.csv --by item ${flags} --workers 2 --out two`, { cwd });
  expect(Object.keys(runs)).toEqual(names);
  expect(contents(cwd, 'two')).toEqual(contents(cwd, 'one'));
  expect(new Set(names.map((name) => runs[name].seed)).size).toBe(names.length);

  await json(`run model.yaml alone.csv ${flags} --seed ${runs.sku3.seed} --out alone`, { cwd });
  expect(contents(cwd, 'alone')).toEqual(contents(cwd, 'one', 'sku3'));
});

test('one bad item is reported, and the others are finished and written', async () => {
  const rows = catalogue(['__proto__', 'bad', '../up']).with(45, ['bad', '2025-01-05', 'x', 1]);
  const cwd = shop({ 'demand.csv': csv(rows) });
  const { status, stdout, stderr } = await recourse(`${BY} --json --out out`, { cwd });
  const { runs, errors } = JSON.parse(stdout);
  expect(status).toBe(2);
  expect(Object.keys(runs).sort()).toEqual(['../up', '__proto__']);
  expect(errors).toEqual({ bad: expect.stringMatching(/row 46, column "north"/) });
  expect(stderr).toMatch(/1 of 3 items failed.\n {2}bad: demand.csv, row 46/);

  const files = contents(cwd, 'out');
  const lines = cells(files['summary.csv']).slice(1);
  expect(lines).toHaveLength(3);
  for (const [item, folder, , objective] of lines.filter(([item]) => item !== 'bad')) {
    expect(Number(objective)).toBe(runs[item].objective);
    expect(JSON.parse(files[join(folder, 'summary.json')])).toEqual(runs[item]);
    expect(files[join(folder, 'report.html')]).toContain(item);
    expect(files['report.html']).toContain(`href="${encodeURIComponent(folder)}/report.html"`);
  }
  expect(files['report.html']).toContain('It could not be run: demand.csv, row 46');
  expect(readdirSync(cwd)).toEqual(['demand.csv', 'model.yaml', 'out']);
});

test('a fault that every item shares is said once, and nothing is written', async () => {
  const cwd = shop({ 'demand.csv': csv(catalogue(names)).replace('south', 'east') });
  const { status, stderr } = await recourse(`${BY} --out out`, { cwd });
  expect([status, existsSync(join(cwd, 'out'))]).toEqual([2, false]);
  expect(stderr).toMatch(/^error: 12 of 12 items failed.\n {2}sku0 and 11 others: .*south.*\n$/);
});

test("a forecast with the items' column is split, and one without is shared", async () => {
  const cwd = shop({
    'demand.csv': csv(catalogue(['a', 'b', 'c'])),
    'own.csv': 'Item,north,south\na,40,20\nb,400,200\n',
    'shared.csv': 'north,south\n40,20\n',
  });
  const own = JSON.parse((await recourse(`${BY} --forecast own.csv --json`, { cwd })).stdout);
  const shared = await json(`${BY} --forecast shared.csv`, { cwd });
  expect(own.runs.a).toEqual(shared.runs.a);
  expect(own.runs.b.objective).toBeGreaterThan(shared.runs.b.objective);
  expect(own.errors).toEqual({ c: expect.stringMatching(/own.csv: no row is for this item/) });
});

test('several --by columns name an item, and --items gives each its own settings', async () => {
  const rows = ['n', 's'].flatMap((store) =>
    ['x', 'y'].flatMap((item) => days(10).map((row) => [store, item, ...row])),
  );
  const cwd = shop({
    'model.yaml': network('{ north: { fillRate: 0.9 } }', '{ unitCost: { item: cost } }'),
    'demand.csv': csv([['store', 'item', ...HEADER], ...rows]),
    'items.csv': 'item,store,cost\nx,n,1\ny,n,2\nx,s,free\n',
  });
  const both = (command, by) =>
    recourse(`${command} model.yaml demand.csv ${by} --items items.csv --json`, { cwd });
  for (const { status, stdout } of [
    await both('run', '--by store --by item --workers 1'),
    await both('check', '--by store,item --history 2'),
  ]) {
    const { runs, errors } = JSON.parse(stdout);
    expect([status, Object.keys(runs)]).toEqual([2, ['n/x', 'n/y']]);
    expect(runs['n/y'].clairvoyant).toBeCloseTo(2 * runs['n/x'].clairvoyant);
    expect(errors).toEqual({
      's/x': expect.stringMatching(/^items.csv, row 4, column "cost"/),
      's/y': expect.stringMatching(/^items.csv: no row/),
    });
  }
});

test('--pool shares a past within each group, whatever the workers and the order', async () => {
  const rows = catalogue(['a', 'b', 'c']);
  const changed = rows.map((row) =>
    row[0] === 'b' && row[1] >= '2025-01-31' ? row.with(2, 400) : row,
  );
  const cwd = shop({
    'demand.csv': csv(rows),
    'changed.csv': csv([changed[0], ...changed.slice(1).toReversed()]),
    'items.csv': 'item,aisle\na,1\nb,1\nc,2\n',
  });
  const flags = '--by item --items items.csv --pool aisle --no-compare --no-report';
  await json(`run model.yaml demand.csv ${flags} --workers 1 --out one`, { cwd });
  await json(`run model.yaml changed.csv ${flags} --workers 2 --out two`, { cwd });
  expect(contents(cwd, 'two', 'c')).toEqual(contents(cwd, 'one', 'c'));
  const [before, after] = ['one', 'two'].map((out) =>
    cells(contents(cwd, out, 'a')['decisions.csv']),
  );
  expect(after.find((row, t) => String(row) !== String(before[t]))[1]).toBe('2025-02-01');
});

test('an interrupted run leaves nothing behind', async () => {
  const cwd = shop({ 'demand.csv': csv(catalogue(names, 2000)) });
  const { child, done } = start(`${BY} --workers 1 --out out`, { cwd });
  await until(() => existsSync(join(cwd, 'out')) && Object.keys(contents(cwd, 'out')).length > 0);
  child.kill('SIGINT');
  await done;
  expect([child.signalCode, existsSync(join(cwd, 'out'))]).toEqual(['SIGINT', false]);
});

test('folder names are safe and distinct on any disk, and plain names are kept', () => {
  const awkward = ['..', '.', 'a/b', 'a\\b', 'a:b', 'CON', 'nul.txt', 'COM¹', 'x.', 'Tea', 'tea']
    .concat(['é', 'e\u0301', 'straße', 'STRASSE', 'Summary.json', '\x1b[0m', '-rf'])
    .concat(['長'.repeat(300), `${'長'.repeat(300)}x`]);
  const folders = folderNames([...awkward, 'SKU-1.5', 'Café noir']);
  expect(folders.splice(-2)).toEqual(['SKU-1.5', 'Café noir']);
  for (const name of folders) {
    expect(name).toMatch(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}-]*~[0-9a-f]{16}$/u);
    expect(Buffer.byteLength(name)).toBeLessThan(255);
  }
  expect(new Set(folders.map((name) => name.slice(-16))).size).toBe(awkward.length);
});

test('an unreachable or misspelt Redis is an error that keeps the password to itself', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  await new Promise((resolve) => server.close(resolve));
  const cwd = shop({ 'demand.csv': csv(catalogue(['a'])) });
  for (const [args, expected, message] of [
    [`${BY} --out out --queue redis://:sesame@${host}`, 1, `${host} cannot be reached`],
    [`worker --queue redis://me:sesame@${host}`, 1, `${host} cannot be reached`],
    [`worker --queue redis://:sesame/1@${host}`, 2, 'Percent-encode'],
    [`${BY} --queu=redis://:sesame@${host}`, 2, 'unknown option'],
  ]) {
    const { status, stdout, stderr } = await recourse(args, { cwd });
    expect([status, stdout]).toEqual([expected, '']);
    expect(stderr).toContain(message);
    expect(stderr).not.toContain('sesame');
  }
  expect(existsSync(join(cwd, 'out'))).toBe(false);
});

test('a catalogue with no targets is not said to meet them', async () => {
  const cwd = shop({
    'model.yaml': network('{ north: { shortageCost: 3 } }'),
    'demand.csv': csv(catalogue(['rye', 'spelt'])),
  });
  const { stdout } = await recourse(`${BY} --workers 1`, { cwd });
  expect(stdout).toMatch(/^Recourse on 2 items$.*^Compared with/ms);
  expect(stdout).not.toMatch(/target/i);
});
