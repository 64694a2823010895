// Public and bank holidays, from date-holidays (its data is CC BY-SA). It is large, so it loads on demand.
import type { Holidays } from '@recourse/forecast';
import { InputError, nearest } from '@recourse/two-stage-model';
import type { HolidaysTypes } from 'date-holidays';

const DAY = 86_400_000;
/**
 * Here each part of the country sets its own holidays, so the country's list lacks days that most
 * people take, such as August's bank holiday. It gains those that more than half of its parts have.
 */
const SET_BY_PARTS = ['AU', 'CA', 'ES', 'GB'];
/** A catalogue asks for the same region for every item. */
const loaded = new Map<string, Holidays>();

/** The public and bank holidays of a country, such as US, or of a part of one, such as DE-BW. */
export function holidaysOf(region: string): Promise<Holidays>;
export function holidaysOf(region?: string): Promise<Holidays | undefined>;
export async function holidaysOf(region?: string): Promise<Holidays | undefined> {
  if (region === undefined) return undefined;
  const holidays = loaded.get(region) ?? (await load(region));
  loaded.set(region, holidays);
  return holidays;
}

async function load(region: string): Promise<Holidays> {
  const { default: Calendar } = await import('date-holidays');
  const index = new Calendar();
  const [first, second, ...rest] = region.trim().split(/-+/);
  const country = codeIn(index.getCountries('en'), first, region, 'country');
  const state =
    second && codeIn(index.getStates(country, 'en'), second, region, `part of ${country}`);
  const town =
    state && rest.length > 0
      ? codeIn(
          index.getRegions(country, state, 'en'),
          rest.join('-'),
          region,
          `part of ${country}-${state}`,
        )
      : undefined;
  // In UTC a day has 24 hours, whatever the clocks do.
  const calendarOf = (part?: string) =>
    new Calendar(
      { country, state: part, region: town },
      { languages: ['en'], timezone: 'UTC', types: ['public', 'bank'] },
    );
  const hasParts = !state && SET_BY_PARTS.includes(country);
  const parts = hasParts ? Object.keys(index.getStates(country, 'en')).map(calendarOf) : [];
  const own = calendarOf(state);

  const years = new Map<number, Map<string, string>>();
  const namesIn = (year: number): Map<string, string> => {
    const names =
      years.get(year) ??
      new Map([
        ...ofMost(parts.map((part) => daysIn(part.getHolidays(year)))),
        ...daysIn(own.getHolidays(year)),
      ]);
    years.set(year, names);
    return names;
  };
  return (day) => {
    // A holiday, or the day off for it, can spill over the end of its year.
    const year = Number(day.slice(0, 4));
    return namesIn(year).get(day) ?? namesIn(year - 1).get(day) ?? namesIn(year + 1).get(day);
  };
}

/** The name of each day. Where a public holiday falls on a bank holiday, it gives the name. */
const daysIn = (holidays: readonly HolidaysTypes.Holiday[]): Map<string, string> =>
  new Map(
    ['bank', 'public'].flatMap((kind) =>
      holidays.filter(({ type }) => type === kind).flatMap(daysOf),
    ),
  );

/**
 * A holiday's date, and each later day that it lasts beyond noon. Its length would mislead, as a
 * feast may start the evening before. A day off in place of a holiday shares that holiday's name.
 */
function daysOf({ date, end, name }: HolidaysTypes.Holiday): [string, string][] {
  const first = Date.parse(date.slice(0, 10));
  const length = Math.max(1, Math.ceil((end.getTime() - first - DAY / 2) / DAY));
  return Array.from({ length }, (_, day) => [
    new Date(first + day * DAY).toISOString().slice(0, 10),
    name.replace(/ \(substitute day\)$/, ''),
  ]);
}

function ofMost(parts: readonly Map<string, string>[]): [string, string][] {
  const isCommon = (day: string) => 2 * parts.filter((part) => part.has(day)).length > parts.length;
  return parts.flatMap((part) => [...part]).filter(([day]) => isCommon(day));
}

/** The code as the library spells it. Without the check, it would silently give no holidays. */
function codeIn(
  places: Record<string, string> | undefined,
  given: string,
  region: string,
  kind: string,
): string {
  const codes = Object.keys(places ?? {});
  const code = codes.find((one) => one.toUpperCase() === given.toUpperCase());
  if (code) return code;
  const name = nearest(given, Object.values(places ?? {}));
  const meant = given.toUpperCase() === 'UK' ? 'GB' : codes.find((one) => places?.[one] === name);
  const fix =
    kind === 'country'
      ? `Use a two-letter code, such as ${meant ?? 'US'}, or one with a state, such as DE-BW.`
      : codes.length > 0
        ? `Use one of ${codes.join(', ')}.`
        : 'Leave that part out.';
  throw new InputError(
    `There are no holidays for "${region}": "${given}" is no known ${kind}. ${fix}`,
  );
}
