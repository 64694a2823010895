// What one period's readings have in common, and what they teach about the season and the drivers.
import type { Vector } from '@recourse/two-stage-model';
import { clamp } from '../clamp.js';
import { dot, doubtAt, noRegression, regress } from '../known/regression.js';
import type { Observation, Regression } from '../known/regression.js';
import { errorOf, RATE, WIDEST_LIFT, type Reading } from './member.js';
import { SEASON_WIDTHS } from './season.js';

export interface Common {
  readonly regression: Regression;
  /** The season's features, averaged at the rate of the members' levels. */
  readonly usual: Vector;
  /** How far each driver has been from its usual value. This is its unit. */
  readonly reach: Vector;
  /** The variance of what all items share and nothing explains, in logs. */
  readonly noise: number;
}

/** Before a second year shows otherwise, 80% of a season returns, give or take 20%. */
const SEASONS_RETURN: Observation = {
  x: SEASON_WIDTHS.map((_, i) => Number(i === 0)),
  y: 0.8,
  weight: 0.2 ** -2,
};

export const startCommon: Common = {
  regression: regress(noRegression, [SEASONS_RETURN], SEASON_WIDTHS),
  usual: SEASON_WIDTHS.map(() => 0),
  reach: [],
  // Until periods show it, the shared error is taken to be 20%.
  noise: 0.2 ** 2,
};

/** The prior deviation of a driver's effect at its furthest, in logs, if it matters at all. */
const DRIVER_WIDTH = 0.7;
/** Errors follow Student's t with these degrees of freedom, so an odd value teaches little. */
const FREEDOM = 4;
/** In deviations: the most that one series may stand above the others. A launch is not a season. */
const FURTHEST = 4;
/** The shared error's variance is a mean of some 20 periods. */
const NOISE_RATE = 0.05;

const beliefIn = (zSquared: number): number => Math.min(1, (FREEDOM + 1) / (FREEDOM + zSquared));

/** A weighted mean. One unit more goes to "ordinary", in case there are few readings. */
function meanOf(
  readings: readonly Reading[],
  of: (reading: Reading) => number,
  ordinary = 0,
): number {
  let sum = ordinary;
  let total = 1;
  for (const reading of readings) {
    sum += reading.weight * of(reading);
    total += reading.weight;
  }
  return sum / total;
}

/** The log of the mean of value / expected. A mean of logs comes first, to tell what is far out. */
export function surgeOf(readings: readonly Reading[]): number {
  const rough = Math.exp(meanOf(readings, (reading) => errorOf(reading, 1)));
  const ratioOf = ({ value, expected, precision }: Reading): number =>
    Math.min(
      value / expected,
      rough * (1 + FURTHEST * Math.max(1 / precision, Math.sqrt(1 / precision))),
    );
  return clamp(Math.log(meanOf(readings, ratioOf, 1)), WIDEST_LIFT);
}

/**
 * log(value / level) = θ · season + β · drivers + a shared error + the series' own error.
 * A thousand items in one Christmas are not a thousand experiments. So the items' mean is one
 * observation, with the variance of the shared error, and each one's difference from it is another.
 */
export function learnCommon(
  common: Common,
  readings: readonly Reading[],
  season: Vector,
  driverCount: number,
): Common {
  const surge = surgeOf(readings);
  const meanGaps = Array.from({ length: driverCount }, (_, i) =>
    meanOf(readings, ({ gaps }) => gaps[i]),
  );
  const meanLift = meanOf(readings, ({ lift }) => lift);
  const x = [...season.map((value, i) => value - common.usual[i]), ...meanGaps];
  const y = surge + meanLift;
  const miss = (y - dot(common.regression.coefficients, x)) ** 2;
  // A driver that has never moved may have any effect, so its first miss is no outlier.
  const isNew = meanGaps.some((gap, i) => gap !== 0 && !common.reach[i]);
  const belief = isNew ? 1 : beliefIn(miss / (common.noise + doubtAt(common.regression, x)));
  const sampling = 1 / readings.reduce((sum, { precision }) => sum + precision, 1);
  const observations: Observation[] = [{ x, y, weight: belief / Math.max(common.noise, sampling) }];

  const reach = meanGaps.map((_, i) => common.reach[i] ?? 0);
  const noSeason = season.map(() => 0);
  for (const reading of driverCount > 0 ? readings : []) {
    const { gaps, lift, precision } = reading;
    const error = errorOf(reading, Math.exp(surge));
    gaps.forEach((gap, i) => (reach[i] = Math.max(reach[i], Math.abs(gap))));
    observations.push({
      x: noSeason.concat(gaps.map((gap, i) => gap - meanGaps[i])),
      y: error + lift - meanLift,
      weight: precision * beliefIn(precision * error ** 2),
    });
  }
  const widths = [...SEASON_WIDTHS, ...reach.map((far) => (far > 0 ? DRIVER_WIDTH / far : 0))];
  return {
    regression: regress(common.regression, observations, widths),
    usual: common.usual.map((usual, i) => usual + RATE * x[i]),
    reach,
    noise: common.noise + NOISE_RATE * (belief * miss - common.noise),
  };
}
