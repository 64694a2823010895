// The mean of what lies above a point, from a sample in which some values are only lower bounds.
import { sum } from '../numbers.js';

/** A value, or with `atLeast` a lower bound on one. */
export interface Observation {
  readonly value: number;
  readonly atLeast?: true;
  /** Default 1. */
  readonly weight?: number;
}

/**
 * The tail is fitted to the largest exact values: this share of the sample, and at least `least`.
 * Fewer make it noisy, and more reach down into the body, whose shape says little about the tail.
 */
const TAIL = { share: 0.15, least: 8 };

/**
 * E[X | X ≥ from]. Up to a threshold u the law is Kaplan and Meier's estimate, which assumes no
 * shape. Above u it is exponential, with the censored maximum-likelihood mean
 *
 *     θ = Σ (value − u)⁺ / (exact values above u).
 *
 * So the rarer the near misses are beside the sell-outs, the longer the tail is taken to be. The
 * sample must have an exact value.
 */
export function meanAbove(sample: readonly Observation[], from: number): number {
  // A bound comes before an exact value that equals it, as it says nothing of what lies beyond.
  const sorted = sample.toSorted(
    (a, b) => a.value - b.value || Number(!a.atLeast) - Number(!b.atLeast),
  );
  const exact = sorted.filter(({ atLeast }) => !atLeast).map(({ value }) => value);
  // While nearly everything sells out, θ would grow without end. It is held to the largest value.
  const largest = Math.max(from, sorted.at(-1)?.value ?? 0);

  const threshold =
    exact[Math.max(0, exact.length - Math.max(TAIL.least, Math.round(TAIL.share * sample.length)))];
  const weighted = (of: (each: Observation) => number): number =>
    sum(sorted.map((each) => (each.weight ?? 1) * of(each)));
  // Values at the threshold count by half, since counts have many ties.
  const events = weighted(({ value, atLeast }) =>
    atLeast ? 0 : (Math.sign(value - threshold) + 1) / 2,
  );
  const theta = Math.min(largest, weighted(({ value }) => Math.max(0, value - threshold)) / events);

  let [mean, survival, atRisk] = [0, 1, weighted(() => 1)];
  for (const { value, atLeast, weight = 1 } of sorted) {
    if (!atLeast && value >= from && value < threshold) {
      const chance = (survival * weight) / atRisk;
      mean += chance * value;
      survival -= chance;
    }
    atRisk -= weight;
  }
  return mean + survival * (Math.max(from, threshold) + theta);
}
