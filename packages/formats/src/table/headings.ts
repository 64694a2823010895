// Which headings of a table stand for periods.
import { DAY, isDate, parseSerial } from '../cells/date.js';
import { columnKind, kindOf, mentionsTotal } from '../cells/kind.js';
import { monthNamed } from '../cells/month.js';
import { isDateName, kindUnder, parseCount, partNamed, respelt } from './period-names.js';

export interface PeriodHeadings {
  readonly kind: 'date' | 'count';
  /** The columns of periods. */
  readonly places: readonly number[];
  /** The date, or the number, of the kth period in a row. */
  readonly dateOf: (cells: readonly string[], k: number) => string;
  /** The time of day of each column, where each row is a day. */
  readonly clocks?: readonly string[];
  /** The column with the rest of the date: the day beside hours, or the year beside months. */
  readonly beside?: number;
}

type Rows = readonly (readonly string[])[];

const HOUR_HEADING = /^(\d\d?:\d\d(:\d\d)?( ?[-–] ?\d\d?:\d\d)?|(h|he|hr|hour)[ _]?\d\d?)$/i;
/** Fewer headings than this may look like periods by chance. */
const LEAST = 3;
/** What describes a row stands among its first columns. */
const EARLY = 20;

export function periodHeadings(
  header: readonly string[],
  sample: Rows,
): PeriodHeadings | undefined {
  const early = [...header.keys()].slice(0, EARLY);
  const day = early.find((i) => kindUnder(header[i], sample, i) === 'date');
  const { dated, closes } = datesIn(header);
  const { length } = dated.places;
  const areDates = day === undefined ? length >= LEAST || closes : 2 * length > header.length;
  if (length > 0 && areDates) return dated;

  if (day !== undefined) {
    const places = where(header, (name) => HOUR_HEADING.test(name));
    const clocks = places.map((i) => header[i].replace(/^\D+/, ''));
    if (places.length < 2 * LEAST) return undefined;
    return { kind: 'date', places, clocks, dateOf: (cells) => cells[day] ?? '', beside: day };
  }
  const months = where(header, monthNamed);
  const year = early.find((i) => partNamed(header[i]) === 'year');
  if (months.length >= LEAST && year !== undefined) {
    const dateOf = (cells: readonly string[], k: number) => `${header[months[k]]} ${cells[year]}`;
    return { kind: 'date', places: months, dateOf, beside: year };
  }
  // Headings that are no dates stand for periods only if no column does.
  if (early.some((i) => isDateName(header[i]))) return undefined;
  return months.length >= LEAST ? listing('count', months, String) : numbered(header, sample);
}

interface HeaderDates {
  readonly dated: PeriodHeadings;
  /** Whether only dates, totals and blanks follow the first date. */
  readonly closes: boolean;
}

/** A catalogue's items share one header, so its dates are found once. */
const headerDates = new WeakMap<readonly string[], HeaderDates>();

function datesIn(header: readonly string[]): HeaderDates {
  let found = headerDates.get(header);
  if (found) return found;
  const texts = header.map(dateIn);
  const places = where(texts, Boolean);
  found = {
    dated: listing('date', places, (i) => texts[i]),
    closes: header.every((name, i) => i < places[0] || !name || texts[i] || mentionsTotal(name)),
  };
  headerDates.set(header, found);
  return found;
}

const where = (header: readonly string[], test: (name: string) => unknown): number[] =>
  header.flatMap((name, i) => (test(name) ? [i] : []));

function listing(
  kind: PeriodHeadings['kind'],
  places: number[],
  textAt: (place: number) => string,
): PeriodHeadings {
  const texts = places.map((place) => textAt(place));
  return { kind, places, dateOf: (_, k) => texts[k] };
}

/** The date in a heading, which may follow a word, as in `Sales 2026-03` or R's `X2026.03.01`. */
function dateIn(name: string): string {
  const afterWord = /^(?:X|\p{L}+[ _])(\d{4}[-./]\d\d(?:[-./]\d\d)?)$/u.exec(name)?.[1];
  return [name, afterWord ?? ''].find(isDate) ?? '';
}

/** Numbers that stand for dates, or that count one by one after a column of names. */
function numbered(header: readonly string[], sample: Rows): PeriodHeadings | undefined {
  const counts = where(header, (name) => parseCount(name) >= 0);
  const spell = counts.length >= LEAST && spellingOf(counts.map((i) => header[i]));
  if (spell) return listing('date', counts, (i) => spell(header[i]));
  // A heading such as V2 may as well name a sink, so it takes a long run of them, and named rows.
  const isLoose =
    counts.length < LEAST &&
    header.length > EARLY &&
    sample.every(([name]) => kindOf(name) === 'text');
  const places = isLoose
    ? where(header, (name) => /^[VXF]\d+$/.test(name)).filter((i) => i > 0)
    : counts;
  const numberAt = (i: number) => Number(/\d+/.exec(header[i]));
  if (places.length < LEAST || places[0] === 0) return undefined;
  const [first, step] = [numberAt(places[0]), numberAt(places[1]) - numberAt(places[0])];
  const isRun = Math.abs(step) === 1 && places.every((i, k) => numberAt(i) === first + k * step);
  const hasNames = places[0] > 1 || header[0] !== '' || columnKind(sample, 0) === 'text';
  return isRun && hasNames ? listing('count', places, (i) => String(numberAt(i))) : undefined;
}

/** How to spell 20260301, the serial 46082, or 202603 where the others show if it is a week or a month. */
function spellingOf(names: readonly string[]): ((name: string) => string) | undefined {
  const walls = names.map((name) => parseSerial(name)?.wall ?? NaN);
  if (walls.slice(1).every((wall, k) => Math.abs(wall - walls[k]) <= 31 * DAY)) return String;
  if (!names.every((name) => /^(19|20)\d\d[0-5]\d$/.test(name))) return undefined;
  if (names.some((name) => Number(name.slice(4)) > 12)) return (name) => respelt(name, 'week');
  const spansYears = names.some((name) => !name.startsWith(names[0].slice(0, 4)));
  return spansYears ? (name) => respelt(name, 'month') : undefined;
}
