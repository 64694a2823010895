import { InputError, OutcomeError, type Vector } from '@recourse/two-stage-model';

export function checkCount(name: string, count: number, most: number): void {
  if (Number.isInteger(count) && count >= 1 && count <= most) return;
  throw new InputError(`${name} must be a whole number from 1 to ${most}, but is ${count}.`);
}

/** A copy of a row's values, which the caller is then free to reuse. */
export function checkedValues(columns: readonly string[], values: Vector): Vector {
  return columns.map((column, j) => {
    // Adding zero turns −0, which JSON cannot hold, into 0.
    if (Number.isFinite(values[j])) return values[j] + 0;
    throw new OutcomeError(
      column,
      `"${column}" is ${values[j]}. A forecast needs a finite number.`,
    );
  });
}
