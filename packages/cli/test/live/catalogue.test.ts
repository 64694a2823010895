import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folder, recourse } from '../command.js';
import { CATALOGUE_FLAGS, catalogueFiles, dayOf, salesOf, salesTable } from './stories.js';

async function catalogue(horizon) {
  const cwd = folder(catalogueFiles);
  const run = (text, input) => recourse(text.split(' '), { cwd, input });
  const flags = CATALOGUE_FLAGS.join(' ');
  const made = await run(
    `live init shop.db model.yaml --horizon ${horizon} --history history.csv ${flags}`,
  );
  expect(made).toMatchObject({ status: 0, stderr: '' });
  return { cwd, run, flags };
}

test('a pooled catalogue decides as run does on its exported outcomes, and reports', async () => {
  const { cwd, run, flags } = await catalogue(4);
  expect((await run('live commit shop.db')).stdout).toMatch(
    /^sku,period,date,commit:depot,demand,.*,review\nitem0,1,2026-03-21,\d+,/,
  );
  await run('live observe shop.db -', salesTable(20, 21, { ahead: 3 }));
  expect(await run('live observe shop.db -', salesTable(0, 24))).toMatchObject({
    stdout: 'Skipped 63 rows that had been recorded before.\nRecorded 9 rows, for 3 items.\n',
    stderr: expect.stringMatching(/item0 and 2 others: period 2 and 2 others: no advice/),
  });
  const { stdout: outcomes } = await run('live export shop.db --outcomes');
  expect(outcomes).toBe(salesTable(0, 24));
  await run(`run model.yaml - --history 20 --no-compare --workers 1 --out run ${flags}`, outcomes);
  await run('live report shop.db --out report');
  const read = (...path) => readFileSync(join(cwd, ...path), 'utf8');
  for (const item of ['item0', 'item1', 'item2']) {
    expect(read('report', item, 'decisions.csv')).toBe(read('run', item, 'decisions.csv'));
  }
  expect(read('report', 'item0', 'report.html')).toContain('<svg');
  expect(read('report', 'report.html')).toMatch(/3 items over 4 days.*It is not decided yet/);
});

test('a bad item holds up no other, and a bad night can be taken back or corrected', async () => {
  const { cwd, run } = await catalogue(9);
  copyFileSync(join(cwd, 'shop.db'), join(cwd, 'twin.db'));
  const items = [0, 1, 2, 3];
  const good = salesTable(20, 21, { items });
  const typo = salesTable(20, 21, {
    items,
    sales: (item, t) => (item === 0 ? 1710 : salesOf(item, t)),
  });
  const first = await run(
    'live observe shop.db - --json',
    typo.replace(/(item1,.*),\d+,/, '$1,x,'),
  );
  expect(first).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/item0: "units" is 1710/),
  });
  expect(JSON.parse(first.stdout)).toMatchObject({
    runs: { item0: { recorded: 1 }, item2: { recorded: 1 }, item3: { joined: true } },
    errors: { item1: expect.stringMatching(/"x" is not a number/) },
  });
  expect(JSON.parse((await run('live commit shop.db --json')).stdout).behind).toEqual(['item1']);
  expect(JSON.parse((await run('live observe shop.db - --json', good)).stdout).runs).toMatchObject({
    item0: { recorded: 0, changed: [{ period: 1, date: dayOf(20) }] },
    item1: { recorded: 1 },
    item2: { recorded: 0, skipped: 1 },
  });

  await run('live undo shop.db');
  await run('live observe shop.db -', typo);
  await run('live correct shop.db -', good);
  await run('live observe twin.db -', good);
  const fateOf = async (store) => [
    await run(`live commit ${store}`),
    await run(`live export ${store}`),
  ];
  const [mended, twin] = await Promise.all(['shop.db', 'twin.db'].map(fateOf));
  expect(mended).toEqual(twin);
});

test('stock is counted, an item leaves, and JSON with a new column is read', async () => {
  const { cwd, run } = await catalogue(9);
  writeFileSync(join(cwd, 'fewer.csv'), 'sku,cost\nitem0,1\nitem1,5\n');
  await run('live amend shop.db model.yaml --items fewer.csv');
  const row = { sku: 'item0', date: dayOf(20), units: 12, deal: 1, 'commit:depot': 7, kiosk: 31 };
  const { stderr } = await run('live observe shop.db -', JSON.stringify([row]));
  expect(stderr).toMatch(/^warning: .*"kiosk" looks like a new store[^\n]*\n$/);
  await run('live count shop.db -', 'sku,on hand\nitem0,3\n');
  const { runs, left } = JSON.parse((await run('live status shop.db --json')).stdout);
  expect(left).toEqual(['item2', 'item3']);
  expect(runs.item0.stock.sources.depot).toEqual({ onHand: [0, 0, 3, 0], onOrder: [7] });
});
