// Every way into a catalogue gives the same orders, with the same reasons.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, jest, test } from '@jest/globals';
import { planCatalogue } from '@recourse/catalogue';
import { auto } from '@recourse/lp-adapters';
import { ITEMS, MODEL, salesOf } from '../packages/catalogue/test/shop.js';
import { csv, folder, json, start } from '../packages/cli/test/command.js';

const tableOf = (records) => csv([Object.keys(records[0]), ...records.map(Object.values)]);
const [rows, horizon] = [salesOf(), 60];
const cwd = folder({
  'model.json': JSON.stringify(MODEL),
  'sales.csv': tableOf(rows),
  'items.csv': tableOf(ITEMS),
});
const flags = `--items items.csv --pool --horizon ${horizon}`;

/** A live store does not say its prices with its advice. */
const linesOf = (runs) =>
  Object.fromEntries(
    Object.entries(runs).map(([name, run]) => [
      name,
      { ...(run.plan?.[0] ?? run), prices: undefined },
    ]),
  );
const planned = async (more) =>
  linesOf((await json(`plan model.json sales.csv ${flags} ${more}`, { cwd })).runs);

let library;
beforeAll(async () => {
  library = linesOf((await planCatalogue(MODEL, rows, { items: ITEMS, pool: true, horizon })).runs);
});

test('the library orders every item', () => {
  expect(Object.values(library).filter(({ value }) => value.supplier > 0)).toHaveLength(4);
});

test.each([1, 2])('the command on %d workers', async (workers) => {
  expect(await planned(`--workers ${workers}`)).toEqual(library);
});

const queue = process.env.RECOURSE_REDIS;
if (queue) {
  test('the queue', async () => {
    // A database of its own keeps these jobs from the workers of other tests.
    const url = `${queue.replace(/\/\d*$/, '')}/7`;
    const worker = start(`worker --queue ${url} --workers 1`, { cwd: folder() });
    try {
      expect(await planned(`--queue ${url}`)).toEqual(library);
    } finally {
      worker.child.kill('SIGTERM');
      await worker.done;
    }
  });
}

test('a new live store', async () => {
  await json(`live init shop.db model.json --history sales.csv ${flags}`, { cwd });
  const { runs, items } = await json('live commit shop.db', { cwd });
  expect(linesOf(runs ?? items)).toEqual(library);
});

test('the web page’s worker', async () => {
  // Only a bundler can load the page's own solver.
  jest.unstable_mockModule('../apps/bench/src/worker/solver.js', () => ({ usualSolver: auto }));
  const { openShop } = await import('../apps/bench/src/worker/items.js');
  const { planOrders } = await import('../apps/bench/src/worker/orders/plans.js');
  const [table, items] = ['sales.csv', 'items.csv'].map(
    (name) => new File([readFileSync(join(cwd, name))], name),
  );
  const inputs = {
    table,
    items,
    model: { name: 'model.json', text: JSON.stringify(MODEL) },
    flags: { pool: true, horizon },
  };
  const { plans } = await planOrders(await openShop(inputs, () => {}), inputs.flags, () => {});
  expect(linesOf(Object.fromEntries(plans.map((plan) => [plan.name, plan])))).toEqual(library);
});
