import { type Arena, grownFloats, grownInts } from '../arrays.js';

/** A difference this small beside its terms is rounding, and counts as zero. */
export const CANCELLED = 1e-12;
/** The same, where all but the last digit or two must be kept. */
export const LAST_DIGITS = 1e-15;

/**
 * The inverse of a basis as a product of eta matrices, each the identity but for one column.
 * The entries of an eta are pushed first, and `close` then gives it its pivot.
 */
export class Etas {
  count = 0;
  /** How many entries have been pushed. */
  entries = 0;
  private readonly row: Int32Array;
  private readonly pivot: Float64Array;
  private readonly start: Int32Array;
  private readonly end: Int32Array;
  private index: Int32Array;
  private value: Float64Array;

  constructor(etas: number, entries: number, arena: Arena) {
    this.row = arena.ints(etas);
    this.pivot = arena.floats(etas);
    this.start = arena.ints(etas);
    this.end = arena.ints(etas);
    this.index = arena.ints(entries);
    this.value = arena.floats(entries);
  }

  clear(): void {
    this.count = 0;
    this.entries = 0;
  }

  reserve(entries: number): void {
    if (this.entries + entries <= this.index.length) return;
    this.index = grownInts(this.index, this.entries + entries);
    this.value = grownFloats(this.value, this.entries + entries);
  }

  push(row: number, value: number): void {
    this.index[this.entries] = row;
    this.value[this.entries++] = value;
  }

  close(row: number, pivot: number, start: number, end: number): void {
    const eta = this.count++;
    this.row[eta] = row;
    this.pivot[eta] = pivot;
    this.start[eta] = start;
    this.end[eta] = end;
  }

  /** w ← B⁻¹ w, by the etas from `first` on. */
  forward(w: Float64Array, first: number, cancelled: number): void {
    const { count, row, pivot, start, end, index, value } = this;
    for (let eta = first; eta < count; eta++) {
      const p = row[eta];
      if (w[p] === 0) continue;
      const t = (w[p] /= pivot[eta]);
      for (let k = start[eta], last = end[eta]; k < last; k++) {
        const i = index[k];
        const term = value[k] * t;
        const rest = w[i] - term;
        w[i] = Math.abs(rest) > cancelled * Math.abs(term) ? rest : 0;
      }
    }
  }

  /** w ← B⁻ᵀ w, by the etas down to `first`. */
  backward(w: Float64Array, first: number): void {
    const { row, pivot, start, end, index, value } = this;
    for (let eta = this.count - 1; eta >= first; eta--) {
      let sum = 0;
      let size = 0;
      for (let k = start[eta], last = end[eta]; k < last; k++) {
        const x = w[index[k]];
        if (x === 0) continue;
        sum += value[k] * x;
        size += Math.abs(value[k] * x);
      }
      const p = row[eta];
      const rest = w[p] - sum;
      w[p] = Math.abs(rest) > CANCELLED * size ? rest / pivot[eta] : 0;
    }
  }

  /** `forward`, which also carries in `size` the largest term that went into each result. */
  forwardSized(w: Float64Array, size: Float64Array): void {
    const { count, row, pivot, start, end, index, value } = this;
    for (let eta = 0; eta < count; eta++) {
      const p = row[eta];
      const t = (w[p] /= pivot[eta]);
      const tSize = (size[p] /= Math.abs(pivot[eta]));
      for (let k = start[eta], last = end[eta]; k < last; k++) {
        const i = index[k];
        w[i] -= value[k] * t;
        const termSize = Math.abs(value[k]) * tSize;
        if (termSize > size[i]) size[i] = termSize;
      }
    }
  }

  /** `backward`, with sizes in the same way. */
  backwardSized(w: Float64Array, size: Float64Array): void {
    const { row, pivot, start, end, index, value } = this;
    for (let eta = this.count - 1; eta >= 0; eta--) {
      const p = row[eta];
      let rest = w[p];
      let largest = size[p];
      for (let k = start[eta], last = end[eta]; k < last; k++) {
        const i = index[k];
        rest -= value[k] * w[i];
        const termSize = Math.abs(value[k]) * size[i];
        if (termSize > largest) largest = termSize;
      }
      w[p] = rest / pivot[eta];
      size[p] = largest / Math.abs(pivot[eta]);
    }
  }
}
