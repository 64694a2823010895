// A lattice rule: in each period, point p takes draw (p · stride) mod count. With good strides the points
// fill each pair of periods evenly, where a shuffle leaves chance ties between them.

/** How many strides are tried. More would find little better. */
const CANDIDATES = 32;

/**
 * Each period's stride is chosen in turn, to make Σ over points of Π over periods of (1 + B(x)) least,
 * where x = draw / count and B(x) = x² − x + 1/6. Two periods with one stride would move together, so
 * the list is shorter than `periods` where the strides run out.
 */
export function stridesOf(count: number, periods: number): number[] {
  const candidates = candidatesOf(count);
  const factors = new Float64Array(count).map((_, draw) => {
    const x = draw / count;
    return 1 + (x * x - x + 1 / 6);
  });
  const products = new Float64Array(count).fill(1);
  const unevenness = (stride: number): number => {
    let sum = 0;
    for (let p = 0; p < count; p++) sum += products[p] * factors[(p * stride) % count];
    return sum;
  };
  const strides: number[] = [];
  while (strides.length < periods && candidates.length > 0) {
    const scores = candidates.map(unevenness);
    const [stride] = candidates.splice(scores.indexOf(Math.min(...scores)), 1);
    for (let p = 0; p < count; p++) products[p] *= factors[(p * stride) % count];
    strides.push(stride);
  }
  return strides;
}

/** Strides that reach every draw, evenly spaced. Those above half the count only mirror these. */
function candidatesOf(count: number): number[] {
  const spacing = Math.max(1, Math.floor(count / (2 * CANDIDATES)) - 1);
  const candidates = [1];
  for (let stride = 1 + spacing; 2 * stride < count; stride++) {
    if (divisor(stride, count) > 1) continue;
    candidates.push(stride);
    stride += spacing - 1;
  }
  return candidates;
}

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
