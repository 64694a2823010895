// Turns each entry's date and time of day into the start of its period.
import { DAY, HOUR, isoOf, parseClock, startOfDay, type Stamp } from '../cells/date.js';
import { FileError, located, quoted, type Place } from '../errors.js';
import { openWeekdays, usualStep, weekdayOf } from './calendar.js';
import { areLocalMidnights, numberedHours } from './clock-change.js';
import { asDay, midnightsNote, readAsWritten } from './dates.js';
import type { Per, RowOptions } from './options.js';
import { grouped } from './ranks.js';
import type { Entries } from './scan.js';
import type { DateStyle } from './sheet.js';

/** The length of each period. A month's is a mean. */
export const STEPS: Record<Per, number> = {
  hour: HOUR,
  day: DAY,
  week: 7 * DAY,
  month: 30.44 * DAY,
};

export const placeOf = ({ sheet, rows, dateColumn, headingOf }: Entries, entry: number): Place => ({
  file: sheet.file,
  row: rows[entry],
  column: headingOf?.(entry) ?? dateColumn?.name,
});

export function stampsOf(entries: Entries, options: RowOptions) {
  const { sheet, dates } = entries;
  const { sum, per, after = [] } = options;
  const shared = sheet.whole?.calendar?.style;
  const { groupOf, firsts } = grouped(dates);
  const { order, warnings, ...read } = readAsWritten({
    cells: firsts.map((entry) => dates[entry]),
    placeOf: (i) => placeOf(entries, firsts[i]),
    order: options.dateOrder ?? shared?.order,
    fallback: sheet.whole?.dateOrder,
    mend: 'Write it as 2026-03-31, choose another column with --date COLUMN, or use --date none.',
  });
  const followsDays = after.length > 1 && after.every((date) => !date.includes('T'));
  const midnights = shared?.midnights ?? areLocalMidnights(read.stamps, followsDays);
  if (midnights && !shared) warnings.push(midnightsNote(placeOf(entries, 0)));
  const spellings = midnights ? read.stamps.map(asDay) : read.stamps;
  const written = dates.map((_, entry) => spellings[groupOf[entry]]);

  const wantsClocks = shared?.clocks ?? (sum ? per === 'hour' : true);
  const timed = wantsClocks ? withClocks(entries, written, Boolean(shared ?? per)) : undefined;
  if (per && !shared) checkPer(entries, timed ?? spellings, per);
  const { partial, notes } = partPeriods(entries, shared ? [] : spellings, options);
  warnings.push(...notes);
  const style: DateStyle = shared ?? {
    clocks: timed !== undefined,
    midnights,
    per: per ?? (sum && areMoments(spellings) ? 'day' : undefined),
    order,
    partial,
  };
  const stamps = timed ?? written;
  const unit = style.per;
  return { stamps: unit ? stamps.map((stamp) => startOf(stamp, unit)) : stamps, style, warnings };
}

/** Adds the time of day from its own column, unless the dates alone tell the periods apart. */
function withClocks(entries: Entries, days: Stamp[], needed: boolean): Stamp[] | undefined {
  const { clocks } = entries;
  if (clocks.length === 0 || days.some(({ wall }) => wall % DAY !== 0)) return undefined;
  const { groupOf, firsts } = grouped(clocks);
  const spellings = firsts.map((entry) => parseClock(clocks[entry]));
  const times = numberedHours(
    days,
    clocks.map((_, entry) => spellings[groupOf[entry]]),
  );
  const pairs = new Set(days.map(({ wall }, entry) => wall + groupOf[entry]));
  const count = new Set(days.map(({ wall }) => wall)).size;
  const bad = times.findIndex((time) => !(time <= DAY));
  if (!needed && pairs.size === count && (count > 1 || bad >= 0)) return undefined;
  if (bad < 0) return days.map(({ wall }, entry) => ({ wall: wall + times[entry] }));
  throw new FileError(
    { file: entries.sheet.file, row: entries.rows[bad] },
    `${quoted(clocks[bad])} is not a time of day. Write it as 14:30, or as an hour up to 24. ` +
      'Only the day on which clocks go back has an hour 25.',
  );
}

/** Whether the times are those at which things happened, and not the starts of even periods. */
export function areMoments(stamps: readonly Stamp[]): boolean {
  const walls = sortedWalls(stamps);
  const step = usualStep(walls);
  const even = walls.filter((wall, i) => wall - walls[i - 1] === step).length;
  return step >= DAY || walls.length < 4 || even < 0.8 * (walls.length - 1);
}

export const sortedWalls = (stamps: readonly Stamp[]): number[] =>
  Array.from(Float64Array.from(new Set(stamps.map(({ wall }) => wall))).sort());

/** A week starts on Monday. */
function startOf({ wall, offset }: Stamp, per: Per): Stamp {
  if (per === 'hour') return { wall: Math.floor(wall / HOUR) * HOUR, offset };
  const day = startOfDay(wall);
  if (per === 'day') return { wall: day };
  const date = new Date(day);
  return {
    wall: day - DAY * (per === 'week' ? (date.getUTCDay() + 6) % 7 : date.getUTCDate() - 1),
  };
}

/** Refuses a period finer than the dates. */
function checkPer({ sheet: { file } }: Entries, stamps: readonly Stamp[], per: Per): void {
  const walls = per === 'hour' ? sortedWalls(stamps) : [];
  const isCoarser =
    per === 'hour'
      ? walls.length > 1 && walls.every((wall) => wall % DAY === 0)
      : stamps.some(({ wall, until = wall }) => until - wall > 1.1 * STEPS[per]);
  if (!isCoarser) return;
  throw new FileError(
    { file },
    `the dates do not tell one ${per} from the next. Give --per a longer period.`,
  );
}

/** A period that lacks less than this share of its trading days is as good as whole. */
const NEARLY_WHOLE = 0.05;
/** Days with no row may be days with no sale, unless that is less likely than this. */
const CHANCE = 0.1;

/**
 * The first and last week or month, where the table has only part of it. Taken as whole, it would
 * look like a fall in demand. So it is left out, as long as a whole period remains.
 */
function partPeriods(
  { sheet: { file } }: Entries,
  stamps: readonly Stamp[],
  { per, after = [] }: RowOptions,
): { partial: number[]; notes: string[] } {
  const whole = { partial: [], notes: [] };
  if (per !== 'week' && per !== 'month') return whole;
  const days = [...new Set(sortedWalls(stamps).map(startOfDay))];
  const pace = usualStep(days);
  // Rows a week or more apart can be parts only of a month, and only if it has two or more.
  if (days.length < 2 || (pace >= 7 * DAY && 2 * pace > STEPS[per])) return whole;
  const [first, last] = [days[0], days[days.length - 1]];
  const open = openWeekdays(days);
  const periodOf = (day: number) => startOf({ wall: day }, per).wall;
  const openDays = (from: number, step: number, goesOn: (day: number) => boolean) => {
    let count = 0;
    for (let day = from; goesOn(day); day += step) count += Number(open.has(weekdayOf(day)));
    return count;
  };
  const rate = Math.min(1, days.length / openDays(first, DAY, (day) => day <= last));
  const isCut = (end: number, step: number) => {
    const isWithin = (day: number) => periodOf(day) === periodOf(end);
    if (pace >= 7 * DAY) return isWithin(end + (step / DAY) * pace);
    const lacking = openDays(end + step, step, isWithin);
    const all = openDays(periodOf(end), DAY, isWithin);
    return lacking > NEARLY_WHOLE * all && (1 - rate) ** lacking < CHANCE;
  };
  const cuts = [
    // Rows that carry on from others begin where those ended.
    { day: first, verb: 'begins', which: 'first', isCut: after.length === 0 && isCut(first, -DAY) },
    { day: last, verb: 'ends', which: 'last', isCut: isCut(last, DAY) },
  ].filter((cut) => cut.isCut);
  const starts = cuts.map(({ day }) => periodOf(day));
  const isLeftOut = days.some((day) => !starts.includes(periodOf(day)));
  const outcome = isLeftOut ? 'It is left out.' : 'It counts as a whole period.';
  const notes = cuts.map(({ day, verb, which }) =>
    located(
      { file },
      `the table ${verb} on ${isoOf(day)}, so its ${which} ${per} is only part of one. ${outcome}`,
    ),
  );
  return { partial: isLeftOut ? starts : [], notes };
}
