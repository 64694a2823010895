import { isDate, orderProvedBy, type DateOrder } from '../cells/date.js';
import { isTotalLabel } from '../cells/kind.js';
import { parseNumeral, type Decimal } from '../cells/number.js';
import { counted, FileError, listed, located, type Place } from '../errors.js';
import { limits } from '../limits.js';
import { byLooseCode, differenceOf } from '../text/codes.js';
import { acrossFor, eachLabelledRow } from './across.js';
import { unlessFaulty } from './attempt.js';
import { namesIn, noRows } from './columns.js';
import { sole } from './decimals.js';
import { ItemKey, type Unnamed } from './item-key.js';
import { withSum, type Names, type RowOptions } from './options.js';
import { readRows, scanOf } from './rows.js';
import { CalendarGatherer } from './shared-calendar.js';
import { eachRow, lineMaker, RowWriter, type Sheet } from './sheet.js';
import { sifted } from './sift.js';

interface Item {
  readonly values: readonly string[];
  readonly rows: RowWriter;
}

/** An item with fewer rows than this cannot show the step of its dates. */
const FEW_ROWS = 4;
/** So many of the table's last dates show its calendar: eight weeks of days. */
const RECENT_DATES = 56;

/**
 * One sheet for each item, in order of first appearance. An item's name is its values in the `by`
 * columns, joined by `/`. No other cell is checked, so a bad one fails only the item that it belongs
 * to. The table's `warnings` are not repeated on each.
 *
 * Give the `options` that the items will be read with. Where those make a date with no row a zero,
 * every item then has all the periods of the table, and names that differ only in letter case,
 * spaces or leading zeros are one item. The first item has the warnings about the whole table.
 */
export function splitBy(sheet: Sheet, by: Names, options?: RowOptions): Map<string, Sheet> {
  const { parts, warnings } = splitItems(sheet, by, options);
  const [[name, first]] = parts;
  return parts.set(name, { ...first, warnings: [...warnings, ...first.warnings] });
}

/** `splitBy`, with the warnings apart. Two of the `known` names are never one item. */
export function splitItems(
  table: Sheet,
  by: Names,
  given?: RowOptions,
  known: readonly string[] = [],
): { parts: Map<string, Sheet>; warnings: string[] } {
  if (!given) return splitOnce(table, by);
  const options = withSum(given);
  const sheet = sifted({ ...table, warnings: [] }, options, by);
  let split = splitOnce(sheet, by, options);
  const { aliases, notes } = respellings(split.parts, options, new Set(known));
  if (aliases.size > 0) split = splitOnce(sheet, by, options, aliases);
  const { parts, warnings } = split;
  for (const [name, part] of parts) {
    const note = notes.get(name);
    if (note !== undefined) parts.set(name, { ...part, warnings: [note] });
  }
  lendDates(parts, options);
  return { parts, warnings: [...sheet.warnings, ...warnings] };
}

/** `aliases` gives, for a name, the item that its rows belong to. */
function splitOnce(sheet: Sheet, by: Names, options?: RowOptions, aliases?: Aliases) {
  const key = new ItemKey(sheet, by);
  const items = new Map<string, Item>();
  const unnamed: Unnamed[] = [];
  const spelling = new Spelling();
  const lineOf = lineMaker(sheet);
  const across = options && acrossFor(sheet, options);
  const dates = options && !across ? CalendarGatherer.for(sheet, options) : undefined;
  const visit = (cells: string[], row: number) => {
    const written = key.nameIn(cells, row);
    const alias = aliases?.get(written);
    const name = alias?.join('/') ?? written;
    let item = items.get(name);
    if (!item) {
      if (cells.some(isTotalLabel) && !cells.some(isDate)) return;
      const column = key.emptyIn(cells);
      if (column !== undefined) return void unnamed.push({ row, column });
      if (items.size >= limits.items)
        throw tooMany({ file: sheet.file, row, column: namesIn(sheet, by)[0] });
      items.set(name, (item = { values: alias ?? key.valuesIn(cells), rows: new RowWriter() }));
    }
    item.rows.add(lineOf(cells), row);
    spelling.sample(cells);
    dates?.add(cells, row);
  };
  if (across) eachLabelledRow(sheet, across, visit);
  else eachRow(sheet, visit);
  // Where half of the rows have no name, the fault is in the column and not in a row.
  const notes = key.unnamedNote(unnamed, unnamed.length < spelling.rows);
  if (items.size === 0) throw noRows(sheet);
  const { calendar, warnings = [] } = dates?.read() ?? {};
  const whole = { ...spelling.agreed(), calendar, width: across && Math.max(...across.places) + 1 };
  const parts = new Map<string, Sheet>();
  for (const [name, { values, rows }] of items) {
    parts.set(name, { ...sheet, ...rows.take(), whole, item: values, warnings: [] });
  }
  return { parts, warnings: [...notes, ...warnings] };
}

type Aliases = ReadonlyMap<string, readonly string[]>;

/**
 * Joins the names that are one code written in several ways. They are different items if the table
 * of items lists them apart, or if each has a row of its own for the same period.
 */
function respellings(
  parts: ReadonlyMap<string, Sheet>,
  options: RowOptions,
  known: ReadonlySet<string>,
) {
  const aliases = new Map<string, readonly string[]>();
  const notes = new Map<string, string>();
  const partsOf = (names: readonly string[]) => names.flatMap((name) => parts.get(name) ?? []);
  for (const names of byLooseCode(parts.keys()).values()) {
    const own = names.filter((name) => known.has(name));
    if (names.length < 2 || own.length > 1) continue;
    const [main] = partsOf(own.length > 0 ? own : names).sort((a, b) => rowsIn(b) - rowsIn(a));
    const { file, item = [] } = main;
    const areApart = !options.sum && overlap(partsOf(names), options);
    if (!areApart) for (const name of names) aliases.set(name, item);
    const cause = `${listed(names)} differ only in ${differenceOf(names[0], names[1])}`;
    const outcome = areApart
      ? 'but share periods, so they are read as different items'
      : 'and are read as one item. To keep them apart, give each a row in --items';
    notes.set(item.join('/'), located({ file }, `${cause}, ${outcome}.`));
  }
  return { aliases, notes };
}

function overlap(parts: readonly Sheet[], options: RowOptions): boolean {
  const lists = parts.map((part) => unlessFaulty(() => scanOf(part, options))?.dates ?? []);
  const dates = lists.flatMap((list) => [...new Set(list)]);
  return lists.some(({ length }) => length === 0) || new Set(dates).size < dates.length;
}

/** Gives the items that have only a few rows the dates of the longest, to show what comes next. */
function lendDates(parts: Map<string, Sheet>, options: RowOptions): void {
  const least = FEW_ROWS * (options.key === undefined ? 1 : options.columns.length);
  const sized = Array.from(parts, ([name, part]) => ({ name, part, size: rowsIn(part) }));
  const short = sized.filter(({ part, size }) => !part.whole?.calendar && size < least);
  const longest = sized.reduce((a, b) => (b.size > a.size ? b : a));
  if (short.length === 0 || longest.size < least) return;
  const rows = unlessFaulty(() => readRows(longest.part, options))?.rows ?? [];
  const dates = rows.slice(-RECENT_DATES).flatMap(({ date }) => date ?? []);
  for (const { name, part } of short) parts.set(name, { ...part, whole: { ...part.whole, dates } });
}

const rowsIn = ({ numbering }: Sheet): number =>
  numbering.reduce((sum, each, i) => (i % 3 === 2 ? sum + each : sum), 0);

function tooMany(place: Place): FileError {
  const most = counted(limits.items, 'distinct value');
  return new FileError(place, `the limit is ${most}. Give --by the column that names the items.`);
}

/** How the whole table spells numbers and dates, which one item's few rows may not show. */
class Spelling {
  private readonly decimals = new Set<Decimal | undefined>();
  private readonly orders = new Set<DateOrder | undefined>();
  private isDated = false;
  rows = 0;

  sample(cells: readonly string[]): void {
    if (++this.rows > 2000 && this.rows % 499 !== 0) return;
    for (const cell of cells.slice(0, 50)) {
      const numeral = parseNumeral(cell);
      if (numeral) this.decimals.add(numeral.proves);
      else {
        this.orders.add(orderProvedBy(cell));
        this.isDated ||= isDate(cell);
      }
    }
  }

  agreed() {
    return { decimal: sole(this.decimals), dateOrder: sole(this.orders), isDated: this.isDated };
  }
}
