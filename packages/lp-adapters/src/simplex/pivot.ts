import { BASIC } from '../basis.js';
import { CANCELLED, LAST_DIGITS } from './etas.js';
import type { Tableau } from './tableau.js';

export const NONE = -1;
/** One score beats another only by this factor, so that order breaks a tie and rounding does not. */
export const CLEARLY = 1 + 1e-9;
/** A pivot must be this share of the largest entry of its row or column. */
export const SAFE_PIVOT = 1e-9;
/** A smaller one is tried before a program is called infeasible or unbounded. */
export const LAST_PIVOT = 1e-12;
/** Steps of zero length in a row before ties are broken by perturbation. */
export const MAX_STALL = 30;

/** How a run of steps ended: at its goal, with proof that there is none, or in numerical doubt. */
export type Outcome = 'reached' | 'impossible' | 'doubt';

/** A small share that differs for each variable, from the golden-ratio sequence. */
export const perturbation = (j: number): number => 1e-7 * (1 + ((j * 0.6180339887498949) % 1));

/** A loop clears a short array sooner than a call to `fill` does. */
export function clear(array: Float64Array, length: number): void {
  if (length > 40) array.fill(0, 0, length);
  else for (let i = 0; i < length; i++) array[i] = 0;
}

/** Fills `t.column` with B⁻¹ times the column of a variable. */
export function computeColumn(t: Tableau, j: number): void {
  const { work, column } = t;
  const { index, value } = column;
  const { columns, rows, columnStart, columnRow, columnValue } = t.matrix;
  clear(work, rows);
  const { etas, triangle } = t.factors;
  let first = 0;
  if (j >= columns) work[j - columns] = 1;
  else {
    first = triangle.size;
    for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) {
      work[columnRow[k]] = columnValue[k];
      first = Math.min(first, triangle.rank[columnRow[k]]);
    }
  }
  etas.forward(work, first, CANCELLED);
  let count = 0;
  let largest = 0;
  for (let i = 0; i < rows; i++) {
    if (work[i] === 0) continue;
    index[count] = i;
    value[count++] = work[i];
    if (Math.abs(work[i]) > largest) largest = Math.abs(work[i]);
  }
  column.count = count;
  column.largest = largest;
}

/** Fills `t.row` with row `p` of the tableau, for the variables that can move. */
export function computeRow(t: Tableau, p: number): void {
  const { work, sums, direction, row } = t;
  const { index, value } = row;
  const { columns, rows, rowStart, rowColumn, rowValue } = t.matrix;
  const { etas, triangle } = t.factors;
  clear(work, rows);
  work[p] = 1;
  etas.backward(work, triangle.size);
  triangle.backward(work, rows);
  let largest = 0;
  let count = 0;
  let touched = 0;
  for (let i = 0; i < rows; i++) {
    const multiple = work[i];
    if (multiple === 0) continue;
    if (Math.abs(multiple) > largest) largest = Math.abs(multiple);
    index[count] = columns + i;
    value[count] = multiple;
    count += +(direction[columns + i] !== 0);
    const end = rowStart[i + 1];
    for (let k = rowStart[i]; k < end; k++) sums[rowColumn[k]] += multiple * rowValue[k];
    touched += end - rowStart[i];
  }
  row.count = count;
  row.largest = largest;
  if (touched >= columns) collect(t, t.matrix.everyColumn, 0, columns);
  else
    for (let i = 0; i < rows; i++)
      if (work[i] !== 0) collect(t, rowColumn, rowStart[i], rowStart[i + 1]);
}

/** Moves the sums of some columns to `t.row`. It counts with no branch, as none could be predicted. */
function collect(
  { sums, direction, row }: Tableau,
  list: Int32Array,
  first: number,
  end: number,
): void {
  const { index, value } = row;
  const rounding = LAST_DIGITS * row.largest;
  let { count } = row;
  for (let k = first; k < end; k++) {
    const j = list[k];
    const sum = sums[j];
    sums[j] = 0;
    index[count] = j;
    value[count] = sum;
    count += +(Math.abs(sum * direction[j]) > rounding);
  }
  row.count = count;
}

/** Moves a variable outside the basis, whose column is in `t.column`, and the basic ones with it. */
export function move(t: Tableau, j: number, step: number): void {
  const { value, valueSize } = t;
  const { count, index, value: entry } = t.column;
  const { head } = t.factors;
  for (let k = 0; k < count; k++) {
    const basic = head[index[k]];
    const change = step * entry[k];
    value[basic] -= change;
    if (Math.abs(change) > valueSize[basic]) valueSize[basic] = Math.abs(change);
  }
  valueSize[j] = Math.abs(value[j]) + Math.abs(step);
  value[j] += step;
}

/**
 * Brings `entering` into the basis at entry `at` of `t.column`, and sends the variable there to a
 * bound. `t.row` must hold the pivot row.
 */
export function exchange(t: Tableau, entering: number, at: number, toUpper: boolean): void {
  const p = t.column.index[at];
  const pivot = t.column.value[at];
  const leaving = t.factors.head[p];
  const gap = t.value[leaving] - (toUpper ? t.upper[leaving] : t.lower[leaving]);
  move(t, entering, gap / pivot);
  updateReducedCosts(t, entering, leaving, at);
  t.place(leaving, toUpper);
  t.status[entering] = BASIC;
  t.direction[entering] = 0;
  t.factors.head[p] = entering;
  appendEta(t, at);
}

function updateReducedCosts(t: Tableau, entering: number, leaving: number, at: number): void {
  const { reduced, reducedSize } = t;
  const { count, index, value } = t.row;
  const pivot = t.column.value[at];
  const step = reduced[entering] / pivot;
  reduced[leaving] = -step;
  reducedSize[leaving] = Math.abs(step);
  if (step === 0) return;
  for (let k = 0; k < count; k++) {
    const j = index[k];
    const change = step * value[k];
    reduced[j] -= change;
    if (Math.abs(change) > reducedSize[j]) reducedSize[j] = Math.abs(change);
  }
}

function appendEta(t: Tableau, at: number): void {
  const { count, index, value } = t.column;
  const { etas } = t.factors;
  const first = etas.entries;
  etas.reserve(count);
  for (let k = 0; k < count; k++) if (k !== at) etas.push(index[k], value[k]);
  etas.close(index[at], value[at], first, etas.entries);
  t.updates++;
}
