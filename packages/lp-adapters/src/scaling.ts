import type { Program } from './program.js';

/** The passes mostly settle sooner than this, and a rough scaling serves as well as an exact one. */
const PASSES = 6;
/** Entries within this factor of 1 need no scaling. */
const TAME = 64;

const bits = new DataView(new ArrayBuffer(8));

/** ⌊log₂ |value|⌋, read from the bits. */
export function exponentOf(value: number): number {
  bits.setFloat64(0, value);
  return ((bits.getUint16(0) >>> 4) & 0x7ff) - 1023;
}

/** The power of two nearest to 2^exponent. Multiplying by one loses no digit. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (Math.max(-500, Math.min(500, Math.round(exponent))) + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/**
 * Fills `unit` with a power of two for each column, then for each row, such that the entries
 * `a[i][j] · unit[j] / unit[columns + i]` lie near 1. They depend on the current matrix alone.
 * `sum` and `count` are scratch, with a place for each column.
 */
export function chooseUnits(
  program: Program,
  unit: Float64Array,
  sum: Float64Array,
  count: Float64Array,
): void {
  const size = program.columns + program.rows;
  if (isTame(program)) {
    unit.fill(1, 0, size);
    return;
  }
  unit.fill(0, 0, size);
  for (let pass = 0; pass < PASSES; pass++) {
    if (centreExponents(program, unit, sum, count) < 0.5) break;
  }
  for (let j = 0; j < size; j++) unit[j] = powerOfTwo(unit[j]);
}

function isTame({ value, entries }: Program): boolean {
  for (let k = 0; k < entries; k++) {
    const size = Math.abs(value[k]);
    if (size > TAME || (size < 1 / TAME && size > 0)) return false;
  }
  return true;
}

/**
 * Brings the mean exponent of each row to zero, then of each column, and returns the largest move.
 * A mean, unlike a range, is little swayed by one stray entry.
 */
function centreExponents(
  { columns, rows, start, column, value }: Program,
  exponent: Float64Array,
  sum: Float64Array,
  count: Float64Array,
): number {
  sum.fill(0, 0, columns);
  count.fill(0, 0, columns);
  for (let i = 0; i < rows; i++) {
    let total = 0;
    let entries = 0;
    for (let k = start[i]; k < start[i + 1]; k++) {
      if (value[k] === 0) continue;
      total += exponentOf(value[k]) + exponent[column[k]];
      entries++;
    }
    const mean = entries > 0 ? total / entries : 0;
    exponent[columns + i] = mean;
    for (let k = start[i]; k < start[i + 1]; k++) {
      if (value[k] === 0) continue;
      sum[column[k]] += mean - exponentOf(value[k]);
      count[column[k]]++;
    }
  }
  let moved = 0;
  for (let j = 0; j < columns; j++) {
    const mean = count[j] > 0 ? sum[j] / count[j] : 0;
    moved = Math.max(moved, Math.abs(mean - exponent[j]));
    exponent[j] = mean;
  }
  return moved;
}
