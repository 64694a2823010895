import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import {
  openTable,
  problemOf,
  readModel,
  readRows,
  splitBy,
  starterModel,
} from '@recourse/formats';

const bytesOf = (path) => readFileSync(`${process.env.RECOURSE_DATA}/${path}`);
const open = (name) => openTable(bytesOf(`${name}.csv`), { file: name });

/** A table's starter model, and the options that it reads the table with. */
function start(sheet) {
  const model = readModel(starterModel(sheet, {}, { settleGaps: true }), { file: 'model.yaml' });
  const { columns, nonNegative } = problemOf(model);
  return { ...model.table, columns, nonNegative };
}

const WEATHER = ['wind', 'clouds', 'rain', 'sunshine', 'temperature'];

test.each([
  ['demand/restaurant', 765, 7, '2013-10-04', 6, undefined],
  ['demand/chicago', 5698, 20, '2001-01-22', 1.463, undefined],
  ['demand/madrid', 715, 4, '2023-01-01', 685684, undefined],
  ['demand/montreal', 310, 7, '2012-01-01', 35, undefined],
  ['demand/icu-long', 2347, 16, '2020-03-20', 7, undefined],
  ['retail/juice-premium', 121, 20, '1990-06-14', 39, ['price', 'deal', 'feature']],
  ['retail/juice-own-brand', 121, 20, '1990-06-14', 129, ['price', 'deal', 'feature']],
  ['retail/restaurant-known', 765, 7, '2013-10-04', 6, ['is_holiday', 'is_closed', ...WEATHER]],
  ['retail/carparts', 51, 600, '1998-01-01', 0, undefined],
])('%s reads with its starter model and no flag', async (name, ...expected) => {
  const sheet = await open(name);
  const options = start(sheet);
  const { rows } = readRows(sheet, options);
  const [{ date, values }] = rows;
  expect([rows.length, values.length, date, values[0], options.known]).toEqual(expected);
});

test('VN2 as it was published has the sales of its long table', async () => {
  const [published, long] = await Promise.all(
    ['vn2-as-published', 'vn2-sales'].map(async (name) => {
      const sheet = await open(`retail/${name}`);
      const options = start(sheet);
      return [...splitBy(sheet, options.by ?? [], options)].map(([item, part]) =>
        [
          item,
          ...readRows(part, options).rows.map(({ date, values }) => `${date} ${values[0]}`),
        ].join(),
      );
    }),
  );
  expect(published).toHaveLength(599);
  expect(published).toEqual(long);
});

test("naming one of montreal's empty columns is a clear error", async () => {
  const sheet = await open('demand/montreal');
  const columns = ['Brébeuf (données non disponibles)'];
  expect(() => readRows(sheet, { columns, missing: 'zero' })).toThrow(
    /Brébeuf.*this column is empty/,
  );
});
