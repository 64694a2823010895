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
const RATES = [0.1, 0.3, 1, 3, 10, 30];

const descents = (margins: readonly number[]) =>
  MAPS.flatMap((map) =>
    RATES.flatMap((rate) =>
      margins.map((margin) => ({
        name: `${map}, rate ${rate}${margin ? `, margin ${margin}` : ''}`,
        prices: mirrorDescent({ map, rate, margin }),
      })),
    ),
  );

const withPredictions = (margins: readonly number[], chosen: string): Rival => ({
  name: 'Dual mirror descent, with predictions',
  grid: descents(margins).map(({ name, prices }) => informed(name, prices)),
  chosen,
});

const withoutPredictions = (margins: readonly number[], chosen: string): Rival => ({
  name: 'Dual mirror descent, without',
  grid: descents(margins).map(({ name, prices }) => blind(name, { prices })),
  chosen,
});

const resolved = (chosen: string): Rival => ({
  name: 'Re-solving the predicted LP',
  grid: [10, 40].flatMap((solves) =>
    [0, 0.01, 0.1].map((lean) => ({
      name: `${solves} solves, lean ${lean}`,
      enter: (instance) => resolving(instance, { solves, lean }),
    })),
  ),
  chosen,
});

const fixedCapacity = (chosen: string): Rival => ({
  name: 'Largest debt first, fixed capacity',
  grid: [0, 0.002, 0.005, 0.01, 0.02, 0.05].map((headroom) => ({
    name: `headroom ${headroom}`,
    enter: (instance) => largestDebtFirst(instance, { headroom }),
  })),
  chosen,
});

export const RIVALS: Readonly<Record<PaperExperiment, readonly Rival[]>> = {
  packing: [
    withPredictions([0], 'entropic, rate 3'),
    resolved('10 solves, lean 0.01'),
    withoutPredictions([0], 'entropic, rate 1'),
  ],
  covering: [
    withPredictions([0, 0.002], 'euclidean, rate 0.1'),
    resolved('40 solves, lean 0.01'),
    withoutPredictions([0, 0.002], 'euclidean, rate 30'),
    fixedCapacity('headroom 0.05'),
  ],
};

/** Steady demand needs none of the headroom that the tuning adds for the other cases. */
export const NO_HEADROOM: Contender = {
  name: 'Largest debt first, no headroom',
  enter: (instance) => largestDebtFirst(instance, { headroom: 0 }),
};
