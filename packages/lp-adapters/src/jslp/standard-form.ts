import { AT_LOWER, AT_UPPER } from '../basis.js';
import type { ScaledProgram } from '../scaled.js';

/** What a variable of the standard form stands for: when it is zero, `variable` is at `side`. */
interface Meaning {
  readonly variable: number;
  readonly side: number;
}

/**
 * The program as `A u ≤ b, u ≥ 0`, the only form that the library solves soundly. Each column is
 * measured from one of its bounds, a free one is split in two, and a fixed one is left out.
 */
export interface StandardForm {
  /** `x[variable] = origin[variable] + Σ sign · u`. */
  readonly columns: readonly (Meaning & { readonly sign: number })[];
  /** `sign · (column or row) ≤ sign · bound`. */
  readonly rows: readonly (Meaning & { readonly sign: number; readonly bound: number })[];
  readonly origin: readonly number[];
  /** Column `j` of the program became those from `first[j]` up to `first[j + 1]`. */
  readonly first: readonly number[];
}

export function standardForm({ program, lower, upper }: ScaledProgram): StandardForm {
  const columns = [];
  const rows = [];
  const origin = [];
  const first = [0];
  for (let variable = 0; variable < program.columns; variable++) {
    const low = lower[variable];
    const high = upper[variable];
    origin.push(low > -Infinity ? low : high < Infinity ? high : 0);
    if (low === -Infinity) columns.push({ variable, side: AT_UPPER, sign: -1 });
    if (low > -Infinity ? low < high : high === Infinity) {
      columns.push({ variable, side: AT_LOWER, sign: 1 });
      if (high < Infinity) rows.push({ variable, side: AT_UPPER, sign: 1, bound: high });
    }
    first.push(columns.length);
  }
  // The simplex's slack is minus its row, so a row at its upper bound has its slack at the lower.
  for (let variable = program.columns; variable < lower.length; variable++) {
    const low = lower[variable];
    const high = upper[variable];
    if (high < Infinity) rows.push({ variable, side: AT_LOWER, sign: 1, bound: high });
    if (low > -Infinity) rows.push({ variable, side: AT_UPPER, sign: -1, bound: low });
  }
  return { columns, rows, origin, first };
}

/** Fills the library's dense tableau: negated costs in the first row, `b` in the first column. */
export function fillTableau(matrix: Float64Array, form: StandardForm, scaled: ScaledProgram): void {
  const { columns, rows, origin, first } = form;
  const { program, cost, value } = scaled;
  const addTerm = (offset: number, j: number, coefficient: number) => {
    matrix[offset] -= coefficient * origin[j];
    for (let c = first[j]; c < first[j + 1]; c++)
      matrix[offset + 1 + c] = coefficient * columns[c].sign;
  };
  for (let j = 0; j < program.columns; j++) addTerm(0, j, -cost[j]);
  rows.forEach(({ variable, sign, bound }, r) => {
    const offset = (r + 1) * (columns.length + 1);
    const i = variable - program.columns;
    matrix[offset] = sign * bound;
    if (i < 0) addTerm(offset, variable, sign);
    else {
      for (let k = program.start[i]; k < program.start[i + 1]; k++)
        addTerm(offset, program.column[k], sign * value[k]);
    }
  });
}
