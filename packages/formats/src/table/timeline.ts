import { DAY, isoOf, parseClock, startOfDay, type Stamp } from '../cells/date.js';
import { counted, FileError, listed, located, quoted } from '../errors.js';
import { limits } from '../limits.js';
import { calendarOf, gapsIn, usualStep } from './calendar.js';
import { readDates } from './dates.js';
import type { RowOptions } from './options.js';
import type { Scan } from './scan.js';

/** The periods of a table, oldest first, and which of them each entry belongs to. */
export interface Timeline {
  readonly periodOf: ArrayLike<number>;
  readonly length: number;
  readonly dates?: readonly string[];
  readonly warnings: string[];
}

export function timelineOf(scan: Scan, options: RowOptions): Timeline {
  const { dateColumn, sheet } = scan;
  if (!dateColumn) return undated(scan, options);
  const column = sheet.header[dateColumn.index];
  const placeOf = (entry: number) => ({ file: sheet.file, row: scan.rows[entry], column });
  if (dateColumn.kind === 'count') {
    const counts = scan.dates.map((cell, entry) => {
      if (/^\s*\d+\s*$/.test(cell)) return Number(cell);
      throw new FileError(
        placeOf(entry),
        `${quoted(cell)} is not a period's number. Correct it, or use --date none.`,
      );
    });
    const { periodOf, firsts } = ranked(counts);
    return { periodOf, length: firsts.length, warnings: [] };
  }
  const { periodOf: spellingOf, firsts: spellings } = grouped(scan.dates);
  const { stamps, warnings } = readDates({
    cells: spellings.map((entry) => scan.dates[entry]),
    placeOf: (i) => placeOf(spellings[i]),
    order: options.dateOrder,
    fallback: sheet.whole?.dateOrder,
    mend: 'Write it as 2026-03-31, choose another column with --date COLUMN, or use --date none.',
  });
  const timeline = dated(
    scan,
    scan.dates.map((_, entry) => stamps[spellingOf[entry]]),
    options,
  );
  return { ...timeline, warnings: [...warnings, ...timeline.warnings] };
}

function dated(scan: Scan, written: Stamp[], { sum, missing }: RowOptions): Timeline {
  const { file } = scan.sheet;
  const warnings: string[] = [];
  let stamps = sum ? written : withClocks(scan, written);
  if (sum && areMoments(stamps))
    stamps = stamps.map(({ wall }) => ({ wall: startOfDay(wall), offset: 0 }));
  const instants = stamps.map(({ wall, offset }) => wall - offset);
  const { periodOf, firsts } = ranked(instants);
  let walls = firsts.map((entry) => stamps[entry].wall);
  const disorder = sum || scan.keys ? -1 : firstOutOfOrder(instants);
  if (disorder > 0) {
    const note = `${quoted(scan.dates[disorder])} is out of order, so the rows were sorted by date.`;
    warnings.push(located({ file, row: scan.rows[disorder] }, note));
  }
  // The hour that clocks skip in spring is no gap.
  const gaps = gapsIn(walls).filter(
    (i) => stamps[firsts[i]].offset === stamps[firsts[i - 1]].offset,
  );
  if (gaps.length > 0 && sum && missing === 'zero') {
    const [filled, places] = withoutGaps(file, walls, new Set(gaps));
    periodOf.forEach((period, entry) => (periodOf[entry] = places[period]));
    walls = filled;
  } else if (gaps.length > 0) {
    const [from, to] = [walls[gaps[0] - 1], walls[gaps[0]]].map((wall) => isoOf(wall));
    const note =
      `the dates have ${counted(gaps.length, 'gap')}, the first between ${from} and ${to}. ` +
      `Dates with no row are not periods${sum ? '; --missing zero makes them periods of 0' : ''}.`;
    warnings.push(located({ file, row: scan.rows[firsts[gaps[0]]] }, note));
  }
  const timed = walls.some((wall) => wall % DAY !== 0);
  return {
    periodOf,
    length: walls.length,
    dates: walls.map((wall) => isoOf(wall, timed)),
    warnings,
  };
}

/** Adds the time of day from its own column, unless the dates alone tell the periods apart. */
function withClocks({ clocks }: Scan, stamps: Stamp[]): Stamp[] {
  if (clocks.length === 0) return stamps;
  const timed = stamps.map(({ wall, offset }, i) => ({
    wall: wall + parseClock(clocks[i]),
    offset,
  }));
  const distinct = (list: Stamp[]) => new Set(list.map(({ wall }) => wall)).size;
  const usable = stamps.every(({ wall }, i) => wall % DAY === 0 && !Number.isNaN(timed[i].wall));
  const days = distinct(stamps);
  return usable && (days === 1 || distinct(timed) > days) ? timed : stamps;
}

/** Whether the times are those at which things happened, and not the starts of even periods. */
function areMoments(stamps: readonly Stamp[]): boolean {
  const walls = [...new Set(stamps.map(({ wall }) => wall))].sort((a, b) => a - b);
  const step = usualStep(walls);
  const even = walls.filter((wall, i) => wall - walls[i - 1] === step).length;
  return step >= DAY || walls.length < 4 || even < 0.8 * (walls.length - 1);
}

/** Newest first is in order too. */
function firstOutOfOrder(times: readonly number[]): number {
  const direction = Math.sign(times[times.length - 1] - times[0]);
  return times.findIndex((time, i) => (time - times[i - 1]) * direction < 0);
}

function withoutGaps(file: string, walls: readonly number[], gaps: Set<number>): number[][] {
  const next = calendarOf(walls);
  const filled: number[] = [];
  const places = walls.map((wall, i) => {
    for (let at = gaps.has(i) ? next(walls[i - 1]) : wall; at < wall; at = next(at)) {
      if (filled.push(at) <= limits.rows / 10) continue;
      throw new FileError(
        { file },
        `the gap before ${isoOf(wall)} is too long to fill. Check that date.`,
      );
    }
    return filled.push(wall) - 1;
  });
  return [filled, places];
}

/** Without dates, a wide table's rows are its periods, and a long table's nth row of a name is period n. */
function undated({ sheet, rows, series, keys }: Scan, { sum, columns }: RowOptions): Timeline {
  const { file } = sheet;
  if (sum)
    throw new FileError(
      { file },
      '--sum adds up the rows of each date. Name their column with --date COLUMN.',
    );
  const periodOf = Int32Array.from(rows.keys());
  if (!keys || series.length === 0) {
    const blank = sheet.whole ? -1 : rows.findIndex((row, i) => row - rows[i - 1] > 1);
    const note =
      'this row is not a period. If it should be one, write its values, or NA and use --missing.';
    const warnings = blank < 0 ? [] : [located({ file, row: rows[blank - 1] + 1 }, note)];
    return { periodOf, length: rows.length, warnings };
  }
  const lengths = series.map(({ values }) => values.length);
  const length = Math.max(...lengths);
  const short = lengths.findIndex((count) => count > 0 && count < length);
  if (short >= 0) {
    throw new FileError(
      { file },
      `${listed([columns[short], columns[lengths.indexOf(length)]])} have ${lengths[short]} and ${length} rows, ` +
        'and no date says which belong together. Name a column of dates or period numbers with --date COLUMN.',
    );
  }
  for (const { entries } of series) entries?.forEach((entry, period) => (periodOf[entry] = period));
  return { periodOf, length, warnings: [] };
}

/** Numbers the distinct values in order of appearance. `firsts` has the first entry of each. */
function grouped<T>(values: readonly T[]) {
  const groups = new Map<T, number>();
  const firsts: number[] = [];
  const periodOf = new Int32Array(values.length);
  values.forEach((value, entry) => {
    let group = groups.get(value);
    if (group === undefined) groups.set(value, (group = firsts.push(entry) - 1));
    periodOf[entry] = group;
  });
  return { periodOf, firsts };
}

/** Numbers the distinct values in rising order. */
function ranked(values: readonly number[]) {
  const firsts: number[] = [];
  const periodOf = new Int32Array(values.length);
  for (const entry of [...values.keys()].sort((a, b) => values[a] - values[b])) {
    if (values[entry] !== values[firsts[firsts.length - 1]]) firsts.push(entry);
    periodOf[entry] = firsts.length - 1;
  }
  return { periodOf, firsts };
}
