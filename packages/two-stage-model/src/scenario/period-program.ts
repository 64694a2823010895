import type { Vector } from '@recourse/core-learners';
import type { LinearProgram, LpModel, LpState, LpStatus } from '@recourse/lp-adapters';
import { fixed, valueOf } from '../problem/linear/form.js';
import type { LinearProblem, Quantity, Term } from '../problem/linear/form.js';
import { limitOf, type StageContext } from '../problem/problem.js';
import { elasticForm } from './elastic.js';
import { zeros } from './numbers.js';
import { ScenarioProgram } from './scenario-program.js';
import { solverFailure } from './solve-once.js';

interface Range {
  readonly lower: Quantity;
  readonly upper: Quantity;
}

interface Block extends Range {
  readonly terms: readonly Term[];
}

/** What to add to the second stage's rows. */
interface PeriodShape {
  /** The first stage's rows, for a program that chooses the commitment too. */
  readonly firstStage?: boolean;
  /** Rows that keep one period's use within each hard limit's total. */
  readonly limits?: boolean;
  /** Minimise the rows' violation instead of the cost. */
  readonly elastic?: boolean;
}

const varies = ({ column }: Quantity) => column >= 0;
const variesIn = (ranges: readonly Range[]) =>
  ranges.flatMap(({ lower, upper }, index) =>
    varies(lower) || varies(upper) ? [{ index, lower, upper }] : [],
  );

/** A period as a linear program in both stages' variables. A commitment is given as bounds. */
export class PeriodProgram extends ScenarioProgram {
  readonly sharesDuals: boolean;
  private readonly rows: readonly Block[];
  private readonly varyingRows;
  private readonly varyingColumns;
  private readonly varyingEntries;
  private loaded?: LpModel;
  private commitment?: Vector;

  constructor(
    problem: LinearProblem,
    private readonly context: StageContext,
    private readonly shape: PeriodShape,
  ) {
    super(problem, context.horizon);
    const { form } = problem;
    this.rows = shape.limits ? [...form.rows, ...limitRows(problem, context.horizon)] : form.rows;
    this.varyingRows = variesIn(this.rows);
    this.varyingColumns = variesIn(form.variables);
    this.varyingEntries = this.rows.flatMap(({ terms }, row) =>
      terms.filter(({ coefficient }) => varies(coefficient)).map((term) => ({ row, ...term })),
    );
    this.sharesDuals = !this.costsVary && this.varyingEntries.length === 0;
  }

  get values(): Float64Array {
    return this.model.values;
  }

  get objective(): number {
    return this.model.objective;
  }

  solve(
    outcome: Vector,
    prices: Vector,
    commitment?: Vector,
    basis?: LpState,
  ): Exclude<LpStatus, 'failed'> {
    if (basis) this.loaded?.restore(basis);
    let status = this.attempt(outcome, prices, commitment);
    if (status === 'failed') {
      this.reset();
      status = this.attempt(outcome, prices, commitment);
    }
    if (status === 'failed') throw solverFailure(this.context.solver, 'one scenario');
    return status;
  }

  commitmentSlope(): number[] {
    const { reducedCosts } = this.model;
    return this.problem.firstStage.variables.map((_, j) => reducedCosts[j]);
  }

  outcomeSlope(): number[] {
    const slope = zeros(this.problem.columns.length);
    const { duals, reducedCosts } = this.model;
    const add = (dual: number, { lower, upper }: Range) => {
      const { column, times } = dual > 0 ? lower : upper;
      if (column >= 0) slope[column] += dual * times;
    };
    for (const row of this.varyingRows) add(duals[row.index], row);
    for (const column of this.varyingColumns) add(reducedCosts[column.index], column);
    return slope;
  }

  override basis(): LpState {
    return this.model.save();
  }

  override reset(): void {
    super.reset();
    this.loaded?.dispose();
    this.loaded = this.commitment = undefined;
  }

  private get model(): LpModel {
    if (!this.loaded) throw new RangeError('Nothing has been solved.');
    return this.loaded;
  }

  private attempt(outcome: Vector, prices: Vector, commitment?: Vector): LpStatus {
    const repriced = !this.shape.elastic && this.reprice(outcome, prices);
    const model = (this.loaded ??= this.context.solver.load(this.program(outcome)));
    if (repriced) for (let j = 0; j < this.costs.length; j++) model.setCost(j, this.costs[j]);
    if (commitment && commitment !== this.commitment) {
      for (let j = 0; j < commitment.length; j++) model.setBounds(j, commitment[j], commitment[j]);
      this.commitment = commitment;
    }
    for (const { index, lower, upper } of this.varyingColumns) {
      model.setBounds(index, valueOf(lower, outcome), valueOf(upper, outcome));
    }
    for (const { index, lower, upper } of this.varyingRows) {
      model.setRowBounds(index, valueOf(lower, outcome), valueOf(upper, outcome));
    }
    for (const { row, variable, coefficient } of this.varyingEntries) {
      model.setCoefficient(row, variable, valueOf(coefficient, outcome));
    }
    return model.solve();
  }

  private program(outcome: Vector): LinearProgram {
    const { form, firstStage } = this.problem;
    const rows = this.rows.map(({ terms, lower, upper }) => ({
      columns: terms.map(({ variable }) => variable),
      values: terms.map(({ coefficient }) => valueOf(coefficient, outcome)),
      lower: valueOf(lower, outcome),
      upper: valueOf(upper, outcome),
    }));
    const program = {
      cost: [...this.costs],
      lower: form.variables.map(({ lower }) => valueOf(lower, outcome)),
      upper: form.variables.map(({ upper }) => valueOf(upper, outcome)),
      rows: this.shape.firstStage ? [...rows, ...(firstStage.rows ?? [])] : rows,
    };
    return this.shape.elastic ? elasticForm(program) : program;
  }
}

function limitRows({ form, constraints }: LinearProblem, horizon: number): Block[] {
  return form.longTerm.flatMap(({ terms }, i) => {
    const limit = limitOf(constraints[i], horizon);
    return limit < Infinity ? [{ terms, lower: fixed(-Infinity), upper: fixed(limit) }] : [];
  });
}
