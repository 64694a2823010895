// Which periods a log has: its closed days, its part weeks, and the time before an item's launch.
import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { datesAfter } from '@recourse/formats';
import { started } from './catalogues.js';
import { csv, datesOf, days, read } from './tables.js';

const log = { columns: ['a'], per: 'day', missing: 'zero' };
const logOf = (dates: string[]) => csv([['date', 'a'], ...dates.map((date) => [date, 1])]);
const weekdayOf = (date: string) => new Date(date).getUTCDay();
const without = (closed: number[], dates: string[]) =>
  dates.filter((date) => !closed.includes(weekdayOf(date)));

describe('a weekday', () => {
  test.each([
    [
      [0, 6],
      ['2026-01-11', '2026-02-14'],
    ],
    [[1], ['2026-02-23']],
    [[5, 6], ['2026-02-28']],
  ])('of %j stays closed in spite of %j', async (closed, strays) => {
    const dates = [...without(closed, days('2026-01-06', 54)), ...strays].sort();
    expect(await datesOf(logOf(dates), log)).toEqual(dates);
    expect(without(closed, datesAfter(dates, 10))).toHaveLength(10);
  });

  test('is seldom taken for closed where a slow item sells on any day', async () => {
    const rng = random(1, 'slow');
    let short = 0;
    for (let trial = 0; trial < 100; trial++) {
      const dates = days('2026-01-05', 60).filter(() => rng.next() < 0.15);
      const periods = await datesOf(logOf(dates), log);
      if (periods.at(-1) !== days(dates[0], periods.length).at(-1)) short++;
    }
    expect(short).toBeLessThanOrEqual(10);
  });
});

describe('a part period', () => {
  test.each([
    ['week', days('2026-01-08', 20), ['2026-01-12', '2026-01-19']],
    ['week', days('2026-01-05', 13), ['2026-01-05']],
    ['week', without([0, 6], days('2026-01-05', 12)), ['2026-01-05', '2026-01-12']],
    ['month', days('2026-01-02', 65), ['2026-01-01', '2026-02-01']],
    ['week', days('2026-01-06', 3), ['2026-01-05']],
  ])('of a %s is left out if a whole one remains', async (per, dates, periods) => {
    expect(await datesOf(logOf(dates), { ...log, per })).toEqual(periods);
  });

  test("is the table's, and not an item's own", async () => {
    const lines = days('2026-01-05', 23).flatMap((date, t) => [
      [date, 'x', 1],
      ...(t < 16 ? [[date, 'y', 1]] : []),
    ]);
    const { x, y } = (await started(csv([['date,item,qty'], ...lines]), { per: 'week' })).read;
    expect([x.demand, y.demand]).toEqual([
      [7, 7, 7],
      [7, 7, 2],
    ]);
  });
});

test.each([
  ['a store that opened late', (t) => t >= 50, 50],
  ['a slow one that began by chance', (t) => t % 15 === 14, 0],
])('%s', async (_, sells, unknown) => {
  const lines = days('2026-01-05', 60).flatMap((date, t) => [
    [date, 'a', 1],
    ...(sells(t) ? [[date, 'b', 1]] : []),
  ]);
  const options = { ...log, columns: ['a', 'b'], key: 'store', value: 'qty' };
  const { rows } = await read(csv([['date,store,qty'], ...lines]), options);
  expect(rows.flatMap(({ soldOut }) => (soldOut ? [soldOut] : []))).toEqual(
    Array(unknown).fill([false, true]),
  );
});

describe('days and months with no year', () => {
  test('run over the new year, for an item that begins after it too', async () => {
    const text =
      'Month,Day,Receipt,Item,Qty\nDec,30,1,x,1\nDec,30,2,x,1\nDec,31,3,x,3\nJan,2,4,x,4\nJan,2,5,y,9';
    const { x, y } = (await started(text)).read;
    expect([x.demand, y.demand]).toEqual([
      [2, 3, 4],
      [0, 0, 9],
    ]);
  });

  test('are refused if they come round again', async () => {
    const text = csv([
      ['month,day,a'],
      ...Array.from({ length: 14 }, (_, t) => [1 + (t % 12), 1, 5]),
    ]);
    await expect(read(text, { columns: ['a'], sum: true })).rejects.toThrow(
      /row 14.*column of years/,
    );
  });
});
