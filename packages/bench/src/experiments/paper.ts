import { asIfConvex } from '../instances/packing.js';
import { PAPER_CASES, paperInstance, type PaperExperiment } from '../instances/paper.js';
import { fluidOptimum } from '../regret/fluid.js';
import { blind, contest, informed, type Contender } from './contenders.js';
import { seedsFrom, type Experiment, type Replicate, type Settings } from './experiment.js';
import { byCase, count, REGRET_NOTE, replications } from './present.js';
import { tracePanels } from './trace.js';
import type { ResultTable } from './types.js';

const RULES = ['debt', 'hedge', 'hedge-sampled'] as const;
const BOTH_POLICIES = [
  ...RULES.map((prices) => informed(`IAL, ${prices}`, prices)),
  ...RULES.map((prices) => blind(`DAL, ${prices}`, { prices })),
];

const descent = blind('DAL, debt, learner scale-free-ogd', { learner: 'scale-free-ogd' });
const descentOnPacking: Contender = {
  name: descent.name,
  enter: (instance) => descent.enter({ ...instance, problem: asIfConvex(instance.problem) }),
};

const setUp = ({ horizon, seeds }: Settings): string =>
  `Four sinks over ${count(horizon)} periods, each with demand max(0, N(5k, σ = 10/3)), and k in ` +
  `equal blocks: (a) 2; (b) 1, 3; (c) 3, 1; (d) 1, 2, 3, 2, 1. IAL knows the distributions, and ` +
  `DAL does not. ${replications(seeds)}`;

function fourCases(
  kind: PaperExperiment,
  contenders: readonly Contender[],
  { seeds, horizon }: Settings,
  replicate: Replicate,
) {
  const creators = PAPER_CASES.map((name) => () => paperInstance(kind, name, { horizon }));
  const scores = creators.map((create) =>
    replicate(contest(create, contenders, seedsFrom(1, seeds))),
  );
  const optima = replicate({
    seeds: [1],
    open: () => () => creators.map((create) => fluidOptimum(create()).objective / horizon),
  });
  const optimum: ResultTable = {
    title: 'OPT a period',
    columns: PAPER_CASES.map((name) => ({ name: `(${name})`, digits: 2 })),
    rows: optima,
  };
  return { scores, optimum };
}

export const packing: Experiment = {
  name: 'packing',
  title: 'Experiment 1: packing constraints',
  summary: 'The paper’s Experiment 1: regret under caps, for each policy, price rule and learner',
  full: { seeds: 20, horizon: 10_000 },
  quick: { seeds: 2, horizon: 1000 },
  design(settings, replicate) {
    const contenders = [
      ...BOTH_POLICIES,
      blind('DAL, debt, learner hedge', { learner: 'hedge' }),
      blind('DAL, debt, learner exp3', { learner: 'exp3' }),
      descentOnPacking,
    ];
    const { scores, optimum } = fourCases('packing', contenders, settings, replicate);
    return () => ({
      notes: [
        'Each unit committed earns 1, and the lesser of the commitment and the total demand must ' +
          'be served. The sinks may receive at most 95, 90, 85 and 80% of their mean demand. The ' +
          'commitment is one of 0, 5, …, 60, or for gradient descent anything between. The caps ' +
          'are hard, and a commitment that they cannot honour earns nothing.',
        setUp(settings),
        REGRET_NOTE,
        'The paper gives neither the largest commitment nor the scale of its caps, so its own ' +
          'figures cannot be matched digit for digit. They are 3.45, 5.84, 5.86 and 6.54% for ' +
          'IAL, and 3.43, 8.26, 8.26 and 11.02% for DAL.',
      ],
      tables: [byCase('Regret', contenders, scores, 'relativeRegret'), optimum],
      figures: [],
    });
  },
};

export const covering: Experiment = {
  name: 'covering',
  title: 'Experiment 2: covering constraints',
  summary: 'The paper’s Experiment 2: regret and shortfall under fill rates, with its four figures',
  full: { seeds: 20, horizon: 10_000 },
  quick: { seeds: 2, horizon: 1000 },
  design(settings, replicate) {
    const contenders = [...BOTH_POLICIES, descent];
    const { scores, optimum } = fourCases('covering', contenders, settings, replicate);
    const traces = PAPER_CASES.map((name) =>
      replicate({
        seeds: [1],
        open: () => (seed) =>
          [blind('DAL'), informed('IAL')].flatMap((contender) =>
            tracePanels(paperInstance('covering', name, settings), contender, seed),
          ),
      }),
    );
    return () => ({
      notes: [
        'Each unit committed costs 1, and the sinks must be served 95, 90, 85 and 80% of their ' +
          'demand. A policy that falls short of these fill rates can show a negative regret.',
        setUp(settings),
        REGRET_NOTE,
        'The figures follow the first seed, with the default prices.',
      ],
      tables: [
        byCase('Regret', contenders, scores, 'relativeRegret'),
        byCase('Worst shortfall', contenders, scores, 'shortfall'),
        optimum,
      ],
      figures: traces.map(([panels], c) => ({ title: `Case (${PAPER_CASES[c]})`, panels })),
    });
  },
};
