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

/**
 * Too high a guess is corrected by the next row that does not sell out. Too low a guess lowers the
 * order and hides the proof. So what went unseen is raised by this share, where it was a surprise.
 */
const CAUTION = 0.25;

function cautious(sales: number, { mean, draw, chance }: Guess): Guess {
  const raise = 1 + CAUTION * (1 - chance);
  return { mean: sales + raise * (mean - sales), draw: sales + raise * (draw - sales), chance };
}

/** Under a logistic distribution, whose tail is longer than the normal's, as real demand's is. */
export function guessAmount(sales: number, mean: number, deviation: number, level: number): Guess {
  const scale = (deviation * Math.sqrt(3)) / Math.PI;
  // Further out than this the tail is exponential to the last digit, or is the whole distribution.
  const z = Math.min(30, (sales - mean) / scale);
  if (z < -30) return { mean, draw: mean + scale * Math.log(level / (1 - level)), chance: 1 };
  const chance = 1 / (1 + Math.exp(z));
  return cautious(sales, {
    mean: sales + (scale * Math.log1p(Math.exp(-z))) / chance,
    draw: sales + scale * (Math.log(1 / (chance * (1 - level)) - 1) - z),
    chance,
  });
}

/** Under a count's own distribution. Nothing, where the sales are beyond its end. */
export function guessCount(sales: number, chances: Vector, level: number): Guess | undefined {
  const tail = chances.slice(sales);
  if (tail.length < 2) return undefined;
  const chance = tail.reduce((sum, p) => sum + p, 0);
  return cautious(sales, {
    mean: sales + tail.reduce((sum, p, k) => sum + k * p, 0) / chance,
    draw: sales + countQuantiles(tail, [level * chance])[0],
    chance,
  });
}
