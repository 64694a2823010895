import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { openTable, problemOf, readModel, readRows, starterModel } from '@recourse/formats';

const bytesOf = (path) => readFileSync(`${process.env.RECOURSE_DATA}/${path}`);
const open = (name) => openTable(bytesOf(`demand/${name}.csv`), { file: name });

test.each([
  ['restaurant', 765, 7, '2013-10-04', 6, {}],
  ['chicago', 5698, 20, '2001-01-22', 1.463, {}],
  ['madrid', 715, 4, '2023-01-01', 685684, {}],
  ['montreal', 310, 7, '2012-01-01', 35, {}],
  [
    'icu-long',
    2347,
    16,
    '2020-03-20',
    7,
    { key: 'bundesland_name', value: 'faelle_covid_aktuell' },
  ],
])(
  '%s reads as it is, with its starter model',
  async (name, periods, sinks, date, first, options) => {
    const sheet = await open(name);
    const { columns, nonNegative } = problemOf(
      readModel(starterModel(sheet, options), { file: name }),
    );
    const { rows } = readRows(sheet, { ...options, columns, nonNegative });
    expect([rows.length, columns.length, rows[0].date, rows[0].values[0]]).toEqual([
      periods,
      sinks,
      date,
      first,
    ]);
  },
);

test("naming one of montreal's empty columns is a clear error", async () => {
  const sheet = await open('montreal');
  const columns = ['Brébeuf (données non disponibles)'];
  expect(() => readRows(sheet, { columns, missing: 'zero' })).toThrow(
    /Brébeuf.*this column is empty/,
  );
});
