import { readDate } from '@recourse/two-stage-model';
import { DAY, isoOf, startOfDay } from '../cells/date.js';

/** Gives the period after one, as a table's own dates suggest. Times are wall-clock milliseconds. */
type Calendar = (wall: number) => number;

/** Learns the step from two or more rising times, and which weekdays and hours are never there. */
export function calendarOf(walls: readonly number[], step = usualStep(walls)): Calendar {
  if (
    step >= 28 * DAY &&
    !walls.every((wall) => (wall - walls[0]) % (7 * DAY) === 0 && walls.length > 2)
  ) {
    return monthly(walls, Math.round(step / (30.44 * DAY)));
  }
  if (step > DAY) return (wall) => wall + step;
  const weekdays = openWeekdays(walls);
  const clocks = new Set(walls.map(clockOf));
  const span = walls[walls.length - 1] - walls[0];
  // One day cannot show that an hour is always closed.
  const isOpen = (wall: number) =>
    weekdays.has(weekdayOf(wall)) && (span < DAY || clocks.has(clockOf(wall)));
  return (wall) => {
    for (let next = wall + step, tries = 0; tries < 1000; next += step, tries++) {
      if (isOpen(next)) return next;
    }
    return wall + step;
  };
}

/** A closed weekday may still have rows, on up to this share of the days that an open one would. */
const STRAY = 0.3;
/** How seldom chance must give so few rows. Closing at the weekend is common, and needs less proof. */
const CHANCE = { weekend: 0.05, workday: 0.01 };
/** Rows on this share of some weekdays show a timetable, and no luck. */
const REGULAR = 0.8;

/**
 * The weekdays on which a table trades, given its rising times. One is closed if it has far fewer
 * rows than the others, and if that would hardly happen by chance at the others' rate.
 */
export function openWeekdays(walls: readonly number[]): Set<number> {
  const [first, last] = [walls[0], walls[walls.length - 1]].map(startOfDay);
  const span = (last - first) / DAY + 1;
  const weekdays = [0, 1, 2, 3, 4, 5, 6].map((weekday) => ({
    weekday,
    days: Math.ceil((span - ((weekday - weekdayOf(first) + 7) % 7)) / 7),
    seen: 0,
  }));
  walls.forEach((wall, i) => {
    if (i === 0 || startOfDay(wall) !== startOfDay(walls[i - 1])) weekdays[weekdayOf(wall)].seen++;
  });
  const most = Math.max(...weekdays.map(({ seen }) => seen));
  const rateOf = (some: typeof weekdays) =>
    some.reduce((sum, { seen }) => sum + seen, 0) / some.reduce((sum, { days }) => sum + days, 0);
  const ofBusy = rateOf(weekdays.filter(({ seen }) => seen > STRAY * most));
  // Among few rows the busiest weekdays are only the luckiest, so every working day is counted.
  const ofAll = rateOf(weekdays.filter(({ weekday, seen }) => seen > 0 || weekday % 6 !== 0));
  const rate = ofBusy >= REGULAR ? ofBusy : ofAll;
  const open = weekdays.filter(({ weekday, days, seen }) => {
    const isWeekend = weekday % 6 === 0;
    // Less than two weeks cannot show that a working day is always closed.
    if (span < 14) return seen > 0 || !isWeekend;
    const chance = isWeekend ? CHANCE.weekend : CHANCE.workday;
    return seen > STRAY * rate * days || chanceOfAtMost(seen, days, rate) > chance;
  });
  return new Set(open.map(({ weekday }) => weekday));
}

/** The binomial chance of at most `count` hits in `tries`, for a count below the mean. */
function chanceOfAtMost(count: number, tries: number, rate: number): number {
  if (rate === 1) return 0;
  let [chance, term] = [0, (1 - rate) ** tries];
  for (let k = 0; k <= count; k++) {
    chance += term;
    term *= ((tries - k) / (k + 1)) * (rate / (1 - rate));
  }
  return chance;
}

/** A calendar is learnt from the last eight weeks, and from at least a year of months. */
const RECENT = { span: 56 * DAY, rows: 12 };

/** The next `count` ISO dates after these, as their calendar has been of late. */
export function datesAfter(dates: readonly string[], count: number): string[] {
  return dates.length === 0 ? [] : datesFollowing(dates[dates.length - 1], dates, count);
}

/** The next `count` dates after `start`, by the calendar of other `dates`. */
export function datesFollowing(start: string, dates: readonly string[], count: number): string[] {
  const walls: number[] = [];
  for (let i = dates.length - 1; i >= 0; i--) {
    const { wall } = readDate(dates[i]);
    if (walls.length >= RECENT.rows && walls[0] - wall > RECENT.span) break;
    walls.push(wall);
  }
  let last = readDate(start).wall;
  const next = calendarOf(walls.reverse());
  const timed = dates[dates.length - 1].length > 10;
  return Array.from({ length: count }, () => isoOf((last = next(last)), timed));
}

/** The indices of the times that come later than the calendar expects. */
export function gapsIn(walls: readonly number[], step = usualStep(walls)): number[] {
  if (walls.length < 2) return [];
  const next = calendarOf(walls, step);
  // Half a step of grace, for months that end on a weekend and clocks that drift.
  const isLate = (wall: number, i: number) =>
    i > 0 && wall - walls[i - 1] > step && wall - next(walls[i - 1]) > step / 2;
  return walls.flatMap((wall, i) => (isLate(wall, i) ? [i] : []));
}

/** The commonest distance between neighbours; of equals, the shortest. */
export function usualStep(walls: readonly number[]): number {
  const counts = new Map<number, number>();
  for (let i = 1; i < walls.length; i++) {
    const step = walls[i] - walls[i - 1];
    if (step > 0) counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  let [usual, most] = [DAY, 0];
  for (const [step, count] of counts) {
    if (count > most || (count === most && step < usual)) [usual, most] = [step, count];
  }
  return usual;
}

function monthly(walls: readonly number[], months: number): Calendar {
  const day = walls.reduce((latest, wall) => Math.max(latest, new Date(wall).getUTCDate()), 1);
  const atEnd = walls.every((wall) => new Date(wall + DAY).getUTCDate() === 1);
  return (wall) => {
    const date = new Date(wall);
    const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + months];
    const end = Date.UTC(year, month + 1, 0);
    return (atEnd ? end : Math.min(end, Date.UTC(year, month, day))) + clockOf(wall);
  };
}

/** Sunday is 0. */
export const weekdayOf = (wall: number) => (((Math.floor(wall / DAY) + 4) % 7) + 7) % 7;
const clockOf = (wall: number) => wall - startOfDay(wall);
