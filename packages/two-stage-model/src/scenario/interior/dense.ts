// Small dense matrices, stored row after row. A symmetric one keeps only its lower triangle.

/** A pivot that has fallen to this share of its diagonal entry is only rounding. */
const LOST = 1e-15;

/** Replaces a symmetric n × n matrix with L, where L Lᵀ is the matrix. */
export function cholesky(a: Float64Array, n: number): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = a[i * n + j];
      for (let k = 0; k < j; k++) sum -= a[i * n + k] * a[j * n + k];
      if (j < i) a[i * n + j] = sum / a[j * n + j];
      // An endless pivot leaves its unknown at zero, which is right for a row that others repeat.
      else a[i * n + i] = sum > LOST * a[i * n + i] && sum > 0 ? Math.sqrt(sum) : Infinity;
    }
  }
}

/** Replaces the n numbers of `x` from `at` with L⁻¹ x. */
export function forward(l: Float64Array, n: number, x: Float64Array, at = 0): void {
  for (let i = 0; i < n; i++) {
    let sum = x[at + i];
    for (let k = 0; k < i; k++) sum -= l[i * n + k] * x[at + k];
    x[at + i] = sum / l[i * n + i];
  }
}

/** Replaces the n numbers of `x` from `at` with L⁻ᵀ x. */
export function backward(l: Float64Array, n: number, x: Float64Array, at = 0): void {
  for (let i = n - 1; i >= 0; i--) {
    const value = (x[at + i] /= l[i * n + i]);
    for (let k = 0; k < i; k++) x[at + k] -= l[i * n + k] * value;
  }
}

/** Replaces the n numbers of `x` from `at` with (L Lᵀ)⁻¹ x. */
export function solveFactored(l: Float64Array, n: number, x: Float64Array, at = 0): void {
  forward(l, n, x, at);
  backward(l, n, x, at);
}

/** Sets `inverse` to (L Lᵀ)⁻¹, in full. */
export function invert(l: Float64Array, n: number, inverse: Float64Array): void {
  inverse.fill(0);
  for (let k = 0; k < n; k++) {
    inverse[k * n + k] = 1;
    solveFactored(l, n, inverse, k * n);
  }
}

/** A weighted sum of some rows of a matrix. Adding these up is most of the work on a large network. */
export class RowSum {
  private readonly weights: Float64Array;
  private readonly starts: Int32Array;
  private count = 0;

  constructor(mostRows: number) {
    this.weights = new Float64Array(mostRows);
    this.starts = new Int32Array(mostRows);
  }

  /** Includes the row that begins at `start`. */
  include(start: number, weight: number): void {
    this.starts[this.count] = start;
    this.weights[this.count++] = weight;
  }

  /** Adds the first `length` entries of the sum to `out` from `at`, and begins a new sum. */
  addTo(out: Float64Array, at: number, length: number, matrix: Float64Array): void {
    const { weights, starts, count } = this;
    let n = 0;
    // Four rows at a time write to `out` a quarter as often.
    for (; n + 4 <= count; n += 4) {
      const [a, b, c, d] = [starts[n], starts[n + 1], starts[n + 2], starts[n + 3]];
      const [p, q, r, s] = [weights[n], weights[n + 1], weights[n + 2], weights[n + 3]];
      for (let i = 0; i < length; i++) {
        out[at + i] +=
          p * matrix[a + i] + q * matrix[b + i] + r * matrix[c + i] + s * matrix[d + i];
      }
    }
    for (; n < count; n++) {
      const start = starts[n];
      const weight = weights[n];
      for (let i = 0; i < length; i++) out[at + i] += weight * matrix[start + i];
    }
    this.count = 0;
  }
}
