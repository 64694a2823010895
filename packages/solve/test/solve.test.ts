import { describe, expect, test } from '@jest/globals';
import { solveMps, solveSmps } from '@recourse/solve';
import { random } from '@recourse/core-learners';
import { dal } from '@recourse/dal';
import { readMps, readSmps } from '@recourse/formats';
import { ial } from '@recourse/ial';
import { auto } from '@recourse/lp-adapters';
import { drawRows, InputError, linear } from '@recourse/two-stage-model';
import { core, demands, stoch, time } from '../../formats/test/mps/files.js';

const solver = await auto();
const newsvendor = (body, text = core) => readSmps({ core: text, time, stochastic: stoch(body) });
const withBounds = (bounds) => core.replace('ENDATA', `BOUNDS\n${bounds}\nENDATA`);
const maximised = core
  .replace('ROWS', 'OBJSENSE MAX\nROWS')
  .replace('cost 1', 'cost -1')
  .replace('-3', '3');
const near = (value) => expect.closeTo(value, 6);

describe('solveMps', () => {
  const solve = (text) => solveMps(readMps(text), { solver });

  test("gives the objective in the file's sense, with its constant", () => {
    expect(solve(maximised.replace('ENDATA', ' rhs cost -5\nENDATA'))).toEqual({
      status: 'optimal',
      objective: near(45),
      values: { buy: near(20), sell: near(20) },
    });
  });

  test.each([
    [50, 50],
    [70, 0],
  ])('a semicontinuous order of at least %d is %d', (least, buy) => {
    expect(solve(withBounds(` LO b buy ${least}\n SC b buy 90`)).values).toEqual({
      buy: near(buy),
      sell: near(Math.min(buy, 20)),
    });
  });

  test.each([
    ['infeasible', withBounds(' LO b sell 21')],
    ['infeasible', withBounds(' LO b sell 5\n UP b sell 4')],
    ['unbounded', core.replace(/L (shelf|demand)/g, 'N $1')],
  ])('reports a program that is %s', (status, text) => {
    const { conflict, ...solution } = solve(text);
    expect(solution).toEqual({ status, objective: null, values: null });
    expect(conflict !== undefined).toBe(status === 'infeasible');
  });
});

describe('solveSmps', () => {
  // Buying 30 earns 3 · 25 − 30 = 45; foresight earns 2 · 35; buying the mean earns 3 · 26.25 − 35.
  test.each([
    [core, -45],
    [maximised, 45],
  ])('matches the newsvendor worked by hand (%#)', (text, objective) => {
    expect(solveSmps(newsvendor(demands, text), { solver })).toEqual({
      status: 'optimal',
      objective: near(objective),
      firstStage: { buy: near(30) },
      evpi: near(25),
      vss: near(1.25),
      notes: [],
    });
  });

  test('a random first-stage cost is paid at its mean, and foresight gains by it', () => {
    const found = solveSmps(newsvendor('INDEP DISCRETE\n buy cost 0.5 .5\n buy cost 3.5 .5'), {
      solver,
    });
    expect(found).toMatchObject({ objective: near(-20), evpi: near(5), vss: 0 });
  });

  test('weighs the second stage by the probabilities as written', () => {
    const found = solveSmps(newsvendor('INDEP DISCRETE\n rhs demand 20 .99'), { solver });
    expect(found.objective).toBeCloseTo(20 - 0.99 * 60, 6);
  });

  test('VSS is null, with a note, where the decision for the mean is infeasible', () => {
    const found = solveSmps(newsvendor(demands, core.replace('L demand', 'E demand')), { solver });
    expect(found).toMatchObject({
      objective: near(-35),
      vss: null,
      notes: [expect.stringContaining('VSS is infinite')],
    });
    expect(JSON.parse(JSON.stringify(found))).toEqual(found);
  });

  test.each([
    ['infeasible', core.replace('L demand', 'E demand').replace('100', '50')],
    ['unbounded', core.replace('L shelf', 'N shelf').replace('L demand', 'G demand')],
  ])('reports a problem that is %s', (status, text) => {
    expect(solveSmps(newsvendor(demands, text), { solver })).toMatchObject({
      status,
      objective: null,
    });
  });

  // With demand U(0, 90): buy 60 and earn 60; foresight earns 90; buying 45 earns 56.25.
  test.each([
    [core, -60],
    [maximised, 60],
  ])('sampling brackets the closed form (%#)', (text, optimum) => {
    const smps = newsvendor('INDEP UNIFORM\n rhs demand 0 two 90', text);
    const found = solveSmps(smps, { solver, samples: 100 });
    const { lower, upper, evpi, vss } = found.sampling;
    for (const [low, truth, high] of [
      [lower.low, optimum, upper.high],
      [evpi.low, 30, evpi.high],
      [vss.low, 3.75, vss.high],
    ]) {
      expect(low).toBeLessThan(truth);
      expect(high).toBeGreaterThan(truth);
      expect(high - low).toBeLessThan(1);
    }
    expect(Math.abs(found.firstStage.buy - 60)).toBeLessThan(1);
    expect(solveSmps(smps, { solver, samples: 100 })).toEqual(found);
    expect(solveSmps(smps, { solver, samples: 100, seed: 2 }).objective).not.toBe(found.objective);
  });

  test('a sampled decision that fails outside its sample has no upper bound', () => {
    const smps = newsvendor(
      'INDEP NORMAL\n rhs demand 50 two 25',
      core.replace('L demand', 'G demand').replace('-3', '0'),
    );
    const found = [1, 2, 3, 4]
      .map((seed) => solveSmps(smps, { solver, samples: 10, seed }))
      .find(({ sampling }) => sampling.upper === null);
    expect(found).toMatchObject({
      objective: found.sampling.lower.estimate,
      notes: [expect.stringContaining('optimistic')],
    });
  });

  test('refuses a sample size that is not a count', () => {
    expect(() => solveSmps(newsvendor(demands), { solver, samples: 0 })).toThrow(InputError);
  });
});

// Selling 30 on average takes an order of 50, which earns 3 · 30 − 50 = 40 a period.
test.each([
  ['dal', (problem, horizon) => dal(problem, { horizon })],
  ['ial', (problem, horizon, predictions) => ial(problem, { horizon, predictions })],
])('%s plays an SMPS problem with a long-term constraint added', (_, build) => {
  const { spec, distribution } = newsvendor(demands);
  const problem = linear({ ...spec, longTerm: { sales: { terms: { sell: 1 }, min: 30 } } });
  const policy = build(problem, 3000, distribution);
  for (const row of drawRows(distribution, problem.columns, 3000, random(1))) {
    policy.vectors.commit();
    policy.vectors.respond(row);
  }
  const { objective, constraints } = policy.summary();
  expect(constraints[0].achieved).toBeGreaterThan(29.9);
  expect(objective / 3000).toBeLessThan(-36);
});
