// What the known columns do to demand: log(demand) = log(level × season) + β·(x − usual x).
import type { Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { valueOf, type Feature, type Inputs } from './features.js';
import { dot, doubtAt, noRegression, type Regression } from './regression.js';

/** What is a column's own. Each list has a number for each feature. */
export interface Own {
  /** The features' averages over the rows that the level rests on. Null until one is seen. */
  readonly usual: readonly (number | null)[];
  /** The log of the factor in usual conditions, which moves when they do. */
  readonly offset: number;
  /** How this column's coefficients differ from the table's, and the precision of that. */
  readonly deviations: Vector;
  readonly evidence: Vector;
}

/** A ratio of two fading sums. */
export type Ratio = readonly [number, number];

export interface Effects {
  readonly features: readonly Feature[];
  /** How far each feature has been from its usual value. This is its unit. */
  readonly reach: Vector;
  readonly regression: Regression;
  readonly own: readonly Own[];
  /** The variance of the columns' mean error, over what it would be if they were independent. */
  readonly together: Ratio;
  /** The variance that a lift adds, for each unit of its square: when it rises, and when it falls. */
  readonly unevenness: readonly [Ratio, Ratio];
  /** Each column's lift from the known columns in the latest period. */
  readonly lastLifts: Vector;
}

export interface Impact {
  /** For each column, the log of its factor beside usual conditions. */
  readonly lifts: Vector;
  /** The part of each lift that the user's own columns give. */
  readonly knownLifts: Vector;
  /** The variance of the log of a shock that all columns share, on top of their ordinary errors. */
  readonly shock: number;
}

/** A feature counts up to this many times as far out as it has ever been. No line holds for ever. */
const EXTRAPOLATION = 1.5;
/** The largest variance of a shock: one deviation then doubles or halves demand. */
const WIDEST_SHOCK = Math.LN2 ** 2;

export const startEffects = (columns: readonly unknown[]): Effects => ({
  features: [],
  reach: [],
  regression: noRegression,
  own: columns.map(() => ({ usual: [], offset: 0, deviations: [], evidence: [] })),
  together: [0, 0],
  unevenness: [
    [0, 0],
    [0, 0],
  ],
  lastLifts: columns.map(() => 0),
});

/** For each column, x − usual x. A value that is missing is taken to be usual. */
export const gapsOf = ({ features, own }: Effects, inputs: Inputs): Vector[] =>
  own.map(({ usual }, j) =>
    features.map((feature, i) => valueOf(feature, inputs, j) - (usual[i] ?? NaN) || 0),
  );

/** A lift is known only roughly: by 30% of itself at first, which counts for as much as this. */
const FIRST_UNEVENNESS = 0.3;
const FIRST_WEIGHT = 10;

export function unevennessAt({ unevenness }: Effects, lift: number): number {
  const [sum, weight] = unevenness[lift > 0 ? 0 : 1];
  return (
    (lift ** 2 * Math.max(0, sum + FIRST_UNEVENNESS ** 2 * FIRST_WEIGHT)) / (weight + FIRST_WEIGHT)
  );
}

export function impactOf(effects: Effects, gaps: readonly Vector[]): Impact {
  const { features, reach, regression, own } = effects;
  const lifts = own.map(() => 0);
  const knownLifts = own.map(() => 0);
  const meanGaps = reach.map(() => 0);
  for (let j = 0; j < own.length; j++) {
    for (let i = 0; i < reach.length; i++) {
      const gap = clamp(gaps[j][i], EXTRAPOLATION * reach[i]);
      const lift = (regression.coefficients[i] + own[j].deviations[i]) * gap;
      lifts[j] += lift;
      if (features[i].kind !== 'derived') knownLifts[j] += lift;
      meanGaps[i] += gap / own.length;
    }
  }
  const shock =
    doubtAt(regression, meanGaps) + unevennessAt(effects, dot(regression.coefficients, meanGaps));
  return { lifts, knownLifts, shock: Math.min(shock, WIDEST_SHOCK) };
}

/** People who stocked up in a promotion buy less after it, and a closed day's demand may wait. */
export const aftermathOf = (lastLifts: Vector): Record<string, Vector> => ({
  afterRise: lastLifts.map((lift) => Math.max(0, lift)),
  afterFall: lastLifts.map((lift) => Math.min(0, lift)),
});
