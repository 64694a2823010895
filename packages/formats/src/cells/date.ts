import { DAY, dayAt, HOUR, parseDays, type DateOrder } from './day.js';

export { DAY, HOUR, type DateOrder };

/** A date and time as the clock on the wall showed it. */
export interface Stamp {
  /** Milliseconds since 1970, as if the clock were in UTC. */
  readonly wall: number;
  /** The zone's lead over UTC in milliseconds, where one was written. */
  readonly offset?: number;
  /** Of a week, a month, a quarter or a range: the time just after its end. */
  readonly until?: number;
}

const ISO_DAY = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME =
  /(?:^|T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(Z|UTC|GMT)? ?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const WEEKDAY =
  /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? | \(?(mon|tue|wed|thu|fri|sat|sun)[a-z]*\)?$/i;
const WEEK_OF = /^(w\/[ce]|week (of|starting|beginning|commencing|ending)):? /i;
/** What parts the two ends of a range. A bare hyphen does so only if it is the only one. */
const RANGE =
  / ?(?:[–—~]|\.\.+) ?| (?:-|to|bis) |(?<=\d{4}-\d\d-\d\d|Z|:\d\d)\/|(?<=^[^-]+)-(?=[^-]+$)/;

/** Reads a date in any usual spelling. `order` matters only for one such as 01/02/2026. */
export function parseDate(cell: string, order: DateOrder | 'ymd'): Stamp | undefined {
  const iso = ISO_DAY.exec(cell);
  if (iso) return stamp(dayAt(+iso[1], +iso[2], +iso[3]));
  if (cell.length > 70 || !/[\d０-９]/.test(cell)) return undefined;
  const text = cell.normalize('NFKC').replace(/\s+/g, ' ').trim().replace(/^'/, '');
  return parsePoint(text.replace(WEEK_OF, ''), order) ?? parseRange(text, order);
}

function parsePoint(text: string, order: DateOrder | 'ymd'): Stamp | undefined {
  const time = TIME.exec(text);
  const days = parseDays(text.slice(0, time?.index).replace(WEEKDAY, ''), order);
  const wall = days.wall + (time ? clockOf(time) : 0);
  if (Number.isNaN(wall)) return undefined;
  if (!time) return days;
  const [utc, sign, hours = 0, minutes = 0] = time.slice(5);
  if (!utc && !sign) return { wall };
  return { wall, offset: (sign === '-' ? -HOUR : HOUR) * (+hours + +minutes / 60) };
}

/** Two dates. What they share may be written once, as in `4–10 Mar 2024` or `Mar 4–10, 2024`. */
function parseRange(text: string, order: DateOrder | 'ymd'): Stamp | undefined {
  const [from, to, more] = text.split(RANGE);
  if (!to || more !== undefined) return undefined;
  const end = parsePoint(to, order) ?? parsePoint(`${from.split(' ')[0]} ${to}`, order);
  if (!end) return undefined;
  const last = new Date(end.wall);
  const [year, month] = [last.getUTCFullYear(), last.getUTCMonth() + 1];
  const bare = from.replace(/\.$/, '');
  const inYear = (each: number) => `${bare}${/\p{L}/u.test(bare) ? ' ' : '/'}${each}`;
  const spellings = /^\d\d?$/.test(bare)
    ? [`${year}-${month}-${bare}`]
    : [from, inYear(year), inYear(year - 1)];
  const start = spellings
    .map((spelling) => parsePoint(spelling, order))
    .find((each) => each && each.wall <= end.wall);
  return start && { ...start, until: end.until ?? end.wall + (TIME.test(to) ? 0 : DAY) };
}

export const isDate = (cell: string): boolean =>
  (parseDate(cell, 'dmy') ?? parseDate(cell, 'mdy')) !== undefined;

/** The order that this date alone proves, as 31/01/2026 does. */
export function orderProvedBy(cell: string): DateOrder | undefined {
  const dayFirst = parseDate(cell, 'dmy') !== undefined;
  if (dayFirst === (parseDate(cell, 'mdy') !== undefined)) return undefined;
  return dayFirst ? 'dmy' : 'mdy';
}

/** A spreadsheet counts days from the end of 1899. Those from 1954 to 2119 are taken for dates. */
const SERIALS = { from: 20_000, to: 80_000, of1970: 25_569 };

/** A number that stands for a date: a spreadsheet's serial, 20260131, or Unix time. */
export function parseSerial(cell: string): Stamp | undefined {
  const text = cell.trim().replace(',', '.');
  if (!/^\d+(\.\d+)?$/.test(text)) return undefined;
  const value = Number(text);
  if (value >= SERIALS.from && value < SERIALS.to) {
    return stamp(Math.round((value - SERIALS.of1970) * 86_400) * 1000);
  }
  const compact = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text);
  if (compact) return stamp(dayAt(+compact[1], +compact[2], +compact[3]));
  return /^1\d{9}(\d{3})?$/.test(text) ? stamp(Number(text.slice(0, 10)) * 1000) : undefined;
}

/** Milliseconds into the day of `14:30`, `2 PM`, the hour `14` or `14:00-15:00`; otherwise NaN. */
export function parseClock(cell: string): number {
  // A workbook keeps a bare time as one on its day zero.
  const text = cell.trim().replace(/^(1899-12-3[01]|1904-01-01)(T|$)/, '') || '0';
  // The day on which clocks go back has an hour 25.
  if (text === '25') return 25 * HOUR;
  const start = text.replace(/^(\d\d?:\d\d) ?[-–] ?\d\d?:\d\d$/, '$1');
  const time = TIME.exec(start.replace(/^\d\d?(?=( ?[ap]m)?$)/i, '$&:00'));
  return time?.index === 0 && cell.trim() !== '' ? clockOf(time) : NaN;
}

/** Several times quicker than `toISOString`. */
export function isoOf(wall: number, timed = wall % DAY !== 0): string {
  const date = new Date(wall);
  const pad = (value: number) => (value < 10 ? `0${value}` : value);
  const day = `${date.getUTCFullYear()}-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}`;
  if (!timed) return day;
  return `${day}T${pad(date.getUTCHours())}:${pad(date.getUTCMinutes())}:${pad(date.getUTCSeconds())}`;
}

export const startOfDay = (wall: number): number => Math.floor(wall / DAY) * DAY;

const stamp = (wall: number) => (Number.isNaN(wall) ? undefined : { wall });

function clockOf([, hour, minute, second = '0', half]: RegExpExecArray): number {
  if (+hour > (half ? 12 : 24) || +minute > 59 || +second > 59) return NaN;
  const hours = half ? (+hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hour;
  return ((hours * 60 + +minute) * 60 + +second) * 1000;
}
