import { auto, type LpSolver } from '@recourse/lp-adapters';
import { play } from '@recourse/two-stage-model';
import { audit, sum } from './audit.js';
import { generated, reckless } from './generate.js';

let solver: LpSolver;
beforeAll(async () => {
  solver = await auto();
});

const horizon = 30;
const seeds = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1);

test('whatever is wished, orders and shipments obey every rule, and the books agree', () => {
  for (const seed of seeds(100)) {
    const { spec, rows } = generated(seed, horizon);
    const policy = reckless(spec, { horizon, seed, solver });
    const records = [...play(policy, rows)];
    const { faults, objective, achieved, wasted } = audit(spec, records);
    expect({ seed, faults }).toEqual({ seed, faults: [] });

    const summary = policy.summary();
    expect(summary.objective).toBeCloseTo(objective, 6);
    for (const each of summary.constraints)
      expect(each.achieved).toBeCloseTo(achieved.get(each.name) ?? NaN, 7);
    const { committed = NaN, served = NaN, demand = NaN, unmet = NaN } = summary.totals ?? {};
    expect(summary.totals?.wasted).toBeCloseTo(wasted, 7);
    expect(served + unmet).toBeCloseTo(demand, 7);
    const [before, after] = [policy.problem.dynamics?.opening, policy.stock].map((stock) =>
      sum(stock?.sources.flatMap(({ onHand, onOrder }) => [...onHand, ...onOrder]) ?? []),
    );
    expect(before + committed).toBeCloseTo(served + wasted + after, 7);
    policy.dispose();
  }
});

test('a snapshot resumes exactly, between a commitment and its outcome too', () => {
  for (const seed of seeds(12)) {
    const { spec, rows } = generated(seed, horizon);
    const [first, second] = [0, 1].map(() => reckless(spec, { horizon, seed, solver }));
    Array.from(play(first, rows.slice(0, 11)));
    first.vectors.commit(rows[11].date);
    second.restore(JSON.parse(JSON.stringify(first.snapshot())));
    const [expected, resumed] = [first, second].map((policy) => [
      policy.vectors.respond(rows[11]),
      ...play(policy, rows.slice(12)),
      policy.snapshot(),
    ]);
    expect(resumed).toEqual(expected);
  }
});

test('a new horizon keeps the stock, the backlog and the cycle of order days', () => {
  for (const seed of seeds(12)) {
    const generation = generated(seed, horizon);
    // Budgets and caps start afresh, which one audit of both horizons would not know.
    const spec = JSON.parse(
      JSON.stringify(generation.spec, (key, value: unknown) =>
        key === 'budget' || key === 'cap' ? undefined : value,
      ),
    ) as typeof generation.spec;
    const [first, second] = [13, 17].map((length) =>
      reckless(spec, { horizon: length, seed, solver }),
    );
    const early = [...play(first, generation.rows.slice(0, 13))];
    second.carryOver(first.snapshot());
    const late = [...play(second, generation.rows.slice(13))].map((r) => ({
      ...r,
      period: r.period + 13,
    }));
    const { faults, objective } = audit(spec, [...early, ...late]);
    expect(faults).toEqual([]);
    expect(first.summary().objective + second.summary().objective).toBeCloseTo(objective, 6);
  }
});
