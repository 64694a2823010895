// Small sums that the scenario solver and the planner share.
import type { Vector } from '@recourse/core-learners';

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** `sum += times · values`, in place. */
export function addTo(sum: number[], times: number, values: Vector): void {
  for (let i = 0; i < sum.length; i++) sum[i] += times * values[i];
}

export const zeros = (length: number): number[] => new Array<number>(length).fill(0);

export const clamp = (value: number, lower: number, upper: number): number =>
  Math.min(Math.max(value, lower), upper);

/** The median size, so that one wild value does not set a scale. Zero if no value has a size. */
export function typical(values: Vector): number {
  const sizes = values.map(Math.abs).filter((size) => size > 0 && size < Infinity);
  return sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1] ?? 0;
}

/** At most `count` of the items. */
export function evenlySpaced<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, k) => items[Math.floor((k * items.length) / count)]);
}
