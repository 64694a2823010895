import { expect, test } from '@jest/globals';
import { json, recourse } from './command.js';

test("a region's days are listed for one year", async () => {
  const { holidays } = await json('holidays GB --year 2026');
  expect(holidays.map(({ date }) => date.slice(5)).join(' ')).toBe(
    '01-01 04-03 04-06 05-04 05-25 08-31 12-25 12-26 12-28',
  );
  const { stdout } = await recourse('holidays SE --year 2026');
  expect(stdout).toContain('2026-06-19  Fri  Midsummer Eve\n');
});

test('an unknown region is refused with the fix', async () => {
  const { status, stderr } = await recourse('holidays UK');
  expect([status, stderr]).toEqual([2, expect.stringContaining('such as GB')]);
});
