import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { openTable, readForecast, splitCatalogue } from '@recourse/formats';
import { csv, datesOf, days } from './tables.js';

const dates = days('2026-03-02', 2);
const open = (text) => openTable(text, { file: 'f.csv' });

async function forecast(text, options = {}) {
  const { columns = ['north'] } = options;
  const sheet = typeof text === 'string' ? await open(text) : text;
  return readForecast(sheet, { columns, nonNegative: columns, periods: 2, dates, ...options });
}
const outcomes = async (text, options = {}) =>
  (await forecast(text, options)).predictions.map((set) => set.outcomes.flat());

/** Of 100 equally likely scenarios, the one at a probability such as 0.975. */
const quantile = ({ outcomes }, p, j = 0) =>
  outcomes.map((outcome) => outcome[j]).sort((a, b) => a - b)[Math.round(100 * p - 0.5)];

describe('dates', () => {
  const fixture = (name) =>
    readFileSync(new URL(`fixtures/forecasts/${name}.csv`, import.meta.url), 'utf8');

  test.each([
    ['d', 'period', [10, 100, 10, 100, 10, 100]],
    ['d', 'ds', [10, 100, 10, 100, 10, 100]],
    ['d', 'date', [10, 100, 10, 100, 10, 100]],
    ['monthly', 'f', [10, 20, 30]],
    ['daily', 'g', [10, 10, 10, 10, 10]],
  ])('the table %s takes the forecast %s by its dates', async (table, name, expected) => {
    const columns = ['a'];
    const dates = await datesOf(fixture(table), { columns });
    const found = await outcomes(fixture(name), { columns, dates, periods: dates.length });
    expect(found).toEqual(expected.map((value) => [value]));
  });

  test.each([
    'period,north\n2026-02,1\n2026-03,2',
    'year,week,north\n2026,9,1\n2026,10,2',
    'week,north\n2026-10,2\n2026-11,3',
    'period,north\n2026-Q1,2',
  ])('%j covers each of its days', async (text) => {
    expect(await outcomes(text)).toEqual([[2], [2]]);
    const history = days('2026-02-20', 10);
    expect(await outcomes(text, { dates: undefined, history })).toEqual([[2], [2]]);
  });

  test('an hour may have a column of its own', async () => {
    const hours = ['2026-03-02T09:00:00', '2026-03-02T10:00:00'];
    const text = 'date,hour,north\n2026-03-02,9,1\n2026-03-02,10,2';
    expect(await outcomes(text, { dates: hours })).toEqual([[1], [2]]);
  });

  test("last year's rows are scenarios for every period", async () => {
    const { predictions, warnings } = await forecast('date,north\n2025-03-02,1\n2025-03-03,2');
    expect(predictions.map((set) => set.outcomes.flat())).toEqual([
      [1, 2],
      [1, 2],
    ]);
    expect(warnings).toEqual([expect.stringContaining('every date is before period 1')]);
  });
});

describe('quantiles', () => {
  // N(100, 10²) has 80% within ±12.8155 and 95% within ±19.5996.
  const normal = [100, 87.1845, 112.8155];
  const rows = (before, after = []) => dates.map((date) => [...before(date), ...normal, ...after]);

  test.each([
    [
      'Prophet',
      [
        ['', 'ds', 'trend', 'trend_lower', 'trend_upper', 'yhat', 'yhat_lower', 'yhat_upper'],
        ...rows((date) => [0, `${date} 00:00:00`, 5, 4, 6]),
      ],
    ],
    [
      'statsforecast',
      [
        ['unique_id', 'ds', 'cutoff', 'y', 'ETS', 'ETS-lo-80', 'ETS-hi-80'],
        ...rows((date) => [1, date, '2026-03-01', 7]),
      ],
    ],
    ['R', [['date', 'Point Forecast', 'Lo 80', 'Hi 80'], ...rows((date) => [date])]],
    [
      'probabilities',
      [['item_id', 'timestamp', 'mean', '0.1', '0.9'], ...rows((date) => ['a', date])],
    ],
    ['a sink', [['date', 'north', 'north_p10', 'North upper'], ...rows((date) => [date])]],
  ])('in the manner of %s give back a normal forecast', async (_, table) => {
    const { predictions } = await forecast(csv(table));
    expect(quantile(predictions[0], 0.975)).toBeCloseTo(119.5996, 3);
    expect(quantile(predictions[0], 0.005)).toBeCloseTo(74.2417, 3);
    expect(predictions[1]).toBe(predictions[0]);
  });

  test.each([
    ['.mean,95%_lower,95%_upper', 0],
    ['yhat,yhat_lower_95,yhat_upper_95', 0],
    ['yhat,lo95,hi95', 0],
    ['forecast,Lower 95%,Upper 95%', 0],
    ['north,north_95_lower,north_95_upper', 0],
    ['north_pred,north_0.95_lower,north_0.95_upper', 0],
    ['Point.Forecast,Lo.95,Hi.95', 0],
    ['yhat1,yhat1 2.5%,yhat1 97.5%', 0],
    ['mean,mean_ci_lower,mean_ci_upper', 1],
    ['north,Lo 95,Hi 95', 1],
  ])('%s is an interval of 95%%', async (header, notes) => {
    const { predictions, warnings } = await forecast(`date,${header}\n2026-03,100,80.4,119.6`);
    expect(quantile(predictions[0], 0.975)).toBeCloseTo(119.6, 6);
    expect(warnings).toHaveLength(notes);
  });

  test("the number in a store's name is no width", async () => {
    const text = 'date,store_60,store_60_lower,store_60_upper\n2026-03,100,87.1845,112.8155';
    const { predictions } = await forecast(text, { columns: ['store_60'] });
    expect(quantile(predictions[0], 0.975)).toBeCloseTo(119.5996, 3);
  });

  test.each([
    ['north', '"N(100, 1e+02)"', 119.5996],
    ['sold,.mean', '"N(100, 100)",100.4', 119.9996],
    ['north,.mean,95%', '"t(N(4.6, 0.01))",100,"[82.5, 121.5]95"', 121.5],
    ['north,.mean,95%_lower,95%_upper', 'sample[5000],100,82.5,121.5', 121.5],
  ])("fable's %s of %s is read", async (header, cells, top) => {
    const text = `.model,date,${header}\n"ARIMA(1,1,0)",2026-03,${cells}`;
    expect(quantile((await forecast(text)).predictions[0], 0.975)).toBeCloseTo(top, 3);
  });

  test('each sink may have a distribution of its own', async () => {
    const text = 'date,south,north\n2026-03,"N(9, 0)","N(100, 100)"';
    const [set] = (await forecast(text, { columns: ['north', 'south'] })).predictions;
    expect([0, 1].map((j) => quantile(set, 0.975, j))).toEqual([expect.closeTo(119.6, 2), 9]);
  });

  test.each([
    ['unique_id,ds,cutoff,north,Mine', 'a,2026-03,2026-02-28,64,50'],
    ['ds,yhat,north,cutoff', '2026-03,50,64,2026-02-28'],
    ['unique_id,ds,north,price,AutoETS', 'a,2026-03,64,3,50'],
    ['date,north,forecast', '2026-03,64,50'],
    ['date,north,M,M-lo-80,M-hi-80', '2026-03,64,50,50,50'],
    ['date,north,north_forecast', '2026-03,64,50'],
    ['unique_id,ds,actual,Mine', 'a,2026-03,64,50'],
  ])('what really happened is not the forecast in %s', async (header, row) => {
    expect(new Set((await outcomes(`${header}\n${row}`)).flat())).toEqual(new Set([50]));
  });

  test('a column that may or may not be a forecast is named', async () => {
    const { predictions, warnings } = await forecast('unique_id,ds,north,mine\na,2026-03,64,50');
    expect(predictions[0].outcomes).toEqual([[64]]);
    expect(warnings).toEqual([expect.stringContaining('"north" as the forecast, and not "mine"')]);
  });

  test('past rows are scenarios, even beside their old forecasts', async () => {
    const text = 'date,north,forecast\n2025-03-02,1,9\n2025-03-03,2,9';
    expect((await outcomes(text))[0]).toEqual([1, 2]);
  });

  test('a skewed forecast keeps its quantiles, and demand is never negative', async () => {
    const header = 'ds,M,M-lo-95,M-lo-51,M-hi-51,M-hi-95';
    const [set] = (await forecast(`${header}\n2026-03,4,-3,2,9,30`)).predictions;
    const found = [0.025, 0.245, 0.755, 0.975].map((p) => quantile(set, p));
    expect(found).toEqual([0, 2, 9, 30].map((value) => expect.closeTo(value, 6)));
  });

  const long = csv([
    ['unique_id', 'ds', 'A', 'A-lo-95', 'A-hi-95', 'B', 'B-lo-95', 'B-hi-95'],
    ...['South', 'east', 'north'].flatMap((id, k) =>
      dates.map((date, t) => [id, date, ...[20, 15, 25].map((x) => x + 100 * k + t), 1, 1, 1]),
    ),
  ]);

  test("each sink has its own series, from the file's first model", async () => {
    const { predictions, warnings } = await forecast(long, { columns: ['north', 'south'] });
    const tops = predictions.flatMap((set) => [0, 1].map((j) => quantile(set, 0.975, j)));
    expect(tops).toEqual([225, 25, 226, 26].map((value) => expect.closeTo(value, 6)));
    expect(warnings).toEqual([expect.stringContaining('"A", of "A", "B"')]);
  });

  test('each item of a catalogue has its own series', async () => {
    const table = await open('sku,sold\neast,1\nnorth,2\nwest,3');
    const items = { modelOf: () => ({}), groupOf: () => '' };
    const [east, , west] = splitCatalogue(table, { by: 'sku', items, forecast: await open(long) });
    const { predictions } = await forecast(east.forecast, { columns: ['sold'] });
    expect(quantile(predictions[0], 0.975)).toBeCloseTo(125, 6);
    expect(west.error.message).toMatch(/no row is for this item/);
  });

  test.each([
    'ds,yhat\n2026-03-01,9\n2026-03-02,4\n2026-03-03,-1',
    'unique_id,ds,Croston\nMilk,101,4\nMILK,102,0',
    'unique_id,ds,Croston\na,101,4\na,102,0',
  ])('a mean alone is a point forecast: %j', async (text) => {
    expect(await outcomes(text)).toEqual([[4], [0]]);
  });

  test.each([
    ['ds,yhat\n2026-03-02,1', ['north', 'south'], /one series.*"unique_id"/],
    [long, ['north', 'west'], /no row is for "west". The names are "South"/],
    [long, ['sold'], /no row is for "sold".*--by/],
    ['ds,yhat\n2026-03-02,1\n2026-03-02,2', ['north'], /period 1 .* two forecasts .* rows 2 and 3/],
    [
      long.replace(/South,2026-03-03.*\n/, ''),
      ['north', 'south'],
      /period 2 .* no forecast of "south"/,
    ],
    [
      long.replace(',20,', ',about 20,'),
      ['north'],
      /row 2, column "A": "about 20" is not a number/,
    ],
    [
      'date,north\n2026-03,"t(N(4.6, 0.01))"',
      ['north'],
      /row 2, column "north".*add its intervals/,
    ],
    ['ds,yhat,lo95,hi95\n2026-03,9,5%,13', ['north'], /"lo95": "5%" is a percentage/],
    ['ds,nroth\n2026-03-02,1', ['north'], /Did you mean "nroth"/],
  ])('refusal %#', async (text, columns, message) => {
    await expect(forecast(text, { columns })).rejects.toThrow(message);
  });
});

describe('paths', () => {
  test('have the same place in every period, whatever the order of the rows', async () => {
    const text = 'path,period,weight,north\nlow,1,3,1\nHigh,2,1,20\nhigh,1,1,10\nlow,2,3,2';
    const common = { columns: ['north'], weights: [0.75, 0.25], paths: [0, 1] };
    expect((await forecast(text)).predictions).toEqual([
      { ...common, outcomes: [[1], [10]] },
      { ...common, outcomes: [[2], [20]] },
    ]);
  });

  test.each([
    ['a,2,1,5', /period 2 .* no row for path "b"/],
    ['a,2,1,5\nb,2,1,5\nc,2,1,5', /path "c", which period 1 has not/],
    ['a,1,1,5', /period 1 .* path "a" twice/],
    ['a,2,1,5\nb,2,2,5', /changes the weight of path "b"/],
  ])('are refused with %j', async (rows, message) => {
    await expect(forecast(`path,period,weight,north\na,1,1,5\nb,1,1,5\n${rows}`)).rejects.toThrow(
      message,
    );
  });
});
