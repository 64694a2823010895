import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { listExperiments, runExperiment } from '@recourse/bench';
import { openTable, readRows, splitBy } from '@recourse/formats';
import { weeksOfCover } from '../src/rivals/weeks-of-cover.js';

const read = (path) => readFileSync(join(process.env.RECOURSE_DATA, path), 'utf8');

test("the organiser's rule costs what a separate computation found", async () => {
  const sales = await openTable(read('retail/vn2-sales.csv'), { file: 'sales' });
  const parts = splitBy(sales, 'store,product');
  const lines = read('retail/vn2-items.csv').trim().split('\n').slice(1);
  const items = lines.map((line) => {
    const [store, product, , , onHand, ...onOrder] = line.split(',').map(Number);
    const { rows } = readRows(parts.get(`${store}/${product}`), {
      columns: ['sales'],
      inStock: 'in_stock',
    });
    return { rows, shelf: { onHand, onOrder, holdingCost: 0.2, shortageCost: 1 } };
  });
  const cover = weeksOfCover(
    items.map(({ rows }) => rows),
    105,
  );
  const cost = (weeks) =>
    items.reduce((sum, { rows, shelf }) => sum + cover(rows, shelf, weeks), 0);
  expect([4, 3].map(cost).map(Math.round)).toEqual([45_187, 40_330]);
});

test("on a tenth of VN2, pooling beats each item alone and the organiser's rule", async () => {
  const paths = listExperiments().find(({ name }) => name === 'vn2').files;
  const files = Object.fromEntries(paths.map((path) => [path, read(path)]));
  const { tables } = await runExperiment('vn2', { quick: true, files });
  const [pooled, alone, fourWeeks, threeWeeks] = tables[0].rows.map(([, cost]) => cost);
  expect(pooled).toBeLessThan(0.97 * alone);
  expect(pooled).toBeLessThan(0.9 * fourWeeks);
  expect(pooled).toBeLessThan(threeWeeks);
});
