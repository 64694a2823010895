// A search that needs no slopes. Orders in whole packs have none, and the cost has many dips: one
// for each whole number of periods that an order lasts, and one for each small order size.
import type { Vector } from '@recourse/core-learners';

/** The cost at a point, estimated from this `share` of a whole trial. */
type Cost = (at: Vector, share: number) => number;

interface Point {
  readonly at: Vector;
  readonly cost: number;
}

/** Each round looks this much nearer to the best point than the round before. */
const SHRINK = 0.55;
/** The shares of a trial in the heats of a round. A quarter of the points go on from each. */
const HEATS = [1 / 16, 1 / 4];
const FINALISTS = 3;
/** The first round has this many times the points, so that it finds the deepest dip. */
const FIRST = 4;
/** Costs this close are equal, so that rounding, and so the user's units, cannot steer the search. */
const TIE = 1e-9;

/**
 * Each round scatters `count` points about the best so far, at first as far as `reach`. Only those
 * that start well get a whole trial (successive halving). It keeps `start` unless it finds better.
 */
export function search(
  cost: Cost,
  start: Vector,
  reach: Vector,
  rounds: number,
  count: number,
): Vector {
  const strides = rootsOfPrimes(start.length);
  let best: Point = { at: start, cost: cost(start, 1) };
  let drawn = 0;
  for (let round = 0; round < rounds; round++) {
    // The multiples of such roots fill a box evenly, in however many dimensions.
    const offset = (n: number, i: number): number => 2 * ((n * strides[i]) % 1) - 1;
    const centre = best.at;
    let points: Vector[] = Array.from({ length: round === 0 ? FIRST * count : count }, () => {
      drawn++;
      return centre.map((x, i) => x + SHRINK ** round * reach[i] * offset(drawn, i));
    });
    for (const share of HEATS) {
      const heat = ranked(points.map((at) => ({ at, cost: cost(at, share) })));
      points = heat.slice(0, Math.ceil(points.length / 4)).map(({ at }) => at);
    }
    [best] = ranked([best, ...points.slice(0, FINALISTS).map((at) => ({ at, cost: cost(at, 1) }))]);
  }
  return best.at;
}

const lower = (a: Point, b: Point): boolean => a.cost < b.cost - TIE * Math.abs(b.cost);

const ranked = (points: Point[]): Point[] =>
  points.sort((a, b) => Number(lower(b, a)) - Number(lower(a, b)));

function rootsOfPrimes(count: number): Vector {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((p) => n % p)) primes.push(n);
  return primes.map(Math.sqrt);
}
