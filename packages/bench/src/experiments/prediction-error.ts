import { misforecast, type ForecastError } from '../adversaries/misforecast.js';
import { inaccuracy } from '../adversaries/wasserstein.js';
import { paperInstance } from '../instances/paper.js';
import { contest, informed, type Contender } from './contenders.js';
import { seedsFrom, type Experiment } from './experiment.js';
import { curvesOf, growth, growthNote, tablesAndFigure } from './growth.js';
import { count, REGRET_NOTE, replications } from './present.js';

const CONTENDERS = [informed('IAL, debt'), informed('IAL, hedge', 'hedge')];
const SIZES = [0.05, 0.1, 0.2, 0.4, 0.8];

const KINDS: readonly { title: string; error(size: number, horizon: number): ForecastError }[] = [
  { title: 'Predictions too high', error: (size) => ({ bias: size }) },
  { title: 'Predictions too low', error: (size) => ({ bias: -size }) },
  {
    title: 'Predictions late',
    error: (size, horizon) => ({ lag: Math.round((size * horizon) / 2) }),
  },
];

const misled = (contender: Contender, error: ForecastError): Contender => ({
  name: contender.name,
  enter: (instance) =>
    contender.enter({ ...instance, schedule: misforecast(instance.schedule, error) }),
});

export const predictionError: Experiment = {
  name: 'prediction-error',
  title: 'Regret against prediction error',
  summary: 'How IAL’s regret grows with the Wasserstein inaccuracy W_T of its predictions',
  full: { seeds: 20, horizon: 2500 },
  quick: { seeds: 2, horizon: 500 },
  design({ seeds, horizon }, replicate) {
    const create = () => paperInstance('covering', 'b', { horizon });
    const trial = (error: ForecastError) => {
      const contenders = CONTENDERS.map((contender) => misled(contender, error));
      const measure = (): number => {
        const { schedule } = create();
        return inaccuracy(schedule, misforecast(schedule, error), horizon);
      };
      return {
        samples: replicate({ ...contest(create, contenders, seedsFrom(1, seeds)), batch: 20 }),
        inaccuracies: replicate({ seeds: [1], open: () => measure }),
      };
    };
    const exact = trial({});
    const trials = KINDS.map((kind) => [
      exact,
      ...SIZES.map((size) => trial(kind.error(size, horizon))),
    ]);
    return () => ({
      notes: [
        `Experiment 2, case (b), over ${count(horizon)} periods. IAL’s predictions are 5, 10, 20, ` +
          '40 or 80% too high or too low, or foresee the rise in demand late by those shares of a block.',
        'W_T sums each period’s Wasserstein distance between 100 true and 100 predicted scenarios, ' +
          'where two outcomes are as far apart as their most different sink. Each figure is regret ' +
          'plus priced violation.',
        growthNote('W_T'),
        replications(seeds),
        REGRET_NOTE,
      ],
      ...tablesAndFigure(
        'Regret against W_T',
        KINDS.map(({ title }, k) => {
          const xs = trials[k].map(({ inaccuracies }) => inaccuracies[0]);
          const samples = trials[k].map((each) => each.samples);
          return growth(title, { label: 'W_T' }, xs, curvesOf(CONTENDERS, samples));
        }),
      ),
    });
  },
};
