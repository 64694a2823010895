import type { Tableau } from './tableau.js';

/** The largest residual that an answer may have, beside the size of its terms. */
const RESIDUAL = 1e-9;

/** Works out the basic variables from the others. */
export function computeValues(t: Tableau): void {
  const { value, valueSize, rhs, rhsSize, work, workSize } = t;
  const { rows } = t.matrix;
  const { etas, head } = t.factors;
  for (let i = 0; i < rows; i++) value[head[i]] = 0;
  computeRhs(t);
  let largest = 0;
  for (let i = 0; i < rows; i++) {
    work[i] = rhs[i];
    const size = (workSize[i] = rhsSize[i]);
    if (size > largest) largest = size;
  }
  etas.forwardSized(work, workSize);
  for (let i = 0; i < rows; i++) {
    const j = head[i];
    value[j] = work[i];
    valueSize[j] = capped(workSize[i], largest + Math.abs(work[i]));
  }
}

/** A size is capped, as it grows through a dense basis far faster than the rounding error that it stands for. */
const capped = (size: number, cap: number): number => (size < cap ? size : cap);

/** Moves every variable's part of each row to the right-hand side. The basic ones must be zero. */
function computeRhs({ value, rhs, rhsSize, matrix }: Tableau): void {
  const { columns, rows, columnStart, columnRow, columnValue } = matrix;
  for (let i = 0; i < rows; i++) {
    rhs[i] = -value[columns + i];
    rhsSize[i] = Math.abs(value[columns + i]);
  }
  for (let j = 0; j < columns; j++) {
    const x = value[j];
    if (x === 0) continue;
    for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
      const i = columnRow[k];
      rhs[i] -= columnValue[k] * x;
      rhsSize[i] += Math.abs(columnValue[k] * x);
    }
  }
}

/**
 * Works out every reduced cost, and lists the variables that could lower the total. A basic
 * variable's reduced cost is left as it comes, as a residual.
 */
export function computeReducedCosts(t: Tableau): void {
  const {
    cost,
    reduced,
    reducedSize,
    direction,
    downhill,
    noise,
    work: dual,
    workSize: dualSize,
  } = t;
  const { columns, rows, columnStart, columnRow, columnValue } = t.matrix;
  const largest = computeDuals(t);
  let count = 0;
  for (let i = 0; i < rows; i++) {
    const j = columns + i;
    const size = (dualSize[i] = capped(dualSize[i], largest + Math.abs(dual[i])));
    reduced[j] = -dual[i];
    reducedSize[j] = size;
    if (direction[j] * dual[i] > noise * size) downhill[count++] = j;
  }
  for (let j = 0, k = 0; j < columns; j++) {
    let rest = cost[j];
    let size = Math.abs(rest);
    for (const end = columnStart[j + 1]; k < end; k++) {
      const i = columnRow[k];
      const entry = columnValue[k];
      rest -= entry * dual[i];
      size += Math.abs(entry) * dualSize[i];
    }
    reduced[j] = rest;
    reducedSize[j] = size;
    if (direction[j] * rest < -noise * size) downhill[count++] = j;
  }
  for (let k = 0; k < t.freeCount; k++) {
    const j = t.free[k];
    if (direction[j] * reduced[j] <= noise * reducedSize[j]) continue;
    direction[j] *= -1;
    downhill[count++] = j;
  }
  t.downhillCount = count;
}

/** Leaves the duals and their sizes in the scratch arrays, and returns the largest basic cost. */
function computeDuals({ cost, work, workSize, matrix, factors }: Tableau): number {
  const { etas, head } = factors;
  let largest = 0;
  for (let i = 0, rows = matrix.rows; i < rows; i++) {
    const size = (workSize[i] = Math.abs((work[i] = cost[head[i]])));
    if (size > largest) largest = size;
  }
  etas.backwardSized(work, workSize);
  return largest;
}

/** Checks freshly computed values and duals against the matrix itself, not its factors. */
export function residualsAreSmall(t: Tableau): boolean {
  const { value, valueSize, reduced, reducedSize, rhs, rhsSize } = t;
  const { columns, rows, columnStart, columnRow, columnValue } = t.matrix;
  const { head } = t.factors;
  for (let p = 0; p < rows; p++) {
    const j = head[p];
    if (j >= columns) {
      rhs[p] -= value[j];
      rhsSize[p] += valueSize[j];
      continue;
    }
    if (!(Math.abs(reduced[j]) <= RESIDUAL * reducedSize[j])) return false;
    for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
      const i = columnRow[k];
      rhs[i] -= columnValue[k] * value[j];
      rhsSize[i] += Math.abs(columnValue[k]) * valueSize[j];
    }
  }
  for (let i = 0; i < rows; i++) if (!(Math.abs(rhs[i]) <= RESIDUAL * rhsSize[i])) return false;
  return true;
}
