// Tells a lasting shift in a column's level from a holiday, a spike or an ordinary run of zeros.

/** Whether a value was far below its forecast, near it, or far above it. */
export type Side = -1 | 0 | 1;

export interface Watch {
  /** How often values have been far below, far above, and zero. */
  readonly lowShare: number;
  readonly highShare: number;
  readonly zeroShare: number;
  /** The latest value, and its side. */
  readonly last: number;
  readonly side: Side;
  /** How many of the latest values were zero. A state from an earlier release has not counted them. */
  readonly zeros?: number;
  /** −log of the chance that as many values in a row fall on that side. */
  readonly surprise: number;
}

export const calm: Watch = {
  lowShare: 0,
  highShare: 0,
  zeroShare: 0,
  last: 0,
  side: 0,
  surprise: 0,
};

/** The shares are means over some 100 rows. */
const SHARE_RATE = 0.01;
/** A run is a shift once it had less than one chance in 8,000. */
const PROOF = 9;
/** The least chances of a far value, at which it takes two above or three below to make a shift. */
const LEAST_HIGH_SHARE = 0.005;
const LEAST_LOW_SHARE = 0.02;

export function updateWatch(before: Watch, side: Side, value: number, age: number): Watch {
  const { lowShare, highShare, zeroShare } = before;
  const chance =
    side > 0
      ? Math.max(highShare, LEAST_HIGH_SHARE)
      : Math.max(lowShare, value === 0 ? zeroShare : 0, LEAST_LOW_SHARE);
  const earlier = side === before.side ? before.surprise : 0;
  return {
    lowShare: lowShare + SHARE_RATE * (Number(side < 0) - lowShare),
    highShare: highShare + SHARE_RATE * (Number(side > 0) - highShare),
    zeroShare: zeroShare + Math.max(SHARE_RATE, youngRate(age)) * (Number(value === 0) - zeroShare),
    last: value,
    zeros: value === 0 ? (before.zeros ?? 0) + 1 : 0,
    side,
    surprise: side === 0 ? 0 : earlier - Math.log(chance),
  };
}

/** The rate of a plain mean whose starting guess counts for two rows. */
export const youngRate = (age: number): number => 1 / (age + 3);

export const isShift = ({ surprise }: Watch): boolean => surprise > PROOF;

/** Rows for each value that is not zero, up to 1,000. Rare demand lies that far above its mean. */
export const lumpinessOf = ({ zeroShare }: Watch): number => 1 / Math.max(0.001, 1 - zeroShare);
