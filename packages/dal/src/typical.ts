import type { Vector } from '@recourse/core-learners';

/** The recent size of a series that cannot be negative. */
export interface Typical {
  readonly size: number;
  /** The highest recent value, fading. */
  readonly peak: number;
  readonly last: number;
  /** Values since the mean began. */
  readonly age: number;
  /** From −1 to 1: how steadily values have come in below or above the mean. */
  readonly lean: number;
}

export const unknownSize: Typical = { size: 0, peak: 0, last: 0, age: 0, lean: 0 };

/** The weight of a new value while nothing changes. It is small, so that weekdays average out. */
const FORGET = 0.03;
/** A value this many times the recent peak is a surprise. */
const SURPRISE = 1.5;
/** A lone surprise counts as at most this many peaks, and raises the peak only by `PEAK_STEP`. */
const MOST_PEAKS = 3;
const PEAK_STEP = 1.1;
/** The weight of a new value in the lean, which thus follows about ten values. */
const LEAN_RATE = 0.1;
/** An error counts in the lean as error / (|error| + SLIGHT · size), so a small one counts for little. */
const SLIGHT = 0.1;

/**
 * A running mean that forgets slowly, and faster while it is steadily wrong. A lone surprise is cut
 * back, as it may be a slip of the keyboard. Two in a row are a surge, and the mean jumps with it.
 */
export function follow(typical: Typical, value: number): Typical {
  const { size, peak, last, age } = typical;
  // A period with no demand says nothing of how large demand is when it comes.
  if (value === 0) return { ...typical, last: 0 };
  if (peak === 0) return { size: value, peak: value, last: value, age: 1, lean: 0 };
  const held = Math.min(value, last);
  if (held > SURPRISE * peak) {
    return { size: (size / peak) * held, peak: held, last: value, age: 1, lean: 0 };
  }
  const error = Math.min(value, MOST_PEAKS * peak) - size;
  const side = error / (Math.abs(error) + SLIGHT * size || 1);
  const lean = typical.lean + LEAN_RATE * (side - typical.lean);
  return {
    // The fourth power is next to nothing until most recent errors have had the same sign.
    size: size + error * Math.max(FORGET + lean ** 4, 1 / (age + 1)),
    peak: Math.max(peak * (1 - FORGET), value > SURPRISE * peak ? PEAK_STEP * peak : value),
    last: value,
    age: age + 1,
    lean,
  };
}

/** Rows from a time when the typical size was this many times larger or smaller would mislead. */
const SHIFT = 2;
/** A plan needs so many rows to see both busy and quiet ones. With fewer, a promotion is a shift. */
const LEAST_ROWS = 21;

/** The latest rows, back to where demand was last of quite another size than it is now. */
export function sinceLastShift(
  rows: readonly Vector[],
  sizesOf: (row: Vector) => Vector,
): Vector[] {
  let typical = unknownSize;
  const sizes = rows.map((row) => {
    typical = follow(
      typical,
      sizesOf(row).reduce((a, b) => a + b, 0),
    );
    return typical.size;
  });
  const now = typical.size;
  const last = sizes.findLastIndex(
    (size) => size > SHIFT * now || (size > 0 && now > SHIFT * size),
  );
  return rows.slice(-Math.max(LEAST_ROWS, rows.length - last - 1));
}
