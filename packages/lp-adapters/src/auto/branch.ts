import type { Solution } from '../model.js';
import type { Program } from '../program.js';
import type { SimplexEngine } from '../simplex/engine.js';
import type { LpStatus } from '../types.js';

/** The most nodes × the program's size. It takes about as long as HiGHS does over a small program. */
const MAX_WORK = 1e6;
const MAX_NODES = 3000;
/** Integers with no bounds can be branched on for ever, and the call stack cannot. */
const MAX_DEPTH = 300;
/** A value within this share of a whole number is whole. A binary at 1e-10 can still open a capacity of 1e9. */
const WHOLE = 1e-12;
/** A solution must beat the best so far by this share of its terms, so that ties are not searched. */
const GAP = 1e-12;

/** Depth-first branch and bound on the warm simplex. It gives up, as `failed`, after a set effort. */
export class BranchAndBound {
  private readonly best: Float64Array;
  /** What a node must cost less than to be of use. */
  private cutoff = Infinity;
  private nodesLeft = 0;
  private depth = 0;
  /** Column, lower bound and upper bound, as they were before each narrowing now in force. */
  private readonly trail: number[] = [];

  constructor(
    private readonly program: Program,
    private readonly simplex: SimplexEngine,
  ) {
    this.best = new Float64Array(program.columns);
  }

  solve(solution: Solution): LpStatus {
    const { columns, rows, entries } = this.program;
    this.cutoff = Infinity;
    this.nodesLeft = Math.min(MAX_NODES, Math.ceil(MAX_WORK / (columns + rows + entries)));
    const finished = this.search(solution);
    if (!finished || this.cutoff === Infinity) {
      this.simplex.dropBasis();
      return finished ? 'infeasible' : 'failed';
    }
    this.simplex.keepBasis();
    solution.values.set(this.best);
    return 'optimal';
  }

  /** Says whether everything within the present bounds has been searched. */
  private search(solution: Solution): boolean {
    if (this.nodesLeft-- <= 0 || this.depth > MAX_DEPTH) return false;
    const status = this.simplex.explore(solution);
    if (status !== 'optimal') return status === 'infeasible';
    const { values } = solution;
    const { columns, cost } = this.program;
    let objective = 0;
    let size = 0;
    for (let j = 0; j < columns; j++) {
      objective += cost[j] * values[j];
      size += Math.abs(cost[j] * values[j]);
    }
    if (objective >= this.cutoff) return true;
    const j = this.mostFractional(values);
    if (j < 0) {
      this.best.set(values);
      this.cutoff = objective - GAP * size;
      return true;
    }
    const floor = Math.floor(values[j]);
    const upFirst = values[j] - floor > 0.5 - 1e-9;
    const mark = this.trail.length;
    this.fixCostly(solution, this.cutoff - objective);
    const finished =
      this.branch(solution, j, floor, upFirst) && this.branch(solution, j, floor, !upFirst);
    this.release(mark);
    return finished;
  }

  /** Fixes each integer that could not leave its bound without costing more than `margin`. */
  private fixCostly({ values, reducedCosts }: Solution, margin: number): void {
    const { integers, lower, upper } = this.program;
    for (const j of integers) {
      if (lower[j] < upper[j] && Math.abs(reducedCosts[j]) > margin)
        this.narrow(j, values[j], values[j]);
    }
  }

  private branch(solution: Solution, j: number, floor: number, up: boolean): boolean {
    const mark = this.trail.length;
    if (up) this.narrow(j, floor + 1, this.program.upper[j]);
    else this.narrow(j, this.program.lower[j], floor);
    this.depth++;
    const finished = this.search(solution);
    this.depth--;
    this.release(mark);
    return finished;
  }

  private narrow(j: number, low: number, high: number): void {
    const { lower, upper } = this.program;
    this.trail.push(j, lower[j], upper[j]);
    lower[j] = low;
    upper[j] = high;
  }

  private release(mark: number): void {
    const { trail, program } = this;
    for (let at = trail.length - 3; at >= mark; at -= 3) {
      program.lower[trail[at]] = trail[at + 1];
      program.upper[trail[at]] = trail[at + 2];
    }
    trail.length = mark;
  }

  private mostFractional(values: Float64Array): number {
    let best = -1;
    let bar = 0;
    for (const j of this.program.integers) {
      const distance = Math.abs(values[j] - Math.round(values[j]));
      if (distance > bar && distance > WHOLE * Math.abs(values[j])) {
        best = j;
        bar = distance + 1e-9;
      }
    }
    return best;
  }
}
