import type { Vector } from '@recourse/core-learners';

interface Correlations {
  /** What swapping coordinate j of points a and b would add to the mean squared correlation. */
  change(a: number, b: number, j: number): number;
  /** Takes note of a swap that was made. */
  swapped(a: number, b: number, j: number): void;
}

/** Follows the correlations among the coordinates of points that are uniform on (0, 1). */
export function trackCorrelations(points: readonly Vector[]): Correlations {
  const dimension = points[0].length;
  // A uniform has the variance 1/12, so a correlation is 12 times the mean of (u − ½)(v − ½).
  const scale = 12 / points.length;
  const matrix = points[0].map((_, j) =>
    points[0].map(
      (_, k) => scale * points.reduce((total, u) => total + (u[j] - 0.5) * (u[k] - 0.5), 0),
    ),
  );
  const shift = (a: number, b: number, j: number, k: number): number =>
    k === j ? 0 : scale * (points[b][j] - points[a][j]) * (points[a][k] - points[b][k]);
  return {
    change(a, b, j) {
      let change = 0;
      for (let k = 0; k < dimension; k++) {
        const by = shift(a, b, j, k);
        change += by * (2 * matrix[j][k] + by);
      }
      return (2 * change) / (dimension * (dimension - 1));
    },
    swapped(a, b, j) {
      for (let k = 0; k < dimension; k++) matrix[k][j] = matrix[j][k] -= shift(a, b, j, k);
    },
  };
}
