import { oneBudgetInstance } from '../instances/one-budget.js';
import { paperInstance } from '../instances/paper.js';
import { blind, contest, informed } from './contenders.js';
import { seedsFrom, type Experiment } from './experiment.js';
import { curvesOf, growth, tablesAndFigure } from './growth.js';
import { REGRET_NOTE, replications } from './present.js';

const STUDIES = [
  {
    title: 'One budget',
    create: oneBudgetInstance,
    contenders: [
      blind('DAL, hedge', { prices: 'hedge' }),
      blind('DAL, hedge-sampled', { prices: 'hedge-sampled' }),
      blind('DAL, debt'),
    ],
  },
  {
    title: 'Experiment 2, case (a)',
    create: (horizon: number) => paperInstance('covering', 'a', { horizon }),
    contenders: [
      informed('IAL, hedge', 'hedge'),
      informed('IAL, hedge-sampled', 'hedge-sampled'),
      blind('DAL, hedge', { prices: 'hedge' }),
      blind('DAL, debt'),
    ],
  },
];

export const horizon: Experiment = {
  name: 'horizon',
  title: 'Regret against the horizon',
  summary: 'How regret grows with T under each price rule, with the fitted exponent',
  full: { seeds: 20, horizon: 100_000 },
  quick: { seeds: 2, horizon: 5000 },
  design({ seeds, horizon: longest }, replicate) {
    const horizons = [100, 10, 1].map((shorter) => Math.round(longest / shorter));
    const samples = STUDIES.map(({ create, contenders }) =>
      horizons.map((periods) =>
        replicate(contest(() => create(periods), contenders, seedsFrom(1, seeds))),
      ),
    );
    return () => ({
      notes: [
        'Each figure is regret plus whatever is left unmet at the optimal prices. The exponent is ' +
          'the slope of its logarithm against that of T: ½ is the paper’s rate, and 1 is linear.',
        'With one budget, each period offers a reward uniform on (0, 1), and half can be taken.',
        replications(seeds),
        REGRET_NOTE,
      ],
      ...tablesAndFigure(
        'Regret against T',
        STUDIES.map(({ title, contenders }, s) =>
          growth(title, { label: 'T', log: true }, horizons, curvesOf(contenders, samples[s])),
        ),
      ),
    });
  },
};
