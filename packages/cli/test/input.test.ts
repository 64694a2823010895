// What a user meets at the command when a file or a flag is wrong, or only odd.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import {
  cells,
  contents,
  csv,
  days,
  HEADER,
  json,
  network,
  recourse,
  shop,
  SINKS,
} from './command.js';

const RUN = 'run model.yaml demand.csv';
const demand = (rows) => ({ 'demand.csv': csv([HEADER, ...rows]) });
const withCell = (value) => demand(days(100).with(3, ['2025-01-04', 40, value]));
const model = (...parts) => ({ 'model.yaml': network(...parts) });
const weighted = (...weights) => ({
  'f.csv': csv([['weight', 'north', 'south'], ...weights.map((w, i) => [w, 30 + 5 * i, 20])]),
});
const FORECAST = '--forecast f.csv';

test.concurrent.each([
  ['text in a cell', withCell('lots'), '', /demand.csv, row 5, column "south".*lots/],
  ['a negative demand', withCell(-3), '', /row 5, column "south".*-3/],
  ['1e999', withCell('1e999'), '', /row 5, column "south".*1e999/],
  ['a missing value', withCell(''), '', /row 5, column "south".*--missing/],
  ['a repeated date', demand([...days(9), days(9)[8]]), '', /2025-01-09.*--sum.*--date none/],
  ['a misspelt key', model('{ north: { filRate: 0.9 } }'), '', /model.yaml.*filRate.*"fillRate"/],
  ['a fill rate of 95', model('{ north: { fillRate: 95 } }'), '', /north.fillRate.*0\.95/],
  [
    'a sink with no link',
    model(SINKS, '{}', 'links: [{ from: bakery, to: north }]'),
    '',
    /south.*link/,
  ],
  ['an empty table', { 'demand.csv': '' }, '', /demand.csv.*empty/],
  ['a header alone', demand([]), '', /demand.csv.*row/],
  ['a negative weight', weighted(1.5, -0.5), FORECAST, /f.csv, row 3, column "weight".*-0.5/],
  [
    'a forecast that skips a period',
    { 'f.csv': 'from,to,north,south\n1,6,40,20\n8,100,40,20' },
    FORECAST,
    /f.csv.*period 7/,
  ],
  ['a file that is not there', {}, '--forecast gone.csv', /gone.csv: there is no such file/],
  ['too long a history', {}, '--history 100', /--history 100 leaves none/],
  ['a seed that is no number', {}, '--seed 1.5', /--seed.*whole number/],
  ['a misspelt flag', {}, '--polcy dal', /Did you mean --policy/],
  ['a learner for IAL', {}, '--learner ogd', /--learner.*--policy dal/],
  [
    'whole numbers on the simplex',
    model('{ north: { inStockRate: 0.9 } }'),
    '--solver simplex',
    /auto or highs/,
  ],
  ['a file as the folder', {}, '--out model.yaml', /model.yaml: this is a file/],
  [
    'an input among the outputs',
    { 'decisions.csv': 'north,south\n1,1' },
    '--out . --forecast decisions.csv',
    /input would be overwritten/,
  ],
])('%s is refused with its cause, and nothing is written', async (_, files, flags, message) => {
  const cwd = shop(files);
  const { status, stdout, stderr } = await recourse(`${RUN} --out out ${flags}`.trim(), { cwd });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, stdout, existsSync(join(cwd, 'out'))]).toEqual([2, '', false]);
});

test.concurrent.each([
  ['one row', demand(days(1)), '', 1],
  ['all-zero demand', demand(days(50).map(([date]) => [date, 0, 0])), '', 40],
  ['weights that sum to 1.0000000000000002', weighted(0.5, 0.5000000000000002), FORECAST, 100],
  ['a value 10⁹ times too large, under IAL', withCell(2e10), '--history 0', 100],
  ['a value 10⁹ times too large, under DAL', withCell(2e10), '--policy dal', 100],
])('%s gives finite decisions', async (_, files, flags, periods) => {
  const cwd = shop(files);
  const summary = await json(`${RUN} --out out --no-report ${flags}`.trim(), { cwd });
  const decisions = cells(contents(cwd, 'out')['decisions.csv']).slice(1);
  expect([summary.periods, decisions.length]).toEqual([periods, periods]);
  expect(decisions.flatMap((row) => row.slice(2)).filter((x) => !isFinite(x))).toEqual([]);
  expect(summary.objective).toBeGreaterThanOrEqual(0);
});

test("a long table in a spreadsheet's spelling gives the clean file's result", async () => {
  const lines = days(100).flatMap(([date, north, south]) => {
    const day = date.split('-').reverse().join('.');
    return [`${day};North;${north},0`, `${day};South;${south},0`];
  });
  const text = `\ufeffSales\r\n\r\nTag;Laden;Menge\r\n${lines.reverse().join('\r\n')}`;
  const cwd = shop({ 'long.csv': Buffer.from(text, 'utf16le') });
  const flags = '--key Laden --value Menge --date Tag --date-order dmy --decimal comma';
  expect(await json(`run model.yaml long.csv ${flags}`, { cwd })).toEqual(await json(RUN, { cwd }));
});
