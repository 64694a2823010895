import { Arena } from '../arrays.js';
import { AT_LOWER, AT_UPPER, BASIC } from '../basis.js';
import type { Program } from '../program.js';
import { Factors } from './factors.js';
import { Matrix, type Room } from './matrix.js';

/** The nonzeros of one row or column of the tableau. */
class Line {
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
  /** The variables whose reduced costs had the wrong sign when those were last computed afresh. */
  readonly downhill: Int32Array;
  downhillCount = 0;
  /** What the variables outside the basis left for each row to make up, when last computed. */
  readonly rhs: Float64Array;
  readonly rhsSize: Float64Array;
  /** A Devex weight for each row, to favour the dual steps that go furthest. */
  readonly weight: Float64Array;
  /** During dual steps, how far each row's variable is outside its bounds, over that weight. */
  readonly urgency: Float64Array;
  /** The variables with no bound at all. Outside the basis they rest at 0 and may move either way. */
  readonly free: Int32Array;
  freeCount = 0;
  /** The pivot row, by variable, and the pivot column, by row. */
  readonly row: Line;
  readonly column: Line;
  /** Scratch: two numbers for each row, a sum for each column, and two lists of variables. */
  readonly work: Float64Array;
  readonly workSize: Float64Array;
  readonly sums: Float64Array;
  readonly candidates: Int32Array;
  readonly shortlist: Int32Array;
  /** The share of a size that counts as rounding. `optimise` sets it for each round. */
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
    this.downhill = arena.ints(size);
    this.rhs = arena.floats(room.rows);
    this.rhsSize = arena.floats(room.rows);
    this.weight = arena.floats(room.rows);
    this.urgency = arena.floats(room.rows);
    this.free = arena.ints(size);
    this.row = new Line(size, arena);
    this.column = new Line(room.rows, arena);
    this.work = arena.floats(room.rows);
    this.workSize = arena.floats(room.rows);
    this.sums = arena.floats(room.columns);
    this.candidates = arena.ints(size);
    this.shortlist = arena.ints(size);
  }

  readMatrix(program: Program): void {
    this.matrix.read(program);
    this.variables = program.columns + program.rows;
    this.updates = -1;
  }

  /** Takes the costs and bounds, and puts each variable outside the basis on its bound. */
  readNumbers(program: Program): void {
    const { cost, lower, upper, value, direction, status, variables } = this;
    const { columns, unit } = this.matrix;
    const { cost: givenCost, lower: givenLower, upper: givenUpper } = program;
    this.freeCount = 0;
    for (let j = 0; j < columns; j++) {
      const scale = 1 / unit[j];
      const low = (lower[j] = givenLower[j] * scale);
      const high = (upper[j] = givenUpper[j] * scale);
      cost[j] = givenCost[j] * unit[j];
      if (status[j] === AT_LOWER && low > -Infinity) {
        value[j] = low;
        direction[j] = low < high ? 1 : 0;
      } else this.settle(j);
    }
    for (let j = columns; j < variables; j++) {
      const scale = -1 / unit[j];
      lower[j] = givenUpper[j] * scale;
      upper[j] = givenLower[j] * scale;
      this.settle(j);
    }
  }

  /** Says false if the basis was singular and had to be changed. */
  refactorise(): boolean {
    this.updates = 0;
    if (this.factors.factorise(this.status)) return true;
    while (!this.factors.factorise(this.status));
    this.freeCount = 0;
    for (let j = 0; j < this.variables; j++) this.settle(j);
    return false;
  }

  /** Puts a variable on one of its bounds, which must be finite. */
  place(j: number, atUpper: boolean): void {
    this.status[j] = atUpper ? AT_UPPER : AT_LOWER;
    this.value[j] = atUpper ? this.upper[j] : this.lower[j];
    this.direction[j] = this.lower[j] === this.upper[j] ? 0 : atUpper ? -1 : 1;
  }

  /** Brings a variable's value and direction into line with its status and its bounds. */
  private settle(j: number): void {
    const hasLower = this.lower[j] > -Infinity;
    const hasUpper = this.upper[j] < Infinity;
    const status = this.status[j];
    if (!hasLower && !hasUpper) this.free[this.freeCount++] = j;
    if (status === BASIC) this.direction[j] = 0;
    else if (hasLower || hasUpper) this.place(j, hasUpper && (status === AT_UPPER || !hasLower));
    else {
      this.value[j] = 0;
      this.direction[j] = 1;
    }
  }
}
