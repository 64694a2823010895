// What a table's first dates show of its periods.
import { DAY, HOUR, orderProvedBy, parseClock, parseDate, parseSerial } from '../cells/date.js';
import type { DateOrder, Stamp } from '../cells/date.js';
import { usualStep } from '../table/calendar.js';
import { mayRepeat } from '../table/clock-change.js';
import { sole } from '../table/decimals.js';
import type { TableSettings } from '../table/options.js';
import { areMoments, sortedWalls } from '../table/stamps.js';
import type { Profile } from './profile.js';

export function paceOf({ firstDates, sampleDates }: Profile, given: TableSettings) {
  const dates = [...firstDates, ...sampleDates.slice(0, 2000)].map((text) => text.split('\n')[0]);
  const dateOrder = given.dateOrder ?? sole(dates.map(orderProvedBy));
  const stamps = firstDates.flatMap((period) => stampOf(period, dateOrder) ?? []);
  const walls = sortedWalls(stamps);
  const step = usualStep(walls);
  const times = new Set(walls.map((wall) => wall % DAY));
  // A timetable keeps to a few times, to round ones or to an even step. A till does none of these.
  const isTill =
    times.size > 3 && [...times].some((time) => time % (HOUR / 12) !== 0) && areMoments(stamps);
  const isHourly = step === HOUR && [...times].every((time) => time % HOUR === 0);
  const isDaily = times.size > 2 || step < 7 * DAY;
  /** What a log with these dates is added up to, unless they are weeks or months already. */
  const per: TableSettings['per'] = isHourly ? 'hour' : isDaily ? 'day' : undefined;
  return { dateOrder, isTill, per, hasDays: times.size === 1 };
}

/** Makes each row in the hour that clocks repeat a period of its own, so that it is no sign of a log. */
export function withRepeatedHour(profile: Profile): Profile {
  const { periods, periodCount, sampleDates } = profile;
  // In a longer table, one hour's repeats are too few to count.
  const walls = periodCount > 300 ? [] : sampleDates.map((period) => stampOf(period)?.wall ?? 0);
  if (usualStep(walls.toSorted((a, b) => a - b)) > HOUR) return profile;
  const isRepeated = walls.map(mayRepeat);
  return {
    ...profile,
    periods: periods.map((period, i) => (isRepeated[period] ? periodCount + i : period)),
  };
}

function stampOf(period: string, order: DateOrder = 'dmy'): Stamp | undefined {
  const [date, clock = '0'] = period.split('\n');
  const day = parseDate(date, order) ?? parseSerial(date);
  return day && { wall: day.wall + (parseClock(clock) || 0) };
}
