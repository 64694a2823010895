import type { Projection, Vector } from './types.js';

export const clamp = (x: number, lower: number, upper: number): number =>
  Math.min(upper, Math.max(lower, x));

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** Onto `lower ≤ x ≤ upper`. */
export const box =
  (lower: Vector, upper: Vector): Projection =>
  (point) =>
    point.map((x, i) => clamp(x, lower[i], upper[i]));

/** Onto `‖x − centre‖ ≤ radius`. The centre defaults to the origin. */
export const ball =
  (radius: number, centre: Vector = []): Projection =>
  (point, scale = []) => {
    const offset = point.map((x, i) => x - (centre[i] ?? 0));
    const shrunk = (multiplier: number): number[] =>
      offset.map((x, i) => x / (1 + multiplier * (scale[i] ?? 1) ** 2));
    if (Math.hypot(...offset) <= radius) return [...point];
    // xᵢ = offsetᵢ / (1 + multiplier · scaleᵢ²). Newton's method finds the multiplier at which 1 / ‖x‖ is
    // 1 / radius. That function is concave, and with equal scales it is linear.
    let multiplier = 0;
    for (let round = 0; round < 50 && radius > 0; round++) {
      const x = shrunk(multiplier);
      const norm = Math.hypot(...x);
      const slope = sum(x.map((v, i) => (v / norm) ** 2 / (multiplier + (scale[i] ?? 1) ** -2)));
      if (norm <= radius * (1 + 1e-14) || slope === 0) break;
      multiplier += (norm / radius - 1) / slope;
    }
    const x = shrunk(multiplier);
    const fit = radius / Math.hypot(...x);
    return x.map((v, i) => (centre[i] ?? 0) + v * fit);
  };

/** Onto `x ≥ 0, Σx = total`, by Michelot's method: drop what falls below zero, and shift again. */
export const simplex =
  (total = 1): Projection =>
  (point, scale = []) => {
    const weights = point.map((_, i) => (scale[i] ?? 1) ** 2);
    for (let kept = [...point.keys()]; ;) {
      const shift = (sum(kept.map((i) => point[i])) - total) / sum(kept.map((i) => weights[i]));
      const above = kept.filter((i) => point[i] > shift * weights[i]);
      if (above.length === kept.length || above.length === 0) {
        return point.map((x, i) => Math.max(0, x - shift * weights[i]));
      }
      kept = above;
    }
  };
