import { gammaQuantile, logGamma } from './special.js';

/** A steadier sum than this, whose deviation is 1% of its mean, would need hundreds of terms. */
const MOST_SHAPE = 1e4;
const PRECISION = 1e-9;

/** A gamma distribution by its mean and variance, with what stock needs to know of its upper tail. */
export class Gamma {
  /** At the latest `at(x)`: P(X > x), E(X − x)⁺ and E((X − x)⁺)². */
  tail = 0;
  excess = 0;
  squaredExcess = 0;
  private readonly shape: number;
  private readonly scale: number;
  private readonly logNorm: number;

  constructor(
    readonly mean: number,
    variance: number,
  ) {
    this.shape = mean > 0 ? Math.min(MOST_SHAPE, (mean * mean) / variance) : 0;
    this.scale = mean > 0 ? mean / this.shape : 0;
    this.logNorm = this.shape > 0 ? logGamma(this.shape) : 0;
  }

  quantile(share: number): number {
    return this.shape > 0 ? this.scale * gammaQuantile(this.shape)(share) : 0;
  }

  at(x: number): this {
    const { mean, shape, scale } = this;
    const gap = mean - x;
    let edge = 0;
    if (x <= 0 || shape === 0) this.tail = Number(x < 0 || (x === 0 && shape > 0));
    else {
      // edge = scale · x · density(x), from which all three follow by parts.
      const z = x / scale;
      const front = Math.exp(shape * Math.log(z) - z - this.logNorm);
      this.tail =
        z < shape + 1 ? 1 - front * lowerSeries(shape, z) : front * upperFraction(shape, z);
      edge = scale * front;
    }
    this.excess = Math.max(0, gap * this.tail + edge);
    this.squaredExcess = Math.max(0, (gap * gap + mean * scale) * this.tail + edge * (gap + scale));
    return this;
  }
}

/** Σ zⁿ / (a (a + 1) … (a + n)). */
function lowerSeries(a: number, z: number): number {
  let sum = 0;
  for (let n = 1, term = 1 / a; term > sum * PRECISION; n++) {
    sum += term;
    term *= z / (a + n);
  }
  return sum;
}

/** Legendre's continued fraction 1 / (z + 1 − a − 1 (1 − a) / (z + 3 − a − …)), by Lentz's method. */
function upperFraction(a: number, z: number): number {
  let b = z + 1 - a;
  let c = Infinity;
  let d = 1 / b;
  let value = d;
  for (let n = 1, step = 0; Math.abs(step - 1) > PRECISION; n++) {
    const top = n * (a - n);
    b += 2;
    d = 1 / (top * d + b);
    c = b + top / c;
    value *= step = c * d;
  }
  return value;
}
