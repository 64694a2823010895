import { PAPER_CASES, paperInstance, type PaperExperiment } from '../instances/paper.js';
import type { Score } from '../regret/score.js';
import { mean } from '../regret/statistics.js';
import { blind, contest, informed, type Contender } from './contenders.js';
import { seedsFrom, type Experiment } from './experiment.js';
import { byCase, count, percent, REGRET_NOTE, replications, type Samples } from './present.js';
import { NO_HEADROOM, RIVALS, type Rival } from './rival-grids.js';
import type { ResultTable } from './types.js';

const KINDS = ['packing', 'covering'] as const;
const TITLES = { packing: 'Experiment 1', covering: 'Experiment 2' };
/** Above any seed that is reported. */
const FIRST_TUNING_SEED = 100_001;
/** A setting that misses no target by more than this is judged on its regret alone. */
const TOLERATED_SHORTFALL = 0.001;

const fourContests = (
  kind: PaperExperiment,
  contenders: readonly Contender[],
  horizon: number,
  seeds: readonly number[],
) =>
  PAPER_CASES.map((name) =>
    contest(() => paperInstance(kind, name, { horizon }), contenders, seeds),
  );

const tuned = ({ name, grid, chosen }: Rival): Contender[] =>
  grid.filter((setting) => setting.name === chosen).map((setting) => ({ ...setting, name }));

export const rivals: Experiment = {
  name: 'rivals',
  title: 'IAL and DAL beside their rivals',
  summary: 'Against dual mirror descent, re-solving the predicted LP and largest debt first',
  full: { seeds: 20, horizon: 10_000 },
  quick: { seeds: 2, horizon: 1000 },
  design({ seeds, horizon }, replicate) {
    const [packing, covering] = KINDS.map((kind) => {
      const contenders = [informed('IAL'), blind('DAL'), ...RIVALS[kind].flatMap(tuned)];
      if (kind === 'covering') contenders.push(NO_HEADROOM);
      const parts = fourContests(kind, contenders, horizon, seedsFrom(1, seeds));
      return { contenders, scores: parts.map((part) => replicate(part)) };
    });
    return () => ({
      notes: [
        `The paper’s experiments over ${count(horizon)} periods. IAL and DAL keep their defaults. ` +
          'Each rival has the setting that did best on that experiment in rival-tuning.',
        'Dual mirror descent sets only prices, so it borrows IAL’s commitments and plan, or DAL’s ' +
          'learner. Re-solving has IAL’s predictions. Largest debt first is told the least fixed ' +
          'capacity that meets the targets.',
        replications(seeds),
        REGRET_NOTE,
      ],
      tables: [
        byCase('Experiment 1: regret', packing.contenders, packing.scores, 'relativeRegret'),
        byCase('Experiment 2: regret', covering.contenders, covering.scores, 'relativeRegret'),
        byCase('Experiment 2: worst shortfall', covering.contenders, covering.scores, 'shortfall'),
      ],
      figures: [],
    });
  },
};

export const rivalTuning: Experiment = {
  name: 'rival-tuning',
  title: 'The rivals’ settings',
  summary: 'The grid that each rival is tuned over, on seeds that no other experiment uses',
  full: { seeds: 2, horizon: 10_000 },
  quick: { seeds: 1, horizon: 300 },
  design({ seeds, horizon }, replicate) {
    const grids = KINDS.flatMap((kind) =>
      RIVALS[kind].map((rival) => {
        const parts = fourContests(kind, rival.grid, horizon, seedsFrom(FIRST_TUNING_SEED, seeds));
        return { kind, rival, cases: parts.map((part) => replicate(part)) };
      }),
    );
    return () => ({
      notes: [
        `Each setting plays the four cases over ${count(horizon)} periods, on ${seeds} seeds from ` +
          `${count(FIRST_TUNING_SEED)}. Regret is the mean over the cases, and shortfall the mean ` +
          'in the worst case. The best has the least regret of those within 0.1 point of every target.',
      ],
      tables: grids.map(({ kind, rival, cases }) => gridTable(TITLES[kind], rival, cases)),
      figures: [],
    });
  },
};

function gridTable(title: string, rival: Rival, cases: readonly Samples[]): ResultTable {
  const results = rival.grid.map(({ name }, p) => {
    const means = (key: keyof Score) =>
      cases.map((samples) => mean(samples.map((scores) => scores[p][key])));
    const regret = mean(means('relativeRegret'));
    return { name, regret, shortfall: Math.max(...means('shortfall')) };
  });
  const miss = ({ shortfall }: { shortfall: number }) => Math.max(shortfall, TOLERATED_SHORTFALL);
  const [best] = results.toSorted((a, b) => miss(a) - miss(b) || a.regret - b.regret);
  const marks = (name: string): string =>
    [name === best.name && 'best', name === rival.chosen && 'in use'].filter(Boolean).join(', ');
  return {
    title: `${title}: ${rival.name}`,
    columns: [
      { name: 'Setting' },
      percent('Regret', 3),
      percent('Shortfall', 3),
      { name: 'Choice' },
    ],
    rows: results.map(({ name, regret, shortfall }) => [name, regret, shortfall, marks(name)]),
  };
}
