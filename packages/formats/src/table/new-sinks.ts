// Finds a shop that has opened since the model was written. Other columns are ignored on purpose, so
// only one that begins part of the way through the table, and is still going, is worth a warning.
import { isMissing, parseNumeral } from '../cells/number.js';
import { located, quoted } from '../errors.js';
import { findColumns, namesIn } from './columns.js';
import type { RowOptions } from './options.js';
import { columnsFor, type Scan } from './scan.js';
import { eachRow } from './sheet.js';
import type { Timeline } from './timeline.js';

/** A series that begins within this many periods was there from the start, and closed for a while. */
const LATE = 7;
/** Once begun, a sink has demand in this share of periods. Rain or a discount comes and goes. */
const STEADY = 0.7;
const MOST_NAMED = 3;

/** A series that the model does not read. */
interface Stray {
  /** Those in which it is above zero. */
  readonly periods: Set<number>;
  /** Whether it holds only numbers from zero up. */
  counts: boolean;
  /** Whether it has been more than a flag. */
  overOne: boolean;
}

/** `past` is the number of periods that have happened. */
export function newSinks(
  scan: Scan,
  timeline: Timeline,
  past: number,
  options: RowOptions,
): string[] {
  const { sheet, keys } = scan;
  if (scan.headingOf || !timeline.dates || past <= LATE) return [];
  const own = [...new Set(Array.from(timeline.periodOf))];
  const found = [...straysIn(scan, timeline, options)].flatMap(([name, stray]) => {
    const periods = [...stray.periods].filter((period) => period < past).sort((a, b) => a - b);
    const [first] = periods;
    // Only periods with a row count, since a new item's price begins when its rows do.
    const before = own.filter((period) => period < first).length;
    const isNew = before >= LATE && periods.length >= STEADY * (past - first);
    return isNew && stray.counts && (stray.overOne || keys) ? { name, first } : [];
  });
  return found
    .slice(0, MOST_NAMED)
    .map(({ name, first }) =>
      located(
        { file: sheet.file },
        `${keys ? 'the name' : 'the column'} ${quoted(name)} begins on ${timeline.dates?.[first]}, ` +
          'and the model does not read it. If it is a new store, add it under "sinks".',
      ),
    );
}

function straysIn(scan: Scan, { periodOf }: Timeline, options: RowOptions): Map<string, Stray> {
  const { sheet } = scan;
  const strays = new Map<string, Stray>();
  const { keys, outcomes, dateColumn } = columnsFor(sheet, options);
  if (!dateColumn) return strays;
  const sides = findColumns(
    sheet,
    [options.known, options.inStock, options.outOfStock, options.times].flatMap((x) =>
      namesIn(sheet, x),
    ),
  );
  const read = [...outcomes, ...sides, ...dateColumn.places, dateColumn.clock];
  const unread = [...sheet.header.keys()].filter((place) => !read.includes(place));
  // An item's own name fills its --by columns.
  const hasStrays = keys
    ? (scan.keys?.length ?? 0) > options.columns.length
    : unread.length > (sheet.item?.length ?? 0);
  if (!hasStrays) return strays;

  const periods = new Map(scan.dates.map((date, entry) => [date, periodOf[entry]]));
  const add = (name: string, period: number, cell = ''): void => {
    const stray = strays.get(name) ?? { periods: new Set(), counts: true, overOne: false };
    strays.set(name, stray);
    if (!stray.counts || isMissing(cell)) return;
    const value = parseNumeral(cell)?.value ?? NaN;
    stray.counts = value >= 0;
    stray.overOne ||= value > 1;
    if (value > 0) stray.periods.add(period);
  };
  eachRow(sheet, (cells, row) => {
    const period = periods.get(dateColumn.spell(cells));
    if (period === undefined) return true;
    if (!keys) for (const place of unread) add(sheet.header[place], period, cells[place]);
    else if (keys.columnsOf(cells, row).length === 0) {
      add(
        keys.places.map((i) => cells[i].trim()).join('/'),
        period,
        options.count ? '1' : cells[outcomes[0]],
      );
    }
    return true;
  });
  return strays;
}
