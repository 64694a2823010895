import type { Vector } from '@recourse/core-learners';

interface Point {
  readonly at: Vector;
  readonly cost: number;
}

/** Costs this close are equal, so that rounding, and so the user's units, cannot steer the search. */
const TIE = 1e-9;

const lower = (a: number, b: number): boolean => a < b - TIE * Math.abs(b);

const ranked = (points: Point[]): Point[] =>
  points.sort((a, b) => Number(lower(b.cost, a.cost)) - Number(lower(a.cost, b.cost)));

/** Points spread evenly from −reach to reach, by the multiples of square roots of primes. */
export function scatter(reach: Vector, count: number): Vector[] {
  const primes: number[] = [];
  for (let n = 2; primes.length < reach.length; n++) if (primes.every((p) => n % p)) primes.push(n);
  return Array.from({ length: count }, (_, k) =>
    reach.map((far, i) => far * (2 * (((k + 1) * Math.sqrt(primes[i])) % 1) - 1)),
  );
}

/** The shares of a whole trial in each round, after which a quarter of the points go on. */
const ROUNDS = [1 / 16, 1 / 4, 1];

/** The best of many points, by successive halving: only those that start well get a whole trial. */
export function bestOf(cost: (at: Vector, share: number) => number, points: Vector[]): Vector {
  const round = (left: Vector[], share: number): Vector[] =>
    ranked(left.map((at) => ({ at, cost: cost(at, share) })))
      .slice(0, Math.ceil(left.length / 4))
      .map(({ at }) => at);
  return ROUNDS.reduce(round, points)[0];
}

/**
 * Nelder and Mead's simplex search, which needs no slopes: orders in whole packs have none. It stops
 * after about `calls` calls of `cost`, and keeps `start` unless it finds better.
 */
export function minimise(
  cost: (at: Vector) => number,
  start: Vector,
  steps: Vector,
  calls: number,
): Vector {
  let left = calls;
  const tried = (at: Vector): Point => (left--, { at, cost: cost(at) });
  const corners = steps.map((step, i) => start.with(i, start[i] + step));
  let points = ranked([start, ...corners].map(tried));

  while (left > 0) {
    const [best, rest, worst] = [points[0], points.slice(0, -1), points[points.length - 1]];
    const centre = start.map((_, i) => rest.reduce((sum, { at }) => sum + at[i], 0) / rest.length);
    const along = (share: number): Point => tried(between(centre, worst.at, share));
    const mirrored = along(-1);
    if (lower(mirrored.cost, best.cost)) {
      const further = along(-2);
      points = [...rest, lower(further.cost, mirrored.cost) ? further : mirrored];
    } else if (lower(mirrored.cost, rest[rest.length - 1].cost)) {
      points = [...rest, mirrored];
    } else {
      const nearer = along(lower(mirrored.cost, worst.cost) ? -0.5 : 0.5);
      points = lower(nearer.cost, Math.min(mirrored.cost, worst.cost))
        ? [...rest, nearer]
        : [best, ...points.slice(1).map(({ at }) => tried(between(best.at, at, 0.5)))];
    }
    points = ranked(points);
  }
  return points[0].at;
}

const between = (a: Vector, b: Vector, share: number): Vector =>
  a.map((x, i) => x + share * (b[i] - x));
