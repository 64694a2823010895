import { IntegersUnsupportedError, LpError } from './errors.js';
import { Program } from './program.js';
import type { LoadOptions, LpModel, LpRow, LpSolver, LpState, LpStatus } from './types.js';

export type Solution = Pick<LpModel, 'values' | 'duals' | 'reducedCosts'>;

/** All that an adapter adds to a model. It reads the program's numbers afresh at each solve. */
export interface Engine {
  /** Fills `solution` if the status is `optimal`. No lower bound exceeds its upper one. */
  solve(solution: Solution): LpStatus;
  save(): LpState;
  restore(state: LpState): void;
  dispose(): void;
}

export function solverOf(
  { name, integers }: Omit<LpSolver, 'load'>,
  start: (program: Program, options: LoadOptions) => Engine,
): LpSolver {
  return {
    name,
    integers,
    load(source, options = {}) {
      const program = new Program(source);
      if (!integers && program.integers.length > 0) throw new IntegersUnsupportedError(name);
      return new Model(program, start(program, options));
    },
  };
}

/** What every adapter shares: checked changes going in, and tidy results coming out. */
class Model implements LpModel {
  objective = 0;
  readonly values: Float64Array;
  duals: Float64Array;
  readonly reducedCosts: Float64Array;
  private disposed = false;

  constructor(
    private readonly program: Program,
    private readonly engine: Engine,
  ) {
    this.values = new Float64Array(program.columns);
    this.duals = new Float64Array(program.rows);
    this.reducedCosts = new Float64Array(program.columns);
  }

  setCost(column: number, cost: number): void {
    this.program.setCost(column, cost);
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.program.setBounds(column, lower, upper);
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.program.setRowBounds(row, lower, upper);
  }

  setCoefficient(row: number, column: number, value: number): void {
    this.program.setCoefficient(row, column, value);
  }

  addRow(row: LpRow): number {
    return this.program.addRow(row);
  }

  solve(): LpStatus {
    const { program } = this;
    if (this.disposed) throw new LpError('This model was disposed. Load the program again.');
    if (program.hasEmptyRange()) return 'infeasible';
    if (this.duals.length !== program.rows) this.duals = new Float64Array(program.rows);
    const status = program.columns > 0 ? this.engine.solve(this) : this.solveEmpty();
    if (status !== 'optimal') return status;
    if (program.integers.length > 0) this.roundIntegers();
    this.tidy();
    return Number.isFinite(this.objective) ? status : 'failed';
  }

  save(): LpState {
    return this.engine.save();
  }

  restore(state: LpState): void {
    this.engine.restore(state);
  }

  dispose(): void {
    if (!this.disposed) this.engine.dispose();
    this.disposed = true;
  }

  private solveEmpty(): LpStatus {
    const { rows, lower, upper } = this.program;
    for (let i = 0; i < rows; i++) if (lower[i] > 0 || upper[i] < 0) return 'infeasible';
    return 'optimal';
  }

  private roundIntegers(): void {
    for (const j of this.program.integers) this.values[j] = Math.round(this.values[j]);
    this.duals.fill(0);
    this.reducedCosts.fill(0);
  }

  /** Puts each value within its bounds and totals the cost. Adding 0 turns -0 into 0. */
  private tidy(): void {
    const { values, duals, reducedCosts } = this;
    const { columns, rows, cost, lower, upper } = this.program;
    let objective = 0;
    for (let j = 0; j < columns; j++) {
      const x = values[j];
      const value = (x < lower[j] ? lower[j] : x > upper[j] ? upper[j] : x) + 0;
      values[j] = value;
      reducedCosts[j] += 0;
      objective += cost[j] * value;
    }
    for (let i = 0; i < rows; i++) duals[i] += 0;
    this.objective = objective;
  }
}
