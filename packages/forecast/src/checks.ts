import { InputError, OutcomeError, type Known, type Vector } from '@recourse/two-stage-model';
import type { Cell } from './known/features.js';
import { mapNumbers } from './lists.js';

export function checkCount(name: string, count: number, most: number): void {
  if (Number.isInteger(count) && count >= 1 && count <= most) return;
  throw new InputError(`${name} must be a whole number from 1 to ${most}, but is ${count}.`);
}

/** A copy of a row's values, which the caller is then free to reuse. */
export function checkedValues(columns: readonly string[], values: Vector): Vector {
  return mapNumbers(columns, (column, j) => {
    // Adding zero turns −0, which JSON cannot hold, into 0.
    if (Number.isFinite(values[j])) return values[j] + 0;
    throw new OutcomeError(
      column,
      `"${column}" is ${values[j]}. A forecast needs a finite number.`,
    );
  });
}

/** A copy of what is known of a period. */
export function checkedKnown(columns: readonly string[], known: Known): Known {
  const copy = { ...known };
  for (const name of Object.keys(copy)) {
    const entry = copy[name];
    if (!Array.isArray(entry)) copy[name] = checkedCell(name, entry);
    else if (entry.length === columns.length) copy[name] = checkedCells(name, entry);
    else {
      throw new InputError(
        `The known column "${name}" has ${entry.length} values, for ${columns.length} columns. Give one value for each, or one for all.`,
      );
    }
  }
  return copy;
}

function checkedCells(name: string, cells: readonly Cell[]): Cell[] {
  const copy = cells.slice();
  for (let j = 0; j < copy.length; j++) copy[j] = checkedCell(name, copy[j]);
  return copy;
}

function checkedCell(name: string, cell: unknown): Cell {
  if (cell === null || cell === undefined) return null;
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'boolean' || Number.isFinite(cell)) return Number(cell) + 0;
  throw new InputError(
    `The known column "${name}" needs a finite number or a label. Use null for a missing value.`,
  );
}
