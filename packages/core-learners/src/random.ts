/** The four 32-bit words of a generator, as plain JSON. */
export type RandomState = readonly [number, number, number, number];

export interface Random {
  /** Uniform on the open interval (0, 1). */
  next(): number;
  /** An index, drawn in proportion to its weight. */
  pick(weights: readonly number[]): number;
  save(): RandomState;
}

/**
 * A seeded generator (xoshiro128**, Blackman and Vigna). Each list of labels names a stream of its
 * own, so `random(1, 'demand', 7)` is independent of `random(1, 'policy', 7)`.
 */
export function random(seed: number, ...stream: readonly (string | number)[]): Random {
  const key = JSON.stringify([seed, ...stream]);
  const word = (lane: number): number => {
    let hash = Math.imul(lane, 0x9e3779b9);
    for (let i = 0; i < key.length; i++) hash = mix(hash + key.charCodeAt(i));
    return hash;
  };
  // The odd word keeps the state off all zeros, which the generator never leaves.
  return restoreRandom([word(1), word(2), word(3), word(4) | 1]);
}

/** A generator that goes on from a saved state. */
export function restoreRandom(state: RandomState): Random {
  let [a, b, c, d] = state;
  const next = (): number => {
    const bits = Math.imul(rotate(Math.imul(b, 5), 7), 9);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = rotate(d, 11);
    return ((bits >>> 0) + 0.5) / 2 ** 32;
  };
  return {
    next,
    pick(weights) {
      let rest = next() * weights.reduce((sum, weight) => sum + weight, 0);
      const index = weights.findIndex((weight) => (rest -= weight) < 0);
      return index >= 0 ? index : weights.findLastIndex((weight) => weight > 0);
    },
    save: () => [a, b, c, d],
  };
}

const rotate = (x: number, bits: number): number => (x << bits) | (x >>> (32 - bits));

function mix(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}
