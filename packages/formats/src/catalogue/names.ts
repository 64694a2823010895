// Which names in two places are one item, and the order of a catalogue's items.
import { sole } from '../table/decimals.js';
import type { Names, RowOptions } from '../table/options.js';
import type { Sheet } from '../table/sheet.js';
import { splitItems } from '../table/split.js';
import { byLooseCode, looseCode } from '../text/codes.js';
import type { Items } from './items.js';

const natural = new Intl.Collator('en', { numeric: true });

/** A table's items, sorted by name so that its order does not show. Two `known` names stay apart. */
export function splitInOrder(
  sheet: Sheet,
  by: Names,
  options: RowOptions | undefined,
  known: readonly string[],
): ReturnType<typeof splitItems> {
  const { parts, warnings } = splitItems(sheet, by, options, known);
  const sorted = [...parts].sort(([a], [b]) => natural.compare(a, b) || (a < b ? -1 : 1));
  return { parts: new Map(sorted), warnings };
}

/**
 * Finds an item among the names of another table: as it is spelt, or else as the one name that is
 * loosely the same, where no other item could claim that name.
 */
export function matcher(
  names: readonly string[],
  items: Pick<ReadonlySet<string>, 'has' | 'keys'>,
): (name: string) => string | undefined {
  const exact = new Set(names);
  const theirs = byLooseCode(names.filter((name) => !items.has(name)));
  const ours = byLooseCode(theirs.size > 0 ? items.keys() : []);
  return (name) => {
    if (exact.has(name)) return name;
    const code = looseCode(name);
    return ours.get(code)?.length === 1 ? sole(theirs.get(code) ?? []) : undefined;
  };
}

/** A table of items, with each that is among `names` spelt as it is there. */
export function itemsAs(items: Items, names: Iterable<string>): Items {
  const wanted = new Set(names);
  const listedAs = matcher(items.names, wanted);
  const spelling = new Map([...wanted].map((name) => [listedAs(name), name]));
  const rowOf = (name: string): string => (wanted.has(name) && listedAs(name)) || name;
  return {
    ...items,
    names: items.names.map((listed) => spelling.get(listed) ?? listed),
    modelOf: (name) => items.modelOf(rowOf(name)),
    groupOf: (name, values) => items.groupOf(rowOf(name), values),
  };
}
