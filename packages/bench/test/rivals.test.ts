import { describe, expect, test } from '@jest/globals';
import { fluidOptimum, measureRegret, paperInstance } from '@recourse/bench';
import { dal } from '@recourse/dal';
import { InputError, play } from '@recourse/two-stage-model';
import { RIVALS } from '../src/experiments/rival-grids.js';
import { adwordsBound, readAdwords } from '../src/instances/adwords.js';
import { readAirline } from '../src/instances/airline.js';
import { greedy, msvv } from '../src/rivals/adwords.js';
import { bidPrices, seatProgram } from '../src/rivals/bid-prices.js';
import { largestDebtFirst } from '../src/rivals/largest-debt-first.js';
import { mirrorDescent } from '../src/rivals/mirror-descent.js';
import { resolving } from '../src/rivals/resolving.js';

const records = (problem, rows, prices) => [
  ...play(dal(problem, { horizon: rows.length, prices }), rows),
];

test.each([
  ['euclidean', [10 * 1.1, 0]],
  ['entropic', [10 * Math.exp(0.1), 10 * Math.exp(-2)]],
])('%s mirror descent steps by rate / √T, in periods', (map, expected) => {
  const rule = mirrorDescent({ map, rate: 2 });
  const start = rule.init({ horizon: 100, constraints: [{ kind: 'budget' }, { kind: 'budget' }] });
  const next = rule.update(start, { excess: [2, -40], size: [4, 4] });
  expect(rule.prices(next, [10, 10])).toEqual(expected.map((price) => expect.closeTo(price, 12)));
});

test.each([
  ['re-solving', 'covering', 'd', (instance) => resolving(instance, { solves: 10, lean: 0.01 })],
  ['re-solving', 'packing', 'b', (instance) => resolving(instance, { solves: 10, lean: 0.01 })],
  [
    'largest debt first',
    'covering',
    'a',
    (instance) => largestDebtFirst(instance, { headroom: 0 }),
  ],
])('%s comes near OPT on %s, case %s', (_, kind, name, enter) => {
  const instance = paperInstance(kind, name, { horizon: 1000 });
  const { rival } = measureRegret(instance, { rival: enter(instance) }, { seeds: 2 });
  expect(Math.abs(rival.relativeRegret.mean)).toBeLessThan(0.01);
  expect(rival.shortfall.mean).toBeLessThan(0.005);
});

test("each rival's setting is one of its grid", () => {
  for (const { grid, chosen } of Object.values(RIVALS).flat()) {
    expect(grid.map(({ name }) => name)).toContain(chosen);
  }
});

describe('AdWords', () => {
  // Both bid on the first keyword, and only the higher bidder on the one that comes later.
  const bids = 'bidder,keyword,bid,budget\nA,tea,1.01,10.2\nA,jam,1,\nB,tea,1,10\n';
  const market = readAdwords(bids, 'tea\n'.repeat(10) + 'jam\n'.repeat(10) + 'constructor\n');
  const { problem, rows } = market;
  const winners = (prices) =>
    records(problem, rows, prices)
      .map(({ response }) => 'AB'[response[0]] ?? '-')
      .join('');

  test('greedy spends the budget that is needed later, and MSVV keeps half of it', () => {
    expect(winners(greedy(problem))).toBe('AAAAAAAAAA-----------');
    expect(winners(msvv(problem, rows.length))).toBe('ABABABABABAAAAA------');
    expect(adwordsBound(market)).toBeCloseTo(20 + (0.2 / 1.01) * 0.01, 9);
  });

  test.each(['head\nA,tea,1,\n', 'head\nA,tea,,5\n', 'head\n'])('refuses the bids %j', (text) => {
    expect(() => readAdwords(text, 'tea')).toThrow(InputError);
  });
});

describe('the airline problem', () => {
  const line = (t, cheap, dear) => `${t} [ 1 0 0 ] ${cheap} [ 1 2 1 ] ${dear}`;
  const head = '# periods\n4\n2\n1 0 2\n0 2 5\n2\n1 0 0 10\n1 2 1 50\n';
  const text = head + [line(0, 1, 0), line(1, 1, 0), line(2, 0, 0.75), line(3, 0, 0.75)].join('\n');
  const airline = readAirline(text);

  test('a trip between spokes takes two legs, and both ways to the LP bound agree', () => {
    expect(airline.itineraries.map(({ seats }) => seats.join())).toEqual(['1,0', '1,1']);
    expect(seatProgram(airline, airline.capacities, 0)).toEqual({ revenue: 80, prices: [10, 0] });
    expect(fluidOptimum(airline).objective).toBeCloseTo(80, 3);
  });

  test('bid prices protect the last seat only if they are solved again', () => {
    const rows = [0, 0, 1, 1].map((j) => ({ values: [j] }));
    const fares = (solves) =>
      records(airline.problem, rows, bidPrices(airline, solves)).map(({ objective }) => objective);
    expect(fares(1)).toEqual([10, 10, 0, 0]);
    expect(fares(4)).toEqual([10, 0, 50, 0]);
  });

  test('a file that is cut short is refused', () => {
    expect(() => readAirline(text.slice(0, -10))).toThrow(/probabilities/);
    expect(() => readAirline('')).toThrow(InputError);
  });
});
