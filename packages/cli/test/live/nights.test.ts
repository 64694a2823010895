// Nights that went wrong for a buyer. The tables are made up.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folder, json, recourse } from '../command.js';

function inCopyOf(...sources: string[]) {
  const cwd = folder();
  for (const source of sources) cpSync(new URL(source, import.meta.url), cwd, { recursive: true });
  return {
    write: (name, text) => writeFileSync(join(cwd, name), text),
    run: (text, input?) => recourse(`live ${text}`, { cwd, input }),
    get: (text, input?) => json(`live ${text}`, { cwd, input }),
  };
}

async function storeOf(name: string) {
  const shop = inCopyOf(`fixtures/${name}`);
  await shop.get('init s.db model.yaml --history history.csv --horizon 60');
  return shop;
}

/** The tutorial's store, and its first orders. */
async function grocer(name: string) {
  const shop = inCopyOf('../../../../examples/grocer', `fixtures/${name}`);
  await shop.get(
    'init s.db model.yaml --items items.csv --history sales.csv --horizon 365 --sales-only',
  );
  await shop.get('commit s.db');
  return shop;
}

test('one date that is ahead stops no other item, and a column that a count does not read is named', async () => {
  const { run, get } = await grocer('one-date-ahead');
  await get('observe s.db monday.csv');
  for (let attempt = 0; attempt < 2; attempt++) {
    expect(await run('observe s.db typo.csv')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Milk: 2026-04-03 is ahead of .* 2026-03-03.*observe" again/),
    });
  }
  const { runs, behind } = await get('commit s.db');
  expect([Object.keys(runs), behind]).toEqual([['Salad', 'Strawberries', 'Yoghurt'], ['Milk']]);
  expect((await run('count s.db count.csv')).stderr).toMatch(/not read: "Due".*rename it onOrder/);
  await get(
    'observe s.db -',
    'Date,Product,Promotion,Units sold,In stock\n03/03/2026,Milk,no,40,yes\n',
  );
  expect((await get('commit s.db')).runs.Milk).toMatchObject({
    date: '2026-03-04',
    onHand: { supplier: 11 },
  });
});

test('advice that was given before an undo is what gets recorded', async () => {
  const { get } = await grocer('live-nights');
  await get('observe s.db half.csv');
  const advised = (await get('commit s.db')).runs;
  await get('undo s.db');
  await get('observe s.db d2.csv');
  const { runs } = await get('observe s.db d3.csv');
  for (const item of ['Milk', 'Salad', 'Strawberries', 'Yoghurt']) {
    expect(runs[item].commitment).toEqual(advised[item].commitment);
  }
});

test('a day that comes late is recorded in its place', async () => {
  const fates = [];
  for (const days of [
    [2, 4, 3],
    [2, 3, 4],
  ]) {
    const { run, get } = await grocer('live-nights');
    for (const day of days) await get(`observe s.db d${day}.csv`);
    fates.push([(await run('export s.db')).stdout, await get('commit s.db')]);
  }
  expect(fates[0][0]).toMatch(/Milk,1,2026-03-02.*\nMilk,2,2026-03-03.*\nMilk,3,2026-03-04/);
  expect(fates[0]).toEqual(fates[1]);
});

test('a count that agrees with the record keeps the ages, and the order', async () => {
  const { get } = await storeOf('count-makes-fresh');
  await get('count s.db count.csv');
  expect((await get('status s.db')).stock.sources.s.onHand).toEqual([40, 0, 0]);
  expect((await get('commit s.db')).commitment).toEqual({ 'commit:s': 60 });
  await get('count s.db - --on 2026-03-03', 'onHand\n0\n');
  expect((await get('status s.db')).stock.sources.s).toEqual({ onHand: [0, 0, 0], onOrder: [60] });
});

test('stock ages on the days for which an item has no row', async () => {
  const { get } = await storeOf('item-without-rows');
  for (let night = 1; night <= 6; night++) {
    await get('commit s.db');
    await get(`observe s.db n${night}.csv`);
  }
  const { onHand, commitment } = (await get('commit s.db')).runs.B;
  expect(onHand).toEqual({ s: 0 });
  // It sells about 10 a day.
  expect(commitment['commit:s']).toBeGreaterThanOrEqual(6);
  expect(commitment['commit:s']).toBeLessThanOrEqual(16);
  const status = await get('status s.db --item B');
  expect(status.totals.wasted).toBeGreaterThanOrEqual(30);
  const { runs, errors, ...own } = status;
  expect([runs, errors]).toEqual([{ B: own }, {}]);
});

test('the advice stands where a commit: cell is empty, with dates or without', async () => {
  const { get } = await storeOf('blank-override');
  const advised = (await get('commit s.db')).runs.B.commitment;
  const { runs } = await get('observe s.db week.csv');
  expect([runs.A.commitment, runs.B.commitment]).toEqual([{ 'commit:supplier': 60 }, advised]);
  await get('observe s.db - --period 2', 'item,qty,commit:supplier\nA,19,\nA,20,7\n');
  const [, blank, given] = (await get('export s.db --item A')).records;
  expect([blank.commitment, given.commitment]).toEqual([blank.advised, { 'commit:supplier': 7 }]);
});

test('names match despite letter case, spaces and lost zeros, in every command', async () => {
  const { write, get } = inCopyOf();
  const source = '{ unitCost: 1, leadTime: 1, shelfLife: forever, onHand: { item: stock } }';
  write(
    'model.yaml',
    `version: 1\nkind: network\ntable: { by: sku }\nsources: { s: ${source} }\nsinks: { qty: { fillRate: 0.9 } }\n`,
  );
  write('items.csv', 'sku,stock\nmug-1,20\n417,30\nnew,5\n');
  const day = (n, ...names) => names.map((name) => `2026-03-0${n},${name},4\n`).join('');
  write('past.csv', `date,sku,qty\n${[1, 2, 3].map((n) => day(n, 'MUG-1', '00417')).join('')}`);
  await get('init s.db model.yaml --items items.csv --history past.csv --horizon 9');
  const night = await get('observe s.db -', `date,sku,qty\n${day(4, 'Mug - 1', '417', 'NEW')}`);
  expect(night.runs).toMatchObject({
    'MUG-1': { recorded: 1 },
    '00417': { recorded: 1 },
    new: { joined: true },
  });
  await get('amend s.db model.yaml --items items.csv');
  await get('count s.db -', 'sku,onHand\n0417,3\n');
  const { runs, waiting, left } = await get('status s.db');
  expect([Object.keys(runs), waiting, left]).toEqual([['00417', 'MUG-1', 'new'], [], []]);
  expect(['00417', 'MUG-1'].map((name) => runs[name].stock.sources.s.onHand)).toEqual([[3], [16]]);
});

test('a backup is restored, and what it replaces is kept', async () => {
  const { get } = await storeOf('blank-override');
  const before = await get('status s.db');
  await get('backup s.db copy.db');
  await get('observe s.db week.csv');
  const after = await get('status s.db');
  const { kept } = await get('restore s.db copy.db');
  expect([await get('status s.db'), await get(`status ${kept}`)]).toEqual([before, after]);
});
