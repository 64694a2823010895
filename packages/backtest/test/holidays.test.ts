import { expect, test } from '@jest/globals';
import { buildPolicy, holidaysOf } from '@recourse/backtest';
import { network } from '@recourse/two-stage-model';

test("a region has its own holidays and its country's, and a day off shares its holiday's name", async () => {
  const [south, north, us] = await Promise.all(['de-bw', 'DE-HH', 'US'].map(holidaysOf));
  expect([south('2026-01-06'), north('2026-01-06')]).toEqual(['Epiphany', undefined]);
  expect(north('2026-04-03')).toBe('Good Friday');
  expect(us('2021-12-31')).toBe(us('2022-01-01'));
}, 60_000);

test('an unknown region is refused with the fix', async () => {
  await expect(holidaysOf('Germany')).rejects.toThrow(/such as DE,/);
  await expect(holidaysOf('DE-XX')).rejects.toThrow(/one of BB, BE, BW/);
});

test('a region that was not loaded is refused', () => {
  const problem = network({ sources: { a: { unitCost: 1 } }, sinks: { b: { fillRate: 0.9 } } });
  expect(() => buildPolicy(problem, 5, { holidays: 'US' })).toThrow(/holidaysOf/);
});
