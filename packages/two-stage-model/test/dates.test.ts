import { expect, test } from '@jest/globals';
import { InputError, readDate } from '@recourse/two-stage-model';

test.each([
  ['2024-02-29', '2024-02-29T00:00Z', '2024-02-29T00:00Z'],
  ['2026-03-01 14:05', '2026-03-01T14:05Z', '2026-03-01T14:05Z'],
  ['2026-03-01T14:05:09.123Z', '2026-03-01T14:05:09.123Z', '2026-03-01T14:05:09.123Z'],
  ['2025-10-26T02:00:00+02:00', '2025-10-26T02:00Z', '2025-10-26T00:00Z'],
  ['2025-10-26T23:30-0330', '2025-10-26T23:30Z', '2025-10-27T03:00Z'],
])('%s is read as it is written, and as an instant', (date, wall, instant) =>
  expect(readDate(date)).toEqual({ wall: Date.parse(wall), instant: Date.parse(instant) }),
);

test.each([
  '2026-02-29',
  '2026-04-31',
  '2026-3-1',
  '2026-03-01T24:00',
  '2026-03-01T14:00 or so',
  5,
])('%j is refused', (date) => expect(() => readDate(date)).toThrow(InputError));
