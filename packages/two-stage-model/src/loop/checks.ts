// What a policy checks before it changes anything.
import type { Vector } from '@recourse/core-learners';
import { readDate } from '../problem/dates.js';
import { InputError, OutcomeError, shown } from '../problem/errors.js';
import { nearest } from '../problem/names.js';
import type { Named, Problem, Row } from '../problem/problem.js';

/** Beyond this, squares and sums over a horizon would overflow. */
const LARGEST = 1e100;

export function checkSettings(horizon: number, seed: number): void {
  if (!Number.isSafeInteger(horizon) || horizon < 1) {
    throw new InputError(
      `The horizon must be a whole number of periods from 1, not ${shown(horizon)}.`,
    );
  }
  if (!Number.isFinite(seed))
    throw new InputError(`The seed must be a number, not ${shown(seed)}.`);
}

/** The named values in the order of `names`. Others are ignored. */
export function inOrder(names: readonly string[], values: Named, what: string): Vector {
  const given: Named = values ?? {};
  return names.map((name) => {
    if (Object.hasOwn(given, name)) return given[name];
    const slip = nearest(
      name,
      Object.keys(given).filter((key) => !names.includes(key)),
    );
    const hint = slip === undefined ? '' : ` Is "${slip}" meant to be it?`;
    throw new OutcomeError(name, `The ${what} has no value for "${name}".${hint}`);
  });
}

export function rowChecker({ columns, nonNegative = [] }: Problem): (row: Row) => void {
  const floors = columns.map((column) => (nonNegative.includes(column) ? 0 : -LARGEST));
  return ({ values, date }) => {
    checkValues(columns, floors, values, 'outcome');
    checkDate(date);
  };
}

export function checkDate(date: string | undefined): void {
  if (date !== undefined) readDate(date);
}

/** What really happened may break the model's bounds, but a stock cannot be negative. */
export function checkCommitment({ firstStage: { variables } }: Problem, commitment: Vector): void {
  const floors = variables.map(({ lower }) => (lower >= 0 ? 0 : -LARGEST));
  checkValues(
    variables.map(({ name }) => name),
    floors,
    commitment,
    'commitment',
  );
}

function checkValues(names: readonly string[], floors: Vector, values: Vector, what: string): void {
  if (values.length !== names.length) {
    throw new InputError(`The ${what} has ${values.length} values, not ${names.length}.`);
  }
  for (let i = 0; i < names.length; i++) {
    const value = values[i];
    if (typeof value === 'number' && value >= floors[i] && value <= LARGEST) continue;
    const usable = typeof value === 'number' && Math.abs(value) <= LARGEST;
    const need = usable ? 'zero or more' : `a finite number, below ${LARGEST} in size`;
    throw new OutcomeError(
      names[i],
      `The ${what}'s "${names[i]}" is ${shown(value)}. It must be ${need}.`,
    );
  }
}
