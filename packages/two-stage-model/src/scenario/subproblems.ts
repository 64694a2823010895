import type { Vector } from '@recourse/core-learners';
import type { LpRow, LpState } from '@recourse/lp-adapters';
import type { LinearProblem } from '../problem/linear/form.js';
import type { StageContext } from '../problem/problem.js';
import { dot, zeros } from './numbers.js';
import { PeriodProgram } from './period-program.js';
import type { ScenarioProgram } from './scenario-program.js';
import { TransportProgram, transportShape } from './transport/transport-program.js';

/** The programs that the scenarios of a linear problem are solved on. */
export class Subproblems {
  private readonly plain: ScenarioProgram;
  private readonly limited: PeriodProgram;
  private readonly elastic: PeriodProgram;
  /** The program that holds the last solution. */
  current: ScenarioProgram;

  constructor(problem: LinearProblem, context: StageContext, firstStage = false) {
    const transport = firstStage ? undefined : transportShape(problem);
    this.current = this.plain = transport
      ? new TransportProgram(problem, context.horizon, transport)
      : new PeriodProgram(problem, context, { firstStage });
    this.limited = new PeriodProgram(problem, context, { firstStage, limits: true });
    this.elastic = new PeriodProgram(problem, context, { limits: true, elastic: true });
  }

  /** Hard limits come in only once something is unbounded, or fails, without them. */
  solve(outcome: Vector, prices: Vector, commitment?: Vector, basis?: LpState) {
    const status = this.current.solve(outcome, prices, commitment, basis);
    if (status === 'optimal' || status === 'infeasible') return status;
    this.current = this.limited;
    return this.limited.solve(outcome, prices, commitment);
  }

  /** The least violation of the rows is convex in the commitment, and must be zero. */
  feasibilityCut(outcome: Vector, commitment: Vector): LpRow {
    const columns = commitment.map((_, j) => j);
    if (this.elastic.solve(outcome, [], commitment) !== 'optimal') {
      // The outcome crosses a variable's own bounds, which no commitment can mend.
      return { columns, values: zeros(columns.length), lower: -Infinity, upper: -1 };
    }
    const values = this.elastic.commitmentSlope();
    return {
      columns,
      values,
      lower: -Infinity,
      upper: dot(values, commitment) - this.elastic.objective,
    };
  }

  reset(): void {
    for (const program of [this.plain, this.limited, this.elastic]) program.reset();
    this.current = this.plain;
  }
}
