// Learns the effects of the known columns from one row's errors.
import type { Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { mapNumbers } from '../lists.js';
import {
  LARGEST_LIFT,
  gapsOf,
  impactOf,
  trimmed,
  unevennessAt,
  type Effects,
  type Impact,
  type Ratio,
} from './effects.js';
import { newFeatures, valueOf, type Feature, type Inputs } from './features.js';
import { deviate, moveUsual, widenOwn } from './own.js';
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
  derived: 0.6,
};
/** Errors follow Student's t with these degrees of freedom, so an odd row teaches little. */
const FREEDOM = 6;
/** A feature's reach grows by at most this factor in a row, so that a mistyped price is no unit. */
const REACH_GROWTH = 4;
/** The sums behind the variances fade over some 200 rows. */
const MEMORY = 0.995;

const studentWeight = (zSquared: number): number =>
  Math.min(1, (FREEDOM + 1) / (FREEDOM + zSquared));
const added = ({ 0: sum, 1: weight }: Ratio, more: number, moreWeight: number): Ratio => [
  MEMORY * sum + more,
  MEMORY * weight + moreWeight,
];

/**
 * Twenty stores with one promotion are not twenty experiments. So the columns' mean is one
 * observation, with the variance of a shared error, and each column's difference from it is another.
 */
export function explain(known: Effects, inputs: Inputs, misses: readonly Miss[]): Explained {
  const before = withFeatures(known, newFeatures(known.features, inputs));
  const { coefficients } = before.regression;
  const gaps = gapsOf(before, inputs);
  const near = trimmed(gaps, before.reach);
  const total = misses.reduce((sum, { precision }) => sum + precision, 0);
  const meanOf = (of: (j: number) => number): number =>
    misses.reduce((sum, { precision }, j) => sum + precision * of(j), 0) / (total || 1);
  // The lift that each column would have needed for its forecast to be right.
  const needed = mapNumbers(misses, ({ error }, j) => error + dot(coefficients, near[j]));

  const reach = mapNumbers(before.reach, (far, i) => {
    const { kind } = before.features[i];
    if (kind === 'derived' || kind === 'flatten') return 1;
    const furthest = gaps.reduce((most, gap) => Math.max(most, Math.abs(gap[i])), far);
    return far > 0 ? Math.min(furthest, REACH_GROWTH * far) : furthest;
  });
  const x = mapNumbers(coefficients, (_, i) => meanOf((j) => gaps[j][i]));
  const y = meanOf((j) => needed[j]);
  const mean = total > 0 ? weighMean(before, x, y, total) : undefined;
  const differences = misses.map(({ precision }, j) => {
    const apart = mapNumbers(gaps[j], (gap, i) => gap - x[i]);
    const lift = dot(coefficients, apart);
    const error = needed[j] - y - lift;
    const belief = studentWeight(precision * error ** 2);
    const weight = (belief * precision) / (1 + precision * unevennessAt(before, lift));
    return { x: apart, y: needed[j] - y, weight, error };
  });
  const observations = [withinReach({ x, y, weight: mean?.weight ?? 0 }, reach)];
  for (const difference of differences) observations.push(withinReach(difference, reach));

  const widths = mapNumbers(reach, (far, i) =>
    far > 0 ? WIDTHS[before.features[i].kind] / far : 0,
  );
  const regression = regress(before.regression, observations, widths);
  const learnt = trimmed(gaps, reach);
  const effects: Effects = {
    features: before.features,
    reach,
    regression,
    own: before.own.map((own, j) => {
      const { error, weight } = differences[j];
      return misses.length > 1
        ? deviate(own, learnt[j], error, weight, regression.coefficients, reach)
        : own;
    }),
    together: mean?.together ?? before.together,
    unevenness: mean?.unevenness ?? before.unevenness,
    lastLifts: before.lastLifts,
  };
  const impact = impactOf(effects, learnt);
  const trust = mean ? Math.sqrt(mean.ordinary / (mean.ordinary + impact.shock)) : 1;
  const left = y + meanOf((j) => dot(before.own[j].deviations, near[j]) - impact.lifts[j]);
  return { effects, gaps: learnt, impact, shock: (1 - trust) * clamp(left, LARGEST_LIFT), trust };
}

/**
 * The weight of the columns' mean. Its variance has three parts: ordinary error, uneven lifts, and
 * doubt about β. The first two are learnt here, as means of squared errors by least squares.
 */
function weighMean(effects: Effects, x: Vector, y: number, precision: number) {
  const { features, reach, regression, together, unevenness, own } = effects;
  // Until the rows tell, the columns are taken to share half of their variance.
  const ordinary = Math.max(1, (together[0] + own.length) / (together[1] + 2)) / precision;
  const lift = dot(regression.coefficients, x);
  const doubt = x.reduce(
    (sum, gap, i) => (gap !== 0 && reach[i] === 0 ? sum + WIDTHS[features[i].kind] ** 2 : sum),
    doubtAt(regression, x),
  );
  // A first promotion may have been unusually good, so it is weighed by the lift that it suggests.
  const suggested = lift + ((y - lift) * doubt) / (doubt + ordinary + unevennessAt(effects, lift));
  const noise = ordinary + unevennessAt(effects, suggested);
  const variance = noise + doubt;
  const belief = studentWeight((y - lift) ** 2 / variance);
  const squared = belief * (y - lift) ** 2;
  const share = ordinary / variance;
  const uneven = (ratio: Ratio): Ratio =>
    added(
      ratio,
      (squared - ordinary - doubt) * (lift / variance) ** 2,
      (lift ** 2 / variance) ** 2,
    );
  const { 0: rise, 1: fall } = unevenness;
  return {
    weight: belief / noise,
    ordinary,
    together: added(together, squared * precision * share ** 3, share ** 2),
    unevenness: lift > 0 ? ([uneven(rise), fall] as const) : ([rise, uneven(fall)] as const),
  };
}

/** A row that is beyond the reach would outweigh all others, so it counts for less the further out. */
function withinReach({ x, y, weight }: Observation, reach: Vector): Observation {
  const share = x.reduce(
    (least, gap, i) => (gap === 0 ? least : Math.min(least, reach[i] / Math.abs(gap))),
    1,
  );
  return { x, y, weight: share < 1 ? weight * share ** 4 : weight };
}

function withFeatures(effects: Effects, more: readonly Feature[]): Effects {
  if (more.length === 0) return effects;
  const { regression } = effects;
  const zeros = more.map(() => 0);
  return {
    ...effects,
    features: [...effects.features, ...more],
    reach: [...effects.reach, ...zeros],
    regression: { ...regression, coefficients: [...regression.coefficients, ...zeros] },
    own: effects.own.map((own) => widenOwn(own, more)),
  };
}

/** Closes the row, given the share of it that each level took up. A new level takes all of it. */
export function settle(
  { effects, gaps, impact, trust }: Explained,
  inputs: Inputs,
  takenUp: (column: number) => number,
): Effects {
  const own = effects.own.map((one, j) => {
    const share = takenUp(j);
    return moveUsual(one, gaps[j], impact.lifts[j], share === 1 ? 1 : trust * share, (i) =>
      valueOf(effects.features[i], inputs, j),
    );
  });
  const { features, reach, regression, together, unevenness } = effects;
  return { features, reach, regression, own, together, unevenness, lastLifts: impact.knownLifts };
}
