// The hour that clocks skip in spring and repeat in autumn, and how it shows in a table.
import { HOUR, startOfDay, type Stamp } from '../cells/date.js';

/** A Sunday, as its month and the first of the seven days on which it can fall. */
type Sunday = readonly [month: number, earliest: number];

// A table seldom names its zone, so these are the days of Europe, North America and Australasia.
const BACK: readonly Sunday[] = [
  [10, 25],
  [11, 1],
  [4, 1],
];
const FORWARD: readonly Sunday[] = [
  [3, 25],
  [3, 8],
  [4, 1],
  [9, 24],
  [10, 1],
];

/** Clocks change between midnight and 4 in the morning. */
function isNightOf(sundays: readonly Sunday[], wall: number): boolean {
  if (wall - startOfDay(wall) >= 4 * HOUR) return false;
  const date = new Date(wall);
  const [month, day] = [date.getUTCMonth() + 1, date.getUTCDate()];
  return (
    date.getUTCDay() === 0 &&
    sundays.some(([each, earliest]) => each === month && day >= earliest && day < earliest + 7)
  );
}

export const mayRepeat = (wall: number): boolean => isNightOf(BACK, wall);

/** Whether all that lies between two times, a step apart at best, is the hour that spring skips. */
export const isSkipped = (before: number, after: number, step: number): boolean =>
  after - before === step + HOUR && isNightOf(FORWARD, before + step);

/**
 * Moves hours that are numbered through the day to their clock readings. On a day of 25 hours the
 * third is the second 02:00, and on a day of 23 the second is 03:00.
 */
export function numberedHours(days: readonly Stamp[], clocks: number[]): number[] {
  const hours = new Map<number, Set<number>>();
  days.forEach(({ wall }, i) => {
    if (!mayRepeat(wall) && !isNightOf(FORWARD, wall)) return;
    hours.set(wall, (hours.get(wall) ?? new Set<number>()).add(clocks[i] / HOUR));
  });
  return clocks.map((clock, i) => {
    const day = hours.get(days[i].wall);
    if (!day) return clock;
    const isLong = day.has(25) || (day.has(0) && day.has(24));
    if (isLong) return clock >= 3 * HOUR ? clock - HOUR : clock;
    const isShort = day.size === 23 && !day.has(0) && !day.has(24) && day.has(2) && day.has(3);
    return isShort && clock >= 2 * HOUR ? clock + HOUR : clock;
  });
}

/**
 * The entries that show a clock reading for the second time, where no zone tells the two apart.
 * Each list is one name's entries.
 */
export function secondPasses(
  stamps: readonly Stamp[],
  lists: readonly (readonly number[])[],
): Set<number> {
  const second = new Set<number>();
  for (const entries of lists) {
    const isNewestFirst = stamps[entries[0]]?.wall > stamps[entries[entries.length - 1]]?.wall;
    const seen = new Set<number>();
    for (const entry of isNewestFirst ? entries.toReversed() : entries) {
      const { wall, offset } = stamps[entry];
      if (offset !== undefined || !mayRepeat(wall)) continue;
      if (seen.has(wall)) second.add(entry);
      seen.add(wall);
    }
  }
  return second;
}

/** Orders a second pass after the whole first pass of its hour, inside the hour's last millisecond. */
export function afterFirstPass(wall: number): number {
  const hour = Math.floor(wall / HOUR) * HOUR;
  return hour + HOUR - 1 + (wall - hour) / HOUR;
}

/**
 * Whether these are local midnights, written in UTC: a day or more apart, and at one time of day
 * but for the clock change. Without a zone, only that change near midnight shows it.
 */
export function areLocalMidnights(stamps: readonly Stamp[], areDays = false): boolean {
  if (stamps.some(({ wall, offset }) => offset || wall % (HOUR / 4) !== 0)) return false;
  const shifts = [...new Set(stamps.map(({ wall }) => wall - nearestMidnight(wall)))];
  if (shifts.length > 2 || shifts.every((shift) => shift === 0)) return false;
  const changes = shifts.length === 2;
  // Noon is a common way to write a day that must not slip in any zone.
  if (changes ? Math.abs(shifts[0] - shifts[1]) !== HOUR : shifts[0] === -12 * HOUR) return false;
  const walls = new Set(stamps.map(({ wall }) => wall));
  if (walls.size < 3 && !areDays) return false;
  if (new Set([...walls].map(nearestMidnight)).size < walls.size) return false;
  return (
    stamps[0].offset === 0 || (changes && shifts.every((shift) => shift <= 0 && shift >= -2 * HOUR))
  );
}

/** Zones run from 10 hours behind UTC to 13 ahead, but for a few islands. */
export const nearestMidnight = (wall: number): number => startOfDay(wall + 13 * HOUR);
