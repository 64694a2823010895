// Reads the table as a run would, and gives an account of it, so that a misreading is seen at once.
import type { Row } from '@recourse/two-stage-model';
import { counted, FileError, listed, quoted } from '../errors.js';
import { orFault } from '../table/attempt.js';
import { namesIn } from '../table/columns.js';
import { conditionsIn } from '../table/conditions.js';
import { MissingError } from '../table/grid.js';
import { checkCodes } from '../table/item-key.js';
import type { Conditions, TableSettings } from '../table/options.js';
import { readRows } from '../table/rows.js';
import type { Sheet } from '../table/sheet.js';
import { splitBy } from '../table/split.js';
import type { Draft } from './draft.js';

/** A mistake in the layout shows in any item, so a large catalogue is not read to its end. */
const ITEMS_TRIED = 200;
const SHOWN = { periods: 5, sinks: 4 };
/** Demand that never falls in so many periods, and rises in most, is a running total. */
const LEAST_RISING = 12;

interface Trial {
  readonly itemCount: number;
  readonly items: readonly { readonly name: string; readonly rows: readonly Row[] }[];
  readonly faults: readonly { readonly name: string; readonly fault: FileError }[];
}

/** A fault in a few items is theirs alone. One in half of them is the layout's, and is thrown. */
export function tryReading(
  { table, sinks }: Draft,
  sheet: Sheet,
  settings: TableSettings = {},
): Trial {
  const options = { ...table, ...settings, columns: sinks, nonNegative: sinks };
  const parts =
    table.by === undefined ? [['', sheet] as const] : [...splitBy(sheet, table.by, options)];
  // Codes that were rounded are a fault of the export, however few of them show it.
  for (const [, part] of parts) checkCodes(part);
  const stride = Math.ceil(parts.length / ITEMS_TRIED);
  const tried = parts
    .filter((_, i) => i % stride === 0)
    .map(([name, part]) => ({ name, read: orFault(() => readRows(part, options).rows) }));
  const items = tried.flatMap(({ name, read }) =>
    read instanceof FileError ? [] : { name, rows: read },
  );
  const faults = tried.flatMap(({ name, read }) =>
    read instanceof FileError ? { name, fault: read } : [],
  );
  const missing = faults.find(({ fault }) => fault instanceof MissingError);
  if (missing ?? faults.length >= items.length) throw (missing ?? faults[0]).fault;
  return { itemCount: parts.length, items, faults };
}

/** What each column was taken for, how the first item ends, and whatever looks wrong. */
export function accountOf(draft: Draft, sheet: Sheet): string[] {
  const trial = tryReading(draft, sheet);
  return [...usesOf(draft, sheet), lastPeriods(draft, trial), ...doubtsOf(trial)];
}

function usesOf({ table, dates, demand, left }: Draft, sheet: Sheet): string[] {
  const tested = (conditions?: Conditions) =>
    conditionsIn(sheet, conditions).map(({ place }) => sheet.header[place]);
  const isWide = table.itemColumns !== undefined;
  const uses = Object.entries({
    'the date': dates,
    'the items': namesIn(sheet, table.itemColumns ?? table.by),
    'the sinks': namesIn(sheet, table.key),
    demand: isWide ? [] : demand,
    'the size of a unit': namesIn(sheet, table.times),
    'the lines that count': isWide ? [] : tested(table.where),
    returns: tested(table.returns),
    'what is known ahead': namesIn(sheet, table.known),
    'what sold out': namesIn(sheet, [table.inStock ?? [], table.outOfStock ?? []].flat()),
  }).filter(([, names]) => names.length > 0);
  for (const name of uses.flatMap(([, names]) => names)) left.delete(name);
  const parts = uses.map(([use, names]) => `${listed(names)} for ${use}`);
  return parts.length > 0 ? [`Took ${parts.join('; ')}.`] : [];
}

function lastPeriods(
  { table, sinks }: Draft,
  { items: [{ name, rows }], itemCount }: Trial,
): string {
  const shown = sinks.slice(0, SHOWN.sinks);
  const periods = rows.slice(-SHOWN.periods).map(({ date, values, soldOut }, k, last) => {
    const amounts = shown.map(
      (_, j) => `${Number(values[j].toPrecision(12))}${soldOut?.[j] ? ' (sold out)' : ''}`,
    );
    return `${date ?? `period ${rows.length - last.length + k + 1}`}: ${amounts.join(', ')}`;
  });
  const whose =
    table.by === undefined ? 'the table' : `${quoted(name)}, of ${counted(itemCount, 'item')},`;
  const order = sinks.length > 1 ? `, for ${listed(shown)}` : '';
  return `As read, ${whose} has ${counted(rows.length, 'period')}. The last${order}: ${periods.join('; ')}.`;
}

function doubtsOf({ items, faults }: Trial): string[] {
  const totals = items.map(({ rows }) =>
    rows.map(({ values }) => values.reduce((a, b) => a + b, 0)),
  );
  const isRunning = (series: number[]) =>
    series.length >= LEAST_RISING &&
    series.every((total, t) => t === 0 || total >= series[t - 1]) &&
    2 * new Set(series).size > series.length;
  const isOnce = (series: number[]) => series.length > 1 && series.filter(Boolean).length === 1;
  return [
    totals.every((series) => series.every((total) => total === 0)) &&
      'Check this: all the demand that was read is 0. Name another column with --value COLUMN.',
    totals.every(isRunning) &&
      'Check this: demand never falls, as if it were a running total. If it is, name another column with --value COLUMN.',
    totals.length > 1 &&
      totals.every(isOnce) &&
      'Check this: no item sells in two periods, as if each were an order. Name the products with --by COLUMN.',
    ...faults
      .slice(0, 3)
      .map(({ name, fault }) => `${quoted(name)} cannot be read. ${fault.message}`),
  ].filter((doubt) => doubt !== false);
}
