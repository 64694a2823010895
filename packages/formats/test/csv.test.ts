import { expect, test } from '@jest/globals';
import { csvLine, decisionsHeader, decisionsLine } from '@recourse/formats';
import { network } from '@recourse/two-stage-model';

test('a formula stays text, and a negative number stays a number', () => {
  expect(csvLine(['=A1', '+1', '-x', '@a', ' =A1', 'a;=b', 'say "hi"', -1.5, undefined])).toBe(
    `'=A1,'+1,'-x,'@a,' =A1,"a;=b","say ""hi""",-1.5,\n`,
  );
});

test('decisions have the period, date, variables and prices, in full precision', () => {
  const problem = network({
    sources: { bakery: { unitCost: 1 } },
    sinks: { 'a,b': { fillRate: 0.9 } },
  });
  const record = { period: 1, commitment: [0.1 + 0.2], response: [1e-7], prices: [2] };
  expect(decisionsHeader(problem, { dated: true })).toBe(
    'period,date,commit:bakery,"ship:bakery:a,b","price:fillRate:a,b"\n',
  );
  expect(decisionsHeader(problem, { dated: false })).toMatch(/^period,commit/);
  expect(decisionsLine({ ...record, date: '2026-01-01' })).toBe(
    '1,2026-01-01,0.30000000000000004,1e-7,2\n',
  );
  expect(decisionsLine({ ...record, commitment: [], prices: [] })).toBe('1,1e-7\n');
});
