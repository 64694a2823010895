const K = (globalThis as unknown as { K: Record<string, number> }).K ?? {};
/** The recent size of a series that cannot be negative. */
export interface Typical {
  readonly size: number;
  /** The highest recent value, fading. */
  readonly peak: number;
  readonly last: number;
  readonly age: number;
}

export const unknownSize: Typical = { size: 0, peak: 0, last: 0, age: 0 };

const RATE = K.tr ?? 0.05;
const SURPRISE = K.sur ?? 1.5;

/**
 * A running mean that forgets. A lone value far above the recent peak is cut back, as it may be a
 * slip; two in a row are a surge, and the mean starts again from there.
 */
export function follow({ size, peak, last, age }: Typical, value: number): Typical {
  if (peak === 0) return { size: value, peak: value, last: value, age: Number(value > 0) };
  const held = Math.min(value, last);
  if (held > SURPRISE * peak)
    return { size: size * (held / peak), peak: held, last: value, age: K.ra ?? 3 };
  const trusted = Math.min(value, (K.cut ?? 3) * peak);
  return {
    size: size + (trusted - size) * Math.max(RATE, 1 / (age + 1)),
    peak: Math.max(peak * (1 - RATE / 2), value > SURPRISE * peak ? peak * 1.1 : value),
    last: value,
    age: age + 1,
  };
}
