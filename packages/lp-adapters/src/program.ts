import { Arena, grownFloats, grownInts } from './arrays.js';
import { LpError } from './errors.js';
import type { LinearProgram, LpRow } from './types.js';

/** By long custom a bound this far out means none. Taken literally, it would drown all else. */
const NO_BOUND = 1e30;

/** The numbers of a loaded program as they stand now, checked, and stored by row. */
export class Program {
  readonly columns: number;
  rows = 0;
  /** Rises whenever the matrix changes. */
  revision = 0;
  readonly cost: Float64Array;
  /** The bounds of the columns, then of the rows. An integer column's are rounded inward. */
  lower: Float64Array;
  upper: Float64Array;
  /** Row `i` holds the entries from `start[i]` up to `start[i + 1]`. */
  start: Int32Array;
  column: Int32Array;
  value: Float64Array;
  readonly integers: readonly number[];
  readonly isInteger: Int32Array;
  /** One past each column's latest entry, to notice a column that a row lists twice. */
  private readonly latest: Int32Array;
  private cursor = 0;
  /** False only if every range is known to hold a value, which spares most solves the search. */
  private mayBeEmpty = false;

  constructor({ cost, lower, upper, rows, integer }: LinearProgram) {
    const n = cost.length;
    if (lower.length !== n || upper.length !== n || (integer && integer.length > n)) {
      throw new LpError(`cost has ${n} entries, so lower, upper and integer must have ${n} too.`);
    }
    const entries = rows.reduce((sum, row) => sum + row.columns.length, 0);
    const arena = new Arena();
    this.columns = n;
    this.cost = arena.floats(n);
    this.lower = arena.floats(n + rows.length);
    this.upper = arena.floats(n + rows.length);
    this.start = arena.ints(rows.length + 1);
    this.column = arena.ints(entries);
    this.value = arena.floats(entries);
    this.isInteger = arena.ints(n);
    this.latest = arena.ints(n);
    this.integers = integer?.flatMap((whole, j) => (whole ? [j] : [])) ?? [];
    for (const j of this.integers) this.isInteger[j] = 1;
    for (let j = 0; j < n; j++) {
      this.setCost(j, cost[j]);
      this.setBounds(j, lower[j], upper[j]);
    }
    for (const row of rows) this.addRow(row);
  }

  get entries(): number {
    return this.start[this.rows];
  }

  setCost(column: number, cost: number): void {
    checkIndex('column', column, this.columns);
    if (!Number.isFinite(cost)) throw notFinite(`The cost of column ${column}`, cost);
    this.cost[column] = cost;
  }

  setBounds(column: number, lower: number, upper: number): void {
    checkIndex('column', column, this.columns);
    if (this.isInteger[column] === 0) this.setRange(column, lower, upper);
    else this.setRange(column, Math.ceil(lower), Math.floor(upper));
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    checkIndex('row', row, this.rows);
    this.setRange(this.columns + row, lower, upper);
  }

  setCoefficient(row: number, column: number, value: number): void {
    checkIndex('row', row, this.rows);
    if (!Number.isFinite(value)) throw notFinite(`Row ${row}, column ${column}`, value);
    const entry = this.find(row, column);
    if (this.value[entry] !== value) this.revision++;
    this.value[entry] = value;
  }

  addRow(row: LpRow): number {
    this.checkRow(row);
    const first = this.entries;
    this.lower = grownFloats(this.lower, this.columns + this.rows + 1);
    this.upper = grownFloats(this.upper, this.columns + this.rows + 1);
    this.start = grownInts(this.start, this.rows + 2);
    this.column = grownInts(this.column, first + row.columns.length);
    this.value = grownFloats(this.value, first + row.columns.length);
    let end = first;
    for (let k = 0; k < row.columns.length; k++) {
      const j = row.columns[k];
      if (this.latest[j] <= first) {
        this.column[end] = j;
        this.latest[j] = ++end;
      }
      this.value[this.latest[j] - 1] += row.values[k];
    }
    this.start[++this.rows] = end;
    this.revision++;
    this.setRowBounds(this.rows - 1, row.lower, row.upper);
    return this.rows - 1;
  }

  /** Whether some column or row has no value between its bounds. */
  hasEmptyRange(): boolean {
    if (!this.mayBeEmpty) return false;
    for (let j = 0; j < this.columns + this.rows; j++) {
      if (isEmpty(this.lower[j], this.upper[j])) return true;
    }
    return (this.mayBeEmpty = false);
  }

  private setRange(j: number, lower: number, upper: number): void {
    if (isEmpty(lower, upper)) {
      this.checkBounds(j, lower, upper);
      this.mayBeEmpty = true;
    }
    this.lower[j] = lower > -NO_BOUND ? lower : -Infinity;
    this.upper[j] = upper < NO_BOUND ? upper : Infinity;
  }

  private checkBounds(j: number, lower: number, upper: number): void {
    if (lower <= Infinity && upper <= Infinity) return;
    const what = j < this.columns ? `column ${j}` : `row ${j - this.columns}`;
    throw new LpError(`A bound of ${what} is not a number. Write ±Infinity for no bound.`);
  }

  /** Entries are mostly set in the order they were listed, so try the one after the last. */
  private find(row: number, column: number): number {
    const end = this.start[row + 1];
    let entry = this.cursor;
    if (entry < this.start[row] || entry >= end || this.column[entry] !== column) {
      entry = this.start[row];
      while (entry < end && this.column[entry] !== column) entry++;
    }
    if (entry === end) {
      throw new LpError(`Row ${row} does not list column ${column}. Load it with a value of 0.`);
    }
    this.cursor = entry + 1;
    return entry;
  }

  private checkRow({ columns, values, lower, upper }: LpRow): void {
    const row = this.rows;
    if (columns.length !== values.length) {
      throw new LpError(`Row ${row} has ${columns.length} columns but ${values.length} values.`);
    }
    this.checkBounds(this.columns + row, lower, upper);
    for (let k = 0; k < columns.length; k++) {
      checkIndex('column', columns[k], this.columns);
      if (!Number.isFinite(values[k]))
        throw notFinite(`Row ${row}, column ${columns[k]}`, values[k]);
    }
  }
}

function checkIndex(kind: string, index: number, count: number): void {
  if (index >>> 0 !== index || index >= count) throw noSuch(kind, index, count);
}

/** Two equal infinities leave NaN, and so count as empty too. */
const isEmpty = (lower: number, upper: number) => !(upper - lower >= 0);

const noSuch = (kind: string, index: number, count: number) =>
  new LpError(`There is no ${kind} ${index}: the program has ${count}, numbered from 0.`);

const notFinite = (what: string, value: number) =>
  new LpError(`${what} is ${value}, but must be a finite number.`);
