import { BASIC } from '../basis.js';
import type { Tableau } from './tableau.js';

/** The largest residual that an answer may have, beside the size of its terms. */
const RESIDUAL = 1e-9;

/** Works out the basic variables from the others. */
export function computeValues(t: Tableau): void {
  const { status, value, valueSize, work, workSize } = t;
  const { columns, rows } = t.matrix;
  const { etas, head } = t.factors;
  clearWork(t);
  for (let j = 0; j < columns + rows; j++)
    if (value[j] !== 0 && status[j] !== BASIC) subtract(t, j);
  let largest = 0;
  for (let i = 0; i < rows; i++) if (workSize[i] > largest) largest = workSize[i];
  etas.forwardSized(work, workSize);
  for (let i = 0; i < rows; i++) if (Math.abs(work[i]) > largest) largest = Math.abs(work[i]);
  for (let i = 0; i < rows; i++) {
    value[head[i]] = work[i];
    // Sizes compound through a dense basis far faster than the true error does.
    valueSize[head[i]] = workSize[i] < largest ? workSize[i] : largest;
  }
}

/** Works out the duals, and from them every reduced cost. A basic variable's is left as a residual. */
export function computeReducedCosts(t: Tableau): void {
  const { cost, reduced, reducedSize, work: dual, workSize: dualSize } = t;
  const { columns, rows, columnStart, columnRow, columnValue } = t.matrix;
  const { etas, head } = t.factors;
  let largest = 0;
  for (let i = 0; i < rows; i++) {
    dual[i] = cost[head[i]];
    dualSize[i] = Math.abs(dual[i]);
    if (dualSize[i] > largest) largest = dualSize[i];
  }
  etas.backwardSized(dual, dualSize);
  for (let i = 0; i < rows; i++) if (Math.abs(dual[i]) > largest) largest = Math.abs(dual[i]);
  for (let i = 0; i < rows; i++) {
    if (dualSize[i] > largest) dualSize[i] = largest;
    reduced[columns + i] = -dual[i];
    reducedSize[columns + i] = dualSize[i];
  }
  for (let j = 0, k = 0; j < columns; j++) {
    let rest = cost[j];
    let size = Math.abs(rest);
    for (const end = columnStart[j + 1]; k < end; k++) {
      const i = columnRow[k];
      rest -= columnValue[k] * dual[i];
      size += Math.abs(columnValue[k]) * dualSize[i];
    }
    reduced[j] = rest;
    reducedSize[j] = size;
  }
}

/** Checks freshly computed values and duals against the matrix itself, not its factors. */
export function residualsAreSmall(t: Tableau): boolean {
  const { value, valueSize, reduced, reducedSize, status, work, workSize } = t;
  const { columns, rows, columnStart, columnRow, columnValue } = t.matrix;
  for (let i = 0; i < rows; i++) {
    const j = columns + i;
    work[i] = value[j];
    workSize[i] = status[j] === BASIC ? valueSize[j] : 0;
  }
  for (let j = 0; j < columns; j++) {
    const basic = status[j] === BASIC;
    if (basic && !(Math.abs(reduced[j]) <= RESIDUAL * reducedSize[j])) return false;
    if (!basic && value[j] === 0) continue;
    const size = basic ? valueSize[j] : Math.abs(value[j]);
    for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
      work[columnRow[k]] += columnValue[k] * value[j];
      workSize[columnRow[k]] += Math.abs(columnValue[k]) * size;
    }
  }
  for (let i = 0; i < rows; i++) if (!(Math.abs(work[i]) <= RESIDUAL * workSize[i])) return false;
  return true;
}

function clearWork({ work, workSize, matrix }: Tableau): void {
  for (let i = 0; i < matrix.rows; i++) work[i] = workSize[i] = 0;
}

/** Moves a variable's part of each row to the right-hand side. */
function subtract({ value, work, workSize, matrix }: Tableau, j: number): void {
  const { columns, columnStart, columnRow, columnValue } = matrix;
  if (j >= columns) {
    work[j - columns] -= value[j];
    workSize[j - columns] += Math.abs(value[j]);
    return;
  }
  for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
    const term = columnValue[k] * value[j];
    work[columnRow[k]] -= term;
    workSize[columnRow[k]] += Math.abs(term);
  }
}
