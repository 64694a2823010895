import { expect, test } from '@jest/globals';
import { readTable } from '../src/index.js';

const days = Array.from({ length: 30 }, (_, t) => `2026-01-${String(t + 1).padStart(2, '0')}`);

async function warningsOf(lines, options = {}) {
  const table = { file: 'a.csv', columns: ['north'], newSinks: true, ...options };
  return (await readTable(lines.join('\n'), table)).warnings;
}

const wide = (cellAt) => ['date,north,east', ...days.map((day, t) => `${day},50,${cellAt(t)}`)];

test.each(['', '0'])('a column that is "%s" and then begins may be a new sink', async (before) => {
  expect(await warningsOf(wide((t) => (t < 25 ? before : 40)))).toEqual([
    expect.stringContaining(
      'the column "east" begins on 2026-01-26, and the model does not read it',
    ),
  ]);
});

test('so may a name that begins in a long table', async () => {
  const series = (name, from) => days.slice(from).map((day) => `${day},${name},9`);
  const lines = [
    'date,store,units',
    ...series('east', 20),
    ...series('north', 0),
    ...series('west', 0),
  ];
  expect(await warningsOf(lines, { key: 'store', value: 'units' })).toEqual([
    expect.stringContaining('the name "east" begins on 2026-01-21'),
  ]);
});

test.each([
  ['was always there', () => 40],
  ['is a flag', (t) => Number(t >= 25)],
  ['comes and goes', (t) => (t > 10 && t % 3 === 0 ? 12 : 0)],
  ['holds remarks', (t) => (t < 25 ? '' : 'rain')],
])('a column that %s is no new sink', async (_, cellAt) => {
  expect(await warningsOf(wide(cellAt))).toEqual([]);
});

test('nor is a known column', async () => {
  expect(
    await warningsOf(
      wide((t) => (t < 25 ? 0 : 40)),
      { known: 'east' },
    ),
  ).toEqual([]);
});
