// Instants, periods and durations, as text that a table's reader takes for what they are.
import { DAY, HOUR, isoOf } from '../cells/date.js';
import { counted } from '../errors.js';

/** Clocks change only at a whole quarter of an hour, so a zone is asked once for each. */
const QUARTER = HOUR / 4;

/**
 * Spells an instant as a zone's clock showed it, with the offset: 2026-03-02T00:00:00+01:00.
 * Parquet keeps an instant in UTC, but a shop's days and hours are those of its own clock.
 */
export function clockIn(zone = 'UTC'): (instant: unknown) => string {
  const offsetAt = offsetsOf(zone) ?? (() => 'Z');
  const known = new Map<number, string>();
  return (value) => {
    const instant = Number(value);
    // Databases write the largest number for "never", which no calendar reaches.
    if (Number.isNaN(+new Date(instant))) return '';
    const quarter = Math.floor(instant / QUARTER);
    const offset = known.get(quarter) ?? offsetAt(instant);
    known.set(quarter, offset);
    const lead = -Date.parse(`1970-01-01T00:00${offset}`);
    return isoOf(instant + lead, true) + offset;
  };
}

/** Nothing, for a zone that is neither a fixed offset nor known to this system. */
export function offsetsOf(zone: string): ((instant: number) => string) | undefined {
  const offsetIn = (text: string) => /[+-]\d\d:\d\d/.exec(text)?.[0];
  try {
    const format = new Intl.DateTimeFormat('en', { timeZone: zone, timeZoneName: 'longOffset' });
    return (instant) => offsetIn(format.format(instant)) ?? 'Z';
  } catch {
    const fixed = offsetIn(
      zone.replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`),
    );
    return fixed === undefined ? undefined : () => fixed;
  }
}

/** In milliseconds, by the names that Arrow and every release of pandas give them. */
export const UNITS = new Map([
  ['ns', 1e-6],
  ['us', 1e-3],
  ['ms', 1],
  ['s', 1000],
  ['S', 1000],
  ['min', 60_000],
  ['T', 60_000],
  ['h', HOUR],
  ['H', HOUR],
  ['D', DAY],
]);

const WEEKDAYS = 'SUN MON TUE WED THU FRI SAT'.split(' ');
const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
/** Days from the Monday before it to 1 January 1970. */
const THURSDAY = 3;

/** pandas numbers its periods from 1970. One of several days is spelt from its first to its last. */
export function periodsOf(frequency: string): ((ordinal: unknown) => string) | undefined {
  const [, unit = '', end] = /^\d*([A-Za-z]+)(?:-([A-Z]{3}))?$/.exec(frequency) ?? [];
  const range = (startOf: (n: number) => number) => (n: unknown) =>
    `${isoOf(startOf(Number(n)))}/${isoOf(startOf(Number(n) + 1) - DAY)}`;
  const months = (length: number) =>
    range((n) => Date.UTC(1970, n * length + MONTHS.indexOf(end ?? 'DEC') - 11));
  if (/^ME?$/.test(unit)) return (n) => isoOf(Date.UTC(1970, Number(n))).slice(0, -3);
  if (/^QE?$/.test(unit)) return months(3);
  if (/^[AY]E?$/.test(unit)) return months(12);
  if (unit === 'W') {
    return range((n) => (7 * (n - 1) - THURSDAY + WEEKDAYS.indexOf(end ?? 'SUN')) * DAY);
  }
  if (unit === 'B') {
    return (n) => isoOf((Number(n) + 2 * Math.floor((Number(n) + THURSDAY) / 5)) * DAY);
  }
  const length = UNITS.get(unit);
  return length === undefined ? undefined : (n) => isoOf(Math.round(Number(n) * length));
}

/** With its unit, so that nobody takes two days for 172,800,000,000 of something. */
export function durationText(milliseconds: number, months = 0): string {
  const [length, unit] = milliseconds % DAY === 0 ? [DAY, 'day'] : [HOUR, 'hour'];
  const count = Number((milliseconds / length).toPrecision(12));
  const rest = `${count} ${unit}${count === 1 ? '' : 's'}`;
  if (months === 0) return rest;
  return count === 0 ? counted(months, 'month') : `${counted(months, 'month')} ${rest}`;
}
