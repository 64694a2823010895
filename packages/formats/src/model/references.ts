// `{ item: COLUMN }` stands for a setting that each item reads from its own row of another table.
import type { Path } from './document.js';
import { isMapping } from './shape.js';

export interface Reference {
  readonly path: Path;
  readonly column: string;
}

/** Keys that say what the file is and how the one table is read, so no item can have its own. */
export const SHARED_KEYS = ['$schema', 'version', 'kind', 'table'];

/** Here `item` is the name of a variable, as it was before there were references. */
const TERMS = /^(\w+Stage\/constraints|longTerm)\/[^/]*\/terms$/;

/** A path with no `/` inside a key, to match against a pattern. */
export const placeOf = (path: Path): string =>
  path.map((key) => String(key).replaceAll('/', '')).join('/');

/** Whether the value at this path would be the COLUMN of a reference. */
export const namesItemColumn = (path: Path): boolean =>
  path.at(-1) === 'item' &&
  path.length > 1 &&
  !SHARED_KEYS.includes(String(path[0])) &&
  !TERMS.test(placeOf(path.slice(0, -1)));

export function referencesIn(value: unknown, path: Path = []): Reference[] {
  if (Array.isArray(value)) return value.flatMap((each, i) => referencesIn(each, [...path, i]));
  if (!isMapping(value)) return [];
  const entries = Object.entries(value);
  if (
    entries.length === 1 &&
    typeof value.item === 'string' &&
    namesItemColumn([...path, 'item'])
  ) {
    return [{ path, column: value.item }];
  }
  return entries.flatMap(([key, each]) => referencesIn(each, [...path, key]));
}

/** A copy with one value replaced. `undefined` leaves a key out, and shortens a list that it ends. */
export function withValue(data: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  if (Array.isArray(data)) {
    const list = data.map((each: unknown, i) => (i === key ? withValue(each, rest, value) : each));
    return list.slice(0, list.findLastIndex((each) => each !== undefined) + 1);
  }
  const entries = Object.entries(data as object).map(
    ([name, each]) => [name, name === key ? withValue(each, rest, value) : each] as const,
  );
  return Object.fromEntries(entries.filter(([, each]) => each !== undefined));
}
