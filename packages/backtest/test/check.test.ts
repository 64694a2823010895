import { expect, test } from '@jest/globals';
import { checkModel, checkReach, unreachableWarning } from '@recourse/backtest';
import { linear, network } from '@recourse/two-stage-model';

const rowsOf = (...rows) => rows.map((values) => ({ values }));

test('a budget is held against what the least commitment takes', () => {
  const problem = network({ sources: { oven: { min: 10, budget: 500 } }, sinks: { shop: {} } });
  expect(checkModel(problem).warnings).toEqual([expect.stringMatching(/at most 50 periods/)]);
  expect(checkModel(problem, { horizon: 50 }).warnings).toEqual([]);
  expect(checkModel(problem, { horizon: 51 }).warnings[0]).toMatch(
    /budget of oven cannot.*510 over 51/,
  );
});

test("an average is held against both stages' bounds and the first stage's rows", () => {
  const asking = (min) =>
    linear({
      firstStage: {
        variables: { a: {}, b: {} },
        constraints: { room: { terms: { a: 1, b: 2 }, max: 6 } },
      },
      secondStage: { variables: { c: { max: 1 } } },
      longTerm: { output: { terms: { a: 1, b: 1, c: 1 }, min } },
    });
  expect(checkModel(asking(7)).warnings).toEqual([]);
  expect(checkModel(asking(7.5)).warnings[0]).toMatch(/output cannot.*at most 7\./);
});

test('an empty first stage is refused, with only the constraints at odds', () => {
  const constraints = {
    low: { terms: { a: 1, b: 1 }, max: 1 },
    harmless: { terms: { a: 1, b: -1 }, max: 9 },
    high: { terms: { a: 1, b: 1 }, min: 2 },
  };
  const problem = linear({ firstStage: { variables: { a: {}, b: {} }, constraints } });
  expect(() => checkModel(problem)).toThrow(/meets low and high\./);
});

test('coefficients far apart are named, those from the table too', () => {
  const problem = linear({
    secondStage: {
      variables: { a: { objective: 1 }, b: { objective: 2 } },
      constraints: { mix: { terms: { a: 0.5, b: 'rate' }, min: 1 } },
    },
  });
  expect(checkModel(problem, { rows: rowsOf([0], [3]) }).warnings).toEqual([]);
  expect(checkModel(problem, { rows: rowsOf([0], [-3e10]) }).warnings).toEqual([
    expect.stringContaining('from 5e-1 (a in mix) to 3e+10 (b in mix, from the column "rate")'),
  ]);
});

test('targets that can be met alone but not together are named, and a third is left out', () => {
  const problem = network({
    sources: { oven: { unitCost: 1, max: 10 }, van: { unitCost: 1 } },
    sinks: { a: { fillRate: 0.9 }, b: { fillRate: 0.9 }, c: { fillRate: 0.9 } },
    links: [
      { from: 'oven', to: 'a' },
      { from: 'oven', to: 'b' },
      { from: 'van', to: 'c' },
    ],
  });
  const reach = checkReach(problem, rowsOf([8, 8, 8], [8, 8, 9]));
  const [a, b] = reach.constraints;
  expect(a.achieved + b.achieved).toBeCloseTo(10 / 8, 5);
  expect(unreachableWarning(reach)).toMatch(
    /^fill rate at a, fill rate at b cannot be reached together/,
  );
});
