/** `lower ≤ Σ values[k] · x[columns[k]] ≤ upper`. A side that is absent is ±Infinity. */
export interface LpRow {
  readonly columns: readonly number[];
  readonly values: readonly number[];
  readonly lower: number;
  readonly upper: number;
}

/** Minimise `cost · x`, with `lower ≤ x ≤ upper` and every row held. A bound of ±1e30 is none. */
export interface LinearProgram {
  readonly cost: readonly number[];
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly rows: readonly LpRow[];
  /** Which variables must be whole numbers. Default: none. */
  readonly integer?: readonly boolean[];
}

/** `failed` means that the solver could not vouch for any of the other three. */
export type LpStatus = 'optimal' | 'infeasible' | 'unbounded' | 'failed';

/** What a model remembers between solves, as plain JSON. Only its own adapter can read it. */
export type LpState = Readonly<Record<string, readonly number[]>>;

/**
 * A loaded program, to be changed and solved again. The results are valid after an `optimal`
 * solve, and the next solve overwrites them in place.
 */
export interface LpModel {
  setCost(column: number, cost: number): void;
  setBounds(column: number, lower: number, upper: number): void;
  setRowBounds(row: number, lower: number, upper: number): void;
  /** Changes an entry that the row listed when it was loaded, if only with a value of zero. */
  setCoefficient(row: number, column: number, value: number): void;
  /** Appends a row, keeping the warm start, and returns its index. */
  addRow(row: LpRow): number;
  /** A solve that is not `optimal` leaves what `save` returns as it was. */
  solve(): LpStatus;
  readonly objective: number;
  readonly values: Float64Array;
  /**
   * d(objective) / d(the row's active bound). All zero where there are integers.
   * The first solve after `addRow` replaces this array with a longer one.
   */
  readonly duals: Float64Array;
  /** d(objective) / d(the variable's active bound). All zero where there are integers. */
  readonly reducedCosts: Float64Array;
  save(): LpState;
  /**
   * Takes the state of a `reproducible` model of the same program. Once the caller has set the
   * same numbers in both, the two give the same bits, ties included.
   */
  restore(state: LpState): void;
  dispose(): void;
}

export interface LoadOptions {
  /** Make each solve depend on nothing but the numbers and what `save` returns. */
  readonly reproducible?: boolean;
}

export interface LpSolver {
  readonly name: string;
  /** Whether `load` accepts integer variables. */
  readonly integers: boolean;
  load(program: LinearProgram, options?: LoadOptions): LpModel;
}
