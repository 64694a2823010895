import { monthNamed } from './month.js';

export type DateOrder = 'dmy' | 'mdy';

/** A date and time as the clock on the wall showed it. */
export interface Stamp {
  /** Milliseconds since 1970, as if the clock were in UTC. */
  readonly wall: number;
  /** The zone's lead over UTC in milliseconds, or 0. It tells a repeated autumn hour apart. */
  readonly offset: number;
}

const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

const ISO_DAY = /^(\d{4})-(\d\d)-(\d\d)$/;
const TIME =
  /(?:^|T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT)? ?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const WEEKDAY =
  /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? | \(?(mon|tue|wed|thu|fri|sat|sun)[a-z]*\)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/. ]|年|\. )(\d\d?)(?:(?:[-/. ]|月|\. )(\d\d?)[日.]?|月)?$/;
const YEAR_LAST = /^(\d\d?)(?:[-/.]|\. )(\d\d?)(?:[-/.]|\. )(\d{4}|\d\d)$/;

/** Reads a date in any usual spelling. `order` matters only for one such as 01/02/2026. */
export function parseDate(cell: string, order: DateOrder | 'ymd'): Stamp | undefined {
  const iso = ISO_DAY.exec(cell);
  if (iso) return stamp(dayAt(+iso[1], +iso[2], +iso[3]));
  if (cell.length > 60 || !/[\d０-９]/.test(cell)) return undefined;
  const text = cell.normalize('NFKC').replace(/\s+/g, ' ').trim().replace(/^'/, '');
  const time = TIME.exec(text);
  const day = parseDay(text.slice(0, time?.index).replace(WEEKDAY, ''), order);
  if (!time) return stamp(day);
  const [sign, hours = 0, minutes = 0] = time.slice(5);
  return stamp(day + clockOf(time), (sign === '-' ? -HOUR : HOUR) * (+hours + +minutes / 60));
}

export const isDate = (cell: string): boolean =>
  (parseDate(cell, 'dmy') ?? parseDate(cell, 'mdy')) !== undefined;

/** The order that this date alone proves, as 31/01/2026 does. */
export function orderProvedBy(cell: string): DateOrder | undefined {
  const dayFirst = parseDate(cell, 'dmy') !== undefined;
  if (dayFirst === (parseDate(cell, 'mdy') !== undefined)) return undefined;
  return dayFirst ? 'dmy' : 'mdy';
}

/** A number that stands for a date: a spreadsheet's serial, 20260131, or Unix time. */
export function parseSerial(cell: string): Stamp | undefined {
  const text = cell.trim().replace(',', '.');
  if (!/^\d+(\.\d+)?$/.test(text)) return undefined;
  const value = Number(text);
  if (value >= 20_000 && value < 80_000) return stamp(Math.round((value - 25_569) * 86_400) * 1000);
  const compact = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text);
  if (compact) return stamp(dayAt(+compact[1], +compact[2], +compact[3]));
  return /^1\d{9}(\d{3})?$/.test(text) ? stamp(Number(text.slice(0, 10)) * 1000) : undefined;
}

/** Milliseconds into the day of `14:30`, or of the hour `14`; otherwise NaN. */
export function parseClock(cell: string): number {
  // A workbook keeps a bare time as one on its day zero.
  const text = cell.trim().replace(/^(1899-12-3[01]|1904-01-01)(T|$)/, '') || '0';
  const time = TIME.exec(/^\d\d?$/.test(text) ? `${text}:00` : text);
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

const stamp = (wall: number, offset = 0) => (Number.isNaN(wall) ? undefined : { wall, offset });

function clockOf([, hour, minute, second = '0', half]: RegExpExecArray): number {
  if (+hour > (half ? 12 : 24) || +minute > 59 || +second > 59) return NaN;
  const hours = half ? (+hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hour;
  return ((hours * 60 + +minute) * 60 + +second) * 1000;
}

function parseDay(text: string, order: DateOrder | 'ymd'): number {
  let match = YEAR_FIRST.exec(text);
  // 2026.5 is a number.
  if (match && !/^\d+\.\d+$/.test(text)) return dayAt(+match[1], +match[2], +(match[3] ?? 1));
  if ((match = YEAR_LAST.exec(text))) {
    const [, a, b, c] = match;
    if (order === 'ymd') return c.length === 2 ? dayAt(yearOf(a), +b, +c) : NaN;
    return order === 'dmy' ? dayAt(yearOf(c), +b, +a) : dayAt(yearOf(c), +a, +b);
  }
  if ((match = /^(\d\d?)[-/](\d{4})$/.exec(text))) return dayAt(+match[2], +match[1], 1);
  if ((match = /^(\d{4})-?M(\d\d)$/.exec(text))) return dayAt(+match[1], +match[2], 1);
  if ((match = /^(\d{4})[- ]?W(\d\d?)$/i.exec(text))) return isoWeek(+match[1], +match[2]);
  if ((match = /^(\d{4})[- ]?Q(\d)$/i.exec(text))) return dayAt(+match[1], +match[2] * 3 - 2, 1);
  if ((match = /^Q(\d)[-/ ](\d{4})$/i.exec(text))) return dayAt(+match[2], +match[1] * 3 - 2, 1);
  return parseNamedMonth(text);
}

/** 31 Jan 2026, January 31st, 2026, 31-Jan-26, 2026-Jan-31, Jan 2026 or Jan-26. */
function parseNamedMonth(text: string): number {
  const bare = text.replace(/(?<=\d)(st|nd|rd|th|er)\b| (de|of)(?= )/gi, '');
  const words = bare.match(/[^\d\s.,/-]+/g) ?? [];
  const numbers = bare.match(/\d+/g) ?? [];
  if (words.length !== 1 || numbers.length < 1 || numbers.length > 2) return NaN;
  const month = monthNamed(words[0]);
  const [first = '', second] = numbers;
  if (second === undefined) {
    const isYear = first.length === 4 || /^\D+-\d\d$/.test(bare);
    return isYear ? dayAt(yearOf(first), month, 1) : NaN;
  }
  return first.length === 4 ? dayAt(+first, month, +second) : dayAt(yearOf(second), month, +first);
}

function yearOf(digits: string): number {
  return digits.length === 2 ? +digits + (+digits < 69 ? 2000 : 1900) : +digits;
}

function dayAt(year: number, month: number, day: number): number {
  if (!(year >= 1600 && year < 3000 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const wall = Date.UTC(year, month - 1, day);
  return day <= 28 || wall < Date.UTC(year, month, 1) ? wall : NaN;
}

/** The week's Monday. Week 1 is the one with 4 January. */
function isoWeek(year: number, week: number): number {
  const fourth = dayAt(year, 1, 4);
  const monday = fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY;
  return week >= 1 && week <= 53 ? monday + (week - 1) * 7 * DAY : NaN;
}
