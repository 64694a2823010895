import { distributionAt, type Row } from '@recourse/two-stage-model';
import { ADVERSARIES, corrupt, type Corruption } from '../adversaries/corrupt.js';
import { distort } from '../adversaries/misforecast.js';
import { groupsOf, pooled, scenariosByPeriod } from '../instances/groups.js';
import { drawInstance, type Instance } from '../instances/instance.js';
import { paperInstance } from '../instances/paper.js';
import { fluidOptimum, sampleOptimum } from '../regret/fluid.js';
import { runPolicy, scoreOf, type Entrant, type Score } from '../regret/score.js';
import { blind, informed } from './contenders.js';
import { seedsFrom, type Experiment } from './experiment.js';
import { curvesOf, growth, growthNote, tablesAndFigure } from './growth.js';
import { count, replications } from './present.js';

const CONTENDERS = [
  blind('DAL, debt'),
  blind('DAL, hedge', { prices: 'hedge' }),
  informed('IAL, debt'),
];
const SHARES = [0.02, 0.04, 0.08, 0.16, 0.32];
const FACTOR = 2;

export const corruption: Experiment = {
  name: 'corruption',
  title: 'Regret against corruptions',
  summary: 'How regret grows with W outcomes altered at random, in a burst or aimed at the policy',
  full: { seeds: 20, horizon: 2500 },
  quick: { seeds: 2, horizon: 500 },
  design({ seeds, horizon }, replicate) {
    const counts = SHARES.map((share) => Math.round(share * horizon));
    const attack = (adversary: Corruption['adversary'], altered: number) =>
      replicate({
        seeds: seedsFrom(1, seeds),
        batch: 10,
        open() {
          const instance = paperInstance('covering', 'a', { horizon });
          const entrants = CONTENDERS.map((contender) => contender.enter(instance));
          return (seed) =>
            entrants.map((entrant) =>
              underAttack(instance, entrant, { adversary, count: altered, factor: FACTOR, seed }),
            );
        },
      });
    const clean = attack('random', 0);
    const samples = ADVERSARIES.map((adversary) => [
      clean,
      ...counts.map((altered) => attack(adversary, altered)),
    ]);
    return () => ({
      notes: [
        `Experiment 2, case (a), over ${count(horizon)} periods, with W demands doubled: at random, ` +
          'or in one burst. The aimed adversary sees the commitment, and doubles the demand when ' +
          'it is low or halves it when it is high. IAL predicts the uncorrupted demand.',
        'Each figure is regret plus priced violation, against the fluid optimum for the corrupted ' +
          'distributions. That optimum knows when the burst comes, and how often the other ' +
          'adversaries strike.',
        growthNote('W'),
        replications(seeds),
      ],
      ...tablesAndFigure(
        'Regret against W',
        ADVERSARIES.map((name, a) =>
          growth(
            `Adversary: ${name}`,
            { label: 'W' },
            [0, ...counts],
            curvesOf(CONTENDERS, samples[a]),
          ),
        ),
      ),
    });
  },
};

/** What the aimed adversary does is known only after the run, so the optimum is solved then. */
function underAttack(instance: Instance, entrant: Entrant, attack: Required<Corruption>): Score {
  const clean = drawInstance(instance, attack.seed);
  const met: Row[] = [];
  const run = runPolicy(entrant(attack.seed), corrupt(clean, attack), ({ outcome }) =>
    met.push({ values: outcome }),
  );
  const usual = distributionAt(instance.schedule, 1);
  const kinds = [distort(usual, 1 / attack.factor), usual, distort(usual, attack.factor)];
  const total = ({ values }: Row): number => values.reduce((sum, x) => sum + x, 0);
  const schedule = (period: number) =>
    kinds[1 + Math.sign(total(met[period - 1]) - total(clean[period - 1]))];
  const sets = scenariosByPeriod({ ...instance, schedule }, instance.problem.columns, 100);
  // A burst has its own distribution. Scattered strikes come after the commitment, unannounced.
  const known = attack.adversary === 'burst' ? schedule : pooled(groupsOf(sets));
  const corrupted = { ...instance, schedule: known };
  const fluid = fluidOptimum(corrupted, { scenarios: 100 });
  return scoreOf(run, sampleOptimum(corrupted, fluid, met), fluid.prices);
}
