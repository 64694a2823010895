// Every scenario's own cuts. Their best sum at a point is a cut for the master that costs no solve.
import type { Vector } from '@recourse/core-learners';
import type { Cut } from './master.js';
import { addTo, dot, zeros } from './numbers.js';

/** The most cuts that a pool holds for all its scenarios together. */
const CAPACITY = 1_000_000;

export class CutPool {
  private readonly slopes: Vector[] = [];
  /** For each scenario, its cuts: a place in `slopes`, and an intercept. */
  private readonly places: number[][];
  private readonly intercepts: number[][];
  private count = 0;

  constructor(private readonly weights: Vector) {
    this.places = weights.map(() => []);
    this.intercepts = weights.map(() => []);
  }

  add(scenario: number, { slope, intercept }: Cut): void {
    if (this.count++ >= CAPACITY) return;
    this.places[scenario].push(this.slopes.push(slope) - 1);
    this.intercepts[scenario].push(intercept);
  }

  /** Adds one slope for all scenarios, with an intercept for each. */
  addShared(slope: Vector, intercepts: Vector): void {
    if ((this.count += intercepts.length) >= CAPACITY) return;
    const place = this.slopes.push(slope) - 1;
    for (let s = 0; s < intercepts.length; s++) {
      this.places[s].push(place);
      this.intercepts[s].push(intercepts[s]);
    }
  }

  /** The cut on the weighted mean that is highest at this point, if each scenario has a cut. */
  best(point: Vector): Cut | undefined {
    const { weights, slopes } = this;
    const rises = zeros(slopes.length);
    for (let k = 0; k < slopes.length; k++) rises[k] = dot(slopes[k], point);
    // The master's points lie where cuts meet. The earlier one must win, whatever the rounding.
    const largest = this.intercepts.reduce(
      (most, [first = 0]) => Math.max(most, Math.abs(first)),
      0,
    );
    const rounding = 1e-11 * rises.reduce((most, rise) => Math.max(most, Math.abs(rise)), largest);
    const slope = zeros(point.length);
    let intercept = 0;
    for (let s = 0; s < weights.length; s++) {
      const places = this.places[s];
      const intercepts = this.intercepts[s];
      let top = -1;
      let highest = -Infinity;
      for (let k = 0; k < places.length; k++) {
        const height = intercepts[k] + rises[places[k]];
        if (height > highest) {
          highest = height + rounding;
          top = k;
        }
      }
      if (top < 0) return undefined;
      addTo(slope, weights[s], slopes[places[top]]);
      intercept += weights[s] * intercepts[top];
    }
    return { intercept, slope };
  }
}
