/**
 * A histogram of numbers that cannot be negative, for their median in bounded memory. The bins are
 * 2% wide and start from the first positive number, so the unit does not matter.
 */
export interface Tally {
  zeros: number;
  origin: number;
  /** The bin of `counts[0]`. */
  first: number;
  counts: number[];
}

const WIDTH = 0.02;
const REACH = 1500;

export const emptyTally = (): Tally => ({ zeros: 0, origin: 0, first: 0, counts: [] });

export function count(tally: Tally, value: number): void {
  if (!(value > 0)) return void tally.zeros++;
  tally.origin ||= value;
  const exact = Math.round(Math.log(value / tally.origin) / WIDTH);
  const bin = Math.max(-REACH, Math.min(REACH, exact));
  for (; bin < tally.first; tally.first--) tally.counts.unshift(0);
  while (bin >= tally.first + tally.counts.length) tally.counts.push(0);
  tally.counts[bin - tally.first]++;
}

export function median({ zeros, origin, first, counts }: Tally): number {
  let rest = counts.reduce((sum, n) => sum + n, zeros) / 2 - zeros;
  if (rest <= 0) return 0;
  return origin * Math.exp((first + counts.findIndex((n) => (rest -= n) <= 0)) * WIDTH);
}
