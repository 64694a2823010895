import { describe, expect, test } from '@jest/globals';
import { csv, datesOf, days, fixture, read, valuesOf } from './tables.js';

const a = { columns: ['a'] };
const ab = { columns: ['a', 'b'], key: 'store', value: 'qty' };
const under = (heading: string, cells: string[]) =>
  csv([[heading, 'a'], ...cells.map((cell, i) => [cell, i])], '\t');

describe('a date in parts', () => {
  test('pairs the rows of a long table by year and week', async () => {
    expect(await valuesOf(fixture('year-week-long/d.csv'), { ...ab, missing: 'zero' })).toEqual([
      [10, 10],
      [0, 20],
      [30, 30],
      [40, 40],
      [50, 50],
      [60, 0],
    ]);
  });

  test.each([
    ['Year,Month,a\n2026,1,1\n2025,December,2', ['2025-12-01', '2026-01-01']],
    ['a,day,month,year\n1,28,2,2026\n2,1,3,2026', ['2026-02-28', '2026-03-01']],
    ['year,Week No,a\n2020,W53,1\n2021,W01,2', ['2020-12-28', '2021-01-04']],
    ['year,week,a\n2025,１,1\n2025,2.0,2', ['2024-12-30', '2025-01-06']],
    ['year,quarter,a\n2025,Q4,1\n2026,Q1,2', ['2025-10-01', '2026-01-01']],
    [
      'year,month,day,hour,a\n2026,1,1,23,1\n2026,1,2,0,2\n2026,1,2,1,2',
      ['2026-01-01T23:00:00', '2026-01-02T00:00:00', '2026-01-02T01:00:00'],
    ],
  ])('%j', async (text, dates) => {
    expect(await datesOf(text, a)).toEqual(dates);
  });

  test('may be named, as may a year and a period of it', async () => {
    const text = 'd,slot,a\n2026-01-01,2 PM,1\n2026-01-01,1 PM,2';
    expect(await valuesOf(text, { ...a, date: 'd,slot' })).toEqual([[2], [1]]);
    const fiscal = 'period,year,store,qty\n1,2026,a,3\n13,2025,a,1\n13,2025,b,2\n1,2026,b,4';
    expect(await valuesOf(fiscal, ab)).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  test('that only describes finer rows leaves them in file order', async () => {
    const { rows, warnings } = await read('year,month,a\n2026,1,1\n2026,1,2', a);
    expect(rows).toEqual([{ values: [1] }, { values: [2] }]);
    expect(warnings).toEqual([expect.stringContaining('file order')]);
  });
});

describe('weeks', () => {
  test.each(['wlabel', 'range'])('in %s.csv are put oldest first', async (name) => {
    const iso = await read(fixture('unread-dates-run-backwards/iso.csv'), a);
    expect(iso.rows[0]).toEqual({ date: '2024-01-01', values: [10] });
    expect(await read(fixture(`unread-dates-run-backwards/${name}.csv`), a)).toEqual(iso);
  });

  test.each([
    ['d', 12],
    ['long', 13],
  ])('in %s.csv are not months', async (name, count) => {
    expect(await datesOf(fixture(`yyyy-ww-as-months/${name}.csv`), a)).toEqual(
      days('2024-12-30', count, 7),
    );
  });

  test.each([
    ['YearWeek', '202410'],
    ['KW', '10/2024'],
    ['week', '2024.10'],
    ['when', 'Week 10, 2024'],
    ['when', '2024-KW10'],
    ['when', 'w/c 4 March 2024'],
    ['when', '2024-03-04 to 2024-03-10'],
    ['when', '04.03. - 17.03.2024'],
    ['when', '04/03/2024-17/03/2024'],
    ['when', 'Mar 4 - Mar 10, 2024'],
    ['when', 'Mar 4–10, 2024'],
    ['when', '4-10 Mar 2024'],
  ])('%s: %s', async (heading, cell) => {
    expect(await datesOf(under(heading, [cell]), a)).toEqual(['2024-03-04']);
  });

  test('may run over the new year', async () => {
    expect(await datesOf(under('week', ['Dec 30 - Jan 5, 2025']), a)).toEqual(['2024-12-30']);
  });

  test('are months under a heading that says so, and are asked about under any other', async () => {
    expect(await datesOf(under('month', ['202405']), a)).toEqual(['2024-05-01']);
    await expect(read(under('period', ['2025-11', '2025-12', '2025-13']), a)).rejects.toThrow(
      /name the column "week"/,
    );
  });
});

describe('local midnights in UTC', () => {
  test('keep their day over the clock change', async () => {
    const [utc, plain] = await Promise.all(
      ['utc', 'plain'].map((name) => read(fixture(`utc-midnight-daily/${name}.csv`), a)),
    );
    expect(utc.rows).toEqual(plain.rows);
    expect(utc.warnings).toEqual([expect.stringContaining('local midnights')]);
  });

  test.each(['America/Los_Angeles', 'Europe/Berlin', 'Asia/Kolkata', 'Pacific/Auckland'])(
    'in %s',
    async (timeZone) => {
      const local = days('2025-03-01', 45);
      const clock = new Intl.DateTimeFormat('sv', {
        timeZone,
        dateStyle: 'short',
        timeStyle: 'short',
      });
      const halfHours = (day: string) =>
        Array.from({ length: 56 }, (_, k) => new Date(Date.parse(day) + (k - 28) * 18e5));
      const utc = local.flatMap((day) =>
        halfHours(day).filter((time) => clock.format(time) === `${day} 00:00`),
      );
      expect(
        await datesOf(
          under(
            'date',
            utc.map((time) => time.toISOString()),
          ),
          a,
        ),
      ).toEqual(local);
    },
  );

  test('are known in one row that comes after days', async () => {
    const text = under('date', ['2025-04-01T22:00:00Z']);
    expect(await datesOf(text, { ...a, after: days('2025-03-31', 2) })).toEqual(['2025-04-02']);
    expect(await datesOf(text, a)).toEqual(['2025-04-01T22:00:00']);
  });
});

describe('clock changes', () => {
  test('a day may have 25 hours', async () => {
    const dates = await datesOf(fixture('hour-25/h25.csv'), a);
    expect(dates).toHaveLength(73);
    expect(dates.slice(25, 28).map((date) => date?.slice(11, 16))).toEqual([
      '02:00',
      '02:00',
      '03:00',
    ]);
    expect(dates[72]).toBe('2025-11-04T00:00:00');
  });

  test('but no other day may', async () => {
    await expect(read('date,hour,a\n2025-06-01,24,1\n2025-06-01,25,1', a)).rejects.toThrow(
      /row 3: "25".*clocks go back/,
    );
  });

  test('the repeated hour is two periods without a zone', async () => {
    const { rows, warnings } = await read(fixture('hour-25/naive.csv'), a);
    expect(rows.map(({ values }) => values[0])).toEqual([5, 5, 5, 6, 5]);
    expect(warnings).toEqual([expect.stringMatching(/row 5.*clocks go back/)]);
  });

  test('also in half hours, and newest first', async () => {
    const times = ['03:00', '02:30', '02:00', '02:30', '02:00', '01:30'];
    const text = under(
      'time',
      times.map((time) => `2025-10-26 ${time}`),
    );
    expect((await valuesOf(text, a)).flat()).toEqual([5, 4, 3, 2, 1, 0]);
  });

  test('a repeated hour on another night is refused', async () => {
    await expect(read(under('time', ['2025-10-19 02:00', '2025-10-19 02:00']), a)).rejects.toThrow(
      /repeated/,
    );
  });

  test('the hour that spring skips is no gap, by the clock or by number', async () => {
    const hours = (first: number, last: number) =>
      Array.from({ length: last - first + 1 }, (_, i) => first + i);
    const table = (before: number[], change: number[]) =>
      csv([
        ['date', 'hour', 'a'],
        ...before.map((hour) => ['2025-03-29', hour, 1]),
        ...change.map((hour) => ['2025-03-30', hour, 1]),
        ...before.map((hour) => ['2025-03-31', hour, 1]),
      ]);
    for (const text of [
      table(hours(0, 23), hours(0, 23).toSpliced(2, 1)),
      table(hours(1, 24), hours(1, 23)),
    ]) {
      const { rows, warnings } = await read(text, a);
      expect([rows.length, warnings]).toEqual([71, []]);
      expect(await valuesOf(text, { ...a, per: 'hour', missing: 'zero' })).toEqual(
        Array(71).fill([1]),
      );
    }
  });
});

describe('a long table with no dates', () => {
  test('takes its periods from labels such as d_1', async () => {
    const text = 'd,store,qty\nd_10,a,3\nd_9,a,1\nd_9,b,2\nd_10,b,4';
    expect(await valuesOf(text, ab)).toEqual([
      [1, 2],
      [3, 4],
    ]);
  });

  test.each([
    ['by its name', 'month,store,qty\nJan,a,1\nFeb,a,2\nFeb,b,3\nMar,b,4'],
    ['by its values', 'drop,store,qty\nx,a,1\ny,a,2\nz,a,2\nx,b,3\nz,b,4\ny,b,5'],
  ])('is not paired by position against a column that looks like a period %s', async (_, text) => {
    await expect(read(text, ab)).rejects.toThrow(/looks like the period.*--date none/);
    expect((await valuesOf(text, { ...ab, date: 'none' }))[0]).toEqual([1, 3]);
  });
});
