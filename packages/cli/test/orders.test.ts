// Orders that a buyer could not have signed. Each folder stands for a kind of input.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { cells, folder, json, recourse } from './command.js';

function copyOf(name) {
  const cwd = folder();
  cpSync(new URL(`fixtures/orders/${name}`, import.meta.url), cwd, { recursive: true });
  return cwd;
}

const only = (named) => Object.values(named)[0];
const lineIn = ({ plan: [line] }) => ({ ...line, order: only(line.commitment) });

async function plan(name, args, cwd = copyOf(name)) {
  const { stdout, stderr, status } = await recourse(`plan ${args} --json`, { cwd });
  expect(status).toBe(0);
  const result = JSON.parse(stdout);
  return { ...(result.plan ? lineIn(result) : result), stderr };
}

function columnOf(cwd, file, name) {
  const [header, ...rows] = cells(readFileSync(join(cwd, file), 'utf8'));
  return rows.map((row) => Number(row[header.indexOf(name)]));
}

const run = (name, args) => json(`run ${args}`, { cwd: copyOf(name) });

test.each([
  ['empty-shelf-no-order', 'm.json d365.csv', 100, 400],
  ['empty-shelf-no-order', 'pack.json pack.csv', 2000, 2000],
  ['full-target-no-order', 'model.json sales.csv', 150, 400],
  ['budget-no-order', 'model.json sales.csv --horizon 100', 10, 60],
  ['dead-item', 'model.yaml sales.csv --seed 3', 0, 0],
  ['long-lead-time', 'lead1000.yaml d.csv', 20, 60],
  ['order-day-in-weekly-rows', 'm.json d.csv', 20, 60],
])('%s: plan %s orders from %d to %d', async (name, args, least, most) => {
  const { order } = await plan(name, args);
  expect(order).toBeGreaterThanOrEqual(least);
  expect(order).toBeLessThanOrEqual(most);
});

test('a pack that lasts a hundred days is bought again when it runs out', async () => {
  const { constraints } = await run('empty-shelf-no-order', 'pack.json pack.csv --no-compare');
  expect(constraints[0].met).toBe(true);
});

test('an item that is back in stock gets one answer, and asks for a review', async () => {
  const cwd = copyOf('back-in-stock');
  const line = await plan('', 'model.yaml sales.csv', cwd);
  expect(line.order).toBeLessThan(1500);
  expect(line.review).toContain('odd-sales');
  expect((await plan('', 'model.yaml sales.csv --seed 2 --history 20', cwd)).order).toBe(
    line.order,
  );
  await recourse('live init shop.db model.yaml --history sales.csv --horizon 32', { cwd });
  const { order, stderr, prices, ...shown } = line;
  expect([order, stderr, prices]).not.toContain(undefined);
  expect(await json('live commit shop.db', { cwd })).toEqual(shown);
});

test('small sales after lumps are no new level, with stock or without', async () => {
  const cwd = copyOf('lumps-then-small-sales');
  const { demand, order } = await plan('', 'model.yaml sales.csv', cwd);
  expect(demand).toBeLessThan(20);
  expect(order).toBeLessThan(600);
  const plain = {
    version: 1,
    kind: 'network',
    sources: { s: { unitCost: 1 } },
    sinks: { qty: { shortageCost: 2 } },
  };
  writeFileSync(join(cwd, 'plain.json'), JSON.stringify(plain));
  expect((await plan('', 'plain.json sales.csv', cwd)).demand).toBeLessThan(20);
});

test('twelve items that differ only in name get one order', async () => {
  const { runs } = await plan('names-change-orders', 'model.json sales.csv');
  expect(Object.keys(runs)).toHaveLength(12);
  expect(new Set(Object.values(runs).map((one) => lineIn(one).order)).size).toBe(1);
});

test('a target that is out of reach is not chased with stock that expires', async () => {
  const cwd = copyOf('unreachable-target');
  await recourse('run m.json d.csv --history 0 --no-compare --no-report --out out', { cwd });
  const [orders, sales] = [
    columnOf(cwd, 'out/decisions.csv', 'commit:s0'),
    columnOf(cwd, 'd.csv', 'k0'),
  ];
  // Three days are all that an order lasts.
  const most = Math.max(
    ...sales.map((sold, t) => sold + (sales[t + 1] ?? 0) + (sales[t + 2] ?? 0)),
  );
  expect(Math.max(...orders)).toBeLessThan(2 * most);
});

test('with sales only, an item that has never sold gets a trial, and then its service', async () => {
  const cwd = copyOf('sales-only-after-zeros');
  await recourse('run m.json d.csv --sales-only --no-compare --no-report --out out', { cwd });
  const lately = (file, name) =>
    columnOf(cwd, file, name)
      .slice(-40)
      .reduce((a, b) => a + b);
  expect(lately('out/decisions.csv', 'ship:s:k') / lately('d.csv', 'k')).toBeGreaterThan(0.93);
});

test('a store whose shelf has been empty throughout does not call its target likely', async () => {
  const cwd = copyOf('sales-only-after-zeros');
  const days = readFileSync(join(cwd, 'so-n.csv'), 'utf8').trim().split('\n');
  writeFileSync(
    join(cwd, 'n.csv'),
    days.map((line, i) => `${line},${i ? 0 : 'commit:s'}\n`).join(''),
  );
  await recourse('live init so.db so.yaml --history so-h.csv --horizon 100 --sales-only', { cwd });
  await recourse('live observe so.db n.csv', { cwd });
  expect((await json('live status so.db', { cwd })).constraints[0].prospect).toBe('uncertain');
  expect(only((await json('live commit so.db', { cwd })).commitment)).toBeGreaterThan(0);
});

test('storage says that it caps the service, and shelfSpace counts on the sales', async () => {
  const cwd = copyOf('storage-starves-lead-time');
  expect(await plan('', 'model.yaml sales.csv', cwd)).toMatchObject({
    order: 0,
    note: expect.stringMatching(/storage, which caps the service.*shelfSpace/),
  });
  const model = readFileSync(join(cwd, 'model.yaml'), 'utf8');
  writeFileSync(join(cwd, 'model.yaml'), model.replace('storage', 'shelfSpace'));
  expect((await plan('', 'model.yaml sales.csv', cwd)).order).toBeGreaterThanOrEqual(10);
  writeFileSync(join(cwd, 'model.yaml'), model.replace('storage: 30', 'shelfSpace: 8'));
  expect(await plan('', 'model.yaml sales.csv', cwd)).toMatchObject({
    order: 6,
    note: expect.stringContaining('shelfSpace'),
  });
});

test('the textbook rule orders what fits', async () => {
  const { baselines } = await run('textbook-rule-never-orders', 'model.yaml sales.csv');
  expect(baselines[0].constraints[0].achieved).toBeGreaterThan(0.9);
});

test('a month that has only begun is not taken for a whole one, nor its stock for the next one’s', async () => {
  expect(await plan('part-month-stock', 'model.yaml sales.csv')).toMatchObject({
    date: '2026-01-01',
    demand: expect.closeTo(300, -1.5),
    stderr: expect.stringContaining('only part of one'),
  });
});

test('an order cost with no holding cost is warned of, and its order is marked', async () => {
  const { stderr, review } = await plan('no-holding-cost', 'm.json d.csv');
  expect(stderr).toContain('Add holdingCost');
  expect(review).toContain('large');
});

test('stock below zero is an empty shelf, and a backlog where demand waits', async () => {
  const cwd = copyOf('negative-stock');
  const bolt = async () =>
    lineIn((await plan('', 'model.yaml sales.csv --items items.csv', cwd)).runs.bolt);
  const { stderr } = await plan('', 'model.yaml sales.csv --items items.csv', cwd);
  expect(stderr).toMatch(/bolt: .*less than nothing/);
  expect(Math.abs((await bolt()).order - 11)).toBeLessThanOrEqual(1);
  const model = readFileSync(join(cwd, 'model.yaml'), 'utf8');
  writeFileSync(join(cwd, 'model.yaml'), model.replace('fillRate', 'backorderCost: 1, fillRate'));
  const waiting = await bolt();
  expect(waiting.order).toBe(only(waiting.orderUpTo) + 3);
});
