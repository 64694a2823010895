// What demand probably was, in a period that sold out. This is the E step of a censored likelihood.
import type { Vector } from '@recourse/two-stage-model';
import { countQuantiles } from './counts.js';

export interface Guess {
  /** The mean of demand, given that it was at least the sales. The level learns from this. */
  readonly mean: number;
  /** One value that it may have had. The spread learns from this, as means would vary too little. */
  readonly draw: number;
  /** The chance that the forecast gave to selling out. */
  readonly chance: number;
}

/** The golden ratio's multiples fill (0, 1) evenly, with no random state to keep. */
export const evenDraw = (index: number): number => (0.5 + index * 0.6180339887498949) % 1;

/** The unseen demand is raised by exp(this · the run), where the run counts up to the second number. */
const CAUTION = 0.3;
const LONGEST_RUN = 9;
/** One period adds at most this to a run, since a lone spike says little of the level. */
const LONGEST_STEP = 2;
/** Selling out is no news where it was this likely, as when supply is short for months. */
const EXPECTED = 0.85;

/** A new column starts as if in a run this long: until a period has stock left, any level is a guess. */
export const FIRST_RUN = 3;

/** −log of the chance of the present run of sold-out periods. */
export const runAfter = (run: number, { chance }: Guess): number =>
  chance === 1
    ? run
    : chance > 0 && chance < EXPECTED
      ? Math.min(run + Math.min(-Math.log(chance), LONGEST_STEP), LONGEST_RUN)
      : 0;

/**
 * Too high a guess is corrected by the next row that does not sell out. Too low a guess lowers the
 * order and hides the proof. So a guess errs upwards, and the more so the less likely the run is.
 * The draw is left alone: a wider spread would widen the next guess, and so on without end.
 */
export function cautious(sales: number, forecast: number, guess: Guess, run: number): Guess {
  const raise = Math.exp(CAUTION * runAfter(run, guess));
  const { mean, draw, chance } = guess;
  const known = Math.max(sales, forecast);
  return { mean: known + raise * Math.max(0, mean - known), draw, chance };
}

/** Under a logistic distribution, whose tail is longer than the normal's, as real demand's is. */
export function guessAmount(sales: number, mean: number, deviation: number, level: number): Guess {
  const scale = (deviation * Math.sqrt(3)) / Math.PI;
  // Beyond 30 the tail is exponential to the last digit.
  const z = Math.min(30, (sales - mean) / scale);
  // Far below the forecast, only the logistic's long lower tail would be cut off, which demand lacks.
  if (z < -30 || (sales > 0 && sales < mean / 3))
    return {
      mean,
      draw: Math.max(sales, mean + scale * Math.log(level / (1 - level))),
      chance: EXPECTED,
    };
  const chance = 1 / (1 + Math.exp(z));
  return {
    mean: sales + (scale * Math.log1p(Math.exp(-z))) / chance,
    draw: sales + scale * (Math.log(1 / (chance * (1 - level)) - 1) - z),
    chance,
  };
}

/** Under a count's own distribution. Nothing, where the sales are beyond its end. */
export function guessCount(sales: number, chances: Vector, level: number): Guess | undefined {
  const tail = chances.slice(sales);
  if (tail.length < 2) return undefined;
  const chance = tail.reduce((sum, p) => sum + p, 0);
  return {
    mean: sales + tail.reduce((sum, p, k) => sum + k * p, 0) / chance,
    draw: sales + countQuantiles(tail, [level * chance])[0],
    chance,
  };
}
