// Branch and bound over the discrete variables of a commitment. It needs no integer solver.
import type { Vector } from '@recourse/core-learners';
import { neighbours } from '../problem/first-stage.js';
import type { CommitmentVariable } from '../problem/problem.js';
import { descend, type Descent, type Incumbent, type Search } from './l-shaped.js';
import type { Box } from './master.js';
import { clamp } from './numbers.js';

interface Node extends Box {
  readonly start: Vector;
  /** Nothing in this box costs less. */
  readonly bound: number;
}

/** After this many boxes, the best commitment so far is given as `stalled`. A finer gap buys more. */
const nodeLimit = (tolerance: number): number => Math.min(100_000, 0.2 / tolerance);

export function branchAndBound(
  search: Search,
  variables: readonly CommitmentVariable[],
  box: Box,
  start: Vector,
): Descent {
  const open: Node[] = [{ ...box, start, bound: -Infinity }];
  let best: Incumbent | undefined;
  let stalled = false;
  let searched = 0;
  for (let node = open.pop(); node; node = open.pop()) {
    const { lower, upper } = node;
    const cutoff = best ? best.value - best.gap : Infinity;
    if (node.bound >= cutoff) continue;
    if (++searched > nodeLimit(search.tolerance) && best) return { status: 'stalled', best };
    const from = node.start.map((value, j) => clamp(value, lower[j], upper[j]));
    const found = descend(search, node, from, cutoff);
    if (found.status === 'unbounded') return found;
    if (found.status === 'infeasible') continue;
    stalled ||= found.status === 'stalled';
    if (!found.best) continue;

    const point = found.best.point.map((value, j) => settle(variables[j], value));
    const sides = point.map((value, j) => neighbours(variables[j], value));
    const gaps = sides.map(([below, above], j) => Math.min(point[j] - below, above - point[j]));
    const j = gaps.findIndex((gap) => gap > 0);
    if (j < 0) {
      if (!best || found.best.value < best.value) best = { ...found.best, point };
      continue;
    }
    const [below, above] = sides[j];
    const bound = found.status === 'optimal' ? found.bound : node.bound;
    const down = { lower, upper: upper.with(j, below), start: point, bound };
    const up = { lower: lower.with(j, above), upper, start: point, bound };
    // The last one in is searched first.
    open.push(...(point[j] - below <= above - point[j] ? [up, down] : [down, up]));
  }
  if (stalled) return { status: 'stalled', best };
  return best
    ? { status: 'optimal', best, bound: best.value - best.gap }
    : { status: 'infeasible' };
}

/** The allowed value that `value` differs from only by rounding, or else `value` itself. */
export function settle(variable: CommitmentVariable, value: number, rounding = 1e-9): number {
  const [below, above] = neighbours(variable, value);
  if (value - below <= rounding * (above - below)) return below;
  return above - value <= rounding * (above - below) ? above : value;
}
