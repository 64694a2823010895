import { expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { seasonalForecast } from '@recourse/forecast';
import { lognormal } from '@recourse/two-stage-model';
import { learnt, meanOf, offBy } from './learnt.js';
import { pinballOf } from './score.js';
import { day, table, weekly } from './tables.js';

const noise = (deviation, ...labels) => lognormal(0, deviation)(random(1, ...labels).next());
const flat = { season: 1 };

test.each([1, 100])(
  'a price elasticity of −2 is found, with one price typed %d times too high',
  (slip) => {
    const { quantile } = learnt(
      120,
      (t) => {
        const price = 2 * noise(0.2, 'price', t);
        return {
          values: [(400 / price ** 2) * noise(0.05, t)],
          known: { price: t === 20 ? slip * price : price },
        };
      },
      flat,
    );
    for (const price of [1.5, 2, 2.5])
      expect(offBy(quantile(0.5, { price }), 400 / price ** 2)).toBeLessThan(0.08);
  },
);

test('a promotion is learnt with its own spread, and with the dip after it', () => {
  const { quantile, paths } = learnt(
    203,
    (t) => {
      const lift = t % 5 === 0 ? 3 * noise(0.3, 'lift', t) : t % 5 === 1 ? 0.7 : 1;
      return {
        values: [100 * lift * noise(0.05, t)],
        known: { promotion: t % 5 === 0 ? 'leaflet' : null },
      };
    },
    flat,
  );
  const width = (known) => Math.log(quantile(0.9, known) / quantile(0.1, known)) / 2.563;
  expect(offBy(quantile(0.5, { promotion: 'leaflet' }), 300)).toBeLessThan(0.15);
  expect(offBy(width({ promotion: 'leaflet' }), 0.3)).toBeLessThan(0.3);
  expect(width({})).toBeLessThan(0.1);
  const { values } = paths([{ known: { promotion: 'leaflet' } }, {}], 200, random(1));
  expect(offBy(values.reduce((sum, value, i) => sum + (i % 2) * value, 0) / 200, 70)).toBeLessThan(
    0.12,
  );
});

test('a sink that has had no promotion learns from those that have', () => {
  const { predict } = learnt(
    60,
    (t) => {
      const deal = [Number(t % 4 === 0), Number(t % 5 === 0), 0];
      return { values: deal.map((on, j) => 100 * (1 + on) * noise(0.05, t, j)), known: { deal } };
    },
    flat,
  );
  expect(offBy(meanOf(predict({ deal: [0, 0, 1] }), 2), 200)).toBeLessThan(0.1);
});

test('one closed day is enough to forecast none, and it leaves the level alone', () => {
  const { quantile } = learnt(31, (t) => ({
    values: [t === 30 ? 0 : 100 * noise(0.05, t)],
    known: { ['__proto__']: Number(t !== 30) },
  }));
  expect(quantile(0.999, { ['__proto__']: 0 })).toBe(0);
  expect(offBy(quantile(0.5, { ['__proto__']: 1 }), 100)).toBeLessThan(0.06);
});

test('useless columns cost under 4% in a short table', () => {
  const rows = table(250, weekly);
  const stream = random(5);
  const told = rows.map((row) => ({
    ...row,
    known: { wind: 9 * stream.next(), shift: 'abc'[stream.pick([1, 1, 1])] },
  }));
  const [without, withThem] = [rows, told].map((one) => pinballOf(seasonalForecast(), [one], 56));
  expect(withThem / without).toBeLessThan(1.04);
});

test('a holiday with a new name is forecast from the others', () => {
  const names = new Map([20, 45, 58, 72, 91].map((t) => [day(t), `feast ${t}`]));
  const rowAt = (t) => ({ values: [(names.has(day(t)) ? 40 : 100) * noise(0.05, t)] });
  expect(
    offBy(learnt(91, rowAt, { holidays: (date) => names.get(date) }).quantile(0.5), 40),
  ).toBeLessThan(0.2);
});

test('a yearly dip from 100 to 50 is half foreseen in the third year', () => {
  const truth = (t) => 100 * (1 - 0.5 * Math.exp(-(((t % 365) - 220) ** 2) / 50));
  const { paths } = learnt(936, (t) => ({ values: [truth(t) * noise(0.05, t)] }));
  const { values } = paths(new Array(15).fill({}), 100, random(1));
  const last = values.reduce((sum, value, i) => sum + (i % 15 === 14 ? value : 0), 0) / 100;
  expect(last).toBeLessThan(75);
  expect(last).toBeGreaterThan(45);
});

test('bad known values, and holidays without dates, are refused', () => {
  const forecast = seasonalForecast({ holidays: () => undefined });
  const update = (row) => () => forecast.update(forecast.init(['a']), { values: [1], ...row });
  expect(update({ known: { price: NaN } })).toThrow(/"price" needs a finite number/);
  expect(update({ known: { price: [1, 2] } })).toThrow(/has 2 values, for 1 columns/);
  expect(update({})).toThrow(/Holidays need dates/);
});

test('before any row there are no paths, even with holidays and an undated period', () => {
  const forecast = seasonalForecast({ holidays: () => undefined });
  expect(
    forecast.paths(forecast.init(['a']), [{ date: day(0) }, {}], 4, random(1)),
  ).toBeUndefined();
});
