// A shop that opens shows first as a column, or a name in a long table, that the model does not read.
import {
  namesIn,
  problemOf,
  readModel,
  splitBy,
  starterModel,
  type Sheet,
} from '@recourse/formats';
import type { TableSettings } from '@recourse/formats';
import { InputError } from '@recourse/two-stage-model';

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
  if (key === undefined && names.length > 0) {
    // `recourse init` knows a column of demand from one of dates, codes or remarks.
    const starter = () => readModel(starterModel(sheet, table), { file: sheet.file });
    const demands = quietly(() => problemOf(starter()).columns);
    names = names.filter((name) => demands.includes(name));
  }
  return names.map(
    (name) =>
      `${sheet.file}: ${JSON.stringify(name)} looks like a new sink, and the model does not read it. ` +
      '"recourse live amend" takes a model that does.',
  );
}

/** A table that cannot be read is reported by whatever reads its rows. */
function quietly(names: () => readonly string[]): readonly string[] {
  try {
    return names();
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
