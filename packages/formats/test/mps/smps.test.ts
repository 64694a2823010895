import { expect, test } from '@jest/globals';
import { FileError, readSmps, readSmpsList } from '@recourse/formats';
import { linear } from '@recourse/two-stage-model';
import { core, demands, stoch, time } from './files.js';

const read = (body, files = {}) => readSmps({ core, time, stochastic: stoch(body), ...files });

test('a random right-hand side becomes a column', () => {
  const smps = read(demands);
  expect(smps).toMatchObject({ scenarioCount: 3, mean: [35], warnings: [] });
  expect(smps.distribution).toEqual({
    columns: ['demand'],
    outcomes: [[10], [30], [70]],
    weights: [0.25, 0.5, 0.25],
  });
  expect(smps.spec.firstStage).toEqual({
    variables: { buy: { objective: 1 } },
    constraints: { shelf: { terms: { buy: 1 }, max: 100 } },
  });
  expect(smps.spec.secondStage.constraints.demand).toEqual({ terms: { sell: 1 }, max: 'demand' });
});

test('an explicit time file gives the same stages', () => {
  const explicit = `TIME news\nPERIODS EXPLICIT\n one\n two\nROWS\n shelf one\n stock two\n demand two\nCOLUMNS\n buy one\n sell two\nENDATA`;
  expect(read(demands, { time: explicit })).toEqual(read(demands));
});

test.each([
  [
    'blocks, from their first',
    'BLOCKS DISCRETE\n BL b two .5\n rhs demand 5\n sell cost -4\n BL b two .5\n rhs demand 6',
    [
      [-4, 5],
      [-4, 6],
    ],
  ],
  [
    'scenarios, from the core',
    'SCENARIOS\n SC a ROOT .5 two\n sell cost -4\n SC b ROOT .5 two\n rhs demand 6',
    [
      [-4, 20],
      [-3, 6],
    ],
  ],
  [
    'scenarios, from their parent',
    'SCENARIOS\n SC a ROOT .5 two\n sell cost -4\n SC b a .5 two\n rhs demand 6',
    [
      [-4, 20],
      [-4, 6],
    ],
  ],
  [
    'modifiers, from the core',
    'INDEP DISCRETE MULTIPLY\n sell cost 2 1\nINDEP DISCRETE ADD\n RHS demand 1 .5\n RHS demand 2 .5',
    [
      [-6, 21],
      [-6, 22],
    ],
  ],
])('%s, take what they leave out', (_, body, outcomes) => {
  expect(read(body).distribution).toMatchObject({ columns: ['sell:cost', 'demand'], outcomes });
});

test('coefficients, bounds, ranged rows and the constant may be random', () => {
  const { spec, distribution } = read(
    'BLOCKS DISCRETE\n BL b two 1\n buy stock -0.9 shelf2 2\n UP bnd sell 8\n rhs demand 9 cost 4',
    {
      core: core
        .replace('COLUMNS', ' G shelf2\nCOLUMNS')
        .replace('ENDATA', 'RANGES\n r demand 2\nENDATA'),
    },
  );
  expect(
    Object.fromEntries(distribution.columns.map((name, j) => [name, distribution.outcomes[0][j]])),
  ).toEqual({
    cost: 4,
    'sell:max': 8,
    'buy:stock': -0.9,
    'buy:shelf2': 2,
    'demand:min': 7,
    'demand:max': 9,
  });
  expect(linear(spec).columns.toSorted()).toEqual(distribution.columns.toSorted());
});

test('continuous entries give a sampler, in which NORMAL takes a variance', () => {
  const { distribution, scenarioCount, mean } = read(
    'INDEP UNIFORM\n sell cost -4 two -2\nINDEP NORMAL\n rhs demand 20 two 9',
  );
  expect([scenarioCount, mean]).toEqual([Infinity, [-3, 20]]);
  expect(distribution.outcome([0.25, 0.841344746])).toEqual([-3.5, expect.closeTo(23, 6)]);
});

test('rounded probabilities are reported, and their weights sum to 1', () => {
  const smps = read('INDEP DISCRETE\n rhs demand 1 .499\n rhs demand 2 .499');
  expect(smps).toMatchObject({ totalProbability: 0.998, distribution: { weights: [0.5, 0.5] } });
  expect(smps.warnings).toEqual([expect.stringContaining('sum to 0.998')]);
});

test.each([
  [demands, { time: time.replace('ENDATA', ' sell demand three\nENDATA') }, /3 stages.*Only two/],
  [
    demands,
    { time: time.replace('sell stock', 'sell demand') },
    /first-stage row "stock" holds.*"sell"/,
  ],
  [demands, { core: core.replace('ENDATA', 'BOUNDS\n SC b buy 5\nENDATA') }, /semicontinuous/],
  ['INDEP BETA\n rhs demand 1 two 2', {}, /INDEP "BETA" is not supported/],
  ['BLOCKS LINTR', {}, /"LINTR" is not supported/],
  ['CHANCE', {}, /chance constraints/],
  ['INDEP DISCRETE\n rhs shelf 1 two 1', {}, /"shelf" is in the first stage/],
  ['INDEP DISCRETE\n rhs demand 1 two .5', {}, /sum to 0.5/],
  ['INDEP DISCRETE\n rhs demand 1 two -1', {}, /not a probability/],
  ['INDEP DISCRETE\n sel demand 1 two 1', {}, /Did you mean "sell"/],
  ['SCENARIOS\n SC a b 1 two', {}, /"b" is not an earlier scenario/],
  [`${demands}\nBLOCKS DISCRETE\n BL b two 1\n rhs demand 1`, {}, /already has a distribution/],
])('what cannot be used is refused by name (%#)', (body, files, message) => {
  expect(() => read(body, files)).toThrow(FileError);
  expect(() => read(body, files)).toThrow(message);
});

test('a list names its three files by ending or by order', () => {
  expect(readSmpsList('a.sto\r\na b.cor\r\na.tim\r\n')).toEqual({
    core: 'a b.cor',
    time: 'a.tim',
    stochastic: 'a.sto',
  });
  expect(readSmpsList('x\ny\nz')).toEqual({ core: 'x', time: 'y', stochastic: 'z' });
  expect(() => readSmpsList('a.cor')).toThrow(FileError);
});
