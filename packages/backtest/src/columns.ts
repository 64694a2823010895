// An item's rows as columns of about a byte a value, so that a whole catalogue fits in memory. They
// are plain JSON, and so reach a worker with no second reading of the table. Nothing is rounded.
import type { Known, Row } from '@recourse/two-stage-model';

/** Each distinct cell once, and a character for each row: 0 for none, or else the cell's place from 1. */
type Column<Cell> =
  | { readonly distinct: readonly Cell[]; readonly codes: string }
  | { readonly cells: readonly (Cell | null)[] };

export interface Columns {
  readonly length: number;
  readonly dates?: readonly string[];
  readonly values: readonly Column<number>[];
  readonly soldOut?: Column<readonly boolean[]>;
  readonly known: readonly (readonly [name: string, Column<Known[string]>])[];
}

/** Characters from here on are halves of pairs, which some encodings do not keep. */
const MOST_CODES = 0xd800;
/** A function takes only so many arguments. */
const CHUNK = 8192;

function columnOf<Cell>(rows: readonly Row[], of: (row: Row) => Cell | undefined): Column<Cell> {
  const distinct: Cell[] = [];
  const places = new Map<unknown, number>([[undefined, 0]]);
  const codes: number[] = [];
  for (const row of rows) {
    const cell = of(row);
    // The wrapper keeps a list apart from a text that looks like one.
    const key = typeof cell === 'number' || cell === undefined ? cell : JSON.stringify([cell]);
    let place = places.get(key);
    if (place === undefined) places.set(key, (place = distinct.push(cell as Cell)));
    if (place >= MOST_CODES) return { cells: rows.map((each) => of(each) ?? null) };
    codes.push(place);
  }
  const chunks: string[] = [];
  for (let t = 0; t < codes.length; t += CHUNK)
    chunks.push(String.fromCharCode(...codes.slice(t, t + CHUNK)));
  return { distinct, codes: chunks.join('') };
}

function cellAt<Cell>(column: Column<Cell>, t: number): Cell | undefined {
  if ('cells' in column) return column.cells[t] ?? undefined;
  const code = column.codes.charCodeAt(t);
  return code > 0 ? column.distinct[code - 1] : undefined;
}

/** Gives a function that packs rows. Items with the same dates then share one list of them. */
export function columnPacker(): (rows: readonly Row[]) => Columns {
  const calendars = new Map<string, readonly string[]>();
  const datesOf = (rows: readonly Row[]): readonly string[] | undefined => {
    if (rows.at(0)?.date === undefined) return undefined;
    const key = `${rows[0].date} ${rows.length}`;
    const earlier = calendars.get(key);
    if (earlier?.every((date, t) => date === rows[t].date)) return earlier;
    const dates = rows.map(({ date = '' }) => date);
    calendars.set(key, dates);
    return dates;
  };
  return (rows) => {
    const names = new Set<string>();
    for (const { known } of rows) if (known) for (const name of Object.keys(known)) names.add(name);
    const told = (name: string) =>
      columnOf(rows, ({ known }) =>
        known && Object.hasOwn(known, name) ? known[name] : undefined,
      );
    return {
      length: rows.length,
      dates: datesOf(rows),
      values: (rows.at(0)?.values ?? []).map((_, j) => columnOf(rows, ({ values }) => values[j])),
      soldOut: rows.some(({ soldOut }) => soldOut)
        ? columnOf(rows, ({ soldOut }) => soldOut)
        : undefined,
      known: [...names].map((name) => [name, told(name)]),
    };
  };
}

export function rowAt(columns: Columns, t: number, date = columns.dates?.[t]): Row {
  const row: { -readonly [Key in keyof Row]: Row[Key] } = {
    values: columns.values.map((column) => cellAt(column, t) ?? NaN),
  };
  if (date !== undefined) row.date = date;
  if (columns.known.length > 0) {
    const cells = columns.known.map(([name, column]) => [name, cellAt(column, t)] as const);
    const told = cells.filter((cell): cell is [string, Known[string]] => cell[1] !== undefined);
    if (told.length > 0) row.known = Object.fromEntries(told);
  }
  const soldOut = columns.soldOut && cellAt(columns.soldOut, t);
  if (soldOut) row.soldOut = soldOut;
  return row;
}

export const rowsIn = (columns: Columns): Row[] =>
  Array.from({ length: columns.length }, (_, t) => rowAt(columns, t));
