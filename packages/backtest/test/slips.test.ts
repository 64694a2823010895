import { expect, test } from '@jest/globals';
import { slipsIn } from '../src/index.js';

const COLUMNS = ['north', 'south'];
const dateOf = (t) => new Date(Date.UTC(2026, 0, 1 + t)).toISOString().slice(0, 10);

/** Sixty steady days, with some of them changed. */
const table = (changes = {}, usual = {}) =>
  Array.from({ length: 60 }, (_, t) => ({
    date: dateOf(t),
    values: [160 + ((t * 7) % 23), 80 + ((t * 5) % 11)],
    ...usual,
    ...changes[t],
  }));

const HIGH = { values: [1710, 85] };

test('each slipped digit is named with its date, the latest first', () => {
  expect(slipsIn(COLUMNS, table({ 20: HIGH, 59: { values: [171, 8] } }))).toEqual([
    expect.stringMatching(/^On 2026-03-01, "south" is 8, far from the forecast of about 8\d/),
    expect.stringMatching(
      /^On 2026-01-21, "north" is 1710, far from the forecast of about 1[67]\d/,
    ),
  ]);
});

test.each([
  ['an ordinary table', table()],
  ['a day on which all columns fell', table({ 40: { values: [12, 9] } })],
  ['a peak that comes now and then', table({ 10: HIGH, 40: HIGH, 55: HIGH })],
  ['a change that lasted', table({ 58: HIGH, 59: HIGH })],
  ['a first promotion', table({ 40: { ...HIGH, known: { deal: 1 } } }, { known: { deal: 0 } })],
])('%s has no slip', (_, rows) => {
  expect(slipsIn(COLUMNS, rows)).toEqual([]);
});

test('the reads of a noisy table grow only as its rows do', () => {
  const readsOf = (length) => {
    let reads = 0;
    const rows = Array.from({ length }, (_, t) => ({
      get values() {
        reads++;
        return [t % 40 === 39 ? 1000 : 100];
      },
    }));
    expect(slipsIn(['north'], rows)).toEqual([]);
    return reads;
  };
  expect(readsOf(4000)).toBeLessThan(11 * readsOf(400));
});

test('a holiday has no slip', () => {
  const holidays = (day) => (day === dateOf(40) ? 'Fair' : undefined);
  expect(slipsIn(COLUMNS, table({ 40: HIGH }))).toHaveLength(1);
  expect(slipsIn(COLUMNS, table({ 40: HIGH }), holidays)).toEqual([]);
});

test.each([
  [59, '2062-03-01', /2062-03-01 is far after the others, of which the nearest is 2026-02-28/],
  [0, '2006-01-01', /2006-01-01 is far before the others/],
])('a wrong year in row %d is named', (t, date, message) => {
  expect(slipsIn(COLUMNS, table({ [t]: { date } }))).toEqual([expect.stringMatching(message)]);
});

test('a table of years has no far date', () => {
  const rows = table().map((row, t) => ({ ...row, date: `${1960 + t}-01-01` }));
  expect(slipsIn(COLUMNS, rows)).toEqual([]);
});
