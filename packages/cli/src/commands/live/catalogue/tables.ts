// A catalogue's table and its models, as the store takes them.
import { readTemplate, type Items, type Sheet, type Template } from '@recourse/formats';
import { itemsAs, matcher, splitInOrder } from '@recourse/formats/internal';
import type { Catalogue, ItemTable, Listings } from '@recourse/live';
import { InputError } from '@recourse/two-stage-model';
import { loadItems } from '../../../catalogue/load.js';
import { abridged, byCause } from '../../../catalogue/messages.js';
import { tableFlagsOf, withModelTable } from '../../../flags.js';
import { withProgress } from '../../../progress.js';
import { warn } from '../../../terminal.js';
import { newSinkWarnings } from '../new-sinks.js';
import { openRows, readObservations, type RowFlags } from '../tables.js';

export const listingsOf = (items: Items, template?: Template): Listings => ({
  names: items.names,
  listingOf: (name) => ({ model: items.modelOf(name), group: items.groupOf(name) }),
  template: template?.data,
});

/** The flags, with those that the catalogue was made with where none is given. */
export const withKept = <Flags extends RowFlags>(flags: Flags, catalogue: Catalogue): Flags => ({
  ...withModelTable(flags, catalogue.reading),
  pool: catalogue.pool,
});

interface Source {
  readonly sheet: Sheet;
  readonly flags: RowFlags;
  /** A typical item's. */
  readonly columns: readonly string[];
  /** The models of items that are new. */
  readonly items?: Items;
  /** The store's own items. */
  readonly names?: readonly string[];
}

export const itemNames = (catalogue: Catalogue): string[] =>
  catalogue.items().map(({ name }) => name);

/** For each of the names that are given, the store's own spelling of it, where it has the item. */
export function spellingIn(names: readonly string[], given: Iterable<string>) {
  const find = matcher(names, new Set(given));
  return (name: string): string => find(name) ?? name;
}

/**
 * Lends `work` each item's part of a table, and `items` with the names spelt as those parts have
 * them. Afterwards it warns of what reading them assumed.
 */
export async function withItemTables<T>(
  { sheet, flags, columns, names = [], items: listed }: Source,
  work: (tables: Iterable<ItemTable>, items?: Items) => T | Promise<T>,
): Promise<T> {
  const known = [...names, ...(listed ? itemsAs(listed, names).names : [])];
  const split = splitInOrder(sheet, flags.by ?? [], { ...tableFlagsOf(flags), columns }, known);
  warn([...sheet.warnings, ...split.warnings]);
  const spelt = spellingIn(names, split.parts.keys());
  const parts = Array.from(split.parts, ([name, part]) => [spelt(name), part, name] as const);
  const items = listed && itemsAs(listed, [...names, ...parts.map(([name]) => name)]);
  if (flags.committed && parts.length > 1) {
    throw new InputError(
      '--committed is for one item. Put the amounts in a column such as commit:SOURCE instead.',
    );
  }
  const notes: (readonly [string, string])[] = [];
  const result = await withProgress((progress) =>
    work(
      parts.map(([name, part, written], i) => ({
        name,
        values: name === written ? part.item : undefined,
        listing() {
          if (items) return { model: items.modelOf(name), group: items.groupOf(name, part.item) };
          throw new InputError('the item is new. Add --items FILE, with a row for it.');
        },
        read(problem, before) {
          progress('Reading items', i + 1, parts.length);
          const { warnings, ...rows } = readObservations(part, problem, flags, before(2));
          notes.push(...warnings.map((text) => [name, text] as const));
          return rows;
        },
      })),
      items,
    ),
  );
  warn(abridged(byCause(notes), 'which are not shown.'));
  return result;
}

/** Opens a table for a catalogue that exists. */
export async function sourceOf(
  catalogue: Catalogue,
  file: string,
  given: RowFlags,
): Promise<Source> {
  const kept = withKept(given, catalogue);
  const members = catalogue.items();
  const typical = members.find(({ started, left }) => started && !left);
  const columns = typical ? catalogue.item(typical.name).problem.columns : [];
  const { sheet, table: flags } = await openRows(file, kept, columns);
  const seen = [...columns, ...(catalogue.reading.ignored ?? [])];
  if (typical) warn(newSinkWarnings(sheet, { ...tableFlagsOf(flags), by: flags.by }, seen));
  return {
    sheet,
    flags,
    columns,
    names: members.map(({ name }) => name),
    items: await itemsFor(catalogue, flags),
  };
}

/** A new item takes the kept model, unless that or its pool needs a row of `--items`. */
async function itemsFor(
  { template: data }: Catalogue,
  flags: RowFlags,
): Promise<Items | undefined> {
  if (!data) return undefined;
  try {
    return await loadItems(
      readTemplate(JSON.stringify(data), { file: "the store's model" }),
      flags,
    );
  } catch (error) {
    if (flags.items === undefined && error instanceof InputError) return undefined;
    throw error;
  }
}
