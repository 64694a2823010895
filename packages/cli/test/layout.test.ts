import { expect, test } from '@jest/globals';
import { figure, table, targetAndAchieved } from '../src/layout.js';

test.each([
  [0, '0'],
  [1000, '1,000'],
  [-1234567.8, '-1,234,568'],
  [999.99999, '1,000'],
  [0.00123456789, '0.00123457'],
  [1.5e-9, '1.5e-9'],
  [2e21, '2e+21'],
])('%d is shown as %s', (value, text) => expect(figure(value)).toBe(text));

test('a narrow miss gets the digits that show it', () => {
  const standing = { direction: 'atLeast', form: 'share', target: 0.95, met: false };
  expect(targetAndAchieved({ ...standing, achieved: 0.94 })).toEqual(['>= 95.00%', '94.00%']);
  expect(targetAndAchieved({ ...standing, achieved: 0.949999 })[1]).toBe('94.9999%');
});

test('wide and combining characters keep the columns straight', () => {
  const rows = [
    ['東京', '1'],
    ['cafe\u0301s', '22'],
  ];
  expect(table('lr', rows)).toEqual(['東京    1', 'cafe\u0301s  22']);
});
