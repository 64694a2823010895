// What every forecaster must do.
import { describe, expect, test } from '@jest/globals';
import { random } from '@recourse/core-learners';
import { emptyPool, pooledForecast, recentRows, seasonalForecast } from '@recourse/forecast';
import { OutcomeError } from '@recourse/two-stage-model';
import { predictions } from './score.js';
import { day, weekly } from './tables.js';

const stream = random(4);
const columns = ['amount', 'count'];
const rows = Array.from({ length: 45 }, (_, t) => ({
  date: day(t),
  values: [weekly(t) * (1 + stream.next()), Math.floor(4 * stream.next() ** 2)],
  known: { price: [1 + stream.next(), null], event: t % 9 ? null : 'fair' },
  soldOut: [t % 5 === 4, false],
}));
const forecasters = {
  seasonal: seasonalForecast(),
  'seasonal, with holidays': seasonalForecast({
    holidays: (date) => (date.endsWith('6') ? 'sixth' : undefined),
  }),
  pooled: pooledForecast(seasonalForecast(), emptyPool),
  'recent rows': recentRows(30),
};

describe.each(Object.entries(forecasters))('%s', (_, forecaster) => {
  const state = rows
    .slice(0, -1)
    .reduce((s, row) => forecaster.update(s, row), forecaster.init(columns));
  const next = rows.at(-1);
  const answers = (from) => [
    forecaster.predict(from, next.date, next.known),
    forecaster
      .paths?.(from, [{ date: next.date, known: next.known }, {}], 16, random(1))
      ?.values.slice(),
    forecaster.update(from, next),
  ];

  test('says nothing before the first row, and then gives a distribution', () => {
    const [first, ...later] = predictions(forecaster, rows);
    expect(first).toBeUndefined();
    for (const { outcomes, weights } of later) {
      expect(weights.reduce((a, b) => a + b)).toBeCloseTo(1, 10);
      expect(outcomes).toHaveLength(weights.length);
      expect([...weights, ...outcomes.flat()].every((x) => x >= 0 && x < Infinity)).toBe(true);
    }
  });

  test('changes no state, and goes on from JSON as from memory', () => {
    const saved = JSON.stringify(state);
    const restored = forecaster.upgrade?.(JSON.parse(saved)) ?? JSON.parse(saved);
    expect(answers(restored)).toEqual(answers(state));
    expect(JSON.stringify(state)).toBe(saved);
  });

  test('keeps nothing that the caller may reuse', () => {
    const row = JSON.parse(JSON.stringify(next));
    const updated = forecaster.update(state, row);
    const saved = JSON.stringify(updated);
    row.values[0] = row.known.price[0] = 7;
    row.soldOut[0] = false;
    expect(JSON.stringify(updated)).toBe(saved);
  });

  test('changes no earlier forecast when later rows change', () => {
    const changed = rows.map((row, t) =>
      t < 30 ? row : { ...row, values: [1, 9], known: t > 30 ? {} : row.known },
    );
    expect(predictions(forecaster, changed).slice(0, 31)).toEqual(
      predictions(forecaster, rows).slice(0, 31),
    );
  });

  test('refuses a value that is not a number', () => {
    expect(() => forecaster.update(state, { ...next, values: [NaN, 1] })).toThrow(OutcomeError);
  });
});
