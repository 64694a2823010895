import { AT_LOWER, BASIC, savedBasis } from '../basis.js';
import { type Engine, type Solution, solverOf } from '../model.js';
import type { Program } from '../program.js';
import type { LpSolver, LpState, LpStatus } from '../types.js';
import { optimise } from './optimise.js';
import { Tableau } from './tableau.js';

/**
 * A bounded-variable simplex for small programs that are solved again and again. It starts from
 * its last basis, needs no WebAssembly, and is always reproducible. It takes no integers.
 */
export function simplex(): LpSolver {
  return solverOf({ name: 'simplex', integers: false }, (program) => new SimplexEngine(program));
}

/** Every solve starts from fresh factors, so the basis is the only thing that one passes on. */
export class SimplexEngine implements Engine {
  private tableau: Tableau;
  /** The last optimal basis. Rows yet to be added stand in it as basic. */
  private basis: Int32Array;
  private revision = -1;

  constructor(private readonly program: Program) {
    const { columns, rows, entries } = program;
    this.tableau = new Tableau({ columns, rows, entries });
    this.basis = this.tableau.status.slice();
  }

  solve(solution: Solution): LpStatus {
    const status = this.explore(solution);
    if (status === 'optimal') this.keepBasis();
    else this.dropBasis();
    return status;
  }

  /** Solves from where the last call ended, without yet making that the basis to save. */
  explore(solution: Solution): LpStatus {
    if (this.revision !== this.program.revision) this.readMatrix();
    const t = this.tableau;
    t.readNumbers(this.program);
    let status = optimise(t);
    if (status === 'failed') {
      this.startFrom([]);
      t.readNumbers(this.program);
      status = optimise(t);
    }
    if (status === 'optimal') writeSolution(t, solution);
    return status;
  }

  keepBasis(): void {
    this.basis.set(this.tableau.status);
  }

  dropBasis(): void {
    this.tableau.status.set(this.basis);
    this.tableau.updates = -1;
  }

  save(): LpState {
    this.makeRoom();
    const simplex = [];
    for (let j = 0; j < this.program.columns + this.program.rows; j++) simplex.push(this.basis[j]);
    return { simplex };
  }

  restore(state: LpState): void {
    this.startFrom(savedBasis(state, 'simplex', this.program));
    this.keepBasis();
  }

  dispose(): void {
    // The garbage collector frees all there is.
  }

  /** Makes the next solve start from a basis that `fits`, or from the slacks if it is empty. */
  startFrom(basis: readonly number[]): void {
    this.makeRoom();
    const t = this.tableau;
    const { columns, rows } = this.program;
    for (let j = 0; j < columns + rows; j++) {
      const code = j < basis.length ? basis[j] : j < columns ? AT_LOWER : BASIC;
      if ((code === BASIC) !== (t.status[j] === BASIC)) t.updates = -1;
      t.status[j] = code;
    }
  }

  private readMatrix(): void {
    this.makeRoom();
    this.tableau.readMatrix(this.program);
    this.revision = this.program.revision;
  }

  private makeRoom(): void {
    const { columns, rows, entries } = this.program;
    const { room } = this.tableau;
    if (rows <= room.rows && entries <= room.entries) return;
    this.tableau = new Tableau({ columns, rows: 2 * rows, entries: 2 * entries });
    this.tableau.status.set(this.basis);
    this.basis = this.tableau.status.slice();
  }
}

/** Unscales the answer. What is within rounding of a bound, or of zero, is given as exactly that. */
function writeSolution(t: Tableau, { values, duals, reducedCosts }: Solution): void {
  const { status, value, valueSize, reduced, reducedSize, lower, upper, noise } = t;
  const { columns, rows, unit } = t.matrix;
  for (let j = 0; j < columns; j++) {
    let x = value[j];
    let slope = 0;
    if (status[j] === BASIC) {
      const rounding = noise * valueSize[j];
      if (x - lower[j] <= rounding || upper[j] - x <= rounding) {
        x = x - lower[j] <= upper[j] - x ? lower[j] : upper[j];
      }
    } else if (Math.abs(reduced[j]) > noise * reducedSize[j]) slope = reduced[j] / unit[j];
    values[j] = x * unit[j];
    reducedCosts[j] = slope;
  }
  for (let i = 0; i < rows; i++) {
    const j = columns + i;
    const binds = status[j] !== BASIC && Math.abs(reduced[j]) > noise * reducedSize[j];
    duals[i] = binds ? -reduced[j] / unit[j] : 0;
  }
}
