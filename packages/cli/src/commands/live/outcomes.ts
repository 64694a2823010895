// `live export --outcomes`: the history and the recorded outcomes, as a table that `run` reads.
import { csvLine } from '@recourse/formats';
import type { Reading, View } from '@recourse/live';
import type { Known, Row } from '@recourse/two-stage-model';

interface Item {
  /** Its values in the `by` columns. */
  readonly key: readonly string[];
  readonly view: () => View;
}

const rowsOf = (view: View): Row[] => view.rowsBefore(Infinity, Infinity);

/**
 * The lines, and the flags that `run` needs for them. The table is long where the model says so, or
 * where the sinks have known values or in-stock flags of their own.
 */
export function outcomesTable(
  by: readonly string[],
  items: readonly Item[],
  { table: first = {} }: Reading,
): { lines: Iterable<string>; flags: string[] } {
  const [columns, known] = [new Set<string>(), new Set<string>()];
  let [dated, soldOut, isLong] = [true, false, false];
  let own: Reading['table'];
  for (const item of items) {
    const view = item.view();
    own = view.model.table;
    for (const column of view.problem.columns) columns.add(column);
    for (const row of rowsOf(view)) {
      for (const [name, value] of Object.entries(row.known ?? {})) {
        known.add(name);
        isLong ||= new Set([value].flat()).size > 1;
      }
      dated &&= row.date !== undefined;
      soldOut ||= row.soldOut?.includes(true) ?? false;
      isLong ||= new Set(row.soldOut).size > 1;
    }
  }
  isLong ||= own?.key !== undefined;
  const table = { ...first, ...own };
  const { key = 'sink', value = 'demand', inStock = 'inStock' } = table;
  const date = table.date === undefined || table.date === 'none' ? 'date' : table.date;
  const flagged = soldOut || own?.inStock !== undefined;

  function* lines(): Iterable<string> {
    const sides = [...known, ...(flagged ? [inStock] : [])];
    yield csvLine([...by, dated ? date : 'period', ...(isLong ? [key, value] : columns), ...sides]);
    for (const item of items) {
      const view = item.view();
      const places = [...columns].map((column) => view.problem.columns.indexOf(column));
      for (const [t, row] of rowsOf(view).entries()) {
        const start = [...item.key, dated ? row.date : t + 1];
        const sidesOf = (j: number) => [
          ...[...known].map((name) => cellOf(row.known, name, j)),
          ...(flagged ? [Number(!row.soldOut?.[j])] : []),
        ];
        if (!isLong) yield csvLine([...start, ...places.map((j) => row.values[j]), ...sidesOf(0)]);
        else {
          for (const [j, column] of view.problem.columns.entries()) {
            yield csvLine([...start, column, row.values[j], ...sidesOf(j)]);
          }
        }
      }
    }
  }
  const flags = [
    by.length > 0 && own?.by === undefined && `--by ${by.join(',')}`,
    isLong && own?.key === undefined && `--key ${key} --value ${value}`,
    known.size > 0 && own?.known === undefined && `--known ${[...known].join(',')}`,
    flagged && own?.inStock === undefined && `--in-stock ${inStock}`,
  ];
  return { lines: lines(), flags: flags.filter((flag) => flag !== false) };
}

function cellOf(known: Known = {}, name: string, j: number): string | number | undefined {
  const value = Object.hasOwn(known, name) ? known[name] : null;
  const cell = typeof value === 'object' ? value?.[j] : value;
  return typeof cell === 'boolean' ? Number(cell) : (cell ?? undefined);
}
