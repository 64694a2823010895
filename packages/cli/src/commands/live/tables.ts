// Reading a table for a store.
import { limits, namesIn, openTable, readRows, type Model, type Sheet } from '@recourse/formats';
import { filledRows } from '@recourse/formats/internal';
import type { Observation, Reading, Rows } from '@recourse/live';
import { InputError, type Problem, type Row } from '@recourse/two-stage-model';
import { nameOf, readBytes } from '../../files.js';
import { tableFlagsOf, withModelTable, type CatalogueFlags, type TableFlags } from '../../flags.js';
import { counted } from '../../layout.js';
import { csvOfJson, jsonIn } from './json-table.js';
import type { JsonFlag } from './shared.js';

export interface RowFlags extends TableFlags, CatalogueFlags, JsonFlag {
  readonly period?: number;
  /** The date of a count. `date` names a column. */
  readonly on?: string;
  readonly committed?: ReadonlyMap<string, number>;
}

/** Opens a table or JSON, and gives the flags with which to read it. */
export async function openRows<Flags extends TableFlags>(
  source: string | { readonly path: string; readonly bytes: Uint8Array },
  flags: Flags,
  columns: readonly string[],
): Promise<{ sheet: Sheet; table: Flags }> {
  const { path, bytes } =
    typeof source === 'string'
      ? { path: source, bytes: await readBytes(source, limits.tableBytes) }
      : source;
  const [file, json] = [nameOf(path), jsonIn(bytes)];
  const { key, value, sheet, encoding } = flags;
  const expected = {
    file,
    columns: key !== undefined && value !== undefined ? [key, value] : columns,
  };
  if (json === undefined)
    return { sheet: await openTable(bytes, { ...expected, sheet, encoding }), table: flags };
  return {
    sheet: await openTable(csvOfJson(json, file), expected),
    table: { ...flags, decimal: 'point' },
  };
}

/** A store of one model remembers its known columns and its in-stock flag, for a table that has them. */
export function withKnownColumns<Flags extends TableFlags>(
  flags: Flags,
  sheet: Sheet,
  { table = {} }: Reading,
): Flags {
  const header = new Set(sheet.header.map((name) => name.trim().toLowerCase()));
  const has = (name: string): boolean => header.has(name.trim().toLowerCase());
  const known = namesIn(sheet, table.known).filter(has);
  const kept: Model['table'] = {
    ...(known.length > 0 && { known }),
    ...(table.inStock !== undefined && has(table.inStock) && { inStock: table.inStock }),
  };
  return withModelTable(flags, { table: kept });
}

/** An item's rows, with what was committed where a flag or a column such as `commit:bakery` says. */
export function readObservations(
  sheet: Sheet,
  problem: Problem,
  flags: RowFlags,
  before: readonly Row[],
): Rows & { readonly warnings: readonly string[] } {
  const { columns, nonNegative, firstStage } = problem;
  const [previous, after] = [before.at(-1)?.values, before.flatMap(({ date }) => date ?? [])];
  const table = { ...tableFlagsOf(flags), after };
  const { rows, future, warnings } = readRows(sheet, { ...table, columns, nonNegative, previous });
  if (flags.committed && rows.length !== 1) {
    throw new InputError(
      `--committed is for one row, and ${sheet.file} has ${counted(rows.length, 'period')}. ` +
        'Put the amounts in a column such as commit:SOURCE instead.',
    );
  }
  const { date, dateOrder, decimal } = flags;
  const isDated = rows.at(0)?.date !== undefined;
  const made = firstStage.variables
    .filter(({ name }) => sheet.header.includes(name) && !columns.includes(name))
    .flatMap(({ name }) => {
      // A blank cell gives no amount. Where no date says which period a row is for, its place does.
      const filled = filledRows(sheet, name);
      if (!filled.includes(true)) return [];
      const missing = isDated ? 'skip' : 'zero';
      const amounts = readRows(sheet, { date, dateOrder, decimal, after, missing, columns: [name] })
        .rows.map((row, t) => [row.date ?? t, row.values[0]] as const)
        .filter((_, t) => isDated || filled[t]);
      return [[name, new Map(amounts)] as const];
    });
  const withCommitted = (row: Row, t: number): Observation => {
    const inColumns = made.flatMap(([name, amounts]) => {
      const amount = amounts.get(row.date ?? t);
      return amount === undefined ? [] : [[name, amount] as const];
    });
    const committed = [...inColumns, ...(flags.committed ?? [])];
    return committed.length > 0 ? { ...row, committed: Object.fromEntries(committed) } : row;
  };
  return { rows: rows.map(withCommitted), future, period: flags.period, warnings };
}
