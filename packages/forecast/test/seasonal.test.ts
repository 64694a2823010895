import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { recentRows, seasonalForecast } from '@recourse/forecast';
import { InputError, OutcomeError } from '@recourse/two-stage-model';
import fc from 'fast-check';
import { lastCycle, predictions, score, totalQuantile } from './score.js';
import {
  day,
  generatedTables,
  hour,
  hourly,
  monthEnd,
  monthly,
  table,
  undated,
  weekly,
} from './tables.js';

const forecast = seasonalForecast();
const tables = generatedTables();
const median = (prediction) => totalQuantile(prediction)(0.5);
const mapValues = (rows, f) =>
  rows.map((row, t) => ({ ...row, values: row.values.map((value, j) => f(value, t, j)) }));
/** The mean relative error of the median total against the true one, over the last rows. */
const errorOver = (count, rows, truth, forecaster = forecast) =>
  predictions(forecaster, rows)
    .slice(-count)
    .reduce(
      (sum, p, i) => sum + Math.abs(median(p) / (4 * truth(rows.length - count + i)) - 1),
      0,
    ) / count;
const workday = (t) => t + 2 * Math.floor(t / 5);
const officeHour = (t) => 24 * workday(Math.floor(t / 8)) + 9 + (t % 8);
const calendars = {
  daily: [100, weekly, day],
  'weekday-only': [100, (t) => weekly(workday(t + 4) + 2), (t) => day(workday(t + 4))],
  hourly: [900, hourly, hour],
  'office hours': [300, (t) => hourly(officeHour(t)), (t) => hour(officeHour(t))],
  weekly: [260, (t) => 100 + 300 * Number(day(7 * t).slice(5, 7) === '12'), (t) => day(7 * t)],
  monthly: [72, monthly, monthEnd],
  quarterly: [40, (t) => monthly(3 * t + 2), (t) => monthEnd(3 * t)],
};

describe.each(Object.entries(calendars))('a table (%s)', (_, [length, mean, date]) => {
  const rows = table(length, mean, date, 0.02);

  test('has its season learnt', () => {
    const count = Math.floor(length / 4);
    expect(errorOver(count, rows, mean)).toBeLessThan(0.07);
    expect(errorOver(count, rows, mean, seasonalForecast({ season: 1 }))).toBeGreaterThan(0.08);
  });

  test('gives the same bits whether or not predict is told the date', () => {
    expect(JSON.stringify(predictions(forecast, rows, false))).toBe(
      JSON.stringify(predictions(forecast, rows)),
    );
  });
});

test('a gap does not shift the season', () => {
  const rows = table(100, weekly, day, 0.02).filter((_, t) => t < 80 || t > 82);
  expect(errorOver(17, rows, (t) => weekly(t + 3))).toBeLessThan(0.04);
  expect(errorOver(17, rows, (t) => weekly(t + 3), seasonalForecast({ season: 7 }))).toBeLessThan(
    0.04,
  );
});

test.each([2, 5, 7, 12, 24, 52])('a season of %d rows is found without dates', (season) => {
  const shape = Array.from({ length: season }, (_, slot) => 50 + 100 * random(3, slot).next());
  const mean = (t) => shape[t % season];
  expect(errorOver(52, undated(table(300, mean, day, 0.03)), mean)).toBeLessThan(0.04);
});

test('the option sets a season that is too long to be found', () => {
  const mean = (t) => 50 + 100 * random(3, t % 100).next();
  expect(
    errorOver(50, undated(table(400, mean, day, 0.02)), mean, seasonalForecast({ season: 100 })),
  ).toBeLessThan(0.04);
});

// The monthly table is one where the rival is ahead.
test.each(Object.keys(tables).filter((name) => name !== 'monthly'))(
  'on the table "%s" it beats the last cycle\'s mean times a profile',
  (name) => {
    const rival = lastCycle(name === 'hourly' ? 24 : 7);
    expect(score(forecast, tables[name]).pinball).toBeLessThan(score(rival, tables[name]).pinball);
  },
);

test('its quantiles are calibrated, and its tail reaches beyond the residuals', () => {
  const rows = table(1500, weekly);
  const quantiles = predictions(forecast, rows).slice(100).map(totalQuantile);
  const covered = (p) =>
    quantiles.filter((q, t) => q(p) >= rows[t + 100].values.reduce((a, b) => a + b)).length /
    quantiles.length;
  for (const p of [0.1, 0.5, 0.9]) expect(Math.abs(covered(p) - p)).toBeLessThan(0.03);
  expect(covered(0.999)).toBeGreaterThan(0.998);
});

test('columns that move together do so in each scenario', () => {
  const rows = tables.independent
    .slice(0, 200)
    .map(({ values: [a] }) => ({ values: [100 + a, 100 - a] }));
  const total = totalQuantile(predictions(forecast, rows).at(-1));
  expect(total(0.9) - total(0.1)).toBeLessThan(1);
});

test('it predicts a spread from one row', () => {
  const [before, after] = predictions(forecast, [{ values: [100] }, { values: [0] }]);
  expect(before).toBeUndefined();
  expect([0.1, 0.9].map(totalQuantile(after))).toEqual([
    expect.closeTo(62.5),
    expect.closeTo(137.5),
  ]);
});

test('it follows a column that goes below zero', () => {
  const rows = mapValues(table(150, weekly, day, 0.02), (value) => value - 90);
  predictions(forecast, rows)
    .slice(100)
    .forEach((prediction, t) => {
      expect(Math.abs(median(prediction) - 4 * (weekly(t + 100) - 90))).toBeLessThan(25);
    });
});

describe('a value that is far out', () => {
  const rows = table(200, weekly);

  test.each([
    [0, 25],
    [3, 8],
    [100, 0],
  ])('in row %d, 1e9 times too large, is forgotten %d rows later', (row, wait) => {
    const spoilt = predictions(
      forecast,
      mapValues(rows, (value, t) => (t === row ? value * 1e9 : value)),
    );
    predictions(forecast, rows).forEach((clean, t) => {
      if (t <= row + wait) return;
      expect(
        Math.abs(Math.log(totalQuantile(spoilt[t])(0.9) / totalQuantile(clean)(0.9))),
      ).toBeLessThan(row === 100 ? 0.1 : 0.6);
    });
  });

  test.each([
    [1000, 2],
    [0.001, 3],
  ])('that lasts, %d times the level, is followed after %d rows', (factor, wait) => {
    const shifted = predictions(
      forecast,
      mapValues(rows, (value, t) => (t >= 100 ? value * factor : value)),
    );
    for (let t = 100 + wait; t < 200; t++) {
      expect(Math.abs(median(shifted[t]) / (4 * factor * weekly(t)) - 1)).toBeLessThan(0.25);
    }
  });
});

test.each(['intermittent', 'late start', 'surge'])(
  'a column\'s unit does not matter in the table "%s"',
  (name) => {
    // Whole numbers are counts, which have a unit of their own.
    const rows = undated(
      mapValues(tables[name].slice(0, 250), (value, _, j) =>
        j === 0 ? value - 3.3 : value * Math.PI,
      ),
    );
    const units = [2 ** 20, 1, 2 ** -20, 8];
    const scaled = predictions(
      forecast,
      mapValues(rows, (value, _, j) => value * units[j]),
    ).at(-1);
    expect(scaled.outcomes.map((row) => row.map((value, j) => value / units[j]))).toEqual(
      predictions(forecast, rows).at(-1).outcomes,
    );
  },
);

test.each([forecast, recentRows(30)])(
  '$name keeps a bounded state that JSON restores and no call changes',
  (forecaster) => {
    let state = forecaster.init(['a', 'b', 'c', 'd']);
    const sizes = [];
    for (const [t, row] of undated(table(800, weekly)).entries()) {
      const saved = t % 50 === 0 && JSON.stringify(state);
      const next = forecaster.update(state, row);
      if (saved) {
        expect(forecaster.predict(JSON.parse(saved))).toEqual(forecaster.predict(state));
        expect(forecaster.update(JSON.parse(saved), row)).toEqual(next);
        expect(JSON.stringify(state)).toBe(saved);
        sizes.push(saved.length);
      }
      state = next;
    }
    expect(sizes.at(-1)).toBeLessThan(1.05 * sizes[5]);
  },
);

test('any rows give finite scenarios, negative only where a value has been', () => {
  const size = fc.oneof(
    fc.constant(0),
    fc.nat(9),
    fc.integer({ min: -60, max: 60 }).map((power) => 10 ** power),
  );
  const row = fc.record({
    size,
    sign: fc.constantFrom(1, -1),
    gap: fc.constantFrom(1, 1, 24, 24, 0, -5, 900),
  });
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 2, maxLength: 80, size: 'max' }),
      fc.boolean(),
      (cells, dated) => {
        let time = 0;
        const rows = cells.map(({ size, sign, gap }) => ({
          values: [size, sign * size],
          date: dated ? hour((time += gap)) : undefined,
        }));
        const outcomes = predictions(forecast, rows)
          .slice(1)
          .flatMap((prediction) => prediction.outcomes);
        expect(outcomes.every(([a, b]) => a >= 0 && Number.isFinite(a + b))).toBe(true);
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

test('recentRows gives the last rows as they are', () => {
  expect(
    predictions(
      recentRows(2),
      [1, 0, 1, 5].map((value) => ({ values: [value] })),
    ).at(-1),
  ).toEqual({ columns: ['column 0'], outcomes: [[0], [1]], weights: [0.5, 0.5] });
});

test('bad input is refused by name', () => {
  const state = forecast.init(['north']);
  expect(() => forecast.update(state, { values: [NaN] })).toThrow(OutcomeError);
  expect(() => forecast.update(state, { values: [1], date: '01/02/2026' })).toThrow(/01\/02\/2026/);
  expect(() => seasonalForecast({ season: 2.5 })).toThrow(InputError);
  expect(() => recentRows(0)).toThrow(InputError);
});
