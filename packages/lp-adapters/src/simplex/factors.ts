import type { Arena } from '../arrays.js';
import { AT_LOWER, BASIC } from '../basis.js';
import { Etas, LAST_DIGITS } from './etas.js';
import type { Matrix, Room } from './matrix.js';
import { Triangle } from './triangle.js';

/** Pivots between two factorisations. Each adds an eta, which slows every solve and adds to its error. */
export const MAX_UPDATES = 40;
/** A row that has no basic variable yet. To seat a column is to make it basic in such a row. */
const OPEN = -1;
/** A pivot may be this much smaller than the best on offer, if its row is sparser. */
const THRESHOLD = 0.25;
/** A column with no pivot above this share of its own entries depends on the others. */
const SINGULAR = 1e-13;

/**
 * Factorises a basis: first its triangular part, which for a network is all of it, then the rest by
 * sparse LU. The result depends on the matrix and on which variables are basic, and on no history.
 */
export class Factors {
  readonly etas: Etas;
  readonly triangle: Triangle;
  /** The variable that is basic in each row. */
  readonly head: Int32Array;
  /** For each row: how many waiting columns meet it, and the XOR of their indices, which names a lone one. */
  private readonly meets: Int32Array;
  private readonly which: Int32Array;
  /** The basic columns, and for each column whether it still waits for a row. */
  private readonly queue: Int32Array;
  private readonly waiting: Int32Array;
  private readonly stack: Int32Array;
  private readonly work: Float64Array;
  /** Row, pivot, first entry and last of each column of U, whose etas go last and in reverse. */
  private readonly upper: Float64Array;

  constructor(
    private readonly matrix: Matrix,
    room: Room,
    arena: Arena,
  ) {
    const { columns, rows, entries } = room;
    const most = Math.min(rows, columns);
    this.etas = new Etas(2 * most + MAX_UPDATES, entries + 4 * rows, arena);
    this.triangle = new Triangle(room, arena);
    this.head = arena.ints(rows);
    this.meets = arena.ints(rows);
    this.which = arena.ints(rows);
    this.queue = arena.ints(most);
    this.waiting = arena.ints(columns);
    this.stack = arena.ints(rows);
    this.work = arena.floats(rows);
    this.upper = arena.floats(4 * most);
  }

  /** If the basis is singular, swaps slacks into `status` for the columns at fault, and says false. */
  factorise(status: Int32Array): boolean {
    this.etas.clear();
    const basic = this.survey(status);
    if (this.peelTriangle() === basic || this.eliminate(this.sortRest(basic), status)) return true;
    const { columns, rows } = this.matrix;
    for (let i = 0; i < rows; i++) if (this.head[i] === OPEN) status[columns + i] = BASIC;
    return false;
  }

  /** Seats the basic slacks, queues the basic columns, and returns how many of those there are. */
  private survey(status: Int32Array): number {
    const { head, meets, which, queue, waiting } = this;
    const { columns, rows, columnStart, columnRow } = this.matrix;
    for (let i = 0; i < rows; i++) {
      head[i] = status[columns + i] === BASIC ? columns + i : OPEN;
      meets[i] = which[i] = 0;
    }
    let basic = 0;
    for (let j = 0; j < columns; j++) {
      if (status[j] !== BASIC) continue;
      queue[basic++] = j;
      waiting[j] = 1;
      for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
        meets[columnRow[k]]++;
        which[columnRow[k]] ^= j;
      }
    }
    return basic;
  }

  /** Seats each column that is alone in an open row, which may leave another alone in turn. */
  private peelTriangle(): number {
    const { etas, triangle, head, meets, which, stack, waiting } = this;
    const { rows, columnStart, columnRow, columnValue } = this.matrix;
    triangle.clear(rows);
    let top = 0;
    for (let i = 0; i < rows; i++) if (meets[i] === 1 && head[i] === OPEN) stack[top++] = i;
    while (top > 0) {
      const row = stack[--top];
      if (meets[row] !== 1) continue;
      const j = which[row];
      const first = etas.entries;
      let pivot = 0;
      for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
        const i = columnRow[k];
        which[i] ^= j;
        if (--meets[i] === 1 && head[i] === OPEN) stack[top++] = i;
        if (i === row) pivot = columnValue[k];
        else {
          etas.push(i, columnValue[k]);
          triangle.push(i, row, columnValue[k]);
        }
      }
      etas.close(row, pivot, first, etas.entries);
      triangle.close(row, pivot);
      head[row] = j;
      waiting[j] = 0;
    }
    triangle.finish(rows);
    return triangle.size;
  }

  /** Leaves in the queue the columns still waiting, sparsest first, and returns their number. */
  private sortRest(basic: number): number {
    const { head, queue, waiting, stack: length } = this;
    const { columnStart, columnRow } = this.matrix;
    let rest = 0;
    for (let q = 0; q < basic; q++) {
      const j = queue[q];
      if (waiting[j] === 0) continue;
      let open = 0;
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++)
        if (head[columnRow[k]] === OPEN) open++;
      let place = rest++;
      for (; place > 0 && length[place - 1] > open; place--) {
        queue[place] = queue[place - 1];
        length[place] = length[place - 1];
      }
      queue[place] = j;
      length[place] = open;
    }
    return rest;
  }

  /** Left-looking LU of the first `rest` columns in the queue. Says whether each found a pivot. */
  private eliminate(rest: number, status: Int32Array): boolean {
    const { etas, head, meets, queue, work, upper } = this;
    const { rows, columnStart, columnRow, columnValue } = this.matrix;
    const firstOfL = etas.count;
    let seated = 0;
    for (let q = 0; q < rest; q++) {
      const j = queue[q];
      let size = 0;
      work.fill(0, 0, rows);
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
        const i = columnRow[k];
        work[i] = columnValue[k];
        meets[i]--;
        if (head[i] === OPEN) size = Math.max(size, Math.abs(work[i]));
      }
      etas.forward(work, firstOfL, LAST_DIGITS);
      const row = this.choosePivot(SINGULAR * size);
      if (row === OPEN) status[j] = AT_LOWER;
      else this.split(j, row, 4 * seated++);
    }
    for (let at = 4 * seated - 4; at >= 0; at -= 4) {
      etas.close(upper[at], upper[at + 1], upper[at + 2], upper[at + 3]);
    }
    return seated === rest;
  }

  private choosePivot(least: number): number {
    const { head, meets, work } = this;
    const { rows } = this.matrix;
    let largest = 0;
    for (let i = 0; i < rows; i++)
      if (head[i] === OPEN) largest = Math.max(largest, Math.abs(work[i]));
    if (largest <= least) return OPEN;
    let best = OPEN;
    for (let i = 0; i < rows; i++) {
      if (head[i] !== OPEN || Math.abs(work[i]) < THRESHOLD * largest) continue;
      const sparser = best === OPEN || meets[i] < meets[best];
      if (sparser || (meets[i] === meets[best] && Math.abs(work[i]) > Math.abs(work[best])))
        best = i;
    }
    return best;
  }

  /** Seats a column in `row`. Its entries in seated rows go to U, and those in open rows to L. */
  private split(column: number, row: number, at: number): void {
    const { etas, head, work, upper } = this;
    const { rows } = this.matrix;
    const pivot = work[row];
    work[row] = 0;
    head[row] = column;
    etas.reserve(rows);
    upper[at] = row;
    upper[at + 1] = pivot;
    upper[at + 2] = etas.entries;
    for (let i = 0; i < rows; i++) if (work[i] !== 0 && head[i] !== OPEN) etas.push(i, work[i]);
    const first = (upper[at + 3] = etas.entries);
    for (let i = 0; i < rows; i++)
      if (work[i] !== 0 && head[i] === OPEN) etas.push(i, work[i] / pivot);
    if (etas.entries > first) etas.close(row, 1, first, etas.entries);
  }
}
