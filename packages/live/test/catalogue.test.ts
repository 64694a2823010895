import { expect, test } from '@jest/globals';
import { createCatalogue, openCatalogue } from '../src/index.js';
import { dayOf, models, newPath, rowsOf } from './cases.js';

const NAMES = ['buns', 'rolls'];
const tablesOf = (table) => NAMES.map((name) => ({ name, read: () => table }));

async function catalogueOf(horizon: number) {
  const path = newPath();
  const listings = { names: NAMES, listingOf: () => ({ model: models['one source'] }) };
  const history = tablesOf({ rows: rowsOf(3) });
  await createCatalogue(path, { horizon, listings, history, policy: 'dal' });
  return openCatalogue(path);
}

test('once a wrong year is corrected, the items are advised again', async () => {
  const catalogue = await catalogueOf(5);
  const values = [40, 20];
  catalogue.observe(tablesOf({ rows: [{ values, date: '2062-03-04' }] }));
  catalogue.correct(tablesOf({ rows: [{ values, date: dayOf(3) }], period: 1 }));
  const { done, behind } = catalogue.commit();
  expect([[...done.keys()], behind]).toEqual([NAMES, []]);
});

test.each([0, -3])('a renewal for %i periods is refused', async (horizon) => {
  const catalogue = await catalogueOf(1);
  catalogue.observe(tablesOf({ rows: rowsOf(4) }));
  expect(() => catalogue.renew({ horizon })).toThrow(/whole number from 1/);
  expect(catalogue.renew()).toEqual({ first: 2, last: 2, repeated: false });
});
