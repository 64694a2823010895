import { lowerBoundInstance } from '../adversaries/lower-bounds.js';
import { runPolicy } from '../regret/score.js';
import { blind, informed } from './contenders.js';
import type { Experiment } from './experiment.js';
import { growth, tablesAndFigure } from './growth.js';
import { count } from './present.js';

const STUDIES = [
  {
    kind: 'predictions',
    title: 'Wrong predictions',
    label: 'W_T',
    contenders: [informed('IAL, debt'), informed('IAL, hedge', 'hedge')],
  },
  {
    kind: 'corruptions',
    title: 'Corruptions',
    label: 'W',
    contenders: [blind('DAL, debt'), blind('DAL, hedge', { prices: 'hedge' })],
  },
] as const;
const SHARES = [0.02, 0.04, 0.08, 0.16];

export const lowerBounds: Experiment = {
  name: 'lower-bounds',
  title: 'The lower bounds',
  summary: 'The two instances on which no policy can keep its regret below W_T / 2 or W / 2',
  full: { horizon: 10_000 },
  quick: { horizon: 1000 },
  design({ horizon }, replicate) {
    const sizes = SHARES.map((share) => Math.round(share * horizon));
    const worstRegrets = ({ kind, contenders }: (typeof STUDIES)[number], size: number) => {
      const { problem, expected, futures, floor } = lowerBoundInstance(kind, { horizon, size });
      const regrets = contenders.map((contender) => {
        const entrant = contender.enter({ problem, schedule: expected, horizon });
        return futures.map(({ rows, optimum }) => optimum - runPolicy(entrant(1), rows).objective);
      });
      return [...regrets.map((both) => Math.max(...both)), floor];
    };
    const samples = STUDIES.map((study) =>
      replicate({ seeds: [1], open: () => () => sizes.map((size) => worstRegrets(study, size)) }),
    );
    return () => ({
      notes: [
        `For ${count(horizon)} periods, rewards of 1 compete for half a unit a period. Then they ` +
          'all rise or all fall: slightly through the second half, against a prediction of no ' +
          'change, or by 1 in the last W periods. Nothing earlier tells the two futures apart.',
        'Each figure is the regret in the worse of the two futures. Nothing here is random.',
      ],
      ...tablesAndFigure(
        'Regret in the worse future',
        STUDIES.map(({ title, label, contenders }, s) => {
          const names = [...contenders.map(({ name }) => name), 'Least possible'];
          const curves = names.map((name, p) => ({
            name,
            losses: samples[s][0].map((regrets) => [regrets[p]]),
          }));
          return growth(title, { label }, sizes, curves);
        }),
      ),
    });
  },
};
