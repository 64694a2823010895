import { backtest, type BacktestOptions } from '@recourse/backtest';
import { random } from '@recourse/core-learners';
import { network, type PeriodRecord, type Row, type SourceSpec } from '@recourse/two-stage-model';

const draws = random(1, 'sales');
const rows: Row[] = Array.from({ length: 130 }, () => ({
  values: [Math.round(10 - 6 * Math.log(draws.next()))],
}));
const history = 30;
const sum = (xs: readonly number[]): number => xs.reduce((a, b) => a + b, 0);

function run(depot: SourceSpec, table: readonly Row[], options: BacktestOptions) {
  const problem = network({
    sources: { depot },
    sinks: { shop: { fillRate: 0.9, shortageCost: 0.5 } },
  });
  const records: PeriodRecord[] = [];
  const onPeriod = (record: PeriodRecord) => void records.push(record);
  return {
    records,
    summary: backtest(problem, table, { history, compare: false, onPeriod, ...options }),
  };
}

const sources: SourceSpec[] = [
  { unitCost: 1 },
  { leadTime: 1, shelfLife: 'forever', holdingCost: 1 },
];

describe.each(
  sources.flatMap((depot) => (['ial', 'dal'] as const).map((policy) => ({ depot, policy }))),
)('with sales only, $policy and $depot', ({ depot, policy }) => {
  const { records, summary } = run(depot, rows, { policy, salesOnly: true });

  test('raising the demand that was lost changes no decision', () => {
    const raised = rows.map(({ values }, t) => ({
      values: [values[0] + (records[t - history]?.sales?.soldOut?.[0] ? 100 : 0)],
    }));
    const again = run(depot, raised, { policy, salesOnly: true });
    const decisions = ({ commitment, response, prices }: PeriodRecord) => [
      commitment,
      response,
      prices,
    ];
    expect(again.records.map(decisions)).toEqual(records.map(decisions));
    expect(again.summary.constraints[0].achieved).toBeLessThan(
      summary.constraints[0].achieved - 0.1,
    );
  });

  test('the score is that of the whole demand', () => {
    const demand = sum(rows.slice(history).map(({ values }) => values[0]));
    const served = sum(records.map(({ response }) => response[0]));
    const paid = sum(records.map(({ commitment, stock }) => stock?.carried[0] ?? commitment[0]));
    expect(summary.constraints[0].achieved).toBeCloseTo(served / demand, 12);
    expect(summary.objective).toBeCloseTo(paid + 0.5 * (demand - served), 8);
    expect(summary.totals?.demand).toBe(demand);
  });
});

test('sales only is refused where a source serves two sinks', () => {
  const problem = network({ sources: { depot: {} }, sinks: { north: {}, south: {} } });
  expect(() => backtest(problem, [{ values: [1, 2] }], { salesOnly: true })).toThrow(
    /"depot" serves "north" and "south"/,
  );
});

test('a run that starts from its history is the run of a model that states that stock', () => {
  const depot = { unitCost: 2, leadTime: 2, shelfLife: 4, holdingCost: 0.1, orderEvery: 2 };
  const table = rows.slice(0, 50);
  const warm = run(depot, table, {});
  const { from, sources: found } = warm.summary.openingStock ?? {};
  expect(from).toBe('history');
  expect(warm.records[0].response[0]).toBeGreaterThan(0);
  const stated = run({ ...depot, ...found?.depot }, table, {});
  expect(stated.records).toEqual(warm.records);
  expect(stated.summary.openingStock).toBeUndefined();
  // The rehearsal is told nothing of the demand to come.
  const changed = table.map((row, t) => (t < history ? row : { values: [99] }));
  expect(run(depot, changed, {}).summary.openingStock).toEqual(warm.summary.openingStock);
});

test('a row that is marked as sold out never ships more than its value', () => {
  const marked = rows.slice(0, 60).map((row, t) => ({ ...row, soldOut: [t % 4 === 0] }));
  const { records } = run({ unitCost: 1 }, marked, { salesOnly: true });
  expect(records.filter(({ response, outcome }) => response[0] > outcome[0])).toEqual([]);
});
