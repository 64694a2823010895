import { farValues } from '../src/index.js';

const dateOf = (t: number) => new Date(Date.UTC(2026, 0, 1 + t)).toISOString().slice(0, 10);
const usual = Array.from({ length: 40 }, (_, t) => ({
  date: dateOf(t),
  values: [150 + ((t * 37) % 50), Number(t % 4 === 0)],
}));
const warningsOf = (values: number[], more = {}, before = usual) =>
  farValues(['bread', 'cake'], [...before, { date: dateOf(40), values, ...more }], before.length);

test('a slipped digit is named, in either direction and in any unit', () => {
  expect(warningsOf([1710, 0])).toEqual([expect.stringMatching(/^"bread" is 1710, far .* 1\d\d/)]);
  expect(warningsOf([17, 0])).toHaveLength(1);
  const tonnes = usual.map((row) => ({ ...row, values: row.values.map((x) => x / 1000) }));
  expect(warningsOf([1.71, 0], {}, tonnes)).toHaveLength(1);
});

test('an earlier slip does not hide the next', () => {
  const slipped = usual.with(20, { date: dateOf(20), values: [1800, 0] });
  expect(warningsOf([1710, 0], {}, slipped)).toHaveLength(1);
});

test('a busy day, a closed day, a sell-out and a small count pass', () => {
  expect(warningsOf([400, 7])).toEqual([]);
  expect(warningsOf([0, 0])).toEqual([]);
  expect(warningsOf([17, 0], { soldOut: [true, false] })).toEqual([]);
});
