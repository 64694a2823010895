// An item's past, the history and the records alike, as rows of today's model.
import type { Known, Problem, Row } from '@recourse/two-stage-model';
import { gap } from './dates.js';
import type { State, StoredRecord } from './documents.js';
import type { Context } from './policies.js';

type Place = Pick<State, 'recorded' | 'settings'>;

/** A past row as it was given. The history's periods count back from the first that was decided. */
export interface Past {
  readonly period: number;
  readonly columns: readonly string[];
  readonly row: Row;
  readonly record?: StoredRecord;
}

/** How many records are read at once, when going back in time. */
const BATCH = 32;
/** The same, where it is known that many are wanted. */
const LARGEST_BATCH = 512;

/** The number of the first period, which is not 1 for an item that joined a catalogue later. */
export const firstPeriod = ({ tables }: Context): number => tables.get('horizons').first;

export const rowOf = ({ outcome, date, known, soldOut }: StoredRecord): Row => ({
  values: outcome,
  date,
  ...(known && { known }),
  ...(soldOut && { soldOut }),
});

/** The past from period `last` backwards. It is read as it is asked for, `batch` records at a time. */
export function* backFrom(context: Context, last: number, batch = BATCH): Generator<Past, void> {
  const { tables, problemAt } = context;
  const first = firstPeriod(context);
  for (let to = last; to >= first; to -= batch) {
    for (const record of tables.between('periods', Math.max(first, to - batch + 1), to).reverse()) {
      const { columns } = problemAt(record);
      yield { period: record.period, columns, row: rowOf(record), record };
    }
  }
  const [history, { columns }] = [tables.get('history'), problemAt({})];
  for (let i = history.length - 1; i >= 0; i--) {
    yield { period: first - history.length + i, columns, row: history[i] };
  }
}

/** The dated past from a date on, oldest first. */
export function since(context: Context, { recorded }: Place, first: string) {
  const found: (Past & { readonly date: string })[] = [];
  for (const past of backFrom(context, recorded)) {
    const { date } = past.row;
    if (date === undefined) continue;
    if (gap(date, first) < 0) break;
    found.push({ ...past, date });
  }
  return found.reverse();
}

/** Up to `count` rows that end with the last recorded period, as the policy saw them. */
export function lastRows(context: Context, place: Place, count: number): Row[] {
  const { columns } = context.problemAt(place);
  const rows: Row[] = [];
  if (count < 1) return rows;
  for (const past of backFrom(context, place.recorded, Math.min(count, LARGEST_BATCH))) {
    if (rows.push(seenAs(columns, past)) >= count) break;
  }
  return rows.reverse();
}

/**
 * A past row in other columns. Of a sink that was added since, the past says only that demand was
 * zero or more, which is what a sold-out zero says.
 */
export function seenAs(columns: Problem['columns'], { columns: own, row, record }: Past): Row {
  const soldOut = record?.sales?.soldOut ?? row.soldOut;
  if (own === columns) return soldOut ? { ...row, soldOut } : row;
  const places = columns.map((column) => own.indexOf(column));
  const flags = places.map((j) => j < 0 || soldOut?.[j] === true);
  return {
    values: places.map((j) => row.values[j] ?? 0),
    date: row.date,
    ...(row.known && { known: knownAt(places, row.known) }),
    ...(flags.includes(true) && { soldOut: flags }),
  };
}

/** Known values with each list by column put in a new order. A place of −1 has no value. */
export const knownAt = (places: readonly number[], known: Known): Known =>
  Object.fromEntries(
    Object.entries(known).map(([name, value]) => [
      name,
      typeof value === 'object' && value !== null ? places.map((j) => value[j] ?? null) : value,
    ]),
  );

/** A row of today's `columns`, in those of a past one. A column that has gone keeps its past. */
export function inPlaceOf(past: Past, columns: Problem['columns'], row: Row): Row {
  const places = past.columns.map((column) => columns.indexOf(column));
  const flags = places.map((j, i) => (j < 0 ? past.row.soldOut?.[i] : row.soldOut?.[j]) === true);
  return {
    values: places.map((j, i) => (j < 0 ? past.row.values[i] : row.values[j])),
    date: row.date ?? past.row.date,
    known: row.known ? knownAt(places, row.known) : past.row.known,
    soldOut: flags.includes(true) ? flags : undefined,
  };
}

/** How a row differs from a past one of the same columns, or nothing if it does not. */
export function difference({ columns, row: old }: Past, row: Row): string | undefined {
  const j = row.values.findIndex((value, i) => value !== old.values[i]);
  if (j >= 0) return `${JSON.stringify(columns[j])} is ${row.values[j]}, not ${old.values[j]}`;
  const flipped = columns.find((_, i) => !row.soldOut?.[i] !== !old.soldOut?.[i]);
  if (flipped !== undefined) return `whether ${JSON.stringify(flipped)} was in stock differs`;
  // A value that one file spells as a number may be a label in another.
  const spelt = (known: Known, name: string): string =>
    String(Object.hasOwn(known, name) ? [known[name]].flat() : '');
  const [known, was] = [row.known ?? {}, old.known ?? {}];
  const name = Object.keys(was).find(
    (each) => Object.hasOwn(known, each) && spelt(known, each) !== spelt(was, each),
  );
  return name && `${JSON.stringify(name)} is ${spelt(known, name)}, not ${spelt(was, name)}`;
}
