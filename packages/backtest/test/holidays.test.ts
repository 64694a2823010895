import { expect, test } from '@jest/globals';
import { buildPolicy, holidaysOf } from '@recourse/backtest';
import { network } from '@recourse/two-stage-model';

test("a region has its own holidays and its country's, and a day off shares its holiday's name", async () => {
  const [south, north, us] = await Promise.all(['de-bw', 'DE-HH', 'US'].map(holidaysOf));
  expect([south('2026-01-06'), north('2026-01-06')]).toEqual(['Epiphany', undefined]);
  expect(north('2026-04-03')).toBe('Good Friday');
  expect(us('2021-12-31')).toBe(us('2022-01-01'));
}, 60_000);

test.each([
  ['BR', '2026-02-17', 'Carnival'],
  ['SE', '2026-06-19', 'Midsummer Eve'],
  ['JP', '2026-01-02', 'January 2nd'],
  ['GB', '2026-08-31', 'Summer bank holiday'],
  ['GB', '2026-08-03', undefined],
  ['GB-SCT', '2026-08-31', undefined],
  ['CA', '2026-05-18', 'Victoria Day'],
  ['DE', '2026-10-31', undefined],
])('in %s, %s is %s', async (region, day, name) => {
  expect((await holidaysOf(region))(day)).toBe(name);
});

test.each([
  ['TR', '03', [20, 21, 22]],
  ['TR', '05', [1, 19, 27, 28, 29, 30]],
  ['SA', '03', [19, 20, 21, 22]],
])('a feast of %s in month %s has only its own days', async (region, month, days) => {
  const holidays = await holidaysOf(region);
  const all = Array.from({ length: 31 }, (_, i) => i + 1);
  expect(all.filter((day) => holidays(`2026-${month}-${`${day}`.padStart(2, '0')}`))).toEqual(days);
});

test('an unknown region is refused with the fix', async () => {
  await expect(holidaysOf('Germany')).rejects.toThrow(/such as DE,/);
  await expect(holidaysOf('DE-XX')).rejects.toThrow(/one of BB, BE, BW/);
});

test('a region that was not loaded is refused', () => {
  const problem = network({ sources: { a: { unitCost: 1 } }, sinks: { b: { fillRate: 0.9 } } });
  expect(() => buildPolicy(problem, 5, { holidays: 'US' })).toThrow(/holidaysOf/);
});
