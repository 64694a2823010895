// An item's rows in about a byte a value, so that a whole catalogue fits in memory.
import type { Known, Row } from '@recourse/two-stage-model';

type Cell = number | string | boolean | null | undefined;

/** Each distinct value once, and for each row the value's place among them. Nothing is rounded. */
function packColumn<Value extends Cell>(
  rows: readonly Row[],
  of: (row: Row) => Value,
): (t: number) => Value {
  const places = new Map<Value, number>();
  const codes = rows.map((row) => {
    const value = of(row);
    return places.get(value) ?? places.set(value, places.size).size - 1;
  });
  const Codes =
    places.size <= 2 ** 8 ? Uint8Array : places.size <= 2 ** 16 ? Uint16Array : Uint32Array;
  return reader([...places.keys()], places.size > 1 ? new Codes(codes) : undefined);
}

/** On its own, so that it holds on to nothing else. */
const reader =
  <Value>(values: readonly Value[], codes?: ArrayLike<number>) =>
  (t: number): Value =>
    values[codes ? codes[t] : 0];

type KnownCell = Exclude<Known[string], readonly unknown[]>;

const cellIn = ({ known }: Row, name: string, j: number): KnownCell => {
  const entry = known && Object.hasOwn(known, name) ? known[name] : null;
  return typeof entry === 'object' ? (entry?.[j] ?? null) : entry;
};

/** Gives back row t, with the date that the caller has kept for it. */
export class PackedRows {
  private readonly values: ((t: number) => number)[];
  private readonly soldOut?: ((t: number) => boolean)[];
  private readonly known: (readonly [string, ((t: number) => KnownCell)[]])[];

  constructor(rows: readonly Row[]) {
    const packed = <Value extends Cell>(of: (row: Row, j: number) => Value) =>
      rows[0].values.map((_, j) => packColumn(rows, (row) => of(row, j)));
    const names = new Set<string>();
    for (const { known } of rows) for (const name of Object.keys(known ?? {})) names.add(name);
    this.values = packed(({ values }, j) => values[j]);
    if (rows.some(({ soldOut }) => soldOut)) this.soldOut = packed((row, j) => !!row.soldOut?.[j]);
    this.known = [...names].map((name) => [name, packed((row, j) => cellIn(row, name, j))]);
  }

  at(t: number, date: string | undefined): Row {
    const read = <Value>(columns: ((t: number) => Value)[]) => columns.map((column) => column(t));
    const known = this.known.map(([name, columns]) => [name, read(columns)] as const);
    return {
      date,
      values: read(this.values),
      soldOut: this.soldOut && read(this.soldOut),
      known: known.length > 0 ? Object.fromEntries(known) : undefined,
    };
  }
}
