import type { Arena } from '../arrays.js';
import { CANCELLED } from './etas.js';
import type { Room } from './matrix.js';

const END = -1;

/**
 * The triangular part of a basis once more, but by row. A solve with its transpose can then pass
 * over every row where the answer is zero, which in a network is nearly all of them.
 */
export class Triangle {
  /** The place of each row in the order of elimination. Rows outside the triangle come last. */
  readonly rank: Int32Array;
  /** How many rows are in the triangle. */
  size = 0;
  private entries = 0;
  private readonly order: Int32Array;
  private readonly pivot: Float64Array;
  /** A linked list for each row: its entries, and the rows in which their columns are seated. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly seat: Int32Array;
  private readonly value: Float64Array;

  constructor({ rows, entries }: Room, arena: Arena) {
    this.rank = arena.ints(rows);
    this.order = arena.ints(rows);
    this.pivot = arena.floats(rows);
    this.first = arena.ints(rows);
    this.next = arena.ints(entries);
    this.seat = arena.ints(entries);
    this.value = arena.floats(entries);
  }

  clear(rows: number): void {
    const { first, rank } = this;
    for (let i = 0; i < rows; i++) first[i] = rank[i] = END;
    this.size = this.entries = 0;
  }

  push(row: number, seat: number, value: number): void {
    const entry = this.entries++;
    this.next[entry] = this.first[row];
    this.first[row] = entry;
    this.seat[entry] = seat;
    this.value[entry] = value;
  }

  close(row: number, pivot: number): void {
    this.place(row, this.size++, pivot);
  }

  finish(rows: number): void {
    for (let i = 0, rank = this.size; rank < rows; i++)
      if (this.rank[i] === END) this.place(i, rank++, 1);
  }

  backward(w: Float64Array, rows: number): void {
    const { order, pivot, first, next, seat, value } = this;
    for (let rank = rows - 1; rank >= 0; rank--) {
      const i = order[rank];
      if (w[i] === 0) continue;
      const t = (w[i] /= pivot[rank]);
      for (let entry = first[i]; entry !== END; entry = next[entry]) {
        const term = value[entry] * t;
        const rest = w[seat[entry]] - term;
        w[seat[entry]] = Math.abs(rest) > CANCELLED * Math.abs(term) ? rest : 0;
      }
    }
  }

  private place(row: number, rank: number, pivot: number): void {
    this.rank[row] = rank;
    this.order[rank] = row;
    this.pivot[rank] = pivot;
  }
}
