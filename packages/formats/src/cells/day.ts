// Spellings of a day, a week, a month or a quarter. Times are wall-clock milliseconds since 1970.
import { monthNamed } from './month.js';

export type DateOrder = 'dmy' | 'mdy';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** A day, or with `until` a longer period that ends just before then. `wall` is NaN for no date. */
interface Days {
  readonly wall: number;
  readonly until?: number;
}

const YEAR_FIRST = /^(\d{4})(?:[-/. ]|年|\. )(\d\d?)(?:(?:[-/. ]|月|\. )(\d\d?)[日.]?|月)?$/;
const YEAR_LAST = /^(\d\d?)(?:[-/.]|\. )(\d\d?)(?:[-/.]|\. )(\d{4}|\d\d)$/;
const WEEK = String.raw`(?:w|wk|week|cw|kw|woche|s|sem|semaine|semana)\.? ?(?<week>\d\d?)`;
const YEAR = String.raw`(?<year>\d{4})`;
const WEEKS = [`${YEAR}[-/_, ]*${WEEK}`, `${WEEK}(?:[-/_.,] ?| | of )${YEAR}`].map(
  (pattern) => new RegExp(`^${pattern}$`, 'i'),
);

export function parseDays(text: string, order: DateOrder | 'ymd'): Days {
  let match = YEAR_FIRST.exec(text);
  // 2026.5 is a number.
  if (match && !/^\d+\.\d+$/.test(text)) {
    return match[3] ? day(+match[1], +match[2], +match[3]) : months(+match[1], +match[2]);
  }
  if ((match = YEAR_LAST.exec(text))) {
    const [, a, b, c] = match;
    if (order === 'ymd') return c.length === 2 ? day(yearOf(a), +b, +c) : NO_DATE;
    return order === 'dmy' ? day(yearOf(c), +b, +a) : day(yearOf(c), +a, +b);
  }
  if ((match = /^(\d\d?)[-/](\d{4})$/.exec(text))) return months(+match[2], +match[1]);
  if ((match = /^(\d{4})[- ]?M(\d\d?)$/.exec(text))) return months(+match[1], +match[2]);
  if ((match = /^(\d{4})[- ]?Q(\d)$/i.exec(text))) return months(+match[1], +match[2] * 3 - 2, 3);
  if ((match = /^Q(\d)[-/ ](\d{4})$/i.exec(text))) return months(+match[2], +match[1] * 3 - 2, 3);
  const week = (WEEKS[0].exec(text) ?? WEEKS[1].exec(text))?.groups;
  return week ? isoWeek(+week.year, +week.week) : parseNamedMonth(text);
}

const NO_DATE: Days = { wall: NaN };

const day = (year: number, month: number, date: number): Days => ({
  wall: dayAt(year, month, date),
});

const months = (year: number, month: number, count = 1): Days => ({
  wall: dayAt(year, month, 1),
  until: Date.UTC(year, month - 1 + count),
});

/** 31 Jan 2026, January 31st, 2026, 31-Jan-26, 2026-Jan-31, Jan 2026 or Jan-26. */
function parseNamedMonth(text: string): Days {
  const bare = text.replace(/(?<=\d)(st|nd|rd|th|er)\b| (de|of)(?= )/gi, '');
  const words = bare.match(/[^\d\s.,/-]+/g) ?? [];
  const numbers = bare.match(/\d+/g) ?? [];
  if (words.length !== 1 || numbers.length < 1 || numbers.length > 2) return NO_DATE;
  const month = monthNamed(words[0]);
  const [first = '', second] = numbers;
  if (second === undefined) {
    const isYear = first.length === 4 || /^\D+-\d\d$/.test(bare);
    return isYear ? months(yearOf(first), month) : NO_DATE;
  }
  return first.length === 4 ? day(+first, month, +second) : day(yearOf(second), month, +first);
}

/** Two digits stand for a year from 1969 to 2068, as in POSIX. */
function yearOf(digits: string): number {
  return digits.length === 2 ? +digits + (+digits < 69 ? 2000 : 1900) : +digits;
}

export function dayAt(year: number, month: number, day: number): number {
  if (!(year >= 1600 && year < 3000 && month >= 1 && month <= 12 && day >= 1)) return NaN;
  const wall = Date.UTC(year, month - 1, day);
  return day <= 28 || wall < Date.UTC(year, month, 1) ? wall : NaN;
}

/** A week runs from Monday. Week 1 is the one with 4 January. */
function isoWeek(year: number, week: number): Days {
  const fourth = dayAt(year, 1, 4);
  const monday = fourth - ((new Date(fourth).getUTCDay() + 6) % 7) * DAY;
  const wall = monday + (week - 1) * 7 * DAY;
  return week >= 1 && week <= 53 ? { wall, until: wall + 7 * DAY } : NO_DATE;
}
