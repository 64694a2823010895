// The size of a column's errors: a long mean and a short one, weighted by which has fitted better.

/** Mean absolute errors: in the column's unit if it is signed, and otherwise relative. */
export interface Noise {
  readonly slow: number;
  readonly fast: number;
  /** The log of the odds on the fast one. */
  readonly odds: number;
}

/** Means over some 200 rows, which keeps orders steady, and some 12, which follows a rough patch. */
const SLOW_RATE = 0.005;
const FAST_RATE = 0.08;
/** The odds fade over some 50 rows. */
const ODDS_MEMORY = 0.98;
/** The log of the prior odds on the slow one. */
const HEAD_START = 1;

export const noiseOf = ({ slow, fast, odds }: Noise): number =>
  slow + (fast - slow) / (1 + Math.exp(HEAD_START - odds));

export const steadyNoise = (size: number): Noise => ({ slow: size, fast: size, odds: 0 });

/** `weight` is how much this error counts, and `leastRate` is for a column that is still young. */
export function updateNoise(noise: Noise, error: number, weight: number, leastRate: number): Noise {
  const { slow, fast, odds } = noise;
  // Laplace's log likelihood is −log(size) − error / size.
  const lead = Math.log(slow / fast) + error / slow - error / fast;
  return {
    slow: slow + Math.max(leastRate, weight * SLOW_RATE) * (error - slow),
    fast: fast + Math.max(leastRate, weight * FAST_RATE) * (error - fast),
    odds: ODDS_MEMORY * odds + weight * lead,
  };
}
