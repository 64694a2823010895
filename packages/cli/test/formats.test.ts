// Files as pandas, Polars, Spark, DuckDB, Excel, statsforecast and fable write them.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@jest/globals';
import { openTable, readForecast, readTable } from '@recourse/formats';
import { json, recourse } from './command.js';

const cwd = fileURLToPath(new URL('../../formats/test/fixtures/tools/', import.meta.url));
const bytesOf = (file) => readFileSync(cwd + file);

test.each([
  'log-polars.parquet',
  'berlin-int96.parquet',
  'period-day.parquet',
  'duck-interval.parquet',
  'attrs-nan.parquet',
  'duration-h.xlsx',
  'module-sheet.xlsx',
  'workbook2.xlsx',
])('%s has 56 days with Saturdays of 100, and is planned for 2 March', async (file) => {
  const sum = file.startsWith('log');
  const { rows } = await readTable(bytesOf(file), { file, columns: ['units'], sum });
  expect(rows).toEqual(
    Array.from({ length: 56 }, (_, t) => ({
      date: new Date(Date.UTC(2026, 0, 5 + t)).toISOString().slice(0, 10),
      values: [t % 7 === 5 ? 100 : 20],
    })),
  );
  const { plan } = await json(`plan model.yaml ${file}${sum ? ' --sum' : ''}`, { cwd });
  expect(plan[0].date).toBe('2026-03-02');
});

test('one wrong bit is called damage', async () => {
  const { status, stderr } = await recourse('plan stores.yaml one-bit-wrong.parquet', { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining('damaged')]);
});

test('a code keeps the zeros that the workbook shows', async () => {
  const plan = 'plan model-items.yaml padded.xlsx --items items.csv';
  const { status, stdout } = await recourse(plan, { cwd });
  expect([status, stdout]).toEqual([0, expect.stringContaining('00123')]);
});

test("a cross-validation's actual values change nothing", async () => {
  const run = (file) =>
    recourse(`run model-y.yaml sales.csv --history 56 --no-compare --forecast ${file}`, { cwd });
  const [whole, bare] = [await run('sf-cv.csv'), await run('sf-cv-no-y.csv')];
  expect([whole.status, whole.stdout]).toEqual([0, bare.stdout]);
  expect(whole.stderr).toContain('left out "y"');
});

test.each(['fable.csv', 'fable-95.csv'])('%s is a normal with a variance of 177', async (file) => {
  const sheet = await openTable(bytesOf(file), { file });
  const options = { columns: ['units'], periods: 1, dates: ['2026-03-02'] };
  const { predictions, warnings } = readForecast(sheet, options);
  const sorted = predictions[0].outcomes.flat().sort((a, b) => a - b);
  expect((sorted[89] + sorted[90]) / 2).toBeCloseTo(49.39 + 1.2816 * Math.sqrt(177), 1);
  expect(warnings).toEqual([]);
  const run = `run model-units.yaml sales-units.csv --history 56 --no-compare --forecast ${file}`;
  expect((await recourse(run, { cwd })).status).toBe(0);
});
