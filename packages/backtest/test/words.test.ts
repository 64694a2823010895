import { expect, test } from '@jest/globals';
import { baselineLabel, periodNoun, policyLabel, targetLabel } from '@recourse/backtest';

test('names become a planner’s words, and a user’s own stay', () => {
  expect(['ial', 'mine'].map(policyLabel)).toEqual(['Recourse', 'mine']);
  expect(['fillRate:a:b', 'spend', 'cap'].map(targetLabel)).toEqual([
    'fill rate at a:b',
    'spend',
    'cap',
  ]);
  const fixed = 'best fixed commitment in hindsight';
  expect(baselineLabel(fixed)).toBe('best fixed order in hindsight');
  expect(baselineLabel(fixed, false)).toBe(fixed);
});

test.each([
  ['2025-01-06T09:00:00', '2025-01-06T17:00:00', 9, 'hour'],
  ['2025-01-06', '2025-01-31', 20, 'day'],
  ['2025-01-06', '2025-01-27', 4, 'week'],
  ['2025-02-01', '2025-03-01', 2, 'month'],
  ['2025-01-01', '2025-10-01', 4, 'period'],
  [undefined, undefined, 9, 'period'],
])('from %s to %s, each of %i rows is a %s', (first, last, periods, noun) => {
  expect(periodNoun(first, last, periods)).toBe(noun);
});
