// Numbers and dates for people to read. Files keep full precision.

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Whole units where those give enough significant digits. */
export const amount = (value: number, digits = 3): string =>
  value.toLocaleString(
    'en',
    Math.abs(value) >= 10 ** (digits - 1)
      ? { maximumFractionDigits: 0 }
      : { maximumSignificantDigits: digits },
  );

/** For a forecast, whose third digit would claim too much. */
export const roughly = (value: number): string => amount(value, 2);

export const counted = (count: number, noun: string): string =>
  `${amount(count)} ${noun}${count === 1 ? '' : 's'}`;

/** The first few names, and how many more there are. */
export const listed = (names: readonly string[]): string =>
  names.length > 4
    ? `${names.slice(0, 3).join(', ')} and ${amount(names.length - 3)} more`
    : names.join(', ');

/** "Mon 2 Mar 2026", with the time if it has one. A table's dates are local, so no zone is applied. */
export function dateLabel(date: string): string {
  const [weekday, day, month, year] = new Date(date.slice(0, 10)).toUTCString().split(/,? /);
  return [weekday, Number(day), month, year, date.slice(11, 16)].join(' ').trim();
}
