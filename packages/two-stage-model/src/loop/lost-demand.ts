// How much demand one column lost when it sold out. A low estimate is never found out, as the policy
// then stocks less and sees less. A high one is: more stock shows more of the tail. So it errs upwards:
// its tail is longer than a bell curve's.
import type { Vector } from '@recourse/core-learners';
import { sum } from '../numbers.js';
import type { ScenarioSet } from '../problem/problem.js';
import { meanAbove, type Observation } from './censored-mean.js';

/** What has been seen of a column. */
export interface Sales {
  /** The latest periods, in units. */
  readonly units: readonly Observation[];
  /** Those that had a prediction, as multiples of its mean. */
  readonly ratios: readonly Observation[];
  /** Every exact value was whole, so a sell-out may have lost nothing. */
  readonly whole: boolean;
  /** The sell-outs before demand was ever seen in full, and the demand reckoned for them so far. */
  readonly blind: { readonly periods: number; readonly reckoned: number };
}

export const NO_SALES: Sales = {
  units: [],
  ratios: [],
  whole: true,
  blind: { periods: 0, reckoned: 0 },
};

/** The periods remembered: enough for 30 values in the tail, and still a season and not a year. */
const MEMORY = 200;
/** A prediction is kept as this many equally likely values. They start the sample of ratios. */
const SLICES = 24;
/** Until demand is once seen in full, it is taken to be this many times the most ever sold. */
const BLIND_GROWTH = 2;
/** After this many sell-outs in a row the prediction is in doubt, as nothing is left to correct it. */
const DOUBT_AFTER = 3;

/** A column's prediction, as the means of equally likely slices in rising order. */
export function sliced({ outcomes, weights }: ScenarioSet, column: number): Vector {
  const slices = new Array<number>(SLICES).fill(0);
  let from = 0;
  for (const s of [...outcomes.keys()].sort((a, b) => outcomes[a][column] - outcomes[b][column])) {
    const to = from + weights[s] * SLICES;
    for (let n = Math.floor(from); n < Math.min(to, SLICES); n++) {
      slices[n] += (Math.min(to, n + 1) - Math.max(from, n)) * Math.max(0, outcomes[s][column]);
    }
    from = to;
  }
  return slices;
}

/** The demand to reckon with in a period that sold out, and what is then known. */
export function afterSellOut(
  seen: Sales,
  sold: number,
  prediction?: Vector,
): { demand: number; seen: Sales } {
  const { units, blind, whole } = seen;
  const next = withPeriod(seen, sold, true, prediction);
  if (!prediction && !hasExact(units)) {
    const demand = BLIND_GROWTH * Math.max(sold, ...units.map(({ value }) => value)) || 1;
    return {
      demand,
      seen: { ...next, blind: { periods: blind.periods + 1, reckoned: blind.reckoned + demand } },
    };
  }
  const least = whole ? Math.ceil(sold) : sold;
  const lost = Math.max(least, ...estimates(seen, lowerBound(seen, sold), prediction)) - sold;
  // What the blind periods really lost shows only later. It is made up for by counting losses twice.
  const arrears =
    blind.periods > 0 && hasExact(units) ? blind.periods * meanAbove(units, 0) - blind.reckoned : 0;
  const repaid = Math.min(lost, Math.max(0, arrears));
  return {
    demand: sold + lost + repaid,
    seen: { ...next, blind: { ...blind, reckoned: blind.reckoned + repaid } },
  };
}

const hasExact = (sample: readonly Observation[]): boolean =>
  sample.some(({ atLeast }) => !atLeast);

/** E[demand | demand ≥ bound], from each source of evidence that speaks of this period. */
function estimates(seen: Sales, bound: number, prediction?: Vector): number[] {
  const { units } = seen;
  const byUnits = (): number[] => (hasExact(units) ? [meanAbove(units, bound)] : []);
  if (!prediction) return byUnits();
  const mean = sum(prediction) / SLICES;
  // A shop that is known to be closed loses nothing.
  if (mean === 0) return [];
  const ratios = ratiosOf(seen, prediction, mean);
  const isInDoubt = !hasExact(units.slice(-DOUBT_AFTER));
  return [
    hasExact(ratios) ? mean * meanAbove(ratios, bound / mean) : BLIND_GROWTH * bound,
    ...(isInDoubt ? byUnits() : []),
  ];
}

/** What has been seen, after one more period. */
export function withPeriod(
  seen: Sales,
  sold: number,
  soldOut: boolean,
  prediction: Vector = [],
): Sales {
  const latest: Observation = soldOut
    ? { value: lowerBound(seen, sold), atLeast: true }
    : { value: sold };
  const added = (sample: readonly Observation[], last: Observation): Observation[] => [
    ...sample.slice(1 - MEMORY),
    last,
  ];
  const mean = sum(prediction) / SLICES;
  return {
    ...seen,
    units: added(seen.units, latest),
    ratios: mean > 0 ? added(ratiosOf(seen, prediction, mean), asRatio(latest, mean)) : seen.ratios,
    whole: seen.whole && (soldOut || Number.isInteger(sold)),
  };
}

/** It weighs as much as its mean, so that a prediction of almost nothing cannot stretch the tail. */
const asRatio = (each: Observation, mean: number): Observation => ({
  ...each,
  value: each.value / mean,
  weight: mean,
});

const ratiosOf = ({ ratios }: Sales, prediction: Vector, mean: number): readonly Observation[] =>
  ratios.length > 0 ? ratios : prediction.map((value) => asRatio({ value }, mean));

/** A count of at least 5 is a value above 4.5, rounded. */
const lowerBound = ({ whole, units }: Sales, sold: number): number =>
  whole && hasExact(units) ? Math.max(0, Math.ceil(sold) - 0.5) : sold;
