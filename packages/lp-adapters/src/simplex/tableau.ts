import { Arena } from '../arrays.js';
import { AT_LOWER, AT_UPPER, BASIC } from '../basis.js';
import type { Program } from '../program.js';
import { Factors } from './factors.js';
import { Matrix, type Room } from './matrix.js';

/** The nonzeros of one row or column of the tableau. */
export class Line {
  count = 0;
  largest = 0;
  readonly index: Int32Array;
  readonly value: Float64Array;

  constructor(length: number, arena: Arena) {
    this.index = arena.ints(length);
    this.value = arena.floats(length);
  }
}

/**
 * The working state of the revised simplex on `A x + s = 0`, scaled. The variables are the columns,
 * then one slack for each row, which carries the row's bounds with their signs turned.
 *
 * No tolerance is absolute. Beside each value and reduced cost lies its size, the largest term that
 * went into it, and anything within `noise` times that size is rounding. So units do not matter,
 * and one huge number blurs only the results that it takes part in.
 */
export class Tableau {
  readonly matrix: Matrix;
  readonly factors: Factors;
  variables = 0;
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly status: Int32Array;
  /** The way a variable can move off its bound: 1, -1, or 0 if it is basic or fixed. */
  readonly direction: Float64Array;
  readonly value: Float64Array;
  readonly valueSize: Float64Array;
  readonly reduced: Float64Array;
  readonly reducedSize: Float64Array;
  /** Devex weights, which favour the steps that go furthest. */
  readonly weight: Float64Array;
  /** The variables with no bound at all. Outside the basis they rest at 0 and may move either way. */
  readonly free: Int32Array;
  freeCount = 0;
  /** The pivot row, by variable, and the pivot column, by row. */
  readonly row: Line;
  readonly column: Line;
  /** Scratch: two numbers for each row, a sum for each column, and a list of variables. */
  readonly work: Float64Array;
  readonly workSize: Float64Array;
  readonly sums: Float64Array;
  readonly candidates: Int32Array;
  noise = 0.5;
  /** Pivots since the last factorisation, or -1 if the factors are of some other basis or matrix. */
  updates = -1;
  stepsLeft = 0;

  constructor(readonly room: Room) {
    const arena = new Arena();
    const size = room.columns + room.rows;
    this.matrix = new Matrix(room, arena);
    this.factors = new Factors(this.matrix, room, arena);
    this.cost = arena.floats(size);
    this.lower = arena.floats(size);
    this.upper = arena.floats(size);
    this.status = arena.ints(size).fill(BASIC, room.columns);
    this.direction = arena.floats(size);
    this.value = arena.floats(size);
    this.valueSize = arena.floats(size);
    this.reduced = arena.floats(size);
    this.reducedSize = arena.floats(size);
    this.weight = arena.floats(size);
    this.free = arena.ints(size);
    this.row = new Line(size, arena);
    this.column = new Line(room.rows, arena);
    this.work = arena.floats(room.rows);
    this.workSize = arena.floats(room.rows);
    this.sums = arena.floats(room.columns);
    this.candidates = arena.ints(size);
  }

  readMatrix(program: Program): void {
    this.matrix.read(program);
    this.variables = program.columns + program.rows;
    this.updates = -1;
  }

  /** Takes the costs and bounds, and puts each variable outside the basis on its bound. */
  readNumbers(program: Program): void {
    const { cost, lower, upper, variables } = this;
    const { columns, unit } = this.matrix;
    const { cost: givenCost, lower: givenLower, upper: givenUpper } = program;
    for (let j = 0; j < columns; j++) {
      const scale = 1 / unit[j];
      cost[j] = givenCost[j] * unit[j];
      lower[j] = givenLower[j] * scale;
      upper[j] = givenUpper[j] * scale;
    }
    for (let j = columns; j < variables; j++) {
      const scale = -1 / unit[j];
      lower[j] = givenUpper[j] * scale;
      upper[j] = givenLower[j] * scale;
    }
    this.placeAll();
  }

  /** Says false if the basis was singular and had to be changed. */
  refactorise(): boolean {
    this.updates = 0;
    if (this.factors.factorise(this.status)) return true;
    while (!this.factors.factorise(this.status));
    this.placeAll();
    return false;
  }

  /** Puts a variable on one of its bounds, which must be finite. */
  place(j: number, atUpper: boolean): void {
    this.status[j] = atUpper ? AT_UPPER : AT_LOWER;
    this.value[j] = atUpper ? this.upper[j] : this.lower[j];
    this.direction[j] = this.lower[j] === this.upper[j] ? 0 : atUpper ? -1 : 1;
  }

  private placeAll(): void {
    const { status, direction, value, lower, upper, variables } = this;
    this.freeCount = 0;
    for (let j = 0; j < variables; j++) {
      const low = lower[j];
      const high = upper[j];
      if (status[j] === AT_LOWER && low > -Infinity) {
        value[j] = low;
        direction[j] = low < high ? 1 : 0;
        continue;
      }
      const free = low === -Infinity && high === Infinity;
      if (free) this.free[this.freeCount++] = j;
      if (status[j] === BASIC) direction[j] = 0;
      else if (!free) this.place(j, high < Infinity);
      else {
        value[j] = 0;
        direction[j] = 1;
      }
    }
  }
}
