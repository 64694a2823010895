// The one reader of the dates that rows carry. `formats` turns people's spellings into these.
import { InputError, shown } from './errors.js';

/** A moment, in milliseconds since 1970. */
export interface Time {
  /** The calendar and the clock as they are written. Weekdays and seasons follow this. */
  readonly wall: number;
  /** `wall` less the zone's offset, if one is written. This puts moments in order. */
  readonly instant: number;
}

const DAY = /(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])/.source;
const CLOCK = /([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?/.source;
const ZONE = /Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?/.source;
const ISO = new RegExp(`^${DAY}(?:[T ]${CLOCK} ?(?:${ZONE})?)?$`);

const MINUTE = 60_000;

/** Several parts read each period's date, and a catalogue's items share theirs. This is 22 years of days. */
const MOST_REMEMBERED = 8192;
const remembered = new Map<string, Time>();

/** Reads an ISO 8601 date, with or without a time and a zone, or throws an `InputError`. */
export function readDate(date: string): Time {
  let time = remembered.get(date);
  if (time) return time;
  time = Object.freeze(parse(date));
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  remembered.set(date, time);
  return time;
}

function parse(date: string): Time {
  const parts = typeof date === 'string' ? ISO.exec(date) : null;
  if (parts) {
    const part = (n: number): number => Number(parts[n] ?? 0);
    const midnight = Date.UTC(part(1), part(2) - 1, part(3));
    const wall = midnight + Math.round((60 * part(4) + part(5) + part(6) / 60) * MINUTE);
    const offset = (parts[7] === '-' ? -1 : 1) * (60 * part(8) + part(9)) * MINUTE;
    // Date.UTC would take 31 February for a day in March.
    if (midnight < Date.UTC(part(1), part(2), 1)) return { wall, instant: wall - offset };
  }
  throw new InputError(
    `${shown(date)} is not a date. Write it as 2026-03-01 or 2026-03-01T14:00:00.`,
  );
}
