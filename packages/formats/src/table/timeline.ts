// The periods of a table, and which of them each entry belongs to.
import { DAY, HOUR, isoOf, type Stamp } from '../cells/date.js';
import { counted, FileError, listed, located, quoted } from '../errors.js';
import { limits } from '../limits.js';
import { calendarOf, gapsIn, openWeekdays, usualStep, weekdayOf } from './calendar.js';
import { afterFirstPass, isSkipped, mayRepeat, secondPasses } from './clock-change.js';
import { fileOrderNote } from './date-column.js';
import type { RowOptions } from './options.js';
import { parseCount } from './period-names.js';
import { ranked } from './ranks.js';
import type { Entries, Scan } from './scan.js';
import { numbersIn, type DateStyle } from './sheet.js';
import { placeOf, stampsOf, STEPS } from './stamps.js';
import { undated } from './undated.js';

export interface Timeline {
  readonly periodOf: ArrayLike<number>;
  readonly length: number;
  /** Oldest first. */
  readonly dates?: readonly string[];
  /** For an item: how many of its periods are over, as other items have demand in the last of them. */
  readonly shared?: number;
  /** The periods that the table has only part of. */
  readonly partial?: readonly number[];
  readonly warnings: string[];
}

/** The periods as times, or as numbers where there are no dates. */
interface Periods {
  readonly periodOf: Int32Array;
  readonly stamps: readonly Stamp[];
  readonly style?: DateStyle;
  readonly warnings: string[];
}

export function timelineOf(scan: Scan, options: RowOptions): Timeline {
  const { dateColumn, sheet, keys } = scan;
  if (!dateColumn) return undated(scan, options);
  // A year and a month may only describe rows that are days.
  const isGuess =
    dateColumn.places.length > 1 && !keys && !options.sum && options.date === undefined;
  if (isGuess && scan.clocks.length === 0 && new Set(scan.dates).size < scan.dates.length) {
    const { warnings, ...timeline } = undated(scan, options);
    return { ...timeline, warnings: [fileOrderNote(sheet, []), ...warnings] };
  }
  const own = periodsOf(scan, options);
  const others = numbersIn(sheet.whole?.calendar?.periods ?? []);
  const { periodOf, stamps, warnings } = withPeriods(own, others);
  const timeline = { periodOf, length: stamps.length, warnings };
  if (dateColumn.kind === 'count') return timeline;
  const timed = stamps.some(({ wall }) => wall % DAY !== 0);
  const zoneOf = ({ wall, offset }: Stamp) =>
    options.after && offset !== undefined && timed && mayRepeat(wall) ? offsetText(offset) : '';
  return {
    ...timeline,
    dates: stamps.map((stamp) => isoOf(stamp.wall, timed) + zoneOf(stamp)),
    shared: stamps.findLastIndex(({ wall }) => wall === others.at(-1)) + 1,
    partial: own.style?.partial?.map((start) => stamps.findIndex(({ wall }) => wall === start)),
  };
}

const offsetText = (offset: number) =>
  (offset < 0 ? '-' : '+') + isoOf(Math.abs(offset), true).slice(11, 16);

export function periodsOf(entries: Entries & Partial<Scan>, options: RowOptions): Periods {
  if (entries.dateColumn?.kind === 'count') return numbered(entries, options);
  const { sheet, rows, dates, keys, series = [] } = entries;
  const { stamps, style, warnings } = stampsOf(entries, options);
  const note = (entry: number, text: string) =>
    warnings.push(located({ file: sheet.file, row: rows[entry] }, text));
  const lists = keys ? series.map((each) => each.entries ?? []) : [[...rows.keys()]];
  const second =
    options.sum || stamps.every(({ wall }) => wall % DAY === 0)
      ? new Set<number>()
      : secondPasses(stamps, lists);
  for (const entry of [...second].slice(0, 1)) {
    note(
      entry,
      `${isoOf(stamps[entry].wall, true)} comes twice as the clocks go back, so it is two periods.`,
    );
  }
  const instants = stamps.map(({ wall, offset = 0 }, entry) =>
    second.has(entry) ? afterFirstPass(wall) : wall - offset,
  );
  const disorder = options.sum || keys ? -1 : firstOutOfOrder(instants);
  if (disorder > 0)
    note(disorder, `${quoted(dates[disorder])} is out of order, so the rows were sorted by date.`);

  const { groupOf, firsts } = ranked(instants);
  const periods = {
    periodOf: groupOf,
    stamps: firsts.map((entry) => stamps[entry]),
    style,
    warnings,
  };
  if (sheet.whole?.calendar) return periods;
  const walls = periods.stamps.map(({ wall }) => wall);
  const step = options.per ? STEPS[options.per] : usualStep(walls);
  if (step === DAY && options.sum && options.missing === 'zero')
    warnings.push(...strayDays(sheet.file, walls));
  // The hour that clocks skip in spring is no gap.
  const gaps = gapsIn(walls, step).filter(
    (i) =>
      step > HOUR ||
      (periods.stamps[i].offset === periods.stamps[i - 1].offset &&
        !isSkipped(walls[i - 1], walls[i], step)),
  );
  if (gaps.length === 0) return periods;
  if (options.sum && options.missing === 'zero')
    return withPeriods(periods, within(sheet.file, walls, gaps, step));
  const between = (i: number) => `between ${isoOf(walls[i - 1])} and ${isoOf(walls[i])}`;
  const last = gaps.length > 1 ? `, and the last ${between(gaps[gaps.length - 1])}` : '';
  note(
    firsts[gaps[0]],
    `the dates have ${counted(gaps.length, 'gap')}, the first ${between(gaps[0])}${last}. ` +
      `Dates with no row are not periods${options.sum ? '; --missing zero makes them periods of 0' : ''}.`,
  );
  return periods;
}

/** Names the dates that have rows though their weekday is closed. */
function strayDays(file: string, walls: readonly number[]): string[] {
  const open = openWeekdays(walls);
  const strays = walls.filter((wall) => !open.has(weekdayOf(wall))).map((wall) => isoOf(wall));
  const note = `${listed(strays)} fell on a weekday that seldom has a row. That weekday is taken as closed, but for those dates.`;
  return strays.length > 0 ? [located({ file }, note)] : [];
}

/** No part of a period's number reaches this. */
const DIGIT = 10_000;

/** Several columns, such as a year and a period of it, are parted by `|` and count like digits. */
function numbered(entries: Entries, { per }: RowOptions): Periods {
  if (per)
    throw new FileError(
      placeOf(entries, 0),
      `--per ${per} needs dates, and these only number the periods. Use --sum.`,
    );
  const written = entries.dates.map((cell, entry) => {
    const count = cell.split('|').reduce((high, part) => high * DIGIT + parseCount(part), 0);
    if (count >= 0) return count;
    throw new FileError(
      placeOf(entries, entry),
      `${quoted(cell)} is not a period's number. Correct it, or use --date none.`,
    );
  });
  const counts = entries.dateColumn?.lacksYear ? overNewYear(entries, written) : written;
  const { groupOf, firsts } = ranked(counts);
  return {
    periodOf: groupOf,
    stamps: firsts.map((entry) => ({ wall: counts[entry] })),
    warnings: [],
  };
}

/** Months and days with no year begin after the longest run of months that have no row. */
function overNewYear(entries: Entries, counts: readonly number[]): number[] {
  const monthOf = (count: number) => Math.floor(count / DIGIT);
  const months = [...new Set(counts.map(monthOf))].sort((a, b) => a - b);
  const waits = months.map((month, i) => (month - (months.at(i - 1) ?? 0) + 11) % 12);
  const isFull = months.length === 12;
  const own = isFull ? monthOf(counts[0]) : months[waits.indexOf(Math.max(...waits))];
  const shared = entries.sheet.whole?.calendar?.periods.at(0);
  const first = shared === undefined ? own : monthOf(shared);
  const turned = counts.map((count) => (monthOf(count) < first ? count + 12 * DIGIT : count));
  const back = turned.findIndex((count, i) => isFull && monthOf(count) < monthOf(turned[i - 1]));
  if (back < 0) return turned;
  throw new FileError(
    placeOf(entries, back),
    'the months come round again, and nothing says which year a row is in. Add a column of years.',
  );
}

/** Newest first is in order too. */
function firstOutOfOrder(times: readonly number[]): number {
  const direction = Math.sign(times[times.length - 1] - times[0]);
  return times.findIndex((time, i) => (time - times[i - 1]) * direction < 0);
}

/** The times that the calendar expects in each gap. */
function within(
  file: string,
  walls: readonly number[],
  gaps: readonly number[],
  step: number,
): number[] {
  const next = calendarOf(walls, step);
  const times: number[] = [];
  for (const i of gaps) {
    for (let at = next(walls[i - 1]); at < walls[i]; at = next(at)) {
      if (times.push(at) <= limits.rows / 10) continue;
      throw new FileError(
        { file },
        `the gap before ${isoOf(walls[i])} is too long to fill. Check that date.`,
      );
    }
  }
  return times;
}

/** Merges in rising times as periods with no entry, but for those that are periods already. */
function withPeriods(periods: Periods, times: readonly number[]): Periods {
  if (times.length === 0) return periods;
  const stamps: Stamp[] = [];
  let next = 0;
  const places = periods.stamps.map((stamp) => {
    for (; times[next] < stamp.wall; next++) stamps.push({ wall: times[next] });
    if (times[next] === stamp.wall) next++;
    return stamps.push(stamp) - 1;
  });
  for (; next < times.length; next++) stamps.push({ wall: times[next] });
  return { ...periods, stamps, periodOf: periods.periodOf.map((period) => places[period]) };
}
