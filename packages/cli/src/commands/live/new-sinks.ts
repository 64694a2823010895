// A shop that opens shows first as a column, or a name in a long table, that the model does not read.
import { namesIn, readRows, splitBy, type Sheet, type TableSettings } from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';

const TIME_OR_CODE = /^\s*(period|date|day|weekday|week|month|year|time|hour|total|id|)\s*$/i;

const fold = (name: string): string => name.trim().toLowerCase();

/** The columns of a wide table, or the names in a long one, that are not among `columns`. */
export function namesLeftOut(
  sheet: Sheet,
  { key }: TableSettings,
  columns: readonly string[],
): string[] {
  const names = key === undefined ? sheet.header : quietly(() => [...splitBy(sheet, key).keys()]);
  const read = new Set(columns.map(fold));
  return names.filter((name) => !read.has(fold(name)));
}

/** `seen` are the model's columns, and those that it has left out from the start. */
export function newSinkWarnings(
  sheet: Sheet,
  table: TableSettings,
  seen: readonly string[],
): string[] {
  const { key, by, known, inStock, date } = table;
  const flagged =
    key === undefined ? [by, known, inStock, date].flatMap((names) => namesIn(sheet, names)) : [];
  let names = namesLeftOut(sheet, table, [...seen, ...flagged]).filter(
    (name) => !name.startsWith('commit:'),
  );
  if (key === undefined) {
    // Where periods run across the columns, each new one has a column and the model's have none.
    const isWide = sheet.header.some((name) => fold(name) === fold(seen[0] ?? ''));
    names = names.filter((name) => isWide && !TIME_OR_CODE.test(name) && holdsDemand(sheet, name));
  }
  return names.map(
    (name) =>
      `${sheet.file}: ${JSON.stringify(name)} looks like a new store, and the model does not read it. ` +
      'Add it under "sinks", and run "recourse live amend".',
  );
}

function holdsDemand(sheet: Sheet, name: string): boolean {
  const options = { columns: [name], nonNegative: [name], date: 'none', missing: 'skip' } as const;
  return quietly(() => readRows(sheet, options).rows).some(({ values }) => values[0] > 0);
}

/** What cannot be read is no sink. A fault that matters is reported when the rows are read. */
function quietly<T>(read: () => readonly T[]): readonly T[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
