import { AT_LOWER, BASIC, fits } from '../basis.js';
import type { ScaledProgram } from '../scaled.js';
import { fillTableau, type StandardForm, standardForm } from './standard-form.js';

/** The library's `Tableau`. Working at this level avoids its presolve, its names and its rounding. */
interface Tableau {
  model: { checkForCycles: boolean };
  readonly matrix: Float64Array;
  readonly varIndexByRow: number[];
  readonly varIndexByCol: number[];
  initialize(width: number, height: number, variables: [], unrestricted: object): void;
  simplex(): void;
  pivot(row: number, column: number): void;
}

/** Runs the library from cold, and returns the basis that it ends on, or an empty one. */
type Propose = (scaled: ScaledProgram) => readonly number[];

/** The library's tableau is dense, so past this many cells it is not built. */
const MAX_CELLS = 2e7;
/** The most pivots × cells that the library may spend, before the simplex takes over. */
const MAX_WORK = 5e8;

export async function loadLibrary(): Promise<Propose> {
  const { default: library } = (await import('javascript-lp-solver')) as unknown as {
    default: { Tableau: new () => Tableau };
  };
  const exhausted = new Error('Out of pivots');

  /** The library can cycle for ever, and only an exception gets out of its loop. */
  class BoundedTableau extends library.Tableau {
    pivotsLeft = 0;
    override pivot(row: number, column: number): void {
      if (this.pivotsLeft-- <= 0) throw exhausted;
      super.pivot(row, column);
    }
  }

  return (scaled) => {
    const form = standardForm(scaled);
    const width = form.columns.length + 1;
    const height = form.rows.length + 1;
    if (width * height > MAX_CELLS) return [];
    const tableau = new BoundedTableau();
    tableau.model = { checkForCycles: false };
    tableau.pivotsLeft = Math.min(5 * (width + height), MAX_WORK / (width * height));
    tableau.initialize(width, height, [], {});
    for (let c = 1; c < width; c++) tableau.varIndexByCol[c] = c - 1;
    for (let r = 1; r < height; r++) tableau.varIndexByRow[r] = width + r - 2;
    fillTableau(tableau.matrix, form, scaled);
    try {
      tableau.simplex();
    } catch (error) {
      if (error === exhausted) return [];
      throw error;
    }
    const basis = readBasis(tableau, form, scaled.lower.length);
    return fits(basis, scaled.program) ? basis : [];
  };
}

/** A variable is basic unless something that stands for it is not: both halves, if it was split. */
function readBasis(
  tableau: Tableau,
  { columns, rows, first }: StandardForm,
  size: number,
): number[] {
  const basis = new Array<number>(size).fill(BASIC);
  const partsLeft = first.slice(1).map((end, j) => end - first[j]);
  partsLeft.forEach((parts, j) => {
    if (parts === 0) basis[j] = AT_LOWER;
  });
  for (const index of tableau.varIndexByCol.slice(1)) {
    const isRow = index >= columns.length;
    const { variable, side } = isRow ? rows[index - columns.length] : columns[index];
    if (isRow || --partsLeft[variable] === 0) basis[variable] = side;
  }
  return basis;
}
