import type { Vector } from '@recourse/core-learners';

/** Amounts within this share of each other differ by rounding only. */
const PRECISION = 1e-12;
/** The widest gap between logarithms that is told apart, which keeps their exponentials finite. */
const WIDEST = 300;
/** Odds of e⁴⁰ to 1 are a certainty in floating point. */
const SURE = 40;
/** Enough for halving alone to close the bracket. */
const MOST_STEPS = 100;

/** A sink's claim on the units that one source has to share. */
export interface Claim {
  readonly link: number;
  readonly demand: number;
  /** What other sources have shipped to it. */
  readonly served: number;
  /** The most that it can take from this one. */
  readonly room: number;
  /** The logarithm of short / served, but for a constant that all the claims share. */
  readonly logOdds: number;
}

/** Each claim's part of the units, or nothing where there is no choice to make. */
export function shareOut(
  units: number,
  claims: readonly Claim[],
  whole: boolean,
): Vector | undefined {
  const wanted = claims.reduce((sum, { room }) => sum + room, 0);
  if (claims.length < 2 || units <= 0 || units >= wanted * (1 - PRECISION)) return undefined;
  const shares = claims.map(() => 0);
  const least = claims.reduce((low, { logOdds }) => Math.min(low, logOdds), Infinity);
  const odds = claims.map(({ logOdds }) => Math.exp(Math.min(logOdds - least, WIDEST)));
  // The total, Σ demand / (1 + θ · odds), falls as θ grows. Newton's method finds where it equals
  // the units, and halving a bracket of log θ takes over when a step would leave the bracket.
  let [low, high, at] = [
    -WIDEST - SURE,
    SURE,
    -Math.log(odds.reduce((a, b) => a + b) / odds.length),
  ];
  for (let step = 0; step < MOST_STEPS; step++) {
    const theta = Math.exp(at);
    let [over, slope] = [-units, 0];
    for (let n = 0; n < claims.length; n++) {
      const { demand, served, room } = claims[n];
      const fraction = 1 / (1 + theta * odds[n]);
      const share = demand * fraction - served;
      over += shares[n] = Math.max(0, Math.min(room, share));
      if (shares[n] === share) slope += demand * fraction * (1 - fraction);
    }
    if (Math.abs(over) <= PRECISION * units) break;
    [low, high] = over > 0 ? [at, high] : [low, at];
    const next = at + over / slope;
    at = next > low && next < high ? next : (low + high) / 2;
  }
  const isWhole = whole && [units, ...claims.map(({ room }) => room)].every(Number.isInteger);
  return isWhole ? largestRemainders(shares, units) : within(shares, units);
}

/** Whole numbers with the same sum, each next to its share. */
function largestRemainders(shares: Vector, units: number): Vector {
  const rounded = shares.map(Math.floor);
  const spare = units - rounded.reduce((sum, x) => sum + x);
  const order = [...shares.keys()].sort((a, b) => (shares[b] % 1) - (shares[a] % 1));
  for (const n of order.slice(0, spare)) rounded[n]++;
  return rounded;
}

/** Rounding must not ship more than there is. */
function within(shares: Vector, units: number): Vector {
  const total = shares.reduce((sum, x) => sum + x);
  return total > units ? shares.map((share) => share * (units / total)) : shares;
}
