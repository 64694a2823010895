import type { Solution } from './model.js';
import type { Program } from './program.js';
import { chooseUnits, exponentOf, powerOfTwo } from './scaling.js';

/**
 * A program in units that bring its entries near 1, and its costs and bounds near `2^exponent`,
 * for a solver whose tolerances are absolute. Integer columns keep their own unit.
 */
export class ScaledProgram {
  readonly cost: Float64Array;
  lower = new Float64Array(0);
  upper = new Float64Array(0);
  value = new Float64Array(0);
  /** The units that suit the matrix, and those times the one factor that suits the bounds. */
  private matrixUnit = new Float64Array(0);
  private unit = new Float64Array(0);
  private costUnit = 1;
  private revision = -1;

  constructor(
    readonly program: Program,
    private readonly exponent: number,
  ) {
    this.cost = new Float64Array(program.columns);
  }

  /** Scales the program's numbers as they stand, and says whether the matrix may have changed. */
  refresh(): boolean {
    const { program } = this;
    const changed = this.revision !== program.revision || program.integers.length > 0;
    if (this.revision !== program.revision) this.chooseMatrixUnits();
    this.scaleBounds();
    this.scaleCosts();
    if (changed) this.scaleMatrix();
    return changed;
  }

  /** Turns an answer to the scaled program into one to the program itself, in place. */
  unscale({ values, duals, reducedCosts }: Solution): void {
    const { unit, costUnit } = this;
    const { columns, rows } = this.program;
    for (let j = 0; j < columns; j++) {
      values[j] *= unit[j];
      reducedCosts[j] *= costUnit / unit[j];
    }
    for (let i = 0; i < rows; i++) duals[i] *= costUnit / unit[columns + i];
  }

  private chooseMatrixUnits(): void {
    const { columns, rows, entries, revision } = this.program;
    if (this.unit.length !== columns + rows) {
      this.matrixUnit = new Float64Array(columns + rows);
      this.unit = new Float64Array(columns + rows);
      this.lower = new Float64Array(columns + rows);
      this.upper = new Float64Array(columns + rows);
      this.value = new Float64Array(entries);
    }
    chooseUnits(this.program, this.matrixUnit, this.lower, this.upper);
    this.revision = revision;
  }

  private scaleBounds(): void {
    const { lower, upper, unit, matrixUnit, program } = this;
    for (let j = 0; j < unit.length; j++) {
      lower[j] = program.lower[j] / matrixUnit[j];
      upper[j] = program.upper[j] / matrixUnit[j];
    }
    const factor = powerOfTwo(meanExponent([lower, upper]) - this.exponent);
    for (let j = 0; j < unit.length; j++) {
      unit[j] = j < program.columns && program.isInteger[j] ? 1 : matrixUnit[j] * factor;
      lower[j] = program.lower[j] / unit[j];
      upper[j] = program.upper[j] / unit[j];
    }
  }

  private scaleCosts(): void {
    const { cost, unit, program } = this;
    for (let j = 0; j < cost.length; j++) cost[j] = program.cost[j] * unit[j];
    this.costUnit = powerOfTwo(meanExponent([cost]) - this.exponent);
    for (let j = 0; j < cost.length; j++) cost[j] /= this.costUnit;
  }

  private scaleMatrix(): void {
    const { columns, rows, start, column, value } = this.program;
    for (let i = 0; i < rows; i++) {
      for (let k = start[i]; k < start[i + 1]; k++) {
        this.value[k] = (value[k] * this.unit[column[k]]) / this.unit[columns + i];
      }
    }
  }
}

/** Over the numbers that are finite and not zero. */
function meanExponent(lists: readonly Float64Array[]): number {
  let sum = 0;
  let count = 0;
  for (const list of lists) {
    for (let k = 0; k < list.length; k++) {
      if (list[k] === 0 || !Number.isFinite(list[k])) continue;
      sum += exponentOf(list[k]);
      count++;
    }
  }
  return count > 0 ? sum / count : 0;
}
