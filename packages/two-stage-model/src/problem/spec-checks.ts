// Checks that networks and linear models share. Each throws a ModelError at the key in question.
import { ModelError } from './errors.js';
import { suggestion } from './names.js';
import type { CommitmentVariable } from './problem.js';

export type Path = readonly (string | number)[];

export function checkKeys(spec: unknown, known: readonly string[], path: Path): void {
  if (typeof spec !== 'object' || spec === null) {
    throw new ModelError(path, `expected settings (${known.join(', ')}), not ${String(spec)}.`);
  }
  for (const key of Object.keys(spec)) {
    if (!known.includes(key)) {
      throw new ModelError([...path, key], `unknown key. ${suggestion(key, known)}`);
    }
  }
}

export function checkNumber(value: unknown, path: Path, least = -Infinity): void {
  if (value === undefined) return;
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    const shown = typeof value === 'number' ? value : JSON.stringify(value);
    throw new ModelError(path, `${shown} is not a finite number.`);
  }
  if (value < least) throw new ModelError(path, `${value} is too small: use ${least} or more.`);
}

export function checkOrder(lower: number, upper: number, path: Path): void {
  if (lower > upper) {
    throw new ModelError(path, `min (${lower}) is above max (${upper}). Swap or change them.`);
  }
}

interface CommitmentSpec {
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
  readonly levels?: readonly number[];
}

/** A first-stage variable, with its bounds drawn in to the values that it can really take. */
export function commitmentVariable(
  name: string,
  { min, max = Infinity, integer = false, levels }: CommitmentSpec,
  path: Path,
): CommitmentVariable {
  if (min !== -Infinity) checkNumber(min, [...path, 'min']);
  if (max !== Infinity) checkNumber(max, [...path, 'max']);
  if (levels === undefined) {
    const lower = min ?? 0;
    checkOrder(lower, max, path);
    if (!integer) return { name, lower, upper: max };
    if (Math.ceil(lower) > max) throw new ModelError(path, 'no whole number lies from min to max.');
    return { name, lower: Math.ceil(lower), upper: Math.floor(max), integer };
  }
  levels.forEach((level, i) => checkNumber(level, [...path, 'levels', i]));
  const allowed = [...new Set(levels)]
    .filter((x) => x >= (min ?? -Infinity) && x <= max && (!integer || Number.isInteger(x)))
    .sort((a, b) => a - b);
  if (allowed.length === 0) {
    throw new ModelError([...path, 'levels'], 'list at least one level from min to max.');
  }
  return { name, lower: allowed[0], upper: allowed[allowed.length - 1], levels: allowed };
}
