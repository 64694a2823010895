import { describe, expect, test } from '@jest/globals';
import { openTable, readForecast } from '@recourse/formats';
import { days } from './tables.js';

async function forecast(text, options = {}) {
  const sheet = await openTable(text, { file: 'forecast.csv' });
  return readForecast(sheet, {
    columns: ['north'],
    nonNegative: ['north'],
    periods: 3,
    ...options,
  });
}
const outcomes = async (text, options = {}) =>
  (await forecast(text, options)).predictions.map((set) => set.outcomes.flat());
const dates = days('2026-03-02', 3);

test('without periods, every row applies to every period', async () => {
  const { predictions } = await forecast('north\n1\n3');
  expect(predictions[0]).toEqual({ columns: ['north'], outcomes: [[1], [3]], weights: [0.5, 0.5] });
  expect(predictions).toHaveLength(3);
  expect(new Set(predictions).size).toBe(1);
});

test('periods with the same prediction share it, wherever they are', async () => {
  const { predictions } = await forecast('period,north\n3,1\n1,1\n2,5\n1,2\n3,2\n4,9');
  expect(predictions[2]).toBe(predictions[0]);
  expect(predictions[1].outcomes).toEqual([[5]]);
});

test('weights are shares within each period', async () => {
  const { predictions } = await forecast('from,to,Weight,north\n1,3,1,10\n2,,3,20\n1,1,0,30');
  expect(predictions.map(({ weights }) => weights)).toEqual([[1], [0.25, 0.75], [0.25, 0.75]]);
});

test('weights that sum to 1.0000000000000002 are accepted', async () => {
  const [{ weights }] = (await forecast('weight,north\n0.5,1\n0.5000000000000002,2')).predictions;
  expect(weights[0] + weights[1]).toBeCloseTo(1, 15);
});

test("a column that the model reads is the model's", async () => {
  const [set] = (await forecast('weight\n1\n3', { columns: ['weight'] })).predictions;
  expect(set).toMatchObject({ outcomes: [[1], [3]], weights: [0.5, 0.5] });
});

test('a column that seems meant as weights or periods is warned of', async () => {
  const { warnings } = await forecast('date,probability,north\n2026-03-02,1,1');
  expect(warnings).toEqual([
    expect.stringContaining('"period"'),
    expect.stringContaining('"weight"'),
  ]);
});

describe('dates', () => {
  const byDate =
    'period,north\n2026-03-01,0\n2026-03-02,1\n2026-03-02,2\n2026-03-03,3\n2026-03-04,4';
  const byRange = 'from,to,north\n15/02/2026,03/03/2026,1\n04/03/2026,31/03/2026,2';

  test.each([
    ['all known', { dates }],
    ["known from the history's", { history: days('2026-02-20', 10) }],
  ])('%s', async (_, options) => {
    expect(await outcomes(byDate, options)).toEqual([[1, 2], [3], [4]]);
    expect(await outcomes(byRange, options)).toEqual([[1], [1], [2]]);
  });

  test('known for period 1 alone', async () => {
    expect(await outcomes(byDate, { dates: dates.slice(0, 1) })).toEqual([[1, 2], [3], [4]]);
  });

  test("unknown: the file's own order, with a warning", async () => {
    expect(await outcomes(byDate)).toEqual([[0], [1, 2], [3]]);
    expect((await forecast(byDate)).warnings).toEqual([
      expect.stringContaining('2026-03-01 is taken as period 1'),
    ]);
    await expect(forecast(byRange)).rejects.toThrow(/counted from 1/);
  });

  test('a day covers its hours', async () => {
    const hours = ['2026-03-03T09:00:00', '2026-03-03T10:00:00', '2026-03-04T09:00:00'];
    expect(await outcomes(byRange, { dates: hours })).toEqual([[1], [1], [2]]);
  });

  test.each([{ dates }, { history: days('2026-02-20', 10) }, {}])(
    'a skipped one is named',
    async (options) => {
      const text = 'period,north\n2026-03-02,1\n2026-03-04,1\n2026-03-05,1\n2026-03-06,1';
      await expect(forecast(text, options)).rejects.toThrow(
        'period 2 (2026-03-03) has no scenario',
      );
    },
  );
});

test.each([
  ['a negative weight', 'weight,north\n1,1\n-0.5,2', /row 3, column "weight": "-0.5" is negative/],
  ['weights of zero', 'weight,north\n0,1', /period 1 has only weights of 0/],
  ['a skipped period', 'period,north\n1,1\n3,1', /period 2 has no scenario/],
  ['too few periods', 'from,to,north\n1,2,1', /period 3 has no scenario/],
  ['period 0', 'period,north\n0,1', /row 2, column "period".*from 1/],
  ['a range that runs backwards', 'from,to,north\n3,1,1', /row 2.*comes after/],
  ['from without to', 'from,north\n1,1', /"to"/],
  ['both ways to give periods', 'period,from,to,north\n1,1,1,1', /both/],
  ['a missing value', 'period,north\n1,', /row 2, column "north": the value is missing/],
  ['a negative demand', 'north\n-1', /negative/],
  ['too many scenarios', `north\n${'1\n'.repeat(100_001)}`, /limit of 100,000 scenarios/],
])('refuses %s', async (_, text, message) => {
  await expect(forecast(text)).rejects.toThrow(message);
});
