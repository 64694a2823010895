// Every scenario's own cuts. Their best sum at a point is a cut for the master that costs no solve.
import type { Vector } from '@recourse/core-learners';
import type { Cut } from './master.js';
import { addTo, dot, zeros } from './numbers.js';

/** One cut for each scenario. Slopes are indices into the pool's list. */
interface Layer {
  readonly slopes: readonly number[];
  readonly intercepts: Vector;
}

/** The most cuts that a pool holds, over all scenarios. */
const CAPACITY = 500_000;

export class CutPool {
  private readonly slopes: Vector[] = [];
  private readonly layers: Layer[] = [];
  /** Each scenario's highest cut at the point last looked at. */
  private readonly heights: Float64Array;
  private readonly tops: Int32Array;

  constructor(private readonly weights: Vector) {
    this.heights = new Float64Array(weights.length);
    this.tops = new Int32Array(weights.length);
  }

  /** Adds a cut for each scenario. */
  addEach(cuts: readonly Cut[]): void {
    this.push({
      slopes: cuts.map(({ slope }) => this.slopes.push(slope) - 1),
      intercepts: cuts.map(({ intercept }) => intercept),
    });
  }

  /** Adds one slope for all scenarios, with an intercept for each. */
  addShared(slope: Vector, intercepts: Vector): void {
    const index = this.slopes.push(slope) - 1;
    this.push({ slopes: intercepts.map(() => index), intercepts });
  }

  /** The cut on the weighted mean that is highest at this point. */
  best(point: Vector): Cut | undefined {
    const { heights, tops, weights } = this;
    if (this.layers.length === 0) return undefined;
    const rises = this.slopes.map((slope) => dot(slope, point));
    heights.fill(-Infinity);
    for (const { slopes, intercepts } of this.layers) {
      for (let s = 0; s < heights.length; s++) {
        const height = intercepts[s] + rises[slopes[s]];
        if (height > heights[s]) {
          heights[s] = height;
          tops[s] = slopes[s];
        }
      }
    }
    const slope = zeros(point.length);
    let intercept = 0;
    for (let s = 0; s < heights.length; s++) {
      addTo(slope, weights[s], this.slopes[tops[s]]);
      intercept += weights[s] * (heights[s] - rises[tops[s]]);
    }
    return { intercept, slope };
  }

  private push(layer: Layer): void {
    const held = Math.max(this.layers.length * this.weights.length, this.slopes.length);
    if (held < CAPACITY) this.layers.push(layer);
  }
}
