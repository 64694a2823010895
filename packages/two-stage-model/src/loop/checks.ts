// What a policy checks of its caller's input, before it changes anything.
import type { Vector } from '@recourse/core-learners';
import { readDate } from '../problem/dates.js';
import { InputError, OutcomeError, shown } from '../problem/errors.js';
import { nearest, suggestion } from '../problem/names.js';
import type { Named, Preview, Problem, Row } from '../problem/problem.js';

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

/** For each column, whether it is among those that sold out. */
export function flagsOf(columns: readonly string[], soldOut: readonly string[]): boolean[] {
  const stray = soldOut.find((name) => !columns.includes(name));
  if (stray === undefined) return columns.map((column) => soldOut.includes(column));
  const hint = suggestion(String(stray), columns);
  throw new InputError(`soldOut names ${shown(stray)}, which is not a column. ${hint}`);
}

/** Gives a checked copy of a row, so that the caller is free to reuse its lists. */
export function rowChecker(problem: Problem): (row: Row) => Row {
  const { columns, nonNegative = [] } = problem;
  const floors = columns.map((column) => (nonNegative.includes(column) ? 0 : -LARGEST));
  return (given) => {
    checkValues(columns, floors, given.values, 'outcome');
    const { date, known } = checkedPreview(problem, given);
    const row: { -readonly [Key in keyof Row]: Row[Key] } = { values: [...given.values], date };
    if (known) row.known = known;
    if (given.soldOut) row.soldOut = [...given.soldOut];
    if (!row.soldOut || row.soldOut.length === columns.length) return row;
    throw new InputError(`soldOut has ${row.soldOut.length} values, not ${columns.length}.`);
  };
}

export function checkedPreview({ columns }: Problem, { date, known }: Preview): Preview {
  if (date !== undefined) readDate(date);
  if (known === undefined) return { date };
  const copy = { ...known };
  for (const name of Object.keys(copy)) {
    const given = copy[name];
    if (typeof given === 'object' && given !== null) {
      const list = (copy[name] = Array.from(given));
      if (list.length === columns.length && list.every(isCell)) continue;
    } else if (isCell(given)) {
      continue;
    }
    throw new InputError(
      `The known value "${name}" is ${shown(given)}. Give a finite number, a label or null, ` +
        `or a list of one for each of the ${columns.length} columns.`,
    );
  }
  return { date, known: copy };
}

const isCell = (value: unknown): boolean =>
  value === null || typeof value === 'string' || Number.isFinite(value);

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
