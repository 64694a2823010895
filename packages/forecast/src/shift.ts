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

export function updateWatch(before: Watch, side: Side, value: number, age: number): Watch {
  const { lowShare, highShare, zeroShare } = before;
  const chance =
    side > 0 ? Math.max(highShare, 0.005) : Math.max(lowShare, value === 0 ? zeroShare : 0, 0.02);
  const earlier = side === before.side ? before.surprise : 0;
  return {
    lowShare: lowShare + 0.02 * (Number(side < 0) - lowShare),
    highShare: highShare + 0.01 * (Number(side > 0) - highShare),
    zeroShare: zeroShare + Math.max(0.01, 1 / (age + 3)) * (Number(value === 0) - zeroShare),
    last: value,
    side,
    surprise: side === 0 ? 0 : earlier - Math.log(chance),
  };
}

/** In a steady column, two values far above or three far below. In a lumpy one, many more. */
export const isShift = ({ surprise }: Watch): boolean => surprise > 9;

/** Rows for each value that is not zero. The rarer demand is, the further above its mean it lies. */
export const lumpinessOf = ({ zeroShare }: Watch): number => 1 / Math.max(0.001, 1 - zeroShare);
