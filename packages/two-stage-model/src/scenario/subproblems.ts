import type { Vector } from '@recourse/core-learners';
import type { LpRow } from '@recourse/lp-adapters';
import type { LinearProblem } from '../linear/form.js';
import type { StageContext } from '../problem.js';
import { dot, zeros } from './numbers.js';
import { PeriodProgram } from './period-program.js';

/** The programs that the scenarios of a linear problem are solved on. */
export class Subproblems {
  private readonly plain: PeriodProgram;
  private readonly limited: PeriodProgram;
  private readonly elastic: PeriodProgram;
  /** The program that holds the last solution. */
  current: PeriodProgram;

  constructor(problem: LinearProblem, context: StageContext, firstStage = false) {
    this.current = this.plain = new PeriodProgram(problem, context, { firstStage });
    this.limited = new PeriodProgram(problem, context, { firstStage, limits: true });
    this.elastic = new PeriodProgram(problem, context, { limits: true, elastic: true });
  }

  /** Hard limits come in only once something proves to be unbounded without them. */
  solve(outcome: Vector, prices: Vector, commitment?: Vector) {
    const status = this.current.solve(outcome, prices, commitment);
    if (status !== 'unbounded' || this.current === this.limited) return status;
    this.current = this.limited;
    return this.current.solve(outcome, prices, commitment);
  }

  /** The least violation of the rows is convex in the commitment, and must be zero. */
  feasibilityCut(outcome: Vector, commitment: Vector): LpRow {
    const columns = commitment.map((_, j) => j);
    if (this.elastic.solve(outcome, [], commitment) !== 'optimal') {
      // The outcome crosses a variable's own bounds, which no commitment can mend.
      return { columns, values: zeros(columns.length), lower: -Infinity, upper: -1 };
    }
    const { objective, reducedCosts } = this.elastic.model;
    const values = columns.map((j) => reducedCosts[j]);
    return { columns, values, lower: -Infinity, upper: dot(values, commitment) - objective };
  }

  reset(): void {
    for (const program of [this.plain, this.limited, this.elastic]) program.reset();
    this.current = this.plain;
  }
}
