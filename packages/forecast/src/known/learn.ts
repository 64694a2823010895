// Learns the effects of the known columns from one row's errors.
import type { Vector } from '@recourse/two-stage-model';
import {
  gapsOf,
  impactOf,
  unevennessAt,
  type Effects,
  type Impact,
  type Own,
  type Ratio,
} from './effects.js';
import { newFeatures, valueOf, type Feature, type Inputs } from './features.js';
import { dot, doubtAt, regress, type Observation } from './regression.js';

/** How one column's value compared with its forecast. */
export interface Miss {
  /** About log(value / forecast). */
  readonly error: number;
  /** One over the variance of an ordinary error; 0 where the value says nothing. */
  readonly precision: number;
}

export interface Explained {
  readonly effects: Effects;
  readonly gaps: readonly Vector[];
  /** The row's impact, now that it has been learnt from. */
  readonly impact: Impact;
  /** The log of the shock that the row is thought to have had. */
  readonly shock: number;
  /** From 0 to 1: how much the row says about ordinary periods. */
  readonly trust: number;
}

/** The prior deviation of a feature's effect at its furthest, in logs, if it matters at all. */
const WIDTHS: Record<Feature['kind'], number> = {
  number: 0.7,
  log: 0.7,
  blank: 0.7,
  label: 0.4,
  flatten: 0.5,
  derived: 0.3,
};
/** Errors follow Student's t with these degrees of freedom, so an odd row teaches little. */
const FREEDOM = 4;
/** A column's own effect differs from the table's by about this share of it, plus this much. */
const OWN_SHARE = 0.2;
const OWN_LEAST = 0.03;
/** The sums behind the variances fade over some 200 rows. */
const MEMORY = 0.995;

const studentWeight = (zSquared: number): number =>
  Math.min(1, (FREEDOM + 1) / (FREEDOM + zSquared));
const added = ([sum, weight]: Ratio, value: number, more: number): Ratio => [
  MEMORY * sum + more * value,
  MEMORY * weight + more,
];

/**
 * Twenty stores with one promotion are not twenty experiments. So the columns' mean is one
 * observation, with the variance of a shared error, and each column's difference from it is another.
 */
export function explain(known: Effects, inputs: Inputs, misses: readonly Miss[]): Explained {
  const before = withFeatures(known, newFeatures(known.features, inputs));
  const gaps = gapsOf(before, inputs);
  const { lifts } = impactOf(before, gaps);
  const total = misses.reduce((sum, { precision }) => sum + precision, 0);
  const meanOf = (of: (j: number) => number): number =>
    misses.reduce((sum, { precision }, j) => sum + precision * of(j), 0) / (total || 1);
  const responses = misses.map(
    ({ error }, j) => error + lifts[j] - dot(before.own[j].deviations, gaps[j]),
  );
  const x = before.features.map((_, i) => meanOf((j) => gaps[j][i]));
  const y = meanOf((j) => responses[j]);
  const lift = dot(before.regression.coefficients, x);

  // The variance of the mean error has three parts: ordinary, uneven lifts, and doubt about β.
  const together = Math.max(1, (before.together[0] + misses.length) / (before.together[1] + 2));
  const ordinary = together / total;
  const doubt = x.reduce(
    (sum, gap, i) =>
      gap !== 0 && before.reach[i] === 0 ? sum + WIDTHS[before.features[i].kind] ** 2 : sum,
    doubtAt(before.regression, x),
  );
  // A first promotion may have been unusually good, so it is weighed by the lift that it suggests.
  const suggested = lift + ((y - lift) * doubt) / (doubt + ordinary + unevennessAt(before, lift));
  const noise = ordinary + unevennessAt(before, suggested);
  const miss = (y - lift) ** 2;
  const belief = studentWeight(miss / (noise + doubt));

  const observations: Observation[] = [{ x, y, weight: belief / noise }];
  const meanError = meanOf((j) => misses[j].error);
  const apart = misses.map(({ error, precision }) => {
    const difference = error - meanError;
    return { difference, weight: precision * studentWeight(precision * difference ** 2) };
  });
  if (misses.length > 1) {
    apart.forEach(({ weight }, j) =>
      observations.push({ x: gaps[j].map((gap, i) => gap - x[i]), y: responses[j] - y, weight }),
    );
  }
  const reach = before.reach.map((far, i) => {
    const furthest = gaps.reduce((most, gap) => Math.max(most, Math.abs(gap[i])), far);
    return ['derived', 'flatten'].includes(before.features[i].kind)
      ? 1
      : far + (far > 0 ? belief : 1) * (furthest - far);
  });
  const widths = reach.map((far, i) => (far > 0 ? WIDTHS[before.features[i].kind] / far : 0));
  const regression = regress(before.regression, observations, widths);
  const own = before.own.map((one, j) =>
    misses.length > 1 ? deviate(one, gaps[j], apart[j], regression.coefficients, reach) : one,
  );
  if (total === 0) {
    const effects = { ...before, reach, regression, own };
    return { effects, gaps, impact: impactOf(effects, gaps), shock: 0, trust: 1 };
  }

  // Each variance is a weighted mean of squared errors, by the weights of least squares.
  const share = ordinary / (noise + doubt);
  const side = lift > 0 ? 0 : 1;
  const unevenOn = (ratio: Ratio, k: number): Ratio =>
    k === side && lift ** 2 > 0
      ? added(
          ratio,
          (belief * miss - ordinary - doubt) / lift ** 2,
          (lift ** 2 / (noise + doubt)) ** 2,
        )
      : ratio;
  const effects: Effects = {
    ...before,
    reach,
    regression,
    own,
    together: added(before.together, belief * miss * total * share, share ** 2),
    unevenness: [unevenOn(before.unevenness[0], 0), unevenOn(before.unevenness[1], 1)],
  };
  const impact = impactOf(effects, gaps);
  const trust = Math.sqrt(ordinary / (ordinary + impact.shock));
  const left = meanOf((j) => misses[j].error + lifts[j] - impact.lifts[j]);
  return { effects, gaps, impact, shock: (1 - trust) * left, trust };
}

/** A step of a Kalman filter that takes the features to be independent. */
function deviate(
  own: Own,
  gaps: Vector,
  { difference, weight }: { difference: number; weight: number },
  coefficients: Vector,
  reach: Vector,
): Own {
  const variances = gaps.map((_, i) => {
    const prior =
      reach[i] > 0 ? (OWN_SHARE * coefficients[i]) ** 2 + (OWN_LEAST / reach[i]) ** 2 : 0;
    return prior / (1 + prior * own.evidence[i]);
  });
  const doubt = gaps.reduce((sum, gap, i) => sum + variances[i] * gap * gap, 0);
  const step = (weight * difference) / (1 + weight * doubt);
  return {
    ...own,
    deviations: own.deviations.map((deviation, i) => deviation + variances[i] * gaps[i] * step),
    evidence: own.evidence.map((evidence, i) => MEMORY * evidence + weight * gaps[i] ** 2),
  };
}

function withFeatures(effects: Effects, added: readonly Feature[]): Effects {
  if (added.length === 0) return effects;
  const { regression } = effects;
  const zeros = added.map(() => 0);
  // Until now, no row had this label. A number has no usual value yet.
  const usual = added.map(({ kind }) => (['blank', 'label', 'flatten'].includes(kind) ? 0 : null));
  return {
    ...effects,
    features: [...effects.features, ...added],
    reach: [...effects.reach, ...zeros],
    regression: { ...regression, coefficients: [...regression.coefficients, ...zeros] },
    own: effects.own.map((own) => ({
      ...own,
      usual: [...own.usual, ...usual],
      deviations: [...own.deviations, ...zeros],
      evidence: [...own.evidence, ...zeros],
    })),
  };
}

/**
 * Each level has taken up a share of this row, so its usual conditions move by the same share.
 * The offset keeps the forecast where it was.
 */
export function settle(
  { effects, gaps, impact, trust }: Explained,
  inputs: Inputs,
  takenUp: (column: number) => number,
): Effects {
  // A level that has just begun rests on this row alone.
  const shares = effects.own.map((_, j) => (takenUp(j) === 1 ? 1 : trust * takenUp(j)));
  const own = effects.own.map((one, j) => ({
    ...one,
    offset: one.offset + shares[j] * impact.lifts[j],
    usual: one.usual.map((usual, i) => {
      if (usual !== null) return usual + shares[j] * gaps[j][i];
      const value = valueOf(effects.features[i], inputs, j);
      return Number.isNaN(value) ? null : value + 0;
    }),
  }));
  return { ...effects, own, lastLifts: impact.knownLifts };
}
