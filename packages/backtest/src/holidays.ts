// Public holidays, from date-holidays (its data is CC BY-SA). It is large, so it loads on demand.
import type { Holidays } from '@recourse/forecast';
import { InputError, nearest } from '@recourse/two-stage-model';
import type { HolidaysTypes } from 'date-holidays';

const DAY = 86_400_000;
/** A catalogue asks for the same region for every item. */
const loaded = new Map<string, Holidays>();

/** The public holidays of a country, such as US, or of a part of one, such as DE-BW. */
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
  // In UTC a holiday's length is a whole number of days, whatever the clocks do.
  const calendar = new Calendar(
    { country, state, region: town },
    { languages: ['en'], timezone: 'UTC', types: ['public'] },
  );

  const years = new Map<number, Map<string, string>>();
  const namesIn = (year: number): Map<string, string> => {
    const names = years.get(year) ?? new Map(calendar.getHolidays(year).flatMap(daysOf));
    years.set(year, names);
    return names;
  };
  return (day) => {
    // A holiday, or the day off for it, can spill over the end of its year.
    const year = Number(day.slice(0, 4));
    return namesIn(year).get(day) ?? namesIn(year - 1).get(day) ?? namesIn(year + 1).get(day);
  };
}

/** Each day of a holiday, with its name. A day off in place of a holiday shares that name. */
function daysOf({ date, start, end, name }: HolidaysTypes.Holiday): [string, string][] {
  const length = Math.max(1, Math.round((end.getTime() - start.getTime()) / DAY));
  return Array.from({ length }, (_, day) => [
    new Date(Date.parse(date.slice(0, 10)) + day * DAY).toISOString().slice(0, 10),
    name.replace(/ \(substitute day\)$/, ''),
  ]);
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
