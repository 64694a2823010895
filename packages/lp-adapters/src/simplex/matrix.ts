import type { Arena } from '../arrays.js';
import type { Program } from '../program.js';
import { chooseUnits } from '../scaling.js';

/** The most rows and entries that a set of arrays can take, beside a fixed number of columns. */
export interface Room {
  readonly columns: number;
  readonly rows: number;
  readonly entries: number;
}

/** A program's matrix, scaled and without its zeros, stored both by row and by column. */
export class Matrix {
  readonly columns: number;
  rows = 0;
  /** What one scaled unit of each column, then of each row, is in the program's own units. */
  readonly unit: Float64Array;
  readonly rowStart: Int32Array;
  readonly rowColumn: Int32Array;
  readonly rowValue: Float64Array;
  readonly columnStart: Int32Array;
  readonly columnRow: Int32Array;
  readonly columnValue: Float64Array;
  /** 0, 1, 2 and so on: the columns of a row that has them all. */
  readonly everyColumn: Int32Array;
  private readonly sum: Float64Array;
  private readonly count: Float64Array;

  constructor({ columns, rows, entries }: Room, arena: Arena) {
    this.columns = columns;
    this.unit = arena.floats(columns + rows);
    this.rowStart = arena.ints(rows + 1);
    this.rowColumn = arena.ints(entries);
    this.rowValue = arena.floats(entries);
    this.columnStart = arena.ints(columns + 1);
    this.columnRow = arena.ints(entries);
    this.columnValue = arena.floats(entries);
    this.everyColumn = arena.ints(columns);
    for (let j = 0; j < columns; j++) this.everyColumn[j] = j;
    this.sum = arena.floats(columns);
    this.count = arena.floats(columns);
  }

  read(program: Program): void {
    this.rows = program.rows;
    chooseUnits(program, this.unit, this.sum, this.count);
    this.scaleRows(program);
    this.transpose();
  }

  private scaleRows({ columns, rows, start, column, value }: Program): void {
    const { unit, rowStart, rowColumn, rowValue } = this;
    let end = 0;
    for (let i = 0; i < rows; i++) {
      const scale = 1 / unit[columns + i];
      for (let k = start[i]; k < start[i + 1]; k++) {
        if (value[k] === 0) continue;
        rowColumn[end] = column[k];
        rowValue[end++] = value[k] * unit[column[k]] * scale;
      }
      rowStart[i + 1] = end;
    }
  }

  private transpose(): void {
    const { columns, rows, rowStart, rowColumn, rowValue, columnStart, columnRow, columnValue } =
      this;
    columnStart.fill(0);
    for (let k = 0; k < rowStart[rows]; k++) columnStart[rowColumn[k]]++;
    for (let j = 0; j < columns; j++) columnStart[j + 1] += columnStart[j];
    // Each column fills from its end, which leaves its marker at its start.
    for (let i = rows - 1; i >= 0; i--) {
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        const place = --columnStart[rowColumn[k]];
        columnRow[place] = i;
        columnValue[place] = rowValue[k];
      }
    }
  }
}
