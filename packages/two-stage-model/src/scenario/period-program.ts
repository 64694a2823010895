// One period of a linear problem as a linear program, with integers relaxed.
import type { Vector } from '@recourse/core-learners';
import type { LinearProgram, LpModel, LpRow, LpSolver, LpStatus } from '@recourse/lp-adapters';
import { boundOf, fixed, valueOf } from '../linear/form.js';
import type { LinearProblem, Quantity, Term } from '../linear/form.js';
import { limitOf, type StageContext } from '../problem.js';
import { signOf } from './extensive.js';
import { zeros } from './numbers.js';
import { solverFailure } from './solve-once.js';

interface Range {
  readonly lower: Quantity;
  readonly upper: Quantity;
}

interface Block extends Range {
  readonly terms: readonly Term[];
}

/** What to add to the second stage's rows. */
export interface PeriodShape {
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

export class PeriodProgram {
  /** Outcomes move only bounds, so one scenario's duals give a cut for all the others. */
  readonly sharesDuals: boolean;
  private readonly rows: readonly Block[];
  private readonly varyingRows;
  private readonly varyingColumns;
  private readonly varyingEntries;
  private readonly costsVary: boolean;
  private readonly size: number;
  private readonly costs: number[];
  private readonly solver: LpSolver;
  private loaded?: LpModel;
  private prices?: Vector;
  private commitment?: Vector;

  constructor(
    private readonly problem: LinearProblem,
    private readonly context: StageContext,
    private readonly shape: PeriodShape = {},
  ) {
    const { form, firstStage } = problem;
    this.solver = context.solver;
    this.size = firstStage.variables.length;
    this.rows = shape.limits ? [...form.rows, ...limitRows(problem, context.horizon)] : form.rows;
    this.varyingRows = variesIn(this.rows);
    this.varyingColumns = variesIn(form.variables);
    this.varyingEntries = this.rows.flatMap(({ terms }, row) =>
      terms.filter(({ coefficient }) => varies(coefficient)).map((term) => ({ row, ...term })),
    );
    this.costsVary =
      form.variables.some(({ cost }) => varies(cost)) ||
      form.longTerm.some(({ terms }) => terms.some(({ coefficient }) => varies(coefficient)));
    this.sharesDuals = !this.costsVary && this.varyingEntries.length === 0;
    this.costs = zeros(form.variables.length);
  }

  /** The last solution. Its objective leaves out `constant`. */
  get model(): LpModel {
    if (!this.loaded) throw new RangeError('Nothing has been solved.');
    return this.loaded;
  }

  /** Without a commitment, the program chooses one. */
  solve(outcome: Vector, prices: Vector, commitment?: Vector): Exclude<LpStatus, 'failed'> {
    let status = this.attempt(outcome, prices, commitment);
    if (status === 'failed') {
      this.reset();
      status = this.attempt(outcome, prices, commitment);
    }
    if (status === 'failed') throw solverFailure(this.solver, 'one scenario');
    return status;
  }

  /** The part of cost + prices · excess that no decision changes. */
  constant(outcome: Vector, prices: Vector): number {
    const { form, constraints } = this.problem;
    let sum = 0;
    for (const part of form.offset) sum += valueOf(part, outcome);
    for (let i = 0; i < prices.length; i++) {
      const bound = boundOf(form.longTerm[i], outcome, this.context.horizon);
      sum -= prices[i] * signOf(constraints[i]) * bound;
    }
    return sum;
  }

  /** The last solution's cost, without the prices. */
  cost(outcome: Vector): number {
    const { variables, offset } = this.problem.form;
    const { values } = this.model;
    let sum = 0;
    for (const part of offset) sum += valueOf(part, outcome);
    for (let j = 0; j < variables.length; j++) {
      if (values[j] !== 0) sum += values[j] * valueOf(variables[j].cost, outcome);
    }
    return sum;
  }

  /** Adds `weight` times the last solution's excess to `sum`. */
  addExcess(sum: number[], weight: number, outcome: Vector): void {
    const { form, constraints } = this.problem;
    const { values } = this.model;
    for (let i = 0; i < sum.length; i++) {
      let excess = -boundOf(form.longTerm[i], outcome, this.context.horizon);
      for (const { variable, coefficient } of form.longTerm[i].terms) {
        excess += values[variable] * valueOf(coefficient, outcome);
      }
      sum[i] += weight * signOf(constraints[i]) * excess;
    }
  }

  /** The slope of the last objective in each column of the outcome, where `sharesDuals`. */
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

  /** Drops the loaded program, so that no earlier solve can sway the next. */
  reset(): void {
    this.loaded?.dispose();
    this.loaded = this.prices = this.commitment = undefined;
  }

  private attempt(outcome: Vector, prices: Vector, commitment?: Vector): LpStatus {
    const reprice = !this.shape.elastic && (this.costsVary || prices !== this.prices);
    if (reprice) this.price(outcome, prices);
    const model = (this.loaded ??= this.solver.load(this.program(outcome)));
    if (reprice) for (let j = 0; j < this.costs.length; j++) model.setCost(j, this.costs[j]);
    if (commitment && commitment !== this.commitment) {
      for (let j = 0; j < this.size; j++) model.setBounds(j, commitment[j], commitment[j]);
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

  private price(outcome: Vector, prices: Vector): void {
    const { form, constraints } = this.problem;
    const { costs } = this;
    for (let j = 0; j < costs.length; j++) costs[j] = valueOf(form.variables[j].cost, outcome);
    for (let i = 0; i < prices.length; i++) {
      const price = signOf(constraints[i]) * prices[i];
      for (const { variable, coefficient } of form.longTerm[i].terms) {
        costs[variable] += price * valueOf(coefficient, outcome);
      }
    }
    this.prices = prices;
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
    return this.shape.elastic ? withSlacks(program) : program;
  }
}

function limitRows({ form, constraints }: LinearProblem, horizon: number): Block[] {
  return form.longTerm.flatMap(({ terms }, i) => {
    const limit = limitOf(constraints[i], horizon);
    return limit < Infinity ? [{ terms, lower: fixed(-Infinity), upper: fixed(limit) }] : [];
  });
}

function withSlacks({ cost, lower, upper, rows }: LinearProgram): LinearProgram {
  const slacks = zeros(2 * rows.length);
  return {
    cost: [...cost, ...slacks.map(() => 1)],
    lower: [...lower, ...slacks],
    upper: [...upper, ...slacks.map(() => Infinity)],
    rows: rows.map((row, i): LpRow => ({
      ...row,
      columns: [...row.columns, cost.length + 2 * i, cost.length + 2 * i + 1],
      values: [...row.values, 1, -1],
    })),
  };
}
