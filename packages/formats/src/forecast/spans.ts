import { DAY, isoOf, parseDate, parseSerial, type DateOrder } from '../cells/date.js';
import { FileError, located, quoted } from '../errors.js';
import { calendarOf, gapsIn } from '../table/calendar.js';
import { readDates } from '../table/dates.js';
import type { Sheet } from '../table/sheet.js';
import { isDs } from './layout.js';

export interface Horizon {
  /** How many periods come after the history. */
  readonly periods: number;
  /** How many of them must be covered. The predictions end at the first later one that is not. Default all. */
  readonly needed?: number;
  /** Their ISO dates, or as many of the first as are known. */
  readonly dates?: readonly string[];
  /** The history's ISO dates. Where `dates` falls short, their calendar is carried on. */
  readonly history?: readonly string[];
}

/** The distinct cells that say which periods a row is for: none, `period`, or `from` and `to`. */
export interface SpanCells {
  readonly sheet: Sheet;
  /** Of each span: its first row, and how many it has. */
  readonly rows: readonly number[];
  readonly counts: readonly number[];
  readonly ends: readonly { readonly column: string; readonly cells: readonly string[] }[];
}

/** Each span applies from period `starts[i]` up to but not including `stops[i]`, counted from 0. */
export interface Spans {
  readonly periods: number;
  readonly needed: number;
  readonly starts: readonly number[];
  readonly stops: readonly number[];
  readonly counts: readonly number[];
  /** A period as the user knows it. */
  readonly nameOf: (period: number) => string;
  readonly warnings: string[];
}

type Options = Horizon & { readonly dateOrder?: DateOrder };

/** Fewer dates than this do not show a calendar's step. */
const FEWEST_DATES = 3;

export function spansOf(table: SpanCells, options: Options): Spans {
  const { sheet, rows, counts, ends } = table;
  const { periods, needed = periods } = options;
  const placeOf = (cell: string) => {
    const { column, cells } = ends.find((end) => end.cells.includes(cell)) ?? ends[0];
    return { file: sheet.file, row: rows[cells.indexOf(cell)], column };
  };
  const written = new Set(ends.flatMap(({ cells }) => cells));
  if (written.delete('') && ends.length === 1) {
    throw new FileError(
      placeOf(''),
      "the period is missing. Give the scenario a period's number or date.",
    );
  }
  const cells = [...written];
  const isNumber = (cell: string) => /^-?\d+(\.0+)?$/.test(cell);
  const areSerials = cells.every((cell) => parseSerial(cell) && !(Number(cell) <= periods));
  const scale =
    cells.length === 0 || (cells.every(isNumber) && !areSerials)
      ? numberedScale(table, cells, (i) => placeOf(cells[i]), options)
      : datedScale(table, cells, (i) => placeOf(cells[i]), options);
  const ranges = new Map(cells.map((cell, i) => [cell, scale.ranges[i]]));
  const [from, to] = [ends.at(0), ends.at(-1)].map((end) =>
    rows.map((_, i) => ranges.get(end?.cells[i] ?? '')),
  );
  const backwards = rows.findIndex(
    (_, i) => (from[i]?.at ?? -Infinity) >= (to[i]?.until ?? Infinity),
  );
  if (backwards >= 0) {
    const [first, last] = ends.map((end) => quoted(end.cells[backwards]));
    throw new FileError(
      { file: sheet.file, row: rows[backwards] },
      `"from" (${first}) comes after "to" (${last}). Swap them.`,
    );
  }
  return {
    periods,
    needed,
    counts,
    starts: from.map((range) => range?.start ?? 0),
    stops: to.map((range) => Math.min(range?.stop ?? periods, periods)),
    nameOf: (period) =>
      `period ${period + 1}${scale.dates?.[period] ? ` (${scale.dates[period]})` : ''}`,
    warnings: scale.warnings,
  };
}

/** For each distinct cell: the time that it covers, and the periods in that time. */
interface Scale {
  readonly ranges: readonly { at: number; until: number; start: number; stop: number }[];
  readonly dates?: readonly string[];
  readonly warnings: string[];
}

type PlaceOf = Parameters<typeof readDates>[0]['placeOf'];

function numberedScale(
  { sheet, ends }: SpanCells,
  cells: readonly string[],
  placeOf: PlaceOf,
  { dates }: Options,
): Scale {
  // statsforecast counts on from the last period that it was shown.
  const numbers = cells.map(Number);
  const first = ends.some(({ column }) => isDs(column))
    ? numbers.reduce((a, b) => Math.min(a, b))
    : 1;
  const note = `${first} is taken as period 1, the first after the history.`;
  const warnings = first === 1 ? [] : [located({ file: sheet.file, column: ends[0].column }, note)];
  const ranges = numbers.map((number, i) => {
    const period = number - first + 1;
    if (period >= 1) return { at: period, until: period + 1, start: period - 1, stop: period };
    throw new FileError(
      placeOf(i),
      `${cells[i]} is not a period. Count them from 1, the first after the history.`,
    );
  });
  return { ranges, dates, warnings };
}

function datedScale(
  { sheet, ends }: SpanCells,
  cells: readonly string[],
  placeOf: PlaceOf,
  options: Options,
): Scale {
  const { stamps, warnings } = readDates({
    cells,
    heading: ends[0].column,
    placeOf,
    order: options.dateOrder,
    fallback: sheet.whole?.dateOrder,
    mend: 'Write every period as a date such as 2026-03-31, or every one as a whole number from 1.',
  });
  const written = stamps.map(({ wall }) => wall);
  // A month may stand for many periods, so it is not taken for one where a calendar is known.
  const hasCalendar = (options.history?.length ?? 0) + (options.dates?.length ?? 0) >= FEWEST_DATES;
  const arePeriods = ends.length === 1 && !(hasCalendar && stamps.some(({ until }) => until));
  const { walls, guessed } = periodTimes(sheet.file, arePeriods ? written : undefined, options);
  if (guessed)
    warnings.push(
      located(
        { file: sheet.file },
        `the periods have no dates, so ${isoOf(walls[0])} is taken as period 1.`,
      ),
    );
  // Where no cell has a time of day, a date stands for all the periods of its day.
  const length = written.every((wall) => wall % DAY === 0) ? DAY : 1;
  const ranges = stamps.map(({ wall: at, until = at + length }) => ({
    at,
    until,
    start: countBefore(walls, at),
    stop: countBefore(walls, until),
  }));
  return { ranges, dates: walls.map((wall) => isoOf(wall)), warnings };
}

/** The time of each period: as given, or else from the file's own periods or the history's calendar. */
function periodTimes(file: string, own: readonly number[] | undefined, options: Horizon) {
  const { periods } = options;
  const wallsOf = (dates: readonly string[] = []) =>
    dates.flatMap((date) => parseDate(date, 'dmy')?.wall ?? []);
  const walls = wallsOf(options.dates).slice(0, periods);
  if (walls.length === periods) return { walls };
  const known = [...wallsOf(options.history), ...walls];
  const last = known.at(-1) ?? -Infinity;
  const later = [...new Set(own)].filter((wall) => wall > last).sort((a, b) => a - b);
  if (!own && known.length < FEWEST_DATES) {
    throw new FileError(
      { file },
      '"from" and "to" are dates, and the dates of the periods are not known. ' +
        'Write them as periods counted from 1, or give a table with dates.',
    );
  }
  const pattern = [...known, ...later];
  const next = calendarOf(known.length < FEWEST_DATES ? pattern : known);
  // The file's own dates hold up to its first gap. The calendar then names the period that it skips.
  const gap = gapsIn(pattern).find((i) => i >= known.length) ?? pattern.length;
  const times = walls.concat(pattern.slice(known.length, gap)).slice(0, periods);
  while (times.length < periods) times.push(next(times.at(-1) ?? last));
  return { walls: times, guessed: known.length === 0 };
}

function countBefore(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
