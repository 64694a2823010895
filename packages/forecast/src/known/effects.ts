// What the known columns do to demand: log(demand) = log(level × season) + β·(x − usual x).
import type { Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { MISTAKE } from '../column/column.js';
import { mapNumbers, zeros } from '../lists.js';
import { valueOf, type Feature, type Inputs } from './features.js';
import { noOwn, type Own } from './own.js';
import { dot, doubtAt, noRegression, type Regression } from './regression.js';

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
/** Nothing that is known multiplies or divides demand by more than a value can be believed to. */
export const LARGEST_LIFT = Math.log(MISTAKE);
/** The largest variance of a shock: one deviation then doubles or halves demand. */
const WIDEST_SHOCK = Math.LN2 ** 2;

export const startEffects = (columns: readonly unknown[]): Effects => ({
  features: [],
  reach: [],
  regression: noRegression,
  own: columns.map(() => noOwn),
  together: [0, 0],
  unevenness: [
    [0, 0],
    [0, 0],
  ],
  lastLifts: columns.map(() => 0),
});

/** For each column, x − usual x. A value that is missing is taken to be usual. */
export function gapsOf({ features, reach, own }: Effects, inputs: Inputs): Vector[] {
  const gaps = new Array<Vector>(own.length);
  for (let j = 0; j < own.length; j++) {
    const row = (gaps[j] = zeros(features.length));
    for (let i = 0; i < features.length; i++) {
      let value = 0;
      if (features[i].kind !== 'flatten') value = valueOf(features[i], inputs, j);
      // Only a flag's gap, which is at most 1, flattens the season.
      else if (reach[i - 1] <= 1) value = clamp(row[i - 1], 1) * inputs.seasons[j];
      row[i] = value - (own[j].usual[i] ?? NaN) || 0;
    }
  }
  return gaps;
}

/** A lift is known only roughly: by 30% of itself at first, which counts for as much as this. */
const FIRST_UNEVENNESS = 0.3;
const FIRST_WEIGHT = 10;

export function unevennessAt({ unevenness }: Effects, lift: number): number {
  const { 0: sum, 1: weight } = unevenness[lift > 0 ? 0 : 1];
  return (
    (lift ** 2 * Math.max(0, sum + FIRST_UNEVENNESS ** 2 * FIRST_WEIGHT)) / (weight + FIRST_WEIGHT)
  );
}

/** The gaps, held to where a line can be believed. Nearly always they are so already. */
export function trimmed(gaps: readonly Vector[], reach: Vector): readonly Vector[] {
  const isNear = (gap: number, i: number): boolean => Math.abs(gap) < EXTRAPOLATION * reach[i];
  if (gaps.every((row) => row.every(isNear))) return gaps;
  return gaps.map((row) => mapNumbers(row, (gap, i) => clamp(gap, EXTRAPOLATION * reach[i])));
}

/** `gaps` must be trimmed. */
export function impactOf(effects: Effects, gaps: readonly Vector[]): Impact {
  const { features, regression, own } = effects;
  const lifts = zeros(own.length);
  const knownLifts = zeros(own.length);
  const meanGaps = zeros(features.length);
  for (let j = 0; j < own.length; j++) {
    for (let i = 0; i < features.length; i++) {
      const lift = (regression.coefficients[i] + own[j].deviations[i]) * gaps[j][i];
      lifts[j] += lift;
      if (features[i].kind !== 'derived') knownLifts[j] += lift;
      meanGaps[i] += gaps[j][i] / own.length;
    }
    lifts[j] = clamp(lifts[j], LARGEST_LIFT);
    knownLifts[j] = clamp(knownLifts[j], LARGEST_LIFT);
  }
  const shared = dot(regression.coefficients, meanGaps);
  // A column with a promotion of its own unsettles the total by its share of the total.
  const factors = mapNumbers(lifts, Math.exp);
  let total = 0;
  for (let j = 0; j < factors.length; j++) total += factors[j];
  let shock = doubtAt(regression, meanGaps) + unevennessAt(effects, shared);
  for (let j = 0; j < factors.length; j++)
    shock += (factors[j] / total) ** 2 * unevennessAt(effects, lifts[j] - shared);
  return { lifts, knownLifts, shock: Math.min(shock, WIDEST_SHOCK) };
}
