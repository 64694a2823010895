// Each rival's settings, and the one that did best on each experiment in `rival-tuning`.
import type { PaperExperiment } from '../instances/paper.js';
import { largestDebtFirst } from '../rivals/largest-debt-first.js';
import { mirrorDescent } from '../rivals/mirror-descent.js';
import { resolving } from '../rivals/resolving.js';
import { blind, informed, type Contender } from './contenders.js';

export interface Rival {
  readonly name: string;
  /** Each is named for its setting. */
  readonly grid: readonly Contender[];
  readonly chosen: string;
}

const MAPS = ['euclidean', 'entropic'] as const;

/** What dual mirror descent is tried with. Each list of rates reaches past its best on both sides. */
interface DescentGrid {
  readonly rates: readonly number[];
  readonly margins: readonly number[];
}

const RATES = [0.1, 0.3, 1, 3, 10, 30];
const PACKING: DescentGrid = { rates: RATES, margins: [0] };
const covering = (rates: readonly number[]): DescentGrid => ({ rates, margins: [0, 0.002] });

const descents = ({ rates, margins }: DescentGrid) =>
  MAPS.flatMap((map) =>
    rates.flatMap((rate) =>
      margins.map((margin) => ({
        name: `${map}, rate ${rate}${margin ? `, margin ${margin}` : ''}`,
        prices: mirrorDescent({ map, rate, margin }),
      })),
    ),
  );

const withPredictions = (settings: DescentGrid, chosen: string): Rival => ({
  name: 'Dual mirror descent, with predictions',
  grid: descents(settings).map(({ name, prices }) => informed(name, prices)),
  chosen,
});

const withoutPredictions = (settings: DescentGrid, chosen: string): Rival => ({
  name: 'Dual mirror descent, without',
  grid: descents(settings).map(({ name, prices }) => blind(name, { prices })),
  chosen,
});

const resolved = (counts: readonly number[], chosen: string): Rival => ({
  name: 'Re-solving the predicted LP',
  grid: counts.flatMap((solves) =>
    [0, 0.01, 0.1].map((lean) => ({
      name: `${solves} solves, lean ${lean}`,
      enter: (instance) => resolving(instance, { solves, lean }),
    })),
  ),
  chosen,
});

const fixedCapacity = (chosen: string): Rival => ({
  name: 'Largest debt first, fixed capacity',
  grid: [0, 0.002, 0.005, 0.01, 0.02, 0.04, 0.045, 0.05, 0.1].map((headroom) => ({
    name: `headroom ${headroom}`,
    enter: (instance) => largestDebtFirst(instance, { headroom }),
  })),
  chosen,
});

export const RIVALS: Readonly<Record<PaperExperiment, readonly Rival[]>> = {
  packing: [
    withPredictions(PACKING, 'entropic, rate 3'),
    resolved([5, 10, 40], '10 solves, lean 0.01'),
    withoutPredictions(PACKING, 'entropic, rate 1'),
  ],
  covering: [
    withPredictions(covering([0.01, 0.03, ...RATES]), 'entropic, rate 0.03'),
    resolved([10, 40, 160], '40 solves, lean 0.01'),
    withoutPredictions(covering([...RATES, 100]), 'euclidean, rate 30'),
    fixedCapacity('headroom 0.045'),
  ],
};

/** Steady demand needs none of the headroom that the tuning adds for the other cases. */
export const NO_HEADROOM: Contender = {
  name: 'Largest debt first, no headroom',
  enter: (instance) => largestDebtFirst(instance, { headroom: 0 }),
};
