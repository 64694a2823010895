// The few special functions that the marginals need.

const polynomial = (coefficients: readonly number[], x: number): number => {
  let value = 0;
  for (const coefficient of coefficients) value = value * x + coefficient;
  return value;
};

const CENTRE_TOP = [
  -39.69683028665376, 220.9460984245205, -275.9285104469687, 138.357751867269, -30.66479806614716,
  2.506628277459239,
];
const CENTRE_BOTTOM = [
  -54.47609879822406, 161.5858368580409, -155.6989798598866, 66.80131188771972, -13.28068155288572,
  1,
];
const TAIL_TOP = [
  -0.007784894002430293, -0.3223964580411365, -2.400758277161838, -2.549732539343734,
  4.374664141464968, 2.938163982698783,
];
const TAIL_BOTTOM = [
  0.007784695709041462, 0.3224671290700398, 2.445134137142996, 3.754408661907416, 1,
];

/** Φ⁻¹ by Acklam's rational approximation, with a relative error near 1e-9. */
export function normalQuantile(p: number): number {
  const tail = Math.min(p, 1 - p);
  if (tail >= 0.02425) {
    const q = p - 0.5;
    return (q * polynomial(CENTRE_TOP, q * q)) / polynomial(CENTRE_BOTTOM, q * q);
  }
  const q = Math.sqrt(-2 * Math.log(tail));
  const lower = polynomial(TAIL_TOP, q) / polynomial(TAIL_BOTTOM, q);
  return p < 0.5 ? lower : -lower;
}

const STIRLING = [-1 / 1680, 1 / 1260, -1 / 360, 1 / 12];

/** log Γ by Stirling's series, from an argument shifted up to where the series is exact. */
export function logGamma(x: number): number {
  let shifted = 1;
  for (; x < 15; x++) shifted *= x;
  const series = polynomial(STIRLING, 1 / (x * x)) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(Math.sqrt(2 * Math.PI) / shifted) + series;
}

/** The quantile function of a gamma distribution of scale 1. */
export function gammaQuantile(shape: number): (p: number) => number {
  const logNorm = logGamma(shape);
  const wilsonHilferty = (p: number): number =>
    shape * (1 - 1 / (9 * shape) + normalQuantile(p) / Math.sqrt(9 * shape)) ** 3;
  if (shape > 1e4) return wilsonHilferty;
  return (asked) => {
    // Further into the tail, 1 − F is lost in rounding.
    const p = Math.min(asked, 1 - 1e-9);
    const nearZero = Math.exp((Math.log(p * shape) + logNorm) / shape);
    if (nearZero < 1e-16) return nearZero;
    let x = Math.max(nearZero, wilsonHilferty(p));
    // Newton's method on log F against log x, which is concave and so cannot diverge.
    for (let step = 0; step < 100; step++) {
      const ratio = cumulativeOverDensity(shape, x);
      const logCumulative = shape * Math.log(x) - x - logNorm + Math.log(ratio);
      const gap = Math.log(p) - logCumulative;
      x = Math.max(nearZero, x * Math.exp(gap * ratio));
      if (Math.abs(gap * ratio) < 1e-8 || Math.abs(gap) < 1e-14) break;
    }
    return x;
  };
}

/** F(x) / (x · F′(x)), by the power series of the lower incomplete gamma function. */
function cumulativeOverDensity(shape: number, x: number): number {
  let sum = 0;
  for (let k = 1, term = 1 / shape; term > sum * 1e-17; k++) {
    sum += term;
    term *= x / (shape + k);
  }
  return sum;
}
