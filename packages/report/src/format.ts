// Always in English and UTC, so that the same run gives the same bytes on any machine.
import { readDate } from '@recourse/two-stage-model';

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options);
  const known =
    formats.get(key) ?? new Intl.NumberFormat('en', { signDisplay: 'negative', ...options });
  formats.set(key, known);
  return known.format(value).replaceAll('-', '−').replace('E', 'e');
}

const isExtreme = (value: number) =>
  value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e15);

/** Whole units where those are enough, and otherwise `digits` significant ones. */
export function amount(value: number, digits = 4): string {
  if (isExtreme(value)) return format(value, { notation: 'scientific', maximumFractionDigits: 2 });
  return Math.abs(value) >= 10 ** (digits - 1)
    ? format(value, { maximumFractionDigits: 0 })
    : format(value, { maximumSignificantDigits: digits });
}

/** Units of goods. A tenth of one matters only where there are few. */
export const quantity = (units: number): string => amount(units, 3);

export const decimals = (value: number, digits: number): string =>
  format(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });

/** The decimals that give the largest of a table's numbers `digits` digits, or none if all are whole. */
export function decimalsFor(values: readonly number[], digits = 4): number {
  if (values.every(Number.isInteger)) return 0;
  const largest = Math.max(...values.filter(Number.isFinite).map(Math.abs), 1e-9);
  return Math.max(0, digits - 1 - Math.floor(Math.log10(largest)));
}

export const percent = (share: number, digits = 1): string =>
  `${format(share * 100, { maximumFractionDigits: digits })}%`;

/** Short enough for an axis: 1.5M, 20K, 0.25. */
export const compact = (value: number): string =>
  format(value, {
    notation: isExtreme(value) ? 'scientific' : 'compact',
    maximumSignificantDigits: 7,
  });

export const counted = (count: number, noun: string): string =>
  `${amount(count)} ${noun}${count === 1 ? '' : 's'}`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const DAY = 86_400_000;

export const timeOf = (date: string): number => readDate(date).wall;

export function dateParts(time: number) {
  const [weekday, day, month, year, clock] = new Date(time).toUTCString().split(/,? /);
  return { weekday, day: String(Number(day)), month, year, clock: clock.slice(0, 5) };
}

/** "Mon 5 Jan 2026", with the time of day if it has one. */
function dateInFull(date: string): string {
  const { weekday, day, month, year, clock } = dateParts(timeOf(date));
  return `${weekday} ${day} ${month} ${year}${date.length > 10 ? `, ${clock}` : ''}`;
}

/** As much of a date as tells one period from another. `noun` is "day", "week" and so on. */
export function dateInBrief(date: string, noun: string): string {
  const { day, month, year } = dateParts(timeOf(date));
  if (noun === 'month') return `${month} ${year}`;
  return noun === 'week' ? `${day} ${month} ${year}` : dateInFull(date);
}

/** "674 days, from 26 Feb 2024 to 30 Dec 2025". */
export function spanOf(run: { periods: number; noun: string; dates: readonly string[] }): string {
  const ends = new Set(
    run.dates.map((date) => dateInBrief(date, run.noun === 'month' ? 'month' : 'week')),
  );
  return [counted(run.periods, run.noun), [...ends].join(' to ')].filter(Boolean).join(', ');
}
