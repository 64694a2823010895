// What each column keeps apart from the table: its usual conditions, and how its effects differ.
import type { Vector } from '@recourse/two-stage-model';
import type { Feature } from './features.js';

/** Each list has a number for each feature. */
export interface Own {
  /** The features' averages over the rows that the level rests on. Null until one is seen. */
  readonly usual: readonly (number | null)[];
  /** The log of the factor in usual conditions, which moves when they do. */
  readonly offset: number;
  /** How this column's coefficients differ from the table's, and the precision of that. */
  readonly deviations: Vector;
  readonly evidence: Vector;
}

export const noOwn: Own = { usual: [], offset: 0, deviations: [], evidence: [] };

/** A column's own effect differs from the table's by about this share of it, plus this much. */
const OWN_SHARE = 0.2;
const OWN_LEAST = 0.02;
/** The evidence fades over some 200 rows. */
const MEMORY = 0.995;

export function widenOwn(own: Own, added: readonly Feature[]): Own {
  const zeros = added.map(() => 0);
  // Until now, no row had this label. A number has no usual value yet.
  const usual = added.map(({ kind }) => (['blank', 'label', 'flatten'].includes(kind) ? 0 : null));
  return {
    usual: [...own.usual, ...usual],
    offset: own.offset,
    deviations: [...own.deviations, ...zeros],
    evidence: [...own.evidence, ...zeros],
  };
}

/**
 * A step of a Kalman filter that takes the features to be independent. `error` is the column's
 * error less the table's, and `weight` is one over its variance.
 */
export function deviate(
  own: Own,
  gaps: Vector,
  error: number,
  weight: number,
  coefficients: Vector,
  reach: Vector,
): Own {
  const variances = gaps.map((_, i) => {
    const prior =
      reach[i] > 0 ? (OWN_SHARE * coefficients[i]) ** 2 + (OWN_LEAST / reach[i]) ** 2 : 0;
    return prior / (1 + prior * own.evidence[i]);
  });
  const doubt = gaps.reduce((sum, gap, i) => sum + variances[i] * gap * gap, 0);
  const step = (weight * error) / (1 + weight * doubt);
  return {
    usual: own.usual,
    offset: own.offset,
    deviations: own.deviations.map((deviation, i) => deviation + variances[i] * gaps[i] * step),
    evidence: own.evidence.map((evidence, i) => MEMORY * evidence + weight * gaps[i] ** 2),
  };
}

/**
 * The level has taken up a `share` of this row, so its usual conditions move by the same share.
 * The offset keeps the forecast where it was. `valueOf` gives a feature that has no usual value yet.
 */
export function moveUsual(
  own: Own,
  gaps: Vector,
  lift: number,
  share: number,
  valueOf: (feature: number) => number,
): Own {
  const usual = own.usual.map((value, i) => {
    if (value !== null) return value + share * gaps[i];
    const first = valueOf(i);
    return Number.isNaN(first) ? null : first;
  });
  return {
    usual,
    offset: own.offset + share * lift,
    deviations: own.deviations,
    evidence: own.evidence,
  };
}
