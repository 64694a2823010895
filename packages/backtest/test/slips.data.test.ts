import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { slipsIn } from '@recourse/backtest';
import { problemOf, readModel, readTable } from '@recourse/formats';

const read = (...path) => readFileSync(join(process.env.RECOURSE_DATA, ...path));
const juice = { key: 'store', value: 'units', known: 'price,deal,feature' };

test.each([
  // The restaurant once sold 2 lamb on an ordinary Sunday.
  ['demand/restaurant.csv', 'restaurant', 1, {}],
  ['demand/madrid.csv', 'madrid', 0, {}],
  ['demand/chicago.csv', 'chicago', 0, {}],
  ['retail/juice-premium.csv', 'juice-premium', 0, juice],
  ['retail/juice-own-brand.csv', 'juice-own-brand', 0, juice],
])("%s's holidays and promotions are not taken for slips", async (file, model, most, layout) => {
  const { columns } = problemOf(readModel(read('models', `${model}.yaml`), { file: model }));
  const { rows, warnings } = await readTable(read(file), {
    file,
    columns,
    newSinks: true,
    ...layout,
  });
  expect(warnings).toEqual([]);
  expect(slipsIn(columns, rows).length).toBeLessThanOrEqual(most);
});
