// What every command on a catalogue shares: its items' names, and how their results are shown.
import type { Catalogue, Results } from '@recourse/live';
import { abridged, byCause, failureOfAll } from '../../../catalogue/messages.js';
import { errorOf, failureOf } from '../../../errors.js';
import { printJson, warn } from '../../../terminal.js';

type Member = ReturnType<Catalogue['items']>[number];

export const byOf = ({ reading }: Catalogue): string[] => [reading.table?.by ?? 'item'].flat();

/** An item's values in the `by` columns. One that was only listed has them in its name. */
export const keyOf = ({ name, values }: Member, by: readonly string[]): readonly string[] =>
  values ?? (by.length > 1 ? name.split('/') : [name]);

export const startedIn = (catalogue: Catalogue): Member[] =>
  catalogue.items().filter(({ started }) => started);

/** Warns once for each distinct message, with the first item that has it. */
export function warnOfEach<T>(
  { done }: Results<T>,
  warningsOf: (result: T) => readonly string[],
): void {
  const all = [...done].flatMap(([name, result]) =>
    warningsOf(result).map((text) => [name, text] as const),
  );
  warn(abridged(byCause(all)));
}

interface Shown<T> {
  readonly json?: boolean;
  readonly entry?: (result: T, name: string) => object;
  /** More keys for the JSON. */
  readonly more?: object;
  readonly text: () => void;
}

/** Prints the result, and only then fails if any item did: the work on the others is saved. */
export function show<T>({ done, failed }: Results<T>, { json, entry, more, text }: Shown<T>): void {
  if (done.size > 0 || failed.size === 0) {
    if (!json) text();
    else {
      const runs = [...done].map(
        ([name, result]) => [name, entry?.(result, name) ?? result] as const,
      );
      const errors = [...failed].map(([name, { message }]) => [name, message] as const);
      printJson({ runs: Object.fromEntries(runs), errors: Object.fromEntries(errors), ...more });
    }
  }
  if (failed.size === 0) return;
  const failures = [...failed].map(([name, error]) => ({ name, ...failureOf(error) }));
  throw errorOf(failureOfAll(failures, new Set([...done.keys(), ...failed.keys()]).size));
}
